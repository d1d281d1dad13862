import { Emitter, type IStorage } from 'mullion';

/** The commit message that is being written in one work tree. It is stored until its commit is made. */
export class Draft {
  readonly changed = new Emitter();
  readonly loaded: Promise<void>;
  text = '';
  amends = false;
  private readonly key: string;
  private waiting: Promise<void> | undefined;
  private written = Promise.resolve();

  constructor(
    root: string,
    private readonly storage: IStorage,
  ) {
    this.key = `message:${root}`;
    this.loaded = storage.get<string>(this.key).then((text) => {
      this.text ||= text ?? '';
      this.changed.fire();
    });
  }

  setAmends(amends: boolean): void {
    this.amends = amends;
    this.changed.fire();
  }

  /** Settles when it is stored. One write is under way at a time, and takes the latest text. */
  set(text: string, amends = this.amends): Promise<void> {
    [this.text, this.amends] = [text, amends];
    this.changed.fire();
    const write = (): Promise<void> => {
      this.waiting = undefined;
      return this.storage.set(this.key, this.text || undefined);
    };
    return (this.written = this.waiting ??= this.written.then(write, write));
  }
}
