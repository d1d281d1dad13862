import { stripVTControlCharacters } from 'node:util';
import type { Progress } from './protocol';

const KEPT_CHARACTERS = 4000;
/** The same in every language. */
const COUNT = /(\d+)\s?% \(\d+\/\d+\)/;

/** Tells git's progress from the rest of what it says. */
export class ProgressLines {
  private unfinished = '';
  private messages = '';

  constructor(private readonly report?: (progress: Progress) => void) {}

  get words(): string {
    return stripVTControlCharacters(this.messages + this.unfinished).trim();
  }

  add(text: string): void {
    const lines = (this.unfinished + text).split(/(?<=\n|\r(?!\n))/);
    this.unfinished = /[\r\n]$/.test(text) ? '' : (lines.pop() ?? '').slice(-KEPT_CHARACTERS);
    const last = lines.findLast((line) => COUNT.test(line));
    if (last)
      this.report?.({ progress: last.trim(), fraction: Number(COUNT.exec(last)?.[1]) / 100 });
    const others = lines.filter((line) => !COUNT.test(line));
    this.messages = (this.messages + others.join('').replace(/\r\n?/g, '\n')).slice(
      -KEPT_CHARACTERS,
    );
  }
}
