// The thread in which the pattern runs.
import { TextPattern, type TextMatch } from 'mullion';
import { parentPort, workerData } from 'node:worker_threads';
import { piecesOf } from './file-text';
import { lineEndsIn, matchingLines } from './matching-lines';
import type { EditableLine } from './protocol';
import {
  SOURCE,
  STEP,
  type Found,
  type Job,
  type Source,
  type ThreadData,
} from './thread-messages';

class Searcher {
  private readonly pattern: TextPattern;
  private steps = 0;

  constructor(private readonly data: ThreadData) {
    this.pattern = new TextPattern(data.query);
  }

  search({ sources, most }: Job): Found {
    const found: Found = { lines: [], unreadable: 0, givenUp: [] };
    let room = most;
    for (const [index, source] of sources.entries()) {
      if (room <= 0) break;
      Atomics.store(this.data.pulse, SOURCE, index);
      try {
        for (const line of this.linesOf(source, room)) {
          found.lines.push(line);
          room -= line.matches;
        }
      } catch (error) {
        if ('code' in (error as Error)) found.unreadable++;
        else found.givenUp.push(source.path);
      }
    }
    return found;
  }

  private linesOf({ path, text: given }: Source, most: number): EditableLine[] {
    const previews = this.data.query.replacement !== '';
    const lines: EditableLine[][] = [];
    let [firstLine, room] = [1, most];
    for (const text of given === undefined ? piecesOf(path, this.pattern.spansLines) : [given]) {
      const matches = this.matchesIn(text, room);
      lines.push(matchingLines({ path, text, firstLine }, matches, previews));
      if ((room -= matches.length) <= 0) break;
      firstLine += lineEndsIn(text);
    }
    return lines.flat();
  }

  private matchesIn(text: string, most: number): TextMatch[] {
    const step = (): void => void Atomics.store(this.data.pulse, STEP, ++this.steps);
    const matches: TextMatch[] = [];
    step();
    try {
      for (const match of this.pattern.matchesIn(text, step))
        if (matches.push(match) >= most) break;
      return matches;
    } finally {
      Atomics.store(this.data.pulse, STEP, 0);
    }
  }
}

const searcher = new Searcher(workerData as ThreadData);
parentPort?.on('message', (job: Job) => parentPort?.postMessage(searcher.search(job)));
