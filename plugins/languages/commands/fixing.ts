import {
  injectable,
  showMenu,
  type IAction,
  type IMarker,
  type IMarkerResolutionGenerator,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { ILanguageServers, type Served } from '../client/language-servers';
import { rangeOf } from '../client/positions';
import { snapshotOf, type Snapshot } from '../client/workspace-edits';
import { TextCommandRunner, type CommandContext } from './text-command';

const MAX_ACTIONS = 40;

async function applyAction(
  { server, text }: Served,
  offered: Lsp.CodeAction,
  snapshot: Snapshot,
): Promise<void> {
  const {
    session,
    capabilities: { codeActionProvider: provider },
  } = text;
  const resolves =
    !offered.edit &&
    offered.data !== undefined &&
    typeof provider === 'object' &&
    provider.resolveProvider;
  const resolved = resolves
    ? await session?.request<Lsp.CodeAction>('codeAction/resolve', offered)
    : undefined;
  const { title, edit, command } = resolved || offered;
  if (edit) await server.apply(title, edit, snapshot);
  if (!command) return;
  server.flush();
  server.asked = edit ? snapshotOf(server.texts) : snapshot;
  await session
    ?.request('workspace/executeCommand', {
      command: command.command,
      arguments: command.arguments,
    })
    .finally(() => (server.asked = undefined));
}

function rankOf({ isPreferred, kind = 'quickfix' }: Lsp.CodeAction): number {
  if (isPreferred) return 0;
  return kind.startsWith('quickfix') ? 1 : 2;
}

/** The preferred action comes first, and then the other fixes. */
async function actionsAt(
  served: Served,
  range: Lsp.Range,
  diagnostics: Lsp.Diagnostic[],
  signal?: AbortSignal,
): Promise<IAction[]> {
  const snapshot = snapshotOf(served.server.texts);
  const found = await served.text.ask<(Lsp.CodeAction | Lsp.Command)[]>(
    'codeAction',
    { range, context: { diagnostics, triggerKind: 1 } },
    signal,
  );
  return (found ?? [])
    .map((each): Lsp.CodeAction =>
      typeof each.command === 'string'
        ? { title: each.title, command: each as Lsp.Command }
        : (each as Lsp.CodeAction),
    )
    .filter(({ disabled }) => !disabled)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MAX_ACTIONS)
    .map((action, index) => ({
      id: String(index),
      label: String(action.title),
      group: String(rankOf(action) > 1),
      run: () => applyAction(served, action, snapshot),
    }));
}

@injectable()
export class QuickFix {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly servers: ILanguageServers,
  ) {}

  run(): Promise<void> {
    return this.runner.run(['codeActionProvider', 'fix anything'], (context) =>
      this.offerFixes(context),
    );
  }

  private async offerFixes(context: CommandContext): Promise<void> {
    const { view, text, showInfo, waitFor } = context;
    const { doc, selection } = view.state;
    const own = rangeOf(doc, selection.main);
    const onLines = this.servers.findings
      .in(text.path)
      .filter(({ range }) => range.start.line <= own.end.line && own.start.line <= range.end.line);
    const distanceOf = ({ range: { start, end } }: Lsp.Diagnostic): number =>
      start.line < end.line
        ? 0
        : Math.max(0, start.character - own.start.character, own.start.character - end.character);
    // Anywhere on a faulty line is near enough.
    const [nearest] = onLines.toSorted((a, b) => distanceOf(a) - distanceOf(b));
    const range = selection.main.empty && nearest && distanceOf(nearest) > 0 ? nearest.range : own;
    const actions = await waitFor('Finding fixes', (signal) =>
      actionsAt(context, range, onLines, signal),
    );
    if (actions.length === 0) return showInfo('There is no quick fix here.');
    const cursor = view.coordsAtPos(selection.main.head);
    showMenu(view.dom, actions, cursor ? { x: cursor.left, y: cursor.bottom } : undefined);
  }
}

/** For the Problems view. The marker's file must be open. */
@injectable()
export class MarkerFixes implements IMarkerResolutionGenerator {
  constructor(private readonly servers: ILanguageServers) {}

  async getResolutions({ path, line, column, message }: IMarker): Promise<IAction[]> {
    const served = this.servers.find(path);
    const diagnostic = this.servers.findings
      .in(path)
      .find(
        (each) =>
          each.message === message &&
          each.range.start.line + 1 === line &&
          each.range.start.character + 1 === column,
      );
    return served?.text.capabilities.codeActionProvider && diagnostic
      ? actionsAt(served, diagnostic.range, [diagnostic]).catch(() => [])
      : [];
  }
}
