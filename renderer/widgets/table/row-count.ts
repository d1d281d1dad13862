/**
 * What is known about the number of a source's rows, from its count and from the pages that it has
 * returned.
 */
export class RowCount {
  /** The count that the source has given. */
  private stated: number | undefined;
  /** The pages show that there are at least this many rows, and at most that many. */
  private least = 0;
  private most = Infinity;
  /**
   * The length from before a refresh. It stands in for the count, so that the user keeps their
   * place.
   */
  private assumed = 0;

  /** Until the end is found, the last row stands for the rows that may follow. */
  get length(): number {
    return Math.min(this.most, this.stated ?? Math.max(this.least + 1, this.assumed));
  }

  /** The length without a row that only stands for further rows. */
  get expected(): number {
    return Math.min(this.most, this.stated ?? Math.max(this.least, this.assumed));
  }

  get isKnown(): boolean {
    return this.stated !== undefined || this.least >= this.most;
  }

  /** No row at or after this index exists. */
  get limit(): number {
    return Math.min(this.most, this.stated ?? Infinity);
  }

  /**
   * If rows that the table shows have turned out not to exist, the end is somewhere before them.
   * This is then the row to try next, which halves the rows in doubt.
   */
  get doubtful(): number | undefined {
    const isOvershot = this.length === this.most && this.least < this.most - 1;
    return isOvershot ? Math.floor((this.least + this.most) / 2) : undefined;
  }

  setStated(count: number): void {
    this.stated = count;
  }

  /** Takes in that a request for `asked` rows from `start` on has brought `received` rows. */
  addPage(start: number, asked: number, received: number): void {
    const end = start + received;
    // The rows may change between two requests. The later answer counts.
    if (received < asked) this.most = received > 0 ? end : Math.min(this.most, end);
    if (received > 0) this.least = Math.max(this.least, end);
    this.least = Math.min(this.least, this.most);
  }

  /** Forgets all but the present length. */
  reset(): void {
    this.assumed = this.expected;
    this.stated = undefined;
    this.least = 0;
    this.most = Infinity;
  }
}
