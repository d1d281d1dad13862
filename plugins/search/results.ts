import { Locale, Paths, t } from 'mullion';
import type { Found, MatchingLine, Query } from './backend/protocol';

export interface MatchingFile {
  readonly path: string;
  /** The file's folder, as the page labels it. */
  readonly location: string;
  readonly lines: MatchingLine[];
  matches: number;
}

export const countOf = (found: readonly Found[]): number =>
  found.reduce((sum, { matches }) => sum + matches, 0);

/** What the user has taken out of the results of one query, by path: some lines, or the whole file. */
export type Dismissed = Map<string, MatchingLine[] | 'all'>;

/** What one search has found so far. */
export class Results {
  /** In the order of their paths. */
  files: MatchingFile[] = [];
  /** It stopped at the limit, left out a file, or was cancelled. */
  isCut = false;
  /** It failed, as a whole or in one folder. */
  hasFailed = false;
  /** The number of matches in every file, where the list has stopped at its limit. Undefined until all are counted. */
  counts: Map<string, number> | undefined;
  /** Counts the changes of `files`. */
  revision = 0;
  private readonly byPath = new Map<string, MatchingFile>();

  constructor(
    private readonly labelOf: (folder: string) => string,
    readonly query: Readonly<Query>,
    readonly dismissed: Dismissed = new Map(),
  ) {}

  get matches(): number {
    return countOf(this.files);
  }

  /** There may be matches that are not listed. */
  get isPartial(): boolean {
    return this.isCut || this.hasFailed;
  }

  has(path: string): boolean {
    return this.byPath.has(path);
  }

  linesIn(path: string): number {
    return this.byPath.get(path)?.lines.length ?? 0;
  }

  add(lines: readonly MatchingLine[]): void {
    this.addUnlessDismissed(lines, (line, out) => line.line === out.line);
  }

  /** After an edit, lines may have moved. One that reads like a dismissed one stays out, so that it is not replaced. */
  refreshFile(path: string, lines: readonly MatchingLine[]): void {
    this.forget(path);
    this.addUnlessDismissed(lines, (line, out) => line.excerpt === out.excerpt);
  }

  dismiss(item: MatchingFile | MatchingLine): void {
    const { path } = item;
    const before = this.dismissed.get(path) ?? [];
    const lines = this.byPath.get(path)?.lines ?? [];
    this.dismissed.set(path, 'lines' in item || before === 'all' ? 'all' : [...before, item]);
    this.forget(path);
    this.addUnlessDismissed(
      lines.filter((line) => line !== item),
      () => false,
    );
  }

  /** Takes lines out of the list and the counts, since their matches are gone. */
  remove(lines: readonly MatchingLine[]): void {
    const gone = new Set(lines);
    const rest: MatchingLine[][] = [];
    for (const path of byPath(lines).keys()) {
      const listed = this.byPath.get(path)?.lines ?? [];
      const left = listed.filter((line) => !gone.has(line));
      const count = this.counts?.get(path);
      if (count !== undefined) this.counts?.set(path, count - countOf(listed) + countOf(left));
      this.forget(path);
      rest.push(left);
    }
    this.addUnlessDismissed(rest.flat(), () => false);
  }

  setCounts(counts: readonly Found[]): void {
    this.counts = new Map(counts.map(({ path, matches }) => [path, matches]));
  }

  /** The files and matches that Replace All is about: also those beyond the list, but none that were dismissed. */
  totals(): { paths: string[]; matches: number } {
    if (!this.counts) return { paths: this.files.map(({ path }) => path), matches: this.matches };
    const paths: string[] = [];
    let matches = 0;
    for (const [path, count] of this.counts) {
      const dismissed = this.dismissed.get(path) ?? [];
      const left = dismissed === 'all' ? 0 : count - countOf(dismissed);
      if (left > 0) paths.push(path);
      matches += Math.max(0, left);
    }
    return { paths, matches };
  }

  summary(): string {
    const { paths, matches } = this.totals();
    if (matches === 0) return t('No matches');
    return t(
      '{matches, plural, one {# match} other {# matches}} in {files, plural, one {# file} other {# files}}',
      { matches, files: paths.length },
    );
  }

  private forget(path: string): void {
    this.files = this.files.filter((file) => file.path !== path);
    this.byPath.delete(path);
  }

  private addUnlessDismissed(
    lines: readonly MatchingLine[],
    isSame: (line: MatchingLine, dismissed: MatchingLine) => boolean,
  ): void {
    for (const line of lines) {
      const dismissed = this.dismissed.get(line.path);
      if (dismissed === 'all' || dismissed?.some((out) => isSame(line, out))) continue;
      const file = this.byPath.get(line.path) ?? this.addFile(line.path);
      file.lines.push(line);
      file.matches += line.matches;
    }
    this.revision++;
    this.files.sort((a, b) => Locale.compare(a.path, b.path));
  }

  private addFile(path: string): MatchingFile {
    const file = { path, location: this.labelOf(Paths.dirname(path)), lines: [], matches: 0 };
    this.byPath.set(path, file);
    this.files.push(file);
    return file;
  }
}

export function byPath<T extends MatchingLine>(lines: readonly T[]): Map<string, T[]> {
  const grouped = new Map<string, T[]>();
  for (const line of lines) {
    const group = grouped.get(line.path);
    if (group) group.push(line);
    else grouped.set(line.path, [line]);
  }
  return grouped;
}
