import type { CommentTokens } from '@codemirror/commands';
import type { EditorState, SelectionRange } from '@codemirror/state';
import { Locale, Paths } from 'mullion';
import type { SnippetContext } from './context';

/** Where one copy of a snippet goes. */
export interface Place {
  state: EditorState;
  selection: SelectionRange;
  /** Which of the cursors it is, from 0. */
  cursor: number;
  context: SnippetContext | undefined;
  now: Date;
}

type Resolver = (place: Place) => string | number | undefined | Promise<string | undefined>;

const pad = (value: number, length = 2): string => String(value).padStart(length, '0');
const randomDigits = (base: number): string =>
  Array.from({ length: 6 }, () => Math.floor(Math.random() * base).toString(base)).join('');
const dateName =
  (options: Intl.DateTimeFormatOptions): Resolver =>
  ({ now }) =>
    Locale.date(now, options);

const lineOf = ({ state, selection }: Place) => state.doc.lineAt(selection.head);
const commentsOf = ({ state, selection }: Place): CommentTokens =>
  state.languageDataAt<CommentTokens>('commentTokens', selection.from)[0] ?? {};
const ofFile =
  (get: (path: string, folder: string | undefined) => string): Resolver =>
  ({ context }) => {
    const path = context?.getPath();
    return path === undefined ? undefined : get(path, context?.getFolder());
  };

/** Its later lines lose the indentation of its first, since they get that of their new place. */
function selectedText({ state, selection: { from, to } }: Place): string {
  const indentation = /^[ \t]*/.exec(state.doc.lineAt(from).text)?.[0] ?? '';
  return state.sliceDoc(from, to).replaceAll(`\n${indentation}`, '\n');
}

function timeZoneOffset({ now }: Place): string {
  const minutes = Math.abs(now.getTimezoneOffset());
  const sign = now.getTimezoneOffset() > 0 ? '-' : '+';
  return `${sign}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

const VARIABLES: Record<string, Resolver> = {
  SELECTION: selectedText,
  TM_SELECTED_TEXT: selectedText,
  TM_CURRENT_LINE: (place) => lineOf(place).text,
  TM_CURRENT_WORD: ({ state, selection }) => {
    const word = state.wordAt(selection.head);
    return word ? state.sliceDoc(word.from, word.to) : undefined;
  },
  TM_LINE_INDEX: (place) => lineOf(place).number - 1,
  TM_LINE_NUMBER: (place) => lineOf(place).number,
  CURSOR_INDEX: ({ cursor }) => cursor,
  CURSOR_NUMBER: ({ cursor }) => cursor + 1,

  TM_FILENAME: ({ context }) => context?.getName(),
  TM_FILENAME_BASE: ({ context }) => context?.getName().replace(/(?<=.)\.[^.]*$/, ''),
  TM_FILEPATH: ofFile((path) => path),
  TM_DIRECTORY: ofFile((path) => Paths.dirname(path)),
  TM_DIRECTORY_BASE: ofFile((path) => Paths.basename(Paths.dirname(path))),
  RELATIVE_FILEPATH: ofFile((path, folder) => Paths.relative(folder, path)),
  WORKSPACE_FOLDER: ({ context }) => context?.getFolder(),
  WORKSPACE_NAME: ({ context }) => Paths.basename(context?.getFolder() ?? ''),
  CLIPBOARD: ({ context }) => context?.readClipboard(),

  CURRENT_YEAR: ({ now }) => now.getFullYear(),
  CURRENT_YEAR_SHORT: ({ now }) => pad(now.getFullYear() % 100),
  CURRENT_MONTH: ({ now }) => pad(now.getMonth() + 1),
  CURRENT_MONTH_NAME: dateName({ month: 'long' }),
  CURRENT_MONTH_NAME_SHORT: dateName({ month: 'short' }),
  CURRENT_DATE: ({ now }) => pad(now.getDate()),
  CURRENT_DAY_NAME: dateName({ weekday: 'long' }),
  CURRENT_DAY_NAME_SHORT: dateName({ weekday: 'short' }),
  CURRENT_HOUR: ({ now }) => pad(now.getHours()),
  CURRENT_MINUTE: ({ now }) => pad(now.getMinutes()),
  CURRENT_SECOND: ({ now }) => pad(now.getSeconds()),
  CURRENT_MILLISECOND: ({ now }) => pad(now.getMilliseconds(), 3),
  CURRENT_SECONDS_UNIX: ({ now }) => Math.floor(now.getTime() / 1000),
  CURRENT_MILLISECONDS_UNIX: ({ now }) => now.getTime(),
  CURRENT_TIMEZONE_OFFSET: timeZoneOffset,
  CURRENT_TIMEZONE_NAME: () => Intl.DateTimeFormat().resolvedOptions().timeZone,

  RANDOM: () => randomDigits(10),
  RANDOM_HEX: () => randomDigits(16),
  UUID: () => crypto.randomUUID(),

  LINE_COMMENT: (place) => commentsOf(place).line,
  BLOCK_COMMENT_START: (place) => commentsOf(place).block?.open,
  BLOCK_COMMENT_END: (place) => commentsOf(place).block?.close,
};

/** Undefined if there is no variable of this name. One that has no value here is empty. */
export async function valueOf(name: string, place: Place): Promise<string | undefined> {
  if (!Object.hasOwn(VARIABLES, name)) return undefined;
  return String((await VARIABLES[name]?.(place)) ?? '').replace(/\r\n?/g, '\n');
}
