/** What a text editor gives the selection service: its main selection. Lines and columns count from 1. */
export class TextSelection {
  readonly #read: () => string;

  /** @param line of the cursor, as is `column` */
  constructor(
    readonly from: number,
    readonly to: number,
    readonly line: number,
    readonly column: number,
    read: () => string,
  ) {
    this.#read = read;
  }

  get text(): string {
    return this.#read();
  }
}
