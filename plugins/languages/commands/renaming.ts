import { IDocuments, IInputDialogs, injectable, IWorkspace } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { spanOf, wellFormed } from '../client/positions';
import { uriOf } from '../client/uris';
import { changesIn, presentText, snapshotOf, type Snapshot } from '../client/workspace-edits';
import { TextCommandRunner, type CommandContext } from './text-command';

/** One project mixes these, and its server parses a text as the language that it is told. */
const SCRIPTS = [
  [/\.[cm]?ts$/, 'typescript'],
  [/\.tsx$/, 'typescriptreact'],
  [/\.[cm]?js$/, 'javascript'],
  [/\.jsx$/, 'javascriptreact'],
] as const;

/** The name at the cursor. Undefined if the server will not rename it. */
async function presentName(
  { view: { state }, text, waitFor }: CommandContext,
  offset: number,
): Promise<string | undefined> {
  const provider = text.capabilities.renameProvider;
  const word = state.wordAt(offset);
  const usual = word ? state.sliceDoc(word.from, word.to) : undefined;
  if (typeof provider !== 'object' || !provider.prepareProvider) return usual;
  const answer = await waitFor('Renaming', (signal) =>
    text.ask<Lsp.PrepareRenameResult>('prepareRename', text.at(offset), signal),
  );
  if (!answer || 'defaultBehavior' in answer) return answer && usual;
  const { from, to } = spanOf(state.doc, 'range' in answer ? answer.range : answer);
  return 'placeholder' in answer ? answer.placeholder : state.sliceDoc(from, to);
}

@injectable()
export class Rename {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly dialogs: IInputDialogs,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {}

  run(): Promise<void> {
    return this.runner.run(['renameProvider', 'rename'], (context) => this.rename(context));
  }

  private async rename(context: CommandContext): Promise<void> {
    const { view, text, server, showInfo, waitFor } = context;
    const offset = view.state.selection.main.head;
    const { unchanged } = text;
    const value = await presentName(context, offset);
    if (value === undefined) return showInfo('There is nothing here that can be renamed.');
    const newName = await this.dialogs.open({ title: 'Rename Symbol', label: 'New name', value });
    if (newName === undefined || newName === value) return;
    if (unchanged.aborted) return showInfo('The text has changed meanwhile. Nothing was renamed.');

    const snapshot = snapshotOf(server.texts);
    const edit = await waitFor('Renaming', (signal) =>
      this.askForEdit(context, { ...text.at(offset), newName }, snapshot, signal),
    );
    const { size } = changesIn(edit ?? {});
    if (!edit || (size === 0 && !edit.documentChanges?.length))
      return showInfo('Nothing was renamed.');
    await server.apply('Rename', edit, snapshot);
    if (size > 1)
      showInfo(`${value} is now ${newName} in ${size} files. Undo takes it back in all of them.`);
  }

  /**
   * Servers read closed files in their own ways: some count a byte-order mark, and none knows a code page. So once it is
   * known which files change, the server is lent their texts and asked again.
   */
  private async askForEdit(
    { server, text }: CommandContext,
    params: object,
    snapshot: Snapshot,
    signal: AbortSignal,
  ) {
    const ask = () => text.ask<Lsp.WorkspaceEdit>('rename', params, signal);
    const first = await ask();
    const lent: string[] = [];
    const { session } = server;
    try {
      for (const [path, { creation }] of changesIn(first ?? {})) {
        if (creation || server.texts.has(path)) continue;
        const content = await presentText(path, this.documents, this.workspace);
        const languageId = SCRIPTS.find(([name]) => name.test(path))?.[1] ?? text.languageId;
        snapshot.set(path, content);
        lent.push(path);
        session?.notify('textDocument/didOpen', {
          textDocument: {
            uri: uriOf(path),
            languageId,
            version: server.nextVersion(),
            text: wellFormed(content),
          },
        });
      }
      return lent.length > 0 ? await ask() : first;
    } finally {
      for (const path of lent)
        if (!server.texts.has(path))
          session?.notify('textDocument/didClose', { textDocument: { uri: uriOf(path) } });
    }
  }
}
