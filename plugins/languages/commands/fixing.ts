import {
  injectable,
  showMenu,
  t,
  type IAction,
  type IMarker,
  type IMarkerResolutionGenerator,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { gatherLists } from '../client/gathering';
import { ILanguageServers, type Served } from '../client/language-servers';
import { rangeOf } from '../client/positions';
import { ableAmong } from '../client/served';
import { snapshotOf, type Snapshot } from '../client/workspace-edits';
import { TextCommandRunner, type CommandContext } from './text-command';

const MAX_ACTIONS = 40;
/** How long one server's fixes wait for another's. */
const GRACE_MS = 1500;

interface Offer {
  action: Lsp.CodeAction;
  run(): Promise<void>;
}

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
  if (edit && !command) return;
  if (!session)
    throw new Error(
      t('{name} is not running, so "{title}" cannot be completed.', { name: server.name, title }),
    );
  if (!command) return;
  server.flush();
  server.asked = edit ? snapshotOf(server.texts) : snapshot;
  await session
    .request('workspace/executeCommand', {
      command: command.command,
      arguments: command.arguments,
    })
    .finally(() => (server.asked = undefined));
}

function rankOf({ isPreferred, kind = 'quickfix' }: Lsp.CodeAction): number {
  if (isPreferred) return 0;
  return kind.startsWith('quickfix') ? 1 : 2;
}

export async function offersAt(
  served: Served,
  range: Lsp.Range,
  context: Lsp.CodeActionContext,
  signal?: AbortSignal,
): Promise<Offer[]> {
  const snapshot = snapshotOf(served.server.texts);
  const found = await served.text.ask<(Lsp.CodeAction | Lsp.Command)[]>(
    'codeAction',
    { range, context: { ...context, triggerKind: 1 } },
    signal,
  );
  return (found ?? [])
    .map((each): Lsp.CodeAction =>
      typeof each.command === 'string'
        ? { title: each.title, command: each as Lsp.Command }
        : (each as Lsp.CodeAction),
    )
    .filter(({ disabled }) => !disabled)
    .map((action) => ({ action, run: () => applyAction(served, action, snapshot) }));
}

/** The preferred action comes first, and then the other fixes. */
const menuOf = (offers: readonly Offer[]): IAction[] =>
  offers
    .toSorted((a, b) => rankOf(a.action) - rankOf(b.action))
    .slice(0, MAX_ACTIONS)
    .map(({ action, run }, index) => ({
      id: String(index),
      label: String(action.title),
      group: String(rankOf(action) > 1),
      run,
    }));

/** A server is told only of its own diagnostics, since another's data would mean nothing to it. */
function offersNear(
  served: Served,
  own: Lsp.Range,
  isCursor: boolean,
  signal: AbortSignal,
): Promise<Offer[]> {
  const diagnostics = served.server.diagnostics
    .in(served.text.path)
    .filter(({ range }) => range.start.line <= own.end.line && own.start.line <= range.end.line);
  const distanceOf = ({ range: { start, end } }: Lsp.Diagnostic): number =>
    start.line < end.line
      ? 0
      : Math.max(0, start.character - own.start.character, own.start.character - end.character);
  // Anywhere on a faulty line is near enough.
  const [nearest] = diagnostics.toSorted((a, b) => distanceOf(a) - distanceOf(b));
  const range = isCursor && nearest && distanceOf(nearest) > 0 ? nearest.range : own;
  return offersAt(served, range, { diagnostics }, signal);
}

@injectable()
export class QuickFix {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(
      ['codeActionProvider', (name) => t('{name} cannot fix anything.', { name })],
      (context) => this.offerFixes(context),
    );
  }

  private async offerFixes(context: CommandContext): Promise<void> {
    const { view, all, showInfo, waitFor } = context;
    const { doc, selection } = view.state;
    const own = rangeOf(doc, selection.main);
    const actions = menuOf(
      await waitFor(t('Finding fixes'), (signal) =>
        gatherLists(
          all.map((served) => offersNear(served, own, selection.main.empty, signal)),
          GRACE_MS,
        ),
      ),
    );
    if (actions.length === 0) return showInfo(t('There is no quick fix here.'));
    const cursor = view.coordsAtPos(selection.main.head);
    showMenu(view.dom, actions, cursor ? { x: cursor.left, y: cursor.bottom } : undefined);
  }
}

/** For the Problems view. The marker's file must be open. */
@injectable()
export class MarkerFixes implements IMarkerResolutionGenerator {
  constructor(private readonly servers: ILanguageServers) {}

  async getResolutions({ path, line, column, message }: IMarker): Promise<IAction[]> {
    const isMeant = (each: Lsp.Diagnostic): boolean =>
      each.message === message &&
      each.range.start.line + 1 === line &&
      each.range.start.character + 1 === column;
    const questions = ableAmong(this.servers.findAll(path), 'codeActionProvider').flatMap(
      (served) => {
        const diagnostic = served.server.diagnostics.in(path).find(isMeant);
        return diagnostic ? offersAt(served, diagnostic.range, { diagnostics: [diagnostic] }) : [];
      },
    );
    return menuOf(await gatherLists(questions, GRACE_MS).catch(() => []));
  }
}
