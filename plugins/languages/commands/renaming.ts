import {
  IInputDialogs,
  injectable,
  INotifications,
  IStatus,
  IWorkbenchPage,
  Locale,
  t,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { spanOf } from '../client/positions';
import { changesIn } from '../client/workspace-edits';
import { RenameSearch } from '../search/rename-search';
import { TextCommandRunner, type CommandContext } from './text-command';

/** The name at the cursor. Undefined if the server will not rename it. */
async function presentName(
  { view: { state }, text, waitFor }: CommandContext,
  offset: number,
): Promise<string | undefined> {
  const provider = text.capabilities.renameProvider;
  const word = state.wordAt(offset);
  const usual = word ? state.sliceDoc(word.from, word.to) : undefined;
  if (typeof provider !== 'object' || !provider.prepareProvider) return usual;
  const answer = await waitFor(t('Renaming'), (signal) =>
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
    private readonly search: RenameSearch,
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
  ) {}

  run(): Promise<void> {
    return this.runner.run(
      ['renameProvider', (name) => t('{name} cannot rename.', { name })],
      (context) => this.rename(context),
    );
  }

  private async rename(context: CommandContext): Promise<void> {
    const { view, text, server, showInfo, waitFor } = context;
    const offset = view.state.selection.main.head;
    const { unchanged } = text;
    const value = await presentName(context, offset);
    if (value === undefined) return showInfo(t('There is nothing here that can be renamed.'));
    const newName = await this.dialogs.open({
      title: t('Rename Symbol'),
      label: t('New name'),
      value,
    });
    if (newName === undefined || newName === value) return;
    if (unchanged.aborted)
      return showInfo(t('The text has changed meanwhile. Nothing was renamed.'));

    const { edit, snapshot, missed } = await waitFor(t('Renaming'), (signal) =>
      this.search.find(context, text.at(offset).position, newName, signal),
    );
    const { size } = changesIn(edit);
    if (size === 0 && !edit.documentChanges?.length) return showInfo(t('Nothing was renamed.'));
    await server.apply(t('Rename'), edit, snapshot);
    if (size > 1)
      showInfo(
        t(
          '{oldName} is now {newName} in {count, plural, other {# files}}. Undo takes it back in all of them.',
          { oldName: value, newName, count: size },
        ),
      );
    if (missed.length === 0) return;
    const folders = Locale.list(missed.map((root) => this.page.getPathLabel(root) || root));
    this.notifications.show(
      IStatus.WARNING,
      t('{server} did not rename {name} in {folders}. Search there for the uses that are left.', {
        server: server.name,
        name: value,
        folders,
      }),
    );
  }
}
