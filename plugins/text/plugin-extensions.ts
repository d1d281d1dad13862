import type { Extension } from '@codemirror/state';
import { Errors, IStatus, t, type IErrorContext, type ITextDocument } from 'mullion';
import type { DocumentView } from './document-view';
import { guardExtension, type GuardedExtension } from './extension-guard';
import { scopedDocument } from './scoped-document';
import type { ExtensionEntry, ExtensionProvider, Source } from './extension-points';
import { afterPaint } from './after-paint';

export interface ExtensionLoader {
  /** Makes a plugin's extension. `signal` aborts when the extension is removed, and `fail` removes it after an error. */
  (
    document: ITextDocument,
    signal: AbortSignal,
    fail: (error: unknown) => void,
  ): Promise<Extension>;
  /** What the extension is made from, beside its own entry. It is made anew when one of these is another. */
  inputs?: readonly unknown[];
}

export const haveSameItems = (a: readonly unknown[] = [], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

interface Entry {
  controller: AbortController;
  inputs: ExtensionLoader['inputs'];
  /** Undefined while it loads, and after it has been dropped. */
  guarded?: GuardedExtension;
}

export const fromClass =
  (source: Source): ExtensionLoader =>
  async (document, signal) => {
    if ('late' in source.data && source.data.late) await afterPaint();
    const provider = await source.create<Partial<ExtensionProvider>>('class', signal);
    // Not translated: it is for the plugin's author.
    if (typeof provider.getExtension !== 'function')
      throw new Error(`${(source.data as ExtensionEntry).class} has no getExtension method.`);
    return provider.getExtension(document);
  };

/** Other plugins' extensions in one view. One that throws is dropped from it, until its plugin is reloaded. */
export class PluginExtensions {
  private all = new Map<Source, Entry>();

  constructor(
    private readonly shown: DocumentView,
    private readonly errors: IErrorContext,
  ) {
    shown.faulted.add((error, isFatal) => {
      if (isFatal) this.repair(error);
      // The view is in the middle of an update.
      else queueMicrotask(() => this.dropCulprits(error));
    });
  }

  /** Extensions that the view has already stay as they are. Settles when the new ones have been added, or have failed. */
  async set(wanted: ReadonlyMap<Source, ExtensionLoader>): Promise<void> {
    const before = this.all;
    this.all = new Map(
      [...wanted].map(([source, { inputs }]) => {
        const entry = before.get(source);
        const stays = entry && haveSameItems(entry.inputs, inputs);
        return [source, stays ? entry : { controller: new AbortController(), inputs }];
      }),
    );
    const gone = [...before].filter(([source, entry]) => this.all.get(source) !== entry);
    if (gone.length > 0) this.show();
    for (const [, { controller }] of gone) controller.abort();
    const added = [...wanted].filter(([source]) => this.all.get(source) !== before.get(source));
    await Promise.all(added.map(([source, load]) => this.add(source, load)));
  }

  dispose(): void {
    for (const { controller } of this.all.values()) controller.abort();
  }

  private get extension(): Extension {
    return [...this.all.values()].map((entry) => entry.guarded?.extension ?? []);
  }

  private show(): void {
    this.shown.configure('plugins', this.extension);
  }

  private async add(source: Source, load: ExtensionLoader): Promise<void> {
    const entry = this.all.get(source);
    if (!entry) return;
    const { signal } = entry.controller;
    const fail = (error: unknown): void => {
      if (this.drop(source, entry, error)) queueMicrotask(() => this.show());
    };
    try {
      const extension = await load(scopedDocument(this.shown.text, signal), signal, fail);
      if (signal.aborted) return;
      entry.guarded = guardExtension(extension, fail);
      this.shown.validate('plugins', this.extension);
      this.show();
    } catch (error) {
      fail(error);
    }
  }

  /** Handles an error that CodeMirror has caught. A shared part, such as the gutters, may have crashed along with the extension. */
  private dropCulprits(error: unknown): void {
    if (this.shown.isDisposed) return;
    const present = [...this.all].filter(([, entry]) => entry.guarded);
    const suspects = present.filter(([source]) => source.isSourceOf(error));
    const crashed = present.filter(([, entry]) => entry.guarded?.hasCrashed(this.shown.view));
    const culprits = crashed.length > 0 ? crashed : suspects;
    for (const [source, entry] of culprits) this.drop(source, entry, error);
    if (culprits.length === 0) {
      // The error of an extension that has just been dropped is in the log already.
      if (![...this.all.keys()].some((source) => source.isSourceOf(error)))
        this.errors.log(error as Error);
    } else if (crashed.length > 0) {
      this.show();
    } else {
      this.shown.repair('plugins', this.extension);
      this.shown.rebuild();
    }
  }

  /** Handles an error that has broken an update. If no extension is in its stack trace, any of them may be the cause. */
  private repair(error: unknown): void {
    const present = [...this.all].filter(([, entry]) => entry.guarded);
    const suspects = present.filter(([source]) => source.isSourceOf(error));
    for (const [source, entry] of suspects.length > 0 ? suspects : present)
      this.drop(source, entry, error);
    if (present.length === 0) this.errors.log(error as Error);
    this.shown.repair('plugins', this.extension);
  }

  private drop(source: Source, entry: Entry, cause: unknown): boolean {
    if (entry.controller.signal.aborted) return false;
    entry.guarded = undefined;
    entry.controller.abort();
    // Its plugin is being reloaded or removed.
    if (Errors.isCancellation(cause)) return true;
    const { data } = source;
    const message = t('{id} is dropped from the text editor: {cause}', {
      id: 'id' in data ? data.id : data.scopeName,
      cause: causeOf(cause),
    });
    this.errors.log({ severity: IStatus.ERROR, pluginId: source.pluginId, message, cause });
    source.reportProblem(
      message,
      ['grammar', 'file', 'class'].find((key) => key in data),
    );
    return true;
  }
}

function causeOf(error: unknown): string {
  const message = Errors.messageOf(error);
  // Not translated: it is for the plugin's author.
  return message.includes('multiple instances of @codemirror/state')
    ? 'it has a CodeMirror of its own. Add "mullion.text" to "requires" in its plugin.json.'
    : message;
}
