import { t, type IPropertySource, type Property } from 'mullion';

const MAX_SHOWN = 1000;

/**
 * The object that a text editor publishes as its selection. `from` and `to` are the offsets of the
 * main selected range. `line` and `column` are the cursor's, and count from 1.
 */
export class TextSelection implements IPropertySource {
  readonly #readUpTo: (end: number) => string;

  /** @param readUpTo returns the document's text from the offset `from` up to the offset `end` */
  constructor(
    readonly from: number,
    readonly to: number,
    readonly line: number,
    readonly column: number,
    readUpTo: (end: number) => string,
  ) {
    this.#readUpTo = readUpTo;
  }

  /** The selected text. */
  get text(): string {
    return this.#readUpTo(this.to);
  }

  getProperties(): Property[] {
    const { from, to } = this;
    const place = [
      { name: t('Line'), value: String(this.line) },
      { name: t('Column'), value: String(this.column) },
      { name: t('Offset'), value: String(from) },
    ];
    if (from === to) return place;
    const text = to - from > MAX_SHOWN ? `${this.#readUpTo(from + MAX_SHOWN)}…` : this.text;
    return [
      ...place,
      { name: t('Length'), value: String(to - from) },
      { name: t('Text'), value: text },
    ];
  }
}
