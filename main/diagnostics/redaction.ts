// Takes out of a log whatever a stranger must not read. A log is free text, so this errs on the side of removing.
import { MASK, withoutSecrets } from '../remote/secret-filter';

const LEFT_OUT = '…';
const MAX_FRAMES = 6;
const MAX_MESSAGE_LENGTH = 400;
/** A shorter line of a file would be found in many harmless messages. */
const SHORTEST_PRIVATE_LINE = 8;

const ENTRY_START = /^(?=\d{4}-\d\d-\d\dT[\d:.]+Z )/m;
const STACK_FRAME = /^\s+at .*:\d+:\d+\)?$/;
/** Parsers and tools quote what they have read. An apostrophe within a word begins no quotation. */
const QUOTATION = /(["`]).*\1|“.*”|(?<!\w)['‘].*['’](?!\w)|["“`].*$/g;
const SECRET_NAME =
  /passw|secret|token|credential|api.?key|private.?key|access.?key|authorization|cookie/i;
const NAMED_SECRET = new RegExp(
  `((?:${SECRET_NAME.source}|pwd)\\w*\\s*[:=]\\s*|\\bBearer\\s+).*`,
  'gi',
);
const ADDRESS_LOGIN = /(?<=:\/\/)[^\s/]+@/g;
const ADDRESS_QUERY = /(?<=:\/\/[^\s?]+\?)\S+/g;

/** What is known to be private. */
export interface PrivateMatter {
  secrets: readonly string[];
  env: NodeJS.ProcessEnv;
  /** The texts of the open files. */
  texts: readonly string[];
  home: string;
}

/** Gives the last entries of a log, each with only its first line and the top of its stack trace. */
export function redactLog(log: string, count: number, matter: PrivateMatter): string {
  const secrets = [
    ...matter.secrets,
    ...Object.entries(matter.env).flatMap(
      ([name, value]) => (SECRET_NAME.test(name) && value) || [],
    ),
  ];
  const entries = withoutSecrets(log, secrets)
    .split(ENTRY_START)
    .filter((entry) => ENTRY_START.test(entry));
  const shortened = entries.slice(-count).map(shortenEntry).join('\n');
  return withoutHome(withoutLinesOf(matter.texts, shortened), matter.home)
    .split('\n')
    .map((line) => line.slice(0, MAX_MESSAGE_LENGTH))
    .join('\n');
}

function shortenEntry(entry: string): string {
  const [first = '', ...rest] = entry.trimEnd().split(/\r?\n/);
  const message = first
    .slice(0, 2 * MAX_MESSAGE_LENGTH)
    .replace(QUOTATION, `"${LEFT_OUT}"`)
    .replace(ADDRESS_LOGIN, `${MASK}@`)
    .replace(ADDRESS_QUERY, LEFT_OUT)
    .replace(NAMED_SECRET, `$1${MASK}`);
  return [message, ...rest.filter((line) => STACK_FRAME.test(line)).slice(0, MAX_FRAMES)].join(
    '\n',
  );
}

function withoutLinesOf(texts: readonly string[], log: string): string {
  const lines = texts.flatMap((text) =>
    text.split('\n').map((line) => line.trim().slice(0, MAX_MESSAGE_LENGTH)),
  );
  return [...new Set(lines)]
    .filter((line) => line.length >= SHORTEST_PRIVATE_LINE && log.includes(line))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, line) => rest.replaceAll(line, LEFT_OUT), log);
}

/** The home folder usually has the user's name. */
export const withoutHome = (text: string, home: string): string =>
  home.length > 1 ? text.replaceAll(home, '~') : text;
