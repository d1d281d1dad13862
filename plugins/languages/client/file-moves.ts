import {
  IDocuments,
  IMessageDialogs,
  injectable,
  IPreferenceStore,
  IWorkspace,
  Locale,
  Paths,
  t,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { Server } from './server';
import { uriOf } from './uris';
import { matchesName } from './watched-files';
import { applyWorkspaceEdit, changesIn, snapshotOf, type Snapshot } from './workspace-edits';

const PREFERENCE = 'mullion.languages.updateImports';
/** Files that are moved together come one after the other, and the user's answer holds for all of them. */
const SAME_GESTURE_MS = 1500;
const NAMED_FILES = 10;

interface Proposal {
  edit: Lsp.WorkspaceEdit;
  snapshot: Snapshot;
}

/** Tells the servers of the files that are moved, and offers the edits with which they would mend the imports. */
@injectable()
export class FileMoves {
  private last: { agrees: boolean; endedAt: number } | undefined;

  constructor(
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly preferences: IPreferenceStore,
    private readonly dialogs: IMessageDialogs,
  ) {}

  follow(servers: () => readonly Server[]): void {
    const holding = (path: string): Server[] =>
      servers().filter(({ folders }) => Paths.contains(folders.root, path));
    this.documents.addMoveParticipant((from, to, signal) =>
      this.prepare(holding(from), from, to, signal),
    );
    this.workspace.onDidMove(async (from, to) => {
      for (const server of holding(from))
        if (await this.wants(server, 'didRename', from, to))
          server.session?.notify('workspace/didRenameFiles', paramsOf(from, to));
    });
  }

  private async prepare(servers: readonly Server[], from: string, to: string, signal: AbortSignal) {
    const choice = this.preferences.getString(PREFERENCE, { folder: from });
    if (choice === 'never') return undefined;
    const earlier =
      this.last && performance.now() - this.last.endedAt < SAME_GESTURE_MS ? this.last : undefined;
    const answers = await Promise.all(servers.map((each) => this.ask(each, from, to, signal)));
    // Two servers of one language would make the same edits, so each file is left to the first.
    const paths = new Set<string>();
    const proposals = answers.flatMap((answer) => {
      const own = [...changesIn(answer?.edit ?? {})].flatMap(([path, { rounds }]) =>
        rounds.flat().length > 0 ? path : [],
      );
      if (!answer || own.length === 0 || own.some((path) => paths.has(path))) return [];
      for (const path of own) paths.add(path);
      return answer;
    });
    const now = (path: string): string => Paths.afterMove(path, from, to);
    return async (): Promise<void> => {
      let agrees = choice === 'always' || earlier?.agrees;
      if (proposals.length > 0) agrees ??= await this.confirm(to, [...paths].map(now));
      for (const { edit, snapshot } of agrees ? proposals : [])
        await applyWorkspaceEdit(
          t('Update Imports'),
          edit,
          { snapshot, texts: new Map() },
          this.documents,
          this.workspace,
          now,
        );
      this.last = agrees === undefined ? undefined : { agrees, endedAt: performance.now() };
    };
  }

  /** A server that fails has no say. */
  private async ask(server: Server, from: string, to: string, signal: AbortSignal) {
    await server.whenStarted(signal);
    if (!(await this.wants(server, 'willRename', from, from))) return undefined;
    await server.whenInformed();
    server.flush();
    const snapshot = snapshotOf(server.texts);
    const edit = await server.session
      ?.request<Lsp.WorkspaceEdit | null>('workspace/willRenameFiles', paramsOf(from, to), signal)
      .catch(() => undefined);
    return edit ? ({ edit, snapshot } satisfies Proposal) : undefined;
  }

  /** @param present where the file or folder is now */
  private async wants(
    { session }: Server,
    event: 'willRename' | 'didRename',
    path: string,
    present: string,
  ): Promise<boolean> {
    const filters = [
      session?.capabilities.workspace?.fileOperations?.[event],
      ...(session?.registered<Lsp.FileOperationRegistrationOptions>(`workspace/${event}Files`) ??
        []),
    ].flatMap((options) => options?.filters ?? []);
    if (filters.length === 0) return false;
    const kind = (await this.workspace.stat(present))?.kind;
    return filters.some(
      ({ pattern: { glob, matches = kind } }) =>
        matches === kind &&
        (kind === 'folder' || matchesName(glob.toLowerCase(), Paths.basename(path).toLowerCase())),
    );
  }

  private confirm(moved: string, paths: readonly string[]): Promise<boolean> {
    const names = paths.slice(0, NAMED_FILES).map((path) => Paths.basename(path));
    const count = paths.length - NAMED_FILES;
    if (count > 0)
      names.push(t('{count, plural, other {# more}}', { count }, 'files, at the end of a list'));
    return this.dialogs.confirm(
      `${t('Update the imports for {name}?', { name: Paths.basename(moved) })}\n\n${t('This changes {files}.', { files: Locale.list(names) })}`,
      { label: t('Update Imports') },
    );
  }
}

const paramsOf = (from: string, to: string): Lsp.RenameFilesParams => ({
  files: [{ oldUri: uriOf(from), newUri: uriOf(to) }],
});
