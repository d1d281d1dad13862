import { expect } from '@playwright/test';
import fs from 'node:fs';

/** An edit that the window had taken this long before the kill must come back. */
const PROMISED_MS = 1000;

/** What has been typed into one file. Each text is a head, which grows at its front, before the same ballast. */
export class Document {
  /** Every head that the editor has had, with the time at which the window had taken it. */
  private versions = [{ head: '', taken: -Infinity }];
  /** The heads that the file may hold. */
  private saved = [''];
  private cursor = 0;

  constructor(
    readonly file,
    readonly ballast,
    /** It has a second name, and so is written in place. */
    readonly isLinked = false,
  ) {
    fs.writeFileSync(file, ballast);
    if (isLinked) fs.linkSync(file, `${file}.twin`);
  }

  get head() {
    return this.versions.at(-1).head;
  }

  home() {
    this.cursor = 0;
  }

  async type(letter, press) {
    const head = this.head.slice(0, this.cursor) + letter + this.head.slice(this.cursor);
    const version = { head, taken: Infinity };
    this.versions.push(version);
    this.cursor++;
    await press();
    version.taken = performance.now();
  }

  /** A save may begin a moment after its key, and so hold later letters too. */
  saving() {
    this.savedFrom ??= this.versions.length - 1;
  }

  /** Call it after a kill. Gives whether this kill has cut a write in place short. */
  checkFile() {
    const asked = this.savedFrom === undefined ? [] : this.versions.slice(this.savedFrom);
    const possible = [...this.saved, ...asked.map(({ head }) => head)];
    const text = fs.readFileSync(this.file, 'utf8');
    this.onDisk = possible.find((head) => text === head + this.ballast);
    this.savedFrom = undefined;
    if (!this.isLinked) expect(this.onDisk, `${this.file} is torn`).toBeDefined();
    const isCutShort = this.onDisk === undefined && this.saved.length > 0;
    this.saved = this.onDisk === undefined ? [] : [this.onDisk];
    this.asked = asked[0]?.head ?? this.asked;
    return isCutShort;
  }

  /** Compares what the editor shows after the next start. Gives the age of the oldest edit that was lost. */
  checkEditor(text, killed) {
    const index = this.versions.findIndex(({ head }) => text === head + this.ballast);
    expect(index, `${this.file} shows ${text.slice(0, 200)}, for ${this.head}`).not.toBe(-1);
    const { head } = this.versions[index];
    const age = Math.max(0, killed - (this.versions[index + 1]?.taken ?? Infinity));
    expect(age, `${this.file} lost an edit of this age`).toBeLessThan(PROMISED_MS);
    expect(head.length, `${this.file} shows less than was saved`).toBeGreaterThanOrEqual(
      (this.onDisk ?? this.asked).length,
    );
    this.versions = [{ head, taken: -Infinity }];
    return age;
  }
}
