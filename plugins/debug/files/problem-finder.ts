import { Emitter, Paths } from 'mullion';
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

const [LONGEST_LINE, MOST_PROBLEMS] = [2000, 5000];

function partsOf(pattern: Pattern | undefined, line: string): Parts | undefined {
  const match = pattern?.regexp.exec(line);
  if (!pattern || !match) return undefined;
  return Object.fromEntries(
    PARTS.flatMap((part) =>
      match[pattern[part] ?? -1] ? [[part, match[pattern[part] ?? -1]]] : [],
    ),
  ) as Parts;
}

/** Finds the problems in a task's output, as it comes. */
export class ProblemFinder {
  readonly changed = new Emitter();
  /** A task that goes on running has finished a round. */
  readonly rested = new Emitter();
  private readonly found = new Map<string, Problem>();
  /** For each matcher that is in the middle of a problem: the pattern that comes next, and what it has so far. */
  private readonly open = new Map<Matcher, { next: number; parts: Parts }>();
  private unfinished = '';

  constructor(
    private readonly matchers: readonly Matcher[],
    private readonly folder: string,
  ) {}

  get problems(): Problem[] {
    return [...this.found.values()];
  }

  add(text: string): void {
    const lines = (this.unfinished + text).split('\n');
    this.unfinished = (lines.pop() ?? '').slice(0, 10 * LONGEST_LINE);
    // What comes before a carriage return has been written over.
    for (const line of lines)
      this.read(
        withoutEscapes(line)
          .replaceAll('\x1bc', '')
          .trimEnd()
          .split('\r')
          .at(-1)
          ?.slice(0, LONGEST_LINE) ?? '',
      );
  }

  private read(line: string): void {
    for (const matcher of this.matchers) {
      if (matcher.begins?.test(line)) {
        this.found.clear();
        this.changed.fire();
      }
      const { patterns } = matcher;
      let { next, parts } = this.open.get(matcher) ?? { next: 0, parts: {} };
      let more = partsOf(patterns[next], line);
      if (!more && next > 0) [next, parts, more] = [0, {}, partsOf(patterns[0], line)];
      const isLast = next === patterns.length - 1;
      if (more && isLast) this.report(matcher, { ...parts, ...more });
      if (more && !isLast) this.open.set(matcher, { next: next + 1, parts: { ...parts, ...more } });
      else if (!more || !patterns[next]?.loop) this.open.delete(matcher);
      if (matcher.ends?.test(line)) this.rested.fire();
    }
  }

  private report(
    { source, folder = this.folder, severity: usual = 'error' }: Matcher,
    parts: Parts,
  ): void {
    const { file, message, code, severity = usual } = parts;
    if (!file || !message || this.found.size >= MOST_PROBLEMS) return;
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
      severity: /^w/i.test(severity) ? 'warning' : /^[inh]/i.test(severity) ? 'info' : 'error',
    };
    this.found.set([problem.path, line, column, message].join(), problem);
    this.changed.fire();
  }
}
