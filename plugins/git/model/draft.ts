import { Emitter, type IStorage } from 'mullion';

const collapseWhitespace = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The commit message that is being written in one work tree. It is stored until its commit is made. */
export class Draft {
  readonly changed = new Emitter();
  readonly loaded: Promise<void>;
  amends = false;
  /** Undefined while the template stands in its place. */
  private typed: string | undefined;
  private template = '';
  private readonly key: string;
  private waiting: Promise<void> | undefined;
  private written = Promise.resolve();

  constructor(
    root: string,
    private readonly storage: IStorage,
  ) {
    this.key = `message:${root}`;
    this.loaded = storage.get<string>(this.key).then((text) => {
      this.typed ||= text;
      this.changed.fire();
    });
  }

  /** What the box shows. */
  get text(): string {
    return this.typed ?? this.template;
  }

  /** The text, or nothing while that is blank or says no more than the template. */
  get message(): string {
    return ['', collapseWhitespace(this.template)].includes(collapseWhitespace(this.text))
      ? ''
      : this.text;
  }

  /** It never replaces a message. */
  setTemplate(template: string): void {
    if (template === this.template) return;
    if (!this.message) this.typed = undefined;
    this.template = template;
    this.changed.fire();
  }

  setAmends(amends: boolean): void {
    this.amends = amends;
    this.changed.fire();
  }

  /**
   * Settles when it is stored. One write is under way at a time, and takes the latest text.
   * @param text undefined goes back to the template
   */
  set(text: string | undefined, amends = this.amends): Promise<void> {
    this.typed = text;
    this.amends = amends;
    this.changed.fire();
    const write = (): Promise<void> => {
      this.waiting = undefined;
      return this.storage.set(this.key, this.message || undefined);
    };
    this.waiting ??= this.written.then(write, write);
    this.written = this.waiting;
    return this.written;
  }
}
