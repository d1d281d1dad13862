import { Emitter, Paths, type PatternWorker } from 'mullion';
import { withoutEscapes } from '../model/console-log';
import { PARTS, type Matcher, type Part, type Pattern } from './matchers';

export interface Problem {
  path: string;
  severity: 'error' | 'warning' | 'info';
  message: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  source?: string;
  code?: string;
}

type Parts = Partial<Record<Part, string>>;
/** A line, as what each expression finds in it. */
type Line = (regexp: RegExp | undefined) => (string | undefined)[] | undefined;

const MAX_LINE_LENGTH = 2000;
const MAX_PROBLEMS = 5000;
const LINES_AT_ONCE = 2000;

function partsOf(pattern: Pattern | undefined, line: Line): Parts | undefined {
  const match = line(pattern?.regexp);
  if (!pattern || !match) return undefined;
  return Object.fromEntries(
    PARTS.flatMap((part) =>
      match[pattern[part] ?? -1] ? [[part, match[pattern[part] ?? -1]]] : [],
    ),
  ) as Parts;
}

function severityOf(word: string): Problem['severity'] {
  if (/^w/i.test(word)) return 'warning';
  return /^[inh]/i.test(word) ? 'info' : 'error';
}

/** Finds the problems in a task's output, as it comes. */
export class ProblemFinder {
  readonly changed = new Emitter();
  /** A task that goes on running has finished a round. */
  readonly roundEnded = new Emitter();
  /** A matcher is used no more, since one of its expressions has failed. */
  readonly matcherFailed = new Emitter<[regexp: RegExp, error: Error]>();
  private readonly found = new Map<string, Problem>();
  /** For each matcher that is in the middle of a problem: the pattern that comes next, and what it has so far. */
  private readonly open = new Map<Matcher, { next: number; parts: Parts }>();
  private unfinished = '';
  private readonly waiting: string[] = [];
  private reading: Promise<void> | undefined;

  /** @param worker runs the expressions, which come from the folder and may backtrack */
  constructor(
    private matchers: readonly Matcher[],
    private readonly folder: string,
    private readonly worker: Pick<PatternWorker, 'exec'>,
  ) {}

  get problems(): Problem[] {
    return [...this.found.values()];
  }

  add(text: string): void {
    const lines = (this.unfinished + text).split('\n');
    this.unfinished = (lines.pop() ?? '').slice(0, 10 * MAX_LINE_LENGTH);
    // What comes before a carriage return has been written over.
    for (const line of lines)
      this.waiting.push(
        withoutEscapes(line)
          .replaceAll('\x1bc', '')
          .trimEnd()
          .split('\r')
          .at(-1)
          ?.slice(0, MAX_LINE_LENGTH) ?? '',
      );
    if (lines.length > 0) this.reading ??= this.readWaiting();
  }

  /** The output has ended. Settles when all of it has been read. */
  async end(): Promise<void> {
    this.add('\n');
    await this.reading;
  }

  private async readWaiting(): Promise<void> {
    while (this.waiting.length > 0) {
      const lines = this.waiting.splice(0, LINES_AT_ONCE);
      const found = await this.matchAll(lines);
      for (const index of lines.keys()) this.read((regexp) => regexp && found.get(regexp)?.[index]);
    }
    this.reading = undefined;
  }

  private async matchAll(lines: readonly string[]): Promise<Map<RegExp, ReturnType<Line>[]>> {
    const found = new Map<RegExp, ReturnType<Line>[]>();
    for (const matcher of this.matchers) {
      const { begins, ends, patterns } = matcher;
      for (const regexp of [begins, ends, ...patterns.map((each) => each.regexp)]) {
        if (!regexp) continue;
        try {
          found.set(regexp, await this.worker.exec(regexp, lines));
        } catch (error) {
          this.matchers = this.matchers.filter((each) => each !== matcher);
          this.matcherFailed.fire(regexp, error as Error);
          // Nothing else would end the wait for its round.
          if (ends) this.roundEnded.fire();
          break;
        }
      }
    }
    return found;
  }

  private read(line: Line): void {
    for (const matcher of this.matchers) {
      if (line(matcher.begins)) {
        this.found.clear();
        this.changed.fire();
      }
      const { patterns } = matcher;
      let { next, parts } = this.open.get(matcher) ?? { next: 0, parts: {} };
      let more = partsOf(patterns[next], line);
      if (!more && next > 0) {
        // The line does not continue the open problem, but it may begin a new one.
        next = 0;
        parts = {};
        more = partsOf(patterns[0], line);
      }
      const isLast = next === patterns.length - 1;
      if (more && isLast) this.report(matcher, { ...parts, ...more });
      if (more && !isLast) this.open.set(matcher, { next: next + 1, parts: { ...parts, ...more } });
      else if (!more || !patterns[next]?.loop) this.open.delete(matcher);
      if (line(matcher.ends)) this.roundEnded.fire();
    }
  }

  private report(
    { source, folder = this.folder, severity: usual = 'error' }: Matcher,
    parts: Parts,
  ): void {
    const { file, message, code, severity = usual } = parts;
    if (!file || !message || this.found.size >= MAX_PROBLEMS) return;
    const numbers = parts.location?.split(',') ?? [
      parts.line,
      parts.column,
      parts.endLine,
      parts.endColumn,
    ];
    const [line, column, endLine, endColumn] = numbers.map((each) =>
      Number.isInteger(Number(each)) ? Math.max(1, Number(each)) : undefined,
    );
    const problem: Problem = {
      message,
      line,
      column,
      endColumn,
      source,
      code,
      endLine: endLine ?? (endColumn && line),
      path: Paths.isAbsolute(file) ? Paths.join(file) : Paths.join(folder, file),
      severity: severityOf(severity),
    };
    this.found.set([problem.path, line, column, message].join(), problem);
    this.changed.fire();
  }
}
