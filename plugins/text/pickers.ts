// What the buttons in the status line ask.
import {
  ENCODINGS,
  FileEditorInput,
  Locale,
  showQuickPick,
  t,
  type Encoding,
  type IInputDialogs,
  type ITextDocument,
  type LineEnd,
  type QuickPickItem,
  type TextFormat,
} from 'mullion';
import type { DocumentView } from './document-view';
import { describeFormat, LINE_END_NAMES } from './format-names';
import { describeIndentation } from './indentation';
import { languageLabel, PLAIN_TEXT } from './language-names';
import type { TextSession } from './text-session';

interface Choice extends QuickPickItem {
  run(): unknown;
}

const POSITION = /^0*([1-9]\d*)(?:\s*[:,]\s*(\d*))?$/;
const ALL_ENCODINGS = Object.keys(ENCODINGS) as Encoding[];
// Not translated: Windows is a product's name.
const SYSTEMS: Record<LineEnd, () => string> = {
  '\n': () => t('Linux and macOS'),
  '\r\n': () => 'Windows',
  '\r': () => t('Classic Mac OS'),
};

/** @param current the label of the choice that holds now */
async function offer(
  shown: DocumentView,
  title: string,
  choices: readonly Choice[],
  current?: string,
): Promise<void> {
  const items = choices.map((each) =>
    each.label === current ? { ...each, hint: t('Current') } : each,
  );
  const chosen = await showQuickPick(shown.view.dom, title, items, {
    centered: true,
    placeholder: title,
  });
  if (!chosen || shown.isDisposed) return;
  shown.view.focus();
  await chosen.run();
}

export async function goToLine(shown: DocumentView, dialogs: IInputDialogs): Promise<void> {
  const { doc, selection } = shown.view.state;
  const answer = await dialogs.open({
    title: t('Go to Line'),
    label: t('Line (1 to {last}), or line:column', { last: doc.lines }),
    value: String(doc.lineAt(selection.main.head).number),
    validate: (text) =>
      POSITION.test(text)
        ? undefined
        : t('Type a line, such as 12, or a line and a column, as in 12:5.'),
  });
  const [, line, column] = POSITION.exec(answer ?? '') ?? [];
  if (!line || shown.isDisposed) return;
  shown.reveal(Number(line), Number(column ?? 1));
  shown.view.focus();
}

export function pickIndentation(session: TextSession): Promise<void> {
  const choices = [false, true].flatMap((tabs) =>
    [2, 3, 4, 8].map((size) => ({
      label: describeIndentation({ tabs, size }),
      run: () => session.chooseIndentation({ tabs, size }),
    })),
  );
  const detect = {
    label: t('Detect from the Text'),
    run: () => session.chooseIndentation(undefined),
  };
  const current = describeIndentation(session.indentation);
  return offer(session.shown, t('Indent with'), [...choices, detect], current);
}

export function pickLineEnd(shown: DocumentView): Promise<void> {
  const { text } = shown;
  const choices = (Object.keys(SYSTEMS) as LineEnd[]).map((end) => ({
    label: LINE_END_NAMES[end],
    detail: SYSTEMS[end](),
    run: () => text.setLineEnd(end),
  }));
  return offer(shown, t('End all lines with'), choices, LINE_END_NAMES[text.getLineEnd()]);
}

export async function pickLanguage({ shown, syntax }: TextSession): Promise<void> {
  const { all } = await syntax.getLanguages();
  const choice = (name: string, extensions: readonly string[]): Choice => ({
    label: languageLabel(name),
    detail: extensions.map((extension) => `.${extension}`).join(' '),
    run: () => syntax.choose(name),
  });
  const choices = [
    { label: t('Detect from the File Name'), run: () => syntax.choose(undefined) },
    choice(PLAIN_TEXT, ['txt']),
    ...all
      .map(({ name, extensions }) => choice(name, extensions))
      .sort((a, b) => Locale.compare(a.label, b.label)),
  ];
  return offer(shown, t('Language'), choices, languageLabel(syntax.name));
}

export function pickEncoding(shown: DocumentView): Promise<void> {
  const { text } = shown;
  if (!(text.getInput() instanceof FileEditorInput) || text.getDiskState() === 'deleted')
    return pickFormatToSave(shown);
  return offer(shown, t('Encoding'), [
    {
      label: t('Reopen with Encoding'),
      detail: t('if the text looks wrong'),
      run: () => pickEncodingToRead(shown),
    },
    {
      label: t('Save with Encoding'),
      detail: t('converts the file'),
      run: () => pickFormatToSave(shown),
    },
  ]);
}

function pickEncodingToRead(shown: DocumentView): Promise<void> {
  const { text } = shown;
  const choices = ALL_ENCODINGS.map((encoding) => ({
    label: ENCODINGS[encoding],
    run: () => text.revert(encoding),
  }));
  return offer(shown, t('Reopen with'), choices, ENCODINGS[text.getFormat().encoding]);
}

function pickFormatToSave(shown: DocumentView): Promise<void> {
  const { text } = shown;
  const choices = ALL_ENCODINGS.flatMap((encoding) =>
    (encoding.startsWith('utf-') ? [false, true] : [false]).map((byteOrderMark) => ({
      label: describeFormat({ encoding, byteOrderMark }),
      detail: byteOrderMark ? t('byte-order mark') : undefined,
      run: () => saveWith(text, { encoding, byteOrderMark }),
    })),
  );
  return offer(shown, t('Save with'), choices, describeFormat(text.getFormat()));
}

/** A save that fails or is cancelled must not leave the next one to convert the file. */
async function saveWith(text: ITextDocument, format: TextFormat): Promise<void> {
  const before = text.getFormat();
  text.setFormat(format);
  try {
    await text.save();
  } catch (error) {
    text.setFormat(before);
    throw error;
  }
}
