import { Debouncer } from '../../shared/base/debouncer';
import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import type { TransferredSnapshot } from '../../shared/ipc/texts';
import { guarded } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { stateOfTextInput } from '../contracts/editor-input';
import type { TextEdit } from '../contracts/workspace';
import type { MainProcess } from '../platform/main-process';
import type { TextFiles } from './text-files';
import type { TextModel } from './text-model';

/** From the first change to the write. Later changes do not put it off. */
const DELAY_MS = 250;
/** The copy is written anew when its changes have grown past this, and past the text itself. */
const MIN_SIZE_TO_COMPACT = 1024 * 1024;
/** About what an edit takes in the file, beside its text. */
const EDIT_SIZE = 40;

/** Keeps a copy of a text on disk for as long as it is dirty, or its file is gone. */
export class RecoveryCopy implements Disposable {
  private readonly id: string;
  private readonly following = new DisposableStore();
  private exists: boolean;
  /** Undefined while the next write must be of the whole text. */
  private pending: (readonly TextEdit[])[] | undefined;
  private appended = 0;
  private readonly delayedWrite = new Debouncer(() => this.flush(), DELAY_MS);
  private failing = false;
  private isLeft = false;
  /** Settles when what is on its way to the main process has been written. Nothing may overtake it. */
  private busy: Promise<unknown> | undefined;
  private readonly ending = new AbortController();

  /**
   * @param failed tells the user, once for each run of failures
   * @param recovered the id of the copy that the text came from
   */
  constructor(
    private readonly model: TextModel,
    private readonly main: MainProcess,
    private readonly files: TextFiles,
    private readonly failed: (message: string, error: unknown) => void,
    recovered?: string,
  ) {
    this.id = recovered ?? crypto.randomUUID();
    this.exists = recovered !== undefined;
    this.following.add(
      model.changed.add(({ edits }) => {
        this.pending?.push(edits);
        for (const { insert } of edits) this.appended += insert.length + EDIT_SIZE;
        this.delayedWrite.throttle();
      }),
    );
    this.following.add(
      model.stateChanged.add(() => {
        this.pending = undefined;
        return this.flush();
      }),
    );
  }

  get isFailing(): boolean {
    return this.failing;
  }

  /** Call it before the text is saved: a copy that is older than the file would bring old text back. */
  async catchUp(): Promise<void> {
    if (this.exists) await this.flush();
  }

  async flushIfBehind(): Promise<void> {
    if (this.delayedWrite.isPending || this.busy) await this.flush();
  }

  /** Has several copies brought up to date by one call. Never rejects. */
  static async writeTogether(
    copies: readonly RecoveryCopy[],
    write: (all: { id: string; snapshot?: TransferredSnapshot }[]) => Promise<void>,
  ): Promise<void> {
    const all = copies.map(async (copy) => {
      const earlier = copy.busy;
      const snapshot = copy.isNeeded ? copy.takeSnapshot() : copy.forget();
      return { id: copy.id, snapshot: (await Promise.all([snapshot, earlier]))[0] };
    });
    // A copy that has ended meanwhile is left out.
    const writing = Promise.allSettled(all).then((outcomes) =>
      write(
        outcomes.flatMap((outcome, index) =>
          outcome.status === 'fulfilled' && !copies[index]?.ending.signal.aborted
            ? outcome.value
            : [],
        ),
      ),
    );
    await Promise.all([
      writing.catch(() => undefined),
      ...copies.map((copy) => copy.waitFor(writing).catch((error: unknown) => copy.fail(error))),
    ]);
  }

  /** Has the copy stay for the next start, when the text closes. Settles once it is written. */
  leave(): Promise<void> {
    this.isLeft = true;
    return this.flush();
  }

  /** The text has been saved, or the user has dropped it. */
  dispose(): void {
    this.following.dispose();
    this.delayedWrite.dispose();
    if (this.isLeft) return;
    this.ending.abort();
    void guarded(() => this.remove());
  }

  private get isNeeded(): boolean {
    return this.model.isDirty() || this.model.diskState === 'deleted';
  }

  /** Never rejects. */
  async flush(): Promise<void> {
    this.delayedWrite.cancel();
    while (this.busy) await this.busy;
    if (this.ending.signal.aborted) return;
    try {
      await this.write();
      this.failing = false;
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.pending = undefined;
    if (this.failing || this.ending.signal.aborted) return;
    this.failing = true;
    this.failed(
      t('There is no recovery copy of {name}.', { name: this.model.input.getName() }),
      error,
    );
  }

  private async write(): Promise<void> {
    const { model, pending, main, id } = this;
    if (!this.isNeeded) return this.remove();
    if (pending && this.appended < Math.max(MIN_SIZE_TO_COMPACT, model.length)) {
      this.pending = [];
      if (pending.length > 0) await main.call('appendRecovery', id, pending);
      return;
    }
    const snapshot = this.takeSnapshot();
    if (!(snapshot instanceof Promise)) return main.call('writeRecovery', id, snapshot);
    await this.waitFor(snapshot.then((sent) => main.call('writeRecovery', id, sent)));
  }

  /** Of the text as it is now. It is there at once, unless the text is long. */
  private takeSnapshot(): TransferredSnapshot | Promise<TransferredSnapshot> {
    const { input, format, stamp, content } = this.model;
    this.pending = [];
    this.exists = true;
    this.appended = 0;
    const rest = { input: stateOfTextInput(input), format, stamp };
    const text = this.files.send(content, this.ending);
    return typeof text === 'string'
      ? { ...rest, text }
      : text.then((sent) => ({ ...rest, text: sent }));
  }

  private waitFor(work: Promise<void>): Promise<void> {
    const done = (): void => {
      if (this.busy === busy) this.busy = undefined;
    };
    const busy = work.then(done, done);
    this.busy = busy;
    return work;
  }

  private forget(): undefined {
    this.pending = undefined;
    this.exists = false;
  }

  private async remove(): Promise<void> {
    const existed = this.exists;
    this.forget();
    if (existed) await this.main.call('removeRecovery', this.id);
  }
}
