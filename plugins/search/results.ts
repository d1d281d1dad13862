import { Paths } from 'mullion';
import type { MatchingLine } from './backend/protocol';

export interface MatchingFile {
  readonly path: string;
  /** The folders between the searched one and the file. */
  readonly location: string;
  readonly lines: MatchingLine[];
  matches: number;
}

const byName = new Intl.Collator(undefined, { numeric: true });

export function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** What one search has found so far. */
export class Results {
  /** In the order of their paths. */
  readonly files: MatchingFile[] = [];
  private readonly byPath = new Map<string, MatchingFile>();
  private matches = 0;

  constructor(private readonly folder: string) {}

  add(lines: readonly MatchingLine[]): void {
    for (const line of lines) {
      const file = this.byPath.get(line.path) ?? this.addFile(line.path);
      file.lines.push(line);
      file.matches += line.matches;
      this.matches += line.matches;
    }
    this.files.sort((a, b) => byName.compare(a.path, b.path));
  }

  summary(): string {
    if (this.matches === 0) return 'No matches';
    const files = counted(this.files.length, 'file', 'files');
    return `${counted(this.matches, 'match', 'matches')} in ${files}`;
  }

  private addFile(path: string): MatchingFile {
    const location = Paths.segments(path).slice(Paths.segments(this.folder).length, -1).join('/');
    const file = { path, location, lines: [], matches: 0 };
    this.byPath.set(path, file);
    this.files.push(file);
    return file;
  }
}
