import type { RecoveredText } from '../../shared/stored-state';
import { textInputOf, UntitledEditorInput } from '../contracts/editor-input';
import { readModel, openModels, hold } from './open-texts';
import { TextModel, EMPTY_FILE } from './text-model';
import { guarded } from '../../shared/unexpected-error';
import { callHost } from '../platform/host';

/** Opens the texts of the recovery copies, ready for their editors. Says how many hold unsaved changes. */
export async function recoverTexts(copies: readonly RecoveredText[]): Promise<number> {
  let count = 0;
  for (const copy of copies) {
    const input = textInputOf(copy.snapshot.input);
    let model = await readModel(input).catch(() => undefined);
    // Its file is no text any more, or another copy has it.
    if (!model || openModels().includes(model))
      model = new TextModel(
        new UntitledEditorInput(`${input.getName()} (recovered)`),
        undefined,
        EMPTY_FILE,
      );
    model.recover(copy);
    if (model.isDirty()) {
      hold(model, undefined, copy.id);
      count++;
    } else {
      void guarded(() => callHost('removeRecovery', copy.id));
    }
  }
  return count;
}
