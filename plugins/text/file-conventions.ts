import {
  FileEditorInput,
  IDocuments,
  injectable,
  IWorkspace,
  type Disposable,
  type ITextDocument,
  type LineEnd,
  type SaveParticipant,
  type TextEdit,
  type TextFormat,
} from 'mullion';
import { batchesOf } from './content';
import { EDITOR_CONFIG, propertiesOf, type Properties } from './editor-config';
import type { Indentation } from './indentation';

const MAX_WAIT_MS = 200;
const LINE_ENDS = new Map<string | undefined, LineEnd>([
  ['lf', '\n'],
  ['crlf', '\r\n'],
  ['cr', '\r'],
]);
const FORMATS = new Map<string | undefined, TextFormat>([
  ['utf-8-bom', { encoding: 'utf-8', byteOrderMark: true }],
  ['utf-16le', { encoding: 'utf-16le', byteOrderMark: true }],
  ['utf-16be', { encoding: 'utf-16be', byteOrderMark: true }],
  ['latin1', { encoding: 'windows-1252', byteOrderMark: false }],
]);

const columnsOf = (text: string | undefined): number | undefined =>
  /^([1-9]|1[0-6])$/.test(text ?? '') ? Number(text) : undefined;

export function indentationBy(
  { indent_style: style, indent_size: step, tab_width: tab }: Properties,
  detected: Indentation,
): Indentation {
  const tabs = style === 'tab' || (style !== 'space' && detected.tabs);
  const sizeWithTabs = columnsOf(tab) ?? columnsOf(step);
  const sizeWithSpaces = columnsOf(step === 'tab' ? tab : step);
  const size = tabs ? sizeWithTabs : sizeWithSpaces;
  return { tabs, size: size ?? (tabs === detected.tabs ? detected.size : 4) };
}

export async function editsBy(
  properties: Properties,
  lines: Iterable<string>,
): Promise<TextEdit[]> {
  const trims = properties.trim_trailing_whitespace === 'true';
  const addsNewline = properties.insert_final_newline === 'true';
  if (!trims && !addsNewline) return [];
  const edits: TextEdit[] = [];
  /** The end of the last line. */
  let to = -1;
  /** The start of the last line's trailing blanks. */
  let from = 0;
  /** Whether the last line has more than blanks. */
  let hasText = false;
  for await (const batch of batchesOf(lines))
    for (const line of batch) {
      let kept = line.length;
      while (trims && (line[kept - 1] === ' ' || line[kept - 1] === '\t')) kept--;
      from = to + 1 + kept;
      to += 1 + line.length;
      hasText = kept > 0;
      if (from < to) edits.push({ from, to, insert: '' });
    }
  if (!addsNewline || !hasText) return edits;
  return [...edits.filter((each) => each.from < from), { from, to, insert: '\n' }];
}

/** Applies a file's .editorconfig settings: the indentation at once, and the others when the file is saved. */
@injectable()
export class FileConventions {
  constructor(
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {}

  follow(
    text: ITextDocument,
    indent: (adapt: (detected: Indentation) => Indentation) => void,
  ): void {
    const { documents, workspace } = this;
    // Reading an old file's bytes in another encoding is for the user to decide.
    let isNew = text.getLength() === 0 || text.getDiskState() === 'absent';
    let participating: Disposable | undefined;
    const read = async (): Promise<Properties> => {
      const input = text.getInput();
      const properties =
        input instanceof FileEditorInput
          ? await propertiesOf(input.path, (path) => workspace.readText(path))
          : {};
      indent((detected) => indentationBy(properties, detected));
      // Where there are no conventions, a save does not wait for them.
      if (Object.keys(properties).length > 0) participating ??= documents.addSaveParticipant(tidy);
      return properties;
    };
    const tidy: SaveParticipant = async (saved) => {
      if (saved.getInput() !== text.getInput()) return [];
      const properties = await read();
      const lineEnd = LINE_ENDS.get(properties.end_of_line);
      const format = FORMATS.get(properties.charset);
      if (lineEnd && lineEnd !== text.getLineEnd()) text.setLineEnd(lineEnd);
      if (format && isNew) text.setFormat(format);
      isNew = false;
      return editsBy(properties, saved.getLines());
    };
    documents.onDidSave((saved) =>
      saved.getInput().getName() === EDITOR_CONFIG ? read() : undefined,
    );
    documents.onDidOpen((opened) => (opened.getInput() === text.getInput() ? read() : undefined));
    // After the text has been drawn.
    requestIdleCallback(() => void read(), { timeout: MAX_WAIT_MS });
  }
}
