import { IDocuments, injectable, IWorkbenchPage, IWorkspace, Paths } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { joinEdits, textEditsIn, touches } from '../client/joined-edits';
import { ILanguageServers, type Served } from '../client/language-servers';
import { locationsOf, type LocationAnswer } from '../client/locations';
import type { Server } from '../client/server';
import { TextLoan } from '../client/text-loan';
import { textAt } from '../client/text-paths';
import { isOnDisk, uriOf } from '../client/uris';
import { snapshotOf, type Snapshot } from '../client/workspace-edits';
import { ProjectLoader } from './project-loader';
import { ReferenceSearch } from './reference-search';

/** One project mixes these, and its server parses a text as the language that it is told. */
const SCRIPTS = [
  [/\.[cm]?ts$/, 'typescript'],
  [/\.tsx$/, 'typescriptreact'],
  [/\.[cm]?js$/, 'javascript'],
  [/\.jsx$/, 'javascriptreact'],
] as const;

interface Question {
  path: string;
  position: Lsp.Position;
  newName: string;
  languageId: string;
  /** Gets each text that a server is asked about. */
  snapshot: Snapshot;
  signal: AbortSignal;
}

export interface Renaming {
  edit: Lsp.WorkspaceEdit;
  snapshot: Snapshot;
  /** The roots of the other projects that may use the name, and whose servers did not rename it. */
  missed: string[];
}

/** Finds the edits of a rename in the text's own project, and in the page's other projects. */
@injectable()
export class RenameSearch {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly servers: ILanguageServers,
    private readonly loader: ProjectLoader,
    private readonly references: ReferenceSearch,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {}

  async find(
    served: Served,
    position: Lsp.Position,
    newName: string,
    signal: AbortSignal,
  ): Promise<Renaming> {
    const { server, text } = served;
    const { path, languageId } = text;
    const snapshot: Snapshot = new Map();
    const question = { path, position, newName, languageId, snapshot, signal };
    const edit = await this.askForEdit(server, question, []);
    const alone = { edit, snapshot, missed: [] };
    if (!isOnDisk(path) || textEditsIn(edit).size === 0) return alone;
    const loan = new AbortController();
    signal.addEventListener('abort', () => loan.abort(signal.reason));
    try {
      const others = await this.otherServers(server, loan.signal);
      return others.length > 0 ? await this.extend(edit, served, others, question) : alone;
    } finally {
      loan.abort();
    }
  }

  /** Only a server that reads the projects' files, and runs none of their code, is started for this. */
  private async otherServers(own: Server, signal: AbortSignal): Promise<Server[]> {
    const { needsTrust, needsFiles } = own.source.data;
    if (this.page.getFolders().length > 1 && needsTrust === false && needsFiles !== false)
      await this.loader.load(own.source, signal);
    const others = this.servers
      .serversOf(this.page)
      .filter((each) => each !== own && each.source === own.source && each.folders.isProject);
    await Promise.all(others.map((each) => each.whenStarted(signal)));
    return others.filter(({ session }) => session?.capabilities.renameProvider);
  }

  private async extend(
    own: Lsp.WorkspaceEdit,
    served: Served,
    others: readonly Server[],
    atCursor: Question,
  ): Promise<Renaming> {
    const { snapshot, signal } = atCursor;
    const edits = textEditsIn(own);
    const question = await this.questionForOthers(served, edits, atCursor);
    const known = [question.path, ...edits.keys()];
    const answers = await Promise.all(
      others.map((other) => this.askForEdit(other, question, known).catch(() => ({}))),
    );
    signal.throwIfAborted();
    const edit = joinEdits(own, answers);
    // Some servers refuse a name that is declared outside their root, or rename it only in that one file.
    const doubtful = others.filter((_, index) =>
      [...textEditsIn(answers[index] ?? {}).keys()].every((path) => path === question.path),
    );
    if (doubtful.length === 0) return { edit, snapshot, missed: [] };
    const found = await this.references
      .find(served, atCursor.position, signal)
      .catch(() => ({ locations: [], isWhole: false }));
    signal.throwIfAborted();
    const changed = textEditsIn(edit);
    const left = found.locations.filter(({ path }) => !changed.has(path));
    const missed = doubtful
      .map(({ folders }) => folders.root)
      .filter((root) => !found.isWhole || left.some(({ path }) => Paths.contains(root, path)));
    return { edit, snapshot, missed };
  }

  /** Other projects know a symbol by its definition. But the rename of an import or export leaves that as it is. */
  private async questionForOthers(
    { server, text }: Served,
    edits: ReadonlyMap<string, Lsp.TextEdit[]>,
    atCursor: Question,
  ): Promise<Question> {
    if (!text.capabilities.definitionProvider) return atCursor;
    const { position, signal } = atCursor;
    const answer = await text
      .ask<LocationAnswer>('definition', { position }, signal)
      .catch(() => undefined);
    const renamed = locationsOf(answer, server).find(({ path, range: { start } }) =>
      edits.get(path)?.some(({ range }) => touches(range, { start, end: start })),
    );
    return renamed ? { ...atCursor, path: renamed.path, position: renamed.range.start } : atCursor;
  }

  /**
   * Servers read closed files in their own ways: some count a byte-order mark, and none knows a code page. So once it is
   * known which files change, the server is lent their texts and asked again.
   * @param known the files that are lent from the start
   */
  private async askForEdit(
    server: Server,
    { path, position, newName, languageId, snapshot, signal }: Question,
    known: readonly string[],
  ): Promise<Lsp.WorkspaceEdit> {
    const { session } = server;
    const loan = new TextLoan(server);
    // The earliest text stays, so that the edit is refused if a file changes between two questions.
    const note = (file: string, content: string): void => {
      if (!snapshot.has(file)) snapshot.set(file, content);
    };
    const lend = async (files: Iterable<string>): Promise<void> => {
      for (const file of files) {
        if (loan.covers(file)) continue;
        const content = await textAt(file, this.documents, this.workspace);
        note(file, content);
        loan.lend(file, SCRIPTS.find(([name]) => name.test(file))?.[1] ?? languageId, content);
      }
    };
    const ask = async (): Promise<Lsp.WorkspaceEdit> => {
      for (const [file, content] of snapshotOf(server.texts)) note(file, content);
      server.flush();
      const params = { textDocument: { uri: uriOf(path) }, position, newName };
      return (
        (await session?.request<Lsp.WorkspaceEdit | null>('textDocument/rename', params, signal)) ??
        {}
      );
    };
    try {
      await lend(known);
      const first = await ask();
      const count = loan.size;
      await lend(textEditsIn(first).keys());
      return loan.size > count ? await ask() : first;
    } finally {
      loan.end();
    }
  }
}
