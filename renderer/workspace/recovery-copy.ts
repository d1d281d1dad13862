import { DisposableStore, type Disposable } from '../../shared/disposable';
import { guarded } from '../../shared/unexpected-error';
import type { TextEdit } from '../contracts/workspace';
import type { MainProcess } from '../platform/main-process';
import type { TextModel } from './text-model';

/** From the first change to the write. Later changes do not put it off. */
const DELAY_MS = 250;
/** The copy is written anew when its changes have grown past this, and past the text itself. */
const LEAST_TO_COMPACT = 1024 * 1024;
/** About what an edit takes in the file, beside its text. */
const EDIT_SIZE = 40;

/** Keeps a copy of a text on disk for as long as it is dirty. */
export class RecoveryCopy implements Disposable {
  private readonly id: string;
  private readonly following = new DisposableStore();
  private exists: boolean;
  /** Undefined while the next write must be of the whole text. */
  private pending: (readonly TextEdit[])[] | undefined;
  private appended = 0;
  private timer: number | undefined;
  private failing = false;

  /**
   * @param failed tells the user, once for each run of failures
   * @param recovered the id of the copy that the text came from
   */
  constructor(
    private readonly model: TextModel,
    private readonly main: MainProcess,
    private readonly failed: (message: string, error: unknown) => void,
    recovered?: string,
  ) {
    this.id = recovered ?? crypto.randomUUID();
    this.exists = recovered !== undefined;
    this.following.add(
      model.changed.add(({ edits }) => {
        this.pending?.push(edits);
        for (const { insert } of edits) this.appended += insert.length + EDIT_SIZE;
        this.timer ??= window.setTimeout(() => void this.flush(), DELAY_MS);
      }),
    );
    this.following.add(
      model.stateChanged.add(() => {
        this.pending = undefined;
        return this.flush();
      }),
    );
  }

  /** Call it before the text is saved: a copy that is older than the file would bring old text back. */
  async catchUp(): Promise<void> {
    if (this.exists) await this.flush();
  }

  async flushIfBehind(): Promise<void> {
    if (this.timer !== undefined) await this.flush();
  }

  /** Never rejects. */
  private async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      await this.write();
      this.failing = false;
    } catch (error) {
      this.pending = undefined;
      if (this.failing) return;
      this.failing = true;
      this.failed(`There is no recovery copy of ${this.model.input.getName()}.`, error);
    }
  }

  /** The text has been saved, or the user has dropped it. */
  dispose(): void {
    this.following.dispose();
    clearTimeout(this.timer);
    void guarded(() => this.remove());
  }

  private async write(): Promise<void> {
    const { model, pending } = this;
    if (!model.isDirty()) return this.remove();
    this.pending = [];
    if (pending && this.appended < Math.max(LEAST_TO_COMPACT, model.length)) {
      if (pending.length > 0) await this.main.call('appendRecovery', this.id, pending);
      return;
    }
    this.exists = true;
    this.appended = 0;
    await this.main.call('writeRecovery', this.id, model.snapshot());
  }

  private async remove(): Promise<void> {
    this.pending = undefined;
    if (!this.exists) return;
    this.exists = false;
    await this.main.call('removeRecovery', this.id);
  }
}
