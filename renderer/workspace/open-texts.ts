// The texts that are open, and who holds each.
import { Composite } from '../components/composite';
import { TextModel, EMPTY_FILE } from './text-model';
import { RecoveryCopy } from './recovery-copy';
import { Emitter } from '../../shared/listeners';
import { IEditorInput, UntitledEditorInput, FileEditorInput } from '../contracts/editor-input';
import { failure } from '../platform/status';
import { callHost, hasCode, realPathOf } from '../platform/host';
import { watch } from './watches';
import type { Disposable } from '../../shared/disposable';

export interface Holder {
  control(): Composite | undefined;
  /** Another text has been saved over this one's file, and takes its place. */
  replace(model: TextModel): void;
}

interface OpenText {
  holders: Set<Holder>;
  copy: RecoveryCopy;
  watching?: Disposable;
}

/** The last holder let go of unsaved text. It stays open, and the listener must give it an editor. */
export const textAbandoned = new Emitter<[IEditorInput]>();
/** A text has been saved under another name. */
export const textRenamed = new Emitter<
  [from: IEditorInput, to: IEditorInput, holders: Composite[]]
>();

/** Holds a text for an editor that is on its way, and gives way to the first holder that comes. */
const RETAINER: Holder = { control: () => undefined, replace: () => undefined };
/** How long a part that has been made gets to open its text. */
const GRACE_MS = 1000;

const open = new Map<TextModel, OpenText>();
let discarding = 0;

/** Runs what ends or stores parts whose changes the user has chosen to drop. */
export function discardingChanges<T>(action: () => T): T {
  discarding++;
  try {
    return action();
  } finally {
    discarding--;
  }
}

export const isDiscarding = (): boolean => discarding > 0;
export const openModels = (): TextModel[] => [...open.keys()];

export async function flushRecoveryCopies(): Promise<void> {
  await Promise.all([...open.values()].map(({ copy }) => copy.flush()));
}

export function modelAt(path: string): TextModel | undefined {
  return openModels().find((model) => model.path === path);
}

/** The texts that parts in the composite hold. */
export function textsIn({ element }: Composite): TextModel[] {
  return openModels().filter((model) =>
    controlsOf(model).some((control) => element.contains(control.element)),
  );
}

export async function readModel(input: IEditorInput): Promise<TextModel> {
  if (input instanceof UntitledEditorInput)
    return (
      openModels().find((model) => input.equals(model.input)) ??
      new TextModel(input, undefined, EMPTY_FILE)
    );
  if (!(input instanceof FileEditorInput))
    throw failure(`"${input.getName()}" is not a file, so it has no text.`);
  const read = () =>
    callHost('readText', input.path, undefined).catch((error: unknown) => {
      if (hasCode(error, 'ENOENT')) return EMPTY_FILE;
      throw error;
    });
  // Unless it is likely to be open already, it is read while its path is resolved.
  const early = openModels().some((model) => input.equals(model.input)) ? undefined : read();
  early?.catch(() => undefined);
  const path = await realPathOf(input.path);
  return modelAt(path) ?? new TextModel(input, path, await (early ?? read()));
}

/** Finds or reads the text, and passes it to `take` while it is certain to be the shared one. */
export async function withModel<T>(input: IEditorInput, take: (model: TextModel) => T): Promise<T> {
  const model = await readModel(input);
  const isIt = (other: TextModel): boolean =>
    model.path === undefined ? model.input.equals(other.input) : other.path === model.path;
  return take(openModels().find(isIt) ?? model);
}

/** @param recovered the id of the recovery copy that the text came from */
export function hold(model: TextModel, holder: Holder = RETAINER, recovered?: string): void {
  const known = open.get(model);
  const entry = known ?? { holders: new Set(), copy: new RecoveryCopy(model, recovered) };
  open.set(model, entry);
  entry.holders.delete(RETAINER);
  entry.holders.add(holder);
  if (!known) follow(model);
}

export function release(model: TextModel, holder: Holder): void {
  const holders = open.get(model)?.holders;
  if (!holders?.delete(holder) || holders.size > 0) return;
  if (model.isDirty() && !isDiscarding()) textAbandoned.fire(model.input);
  else close(model);
}

/** Ends `hold(model)` for the texts that no part has taken up again. */
export function releaseRetainedSoon(): void {
  const retained = openModels();
  setTimeout(() => retained.forEach((model) => release(model, RETAINER)), GRACE_MS);
}

/** Gives a text its new file. The holders of a text that it replaced get this one instead. */
export function relocate(model: TextModel, input: FileEditorInput, path: string): void {
  const replaced = modelAt(path);
  if (replaced && replaced !== model) {
    replaced.applyEdits([{ from: 0, to: replaced.length, insert: model.getText() }]);
    for (const holder of open.get(replaced)?.holders ?? []) {
      hold(model, holder);
      holder.replace(model);
    }
    close(replaced);
  }
  Object.assign(model, { input, path });
  follow(model);
}

export function controlsOf(model: TextModel): Composite[] {
  return [...(open.get(model)?.holders ?? [])].flatMap((holder) => holder.control() ?? []);
}

function follow(model: TextModel): void {
  const entry = open.get(model);
  entry?.watching?.dispose();
  if (entry && model.path !== undefined)
    entry.watching = watch(model.path, false, () => void model.checkDisk());
}

function close(model: TextModel): void {
  const entry = open.get(model);
  open.delete(model);
  entry?.watching?.dispose();
  entry?.copy.dispose();
}
