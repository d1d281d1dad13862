import type { IOpenDocument } from '../contracts/documents';
import { linesOf } from './text-content';
import type { TextModel } from './text-model';

const facades = new WeakMap<TextModel, IOpenDocument>();

/** What those see of a text who do not hold it. It is the same object for as long as the text is open. */
export function openDocumentOf(model: TextModel): IOpenDocument {
  const facade: IOpenDocument = facades.get(model) ?? {
    getInput: () => model.input,
    getText: () => model.getText(),
    getLength: () => model.length,
    getLines: () => linesOf(model.content),
    getDiskState: () => model.publicDiskState,
    getVersion: () => model.version,
    getLineEnd: () => model.lineEnd,
    isDirty: () => model.isDirty(),
    applyEdits: (edits, origin, { join, selections } = {}) =>
      model.applyEdits(edits, origin, { join, selections }),
  };
  facades.set(model, facade);
  return facade;
}
