import type { RecoveredText } from '../../shared/stored-state';
import { textInputOf, UntitledEditorInput } from '../contracts/editor-input';
import type { MainProcess } from '../platform/main-process';
import type { OpenTexts } from './open-texts';
import { EMPTY_FILE, TextModel } from './text-model';

/** Opens the texts of the recovery copies, ready for their editors. Says how many hold unsaved changes. */
export async function recoverTexts(
  copies: readonly RecoveredText[],
  texts: OpenTexts,
  main: MainProcess,
): Promise<number> {
  let count = 0;
  for (const copy of copies) {
    const input = textInputOf(copy.snapshot.input);
    let model = await texts.read(input).catch(() => undefined);
    // Its file is no text any more, or another copy has it.
    if (!model || texts.all().includes(model))
      model = new TextModel(
        main,
        new UntitledEditorInput(`${input.getName()} (recovered)`),
        undefined,
        EMPTY_FILE,
      );
    model.recover(copy);
    if (model.isDirty()) {
      texts.hold(model, undefined, copy.id);
      count++;
    } else {
      main.send('removeRecovery', copy.id);
    }
  }
  return count;
}
