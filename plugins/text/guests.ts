import type { Extension } from '@codemirror/state';
import { IStatus, type IErrorContext, type ITextDocument } from 'mullion';
import type { DocumentView } from './document-view';
import { fenced, type Fenced } from './fence';
import { lentDocument } from './lent-document';
import type { ExtensionProvider, Source } from './points';
import { afterPaint } from './after-paint';

/** Makes a guest's extension. `signal` aborts when the guest goes, and `fail` drops it. */
export type Maker = (
  document: ITextDocument,
  signal: AbortSignal,
  fail: (error: unknown) => void,
) => Promise<Extension>;

interface Guest {
  ending: AbortController;
  /** Undefined while it loads, and after it has been dropped. */
  fenced?: Fenced;
}

export const fromClass =
  (source: Source): Maker =>
  async (document, signal) => {
    if ('late' in source.data && source.data.late) await afterPaint();
    const provider = await source.create<Partial<ExtensionProvider>>('class', signal);
    if (typeof provider.getExtension !== 'function')
      throw new Error(`${source.data.class} has no getExtension method.`);
    return provider.getExtension(document);
  };

/** Other plugins' extensions in one view. One that throws is dropped from it, until its plugin is reloaded. */
export class Guests {
  private all = new Map<Source, Guest>();

  constructor(
    private readonly shown: DocumentView,
    private readonly errors: IErrorContext,
  ) {
    shown.faulted.add((error, isFatal) => {
      if (isFatal) this.repair(error);
      // The view is in the middle of an update.
      else queueMicrotask(() => this.blame(error));
    });
  }

  /** Those that were there already stay as they are. Settles when the new ones are in, or have failed. */
  async set(wanted: ReadonlyMap<Source, Maker>): Promise<void> {
    const before = this.all;
    this.all = new Map(
      [...wanted.keys()].map((source) => [
        source,
        before.get(source) ?? { ending: new AbortController() },
      ]),
    );
    const gone = [...before].filter(([source]) => !wanted.has(source));
    if (gone.length > 0) this.show();
    for (const [, { ending }] of gone) ending.abort();
    await Promise.all(
      [...wanted].map(async ([source, make]) => before.has(source) || this.admit(source, make)),
    );
  }

  dispose(): void {
    for (const { ending } of this.all.values()) ending.abort();
  }

  private get extension(): Extension {
    return [...this.all.values()].map((guest) => guest.fenced?.extension ?? []);
  }

  private show(): void {
    this.shown.configure('guests', this.extension);
  }

  private async admit(source: Source, make: Maker): Promise<void> {
    const guest = this.all.get(source);
    if (!guest) return;
    const { signal } = guest.ending;
    const fail = (error: unknown): void => {
      if (this.drop(source, guest, error)) queueMicrotask(() => this.show());
    };
    try {
      const extension = await make(lentDocument(this.shown.text, signal), signal, fail);
      if (signal.aborted) return;
      guest.fenced = fenced(extension, fail);
      this.shown.rehearse('guests', this.extension);
      this.show();
    } catch (error) {
      fail(error);
    }
  }

  /** For what CodeMirror has caught. A shared part, such as the gutters, may have gone down with the guest. */
  private blame(error: unknown): void {
    if (this.shown.isDisposed) return;
    const present = [...this.all].filter(([, guest]) => guest.fenced);
    const suspects = present.filter(([source]) => source.isSourceOf(error));
    const crashed = present.filter(([, guest]) => guest.fenced?.hasCrashed(this.shown.view));
    const guilty = crashed.length > 0 ? crashed : suspects;
    for (const [source, guest] of guilty) this.drop(source, guest, error);
    if (guilty.length === 0) {
      // An error of a guest that has just been dropped has been told of.
      if (![...this.all.keys()].some((source) => source.isSourceOf(error)))
        this.errors.log(error as Error);
    } else if (crashed.length > 0) {
      this.show();
    } else {
      this.shown.repair('guests', this.extension);
      this.shown.rebuild();
    }
  }

  /** For what has broken an update. If no guest is in its stack trace, any of them may be the cause. */
  private repair(error: unknown): void {
    const present = [...this.all].filter(([, guest]) => guest.fenced);
    const suspects = present.filter(([source]) => source.isSourceOf(error));
    for (const [source, guest] of suspects.length > 0 ? suspects : present)
      this.drop(source, guest, error);
    if (present.length === 0) this.errors.log(error as Error);
    this.shown.repair('guests', this.extension);
  }

  private drop(source: Source, guest: Guest, cause: unknown): boolean {
    if (guest.ending.signal.aborted) return false;
    guest.fenced = undefined;
    guest.ending.abort();
    // Its plugin is being reloaded or removed.
    if ((cause as { status?: IStatus } | undefined)?.status?.severity === IStatus.CANCEL)
      return true;
    const message = `${source.data.id} is dropped from the text editor: ${causeOf(cause)}`;
    this.errors.log({ severity: IStatus.ERROR, pluginId: source.pluginId, message, cause });
    source.reportProblem(message, 'grammar' in source.data ? 'grammar' : 'class');
    return true;
  }
}

function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.includes('multiple instances of @codemirror/state')
    ? 'it has a CodeMirror of its own. Add "mullion.text" to "requires" in its plugin.json.'
    : message;
}
