// The two ways in which ripgrep tells of its candidates.
import { Paths } from 'mullion';
import type { Source } from './thread-messages';

export interface Listing {
  args: string[];
  separator: string;
  /** The files that these records complete, with their paths as ripgrep reports them. */
  read(records: readonly string[]): Source[];
}

/** Only the files' names. */
export const BY_FILE: Listing = {
  // Each name is followed by NUL, a count and a line end. Without a line end, ripgrep would hold it back.
  args: ['--count', '--max-count=1', '--with-filename', '--null'],
  separator: '\0',
  read: (records) => records.map((record) => ({ path: record.replace(/^\d+\r?\n/, '') })),
};

/** What is not valid UTF-8 comes as base64. */
type Data = { text: string } | { bytes: string };

type Message =
  | { type: 'match'; data: { lines: Data; line_number: number; absolute_offset: number } }
  | { type: 'end'; data: { path: Data } }
  | { type: 'begin' | 'summary' };

/** The files with their candidate lines, which spares searching the rest of them again. */
export class ByLine implements Listing {
  readonly args: string[];
  readonly separator = '\n';
  /** Of the file that is being told of. Undefined if they will not do, and the file must be read. */
  private lines: Source['lines'];

  /** @param most ripgrep holds a file's lines until it is through with the file, so bound them */
  constructor(private readonly most: number) {
    this.args = ['--json', `--max-count=${most}`];
  }

  read(records: readonly string[]): Source[] {
    return records.flatMap((record) => this.take(JSON.parse(record) as Message) ?? []);
  }

  private take(message: Message): Source | undefined {
    if (message.type === 'begin') this.lines = [];
    if (message.type === 'match') {
      const { lines, line_number: number, absolute_offset: offset } = message.data;
      if ('text' in lines) this.lines?.push({ text: lines.text, number, offset });
      if (!('text' in lines) || this.lines?.length === this.most) this.lines = undefined;
    }
    if (message.type !== 'end') return undefined;
    const { path } = message.data;
    return {
      path: 'text' in path ? path.text : Paths.fromBytes(Buffer.from(path.bytes, 'base64')),
      lines: this.lines,
    };
  }
}
