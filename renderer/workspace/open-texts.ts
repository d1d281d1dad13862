// The texts that are open, and who holds each.
import { Emitter } from '../../shared/listeners';
import type { Composite } from '../components/composite';
import { FileEditorInput, UntitledEditorInput, type IEditorInput } from '../contracts/editor-input';
import { callHost, hasCode } from '../platform/host';
import { failure } from '../platform/status';
import { EMPTY_FILE, TextModel } from './text-model';

export interface Holder {
  control(): Composite;
  /** The text is saved, and may now be another model's. */
  saved(model: TextModel): void;
}

/** The last holder let go of unsaved text. It stays open, and the listener must give it an editor. */
export const textAbandoned = new Emitter<[IEditorInput]>();
/** A text has been saved under another name. */
export const textRenamed = new Emitter<
  [from: IEditorInput, to: IEditorInput, holders: Composite[]]
>();

const holders = new Map<TextModel, Set<Holder>>();
let discarding = 0;

/** Runs what ends parts whose changes the user has chosen to drop. */
export function discardingChanges(action: () => void): void {
  discarding++;
  try {
    action();
  } finally {
    discarding--;
  }
}

export function modelAt(path: string): TextModel | undefined {
  return [...holders.keys()].find((model) => model.path === path);
}

/** Finds or reads the text, and passes it to `take` while it is certain to be the shared one. */
export async function withModel<T>(input: IEditorInput, take: (model: TextModel) => T): Promise<T> {
  if (input instanceof UntitledEditorInput) {
    const known = [...holders.keys()].find((model) => model.input === input);
    return take(known ?? new TextModel(input, undefined, EMPTY_FILE));
  }
  if (!(input instanceof FileEditorInput))
    throw failure(`"${input.getName()}" is not a file, so it has no text.`);
  const path = await callHost('realPath', input.path);
  const open = modelAt(path);
  if (open) return take(open);
  const file = await callHost('readText', input.path).catch((error: unknown) => {
    if (hasCode(error, 'ENOENT')) return EMPTY_FILE;
    throw error;
  });
  return take(modelAt(path) ?? new TextModel(input, path, file));
}

export function hold(model: TextModel, holder: Holder): void {
  holders.set(model, (holders.get(model) ?? new Set()).add(holder));
}

export function release(model: TextModel, holder: Holder): void {
  const remaining = holders.get(model);
  if (!remaining?.delete(holder) || remaining.size > 0) return;
  if (model.isDirty() && discarding === 0) textAbandoned.fire(model.input);
  else holders.delete(model);
}

export function announceSave(model: TextModel): void {
  for (const holder of [...(holders.get(model) ?? [])]) holder.saved(model);
}

/** Gives a saved text its new name. The holders of a text that it replaced get this one instead. */
export function rename(model: TextModel, input: IEditorInput, path: string): void {
  const replaced = modelAt(path);
  const controls = [...(holders.get(model) ?? [])].map((holder) => holder.control());
  const previous = model.input;
  if (replaced && replaced !== model) {
    replaced.applyEdits([{ from: 0, to: replaced.getText().length, insert: model.getText() }]);
    for (const holder of holders.get(replaced) ?? []) hold(model, holder);
    holders.delete(replaced);
  }
  Object.assign(model, { input, path });
  textRenamed.fire(previous, input, controls);
}
