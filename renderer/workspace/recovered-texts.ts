import type { TransferredRecovery } from '../../shared/ipc/texts';
import { FileEditorInput, textInputOf, UntitledEditorInput } from '../contracts/editor-input';
import { recoveredName } from '../contracts/untitled-names';
import { isOnDisk } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import type { OpenTexts } from './open-texts';
import type { TextFiles } from './text-files';
import type { TextModel } from './text-model';

/** Opens the texts of the recovery copies, ready for their editors, and gives those that differ from the disk. */
export async function recoverTexts(
  copies: readonly TransferredRecovery[],
  texts: OpenTexts,
  files: TextFiles,
  main: MainProcess,
): Promise<TextModel[]> {
  const recovered: TextModel[] = [];
  for (const { id, snapshot, changes, isUnedited } of copies) {
    const input = textInputOf(snapshot.input);
    const content = await files
      .receive(snapshot.text, snapshot.format, input.getName())
      .catch(() => undefined);
    // The user has cancelled. The copy stays for the next start.
    if (!content) continue;
    const isProvided = input instanceof FileEditorInput && !isOnDisk(input.path);
    let model = isProvided ? texts.unread(input) : await texts.read(input).catch(() => undefined);
    // Its file is no text any more, or another copy has it.
    if (!model || texts.isOpen(model))
      model = await texts.read(new UntitledEditorInput(recoveredName(input.getName())));
    const file = { content, stamp: snapshot.stamp };
    if (isProvided && model.input === input) model.recoverUnread(file, changes, isUnedited);
    else model.recover(file, changes, isUnedited);
    if (model.isDirty() || model.isLeftBehind) {
      texts.hold(model, undefined, id);
      recovered.push(model);
    } else {
      main.send('removeRecovery', id);
    }
  }
  return recovered;
}
