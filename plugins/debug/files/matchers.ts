import { Errors, t } from 'mullion';
import { listOf } from '../list-of';
import { isFields, type Fields, type JsonFile, type JsonPath } from './json-file';

export const PARTS = [
  'file',
  'location',
  'line',
  'column',
  'endLine',
  'endColumn',
  'severity',
  'code',
  'message',
] as const;
export type Part = (typeof PARTS)[number];

/** One line of a problem: which of the expression's groups has what. */
export type Pattern = Partial<Record<Part, number>> & { regexp: RegExp; loop?: boolean };

export interface Matcher {
  source?: string;
  /** For a pattern that finds none. */
  severity?: string;
  /** From which a relative file counts. Without it, the task's folder. */
  folder?: string;
  patterns: readonly Pattern[];
  /** The lines with which a task that goes on running begins and ends each round. */
  begins?: RegExp;
  ends?: RegExp;
}

/** @param parts what its groups have, in their order */
const pattern = (regexp: RegExp, ...parts: Part[]): Pattern => ({
  regexp,
  ...Object.fromEntries(parts.map((part, index) => [part, index + 1])),
});

const TSC: Matcher = {
  source: 'ts',
  patterns: [
    pattern(
      /^(\S.*?)[(:](\d+)[,:](\d+)\)?(?::| -) (error|warning) TS(\d+): (.*)/,
      'file',
      'line',
      'column',
      'severity',
      'code',
      'message',
    ),
  ],
};

const NAMED: Record<string, Matcher> = {
  $gcc: {
    source: 'gcc',
    patterns: [
      pattern(
        /^(\S.*?):(\d+):(?:(\d+):)? (?:fatal )?(error|warning): (.*)/,
        'file',
        'line',
        'column',
        'severity',
        'message',
      ),
    ],
  },
  $tsc: TSC,
  '$tsc-watch': {
    ...TSC,
    begins: /Starting (incremental )?compilation/,
    ends: /Watching for file changes/,
  },
  '$eslint-stylish': {
    source: 'eslint',
    patterns: [
      pattern(/^((?:\/|[A-Za-z]:\\).*)/, 'file'),
      {
        ...pattern(
          /^ +(\d+):(\d+) +(error|warning) +(.*?)(?: {2,}(\S+))?$/,
          'line',
          'column',
          'severity',
          'message',
          'code',
        ),
        loop: true,
      },
    ],
  },
  '$eslint-compact': {
    source: 'eslint',
    patterns: [
      pattern(
        /^(.+?): line (\d+), col (\d+), (\w+) - (.*?)(?: \((\S+)\))?$/,
        'file',
        'line',
        'column',
        'severity',
        'message',
        'code',
      ),
    ],
  },
  $msCompile: {
    patterns: [
      pattern(
        /^ *(?:\d+>)?(\S.*?)\(([\d,]+)\) ?: (?:fatal )?(error|warning|info) (\w+) ?: (.*)/,
        'file',
        'location',
        'severity',
        'code',
        'message',
      ),
    ],
  },
  $go: {
    source: 'go',
    patterns: [
      pattern(
        /^\s*(?:vet: )?(\S.*?\.go):(\d+):(?:(\d+):)? (.*)/,
        'file',
        'line',
        'column',
        'message',
      ),
    ],
  },
  $rustc: {
    source: 'rustc',
    patterns: [
      pattern(/^(error|warning)(?:\[(\w+)\])?: (.*)/, 'severity', 'code', 'message'),
      pattern(/^ *--> (.*):(\d+):(\d+)$/, 'file', 'line', 'column'),
    ],
  },
};

/** For a task that names none. */
export const USUAL_MATCHERS = ['$gcc', '$tsc', '$eslint-stylish', '$rustc'].flatMap(
  (name) => NAMED[name] ?? [],
);

function named(file: JsonFile, at: JsonPath, name: string): Matcher | undefined {
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  file.remark(
    at,
    t('The problem matcher “{name}” is ignored. There are {names}.', {
      name,
      names: listOf(Object.keys(NAMED)),
    }),
  );
  return undefined;
}

function regexpOf(file: JsonFile, at: JsonPath, value: unknown): RegExp {
  const source = isFields(value) ? value.regexp : value;
  if (typeof source !== 'string') throw file.fault(at, t('A pattern needs a “regexp”.'));
  try {
    return new RegExp(source);
  } catch (error) {
    throw file.fault(at, Errors.messageOf(error));
  }
}

function patternsOf(file: JsonFile, at: JsonPath, value: unknown): readonly Pattern[] | undefined {
  if (typeof value === 'string') return named(file, at, value)?.patterns;
  const list: unknown[] = [value].flat();
  return list.map((each) => {
    const regexp = regexpOf(file, at, each);
    const fields = each as Fields;
    const groups = Object.fromEntries(
      PARTS.filter((part) => typeof fields[part] === 'number').map((part) => [part, fields[part]]),
    );
    const defaults = Object.entries({ file: 1, line: 2, column: 3, message: 0 });
    const usual =
      list.length > 1
        ? {}
        : Object.fromEntries(
            defaults.filter(([, group]) => !Object.values(groups).includes(group)),
          );
    return { ...usual, ...groups, regexp, loop: fields.loop === true };
  });
}

export function matchersOf(file: JsonFile, where: JsonPath, value: unknown): Matcher[] {
  return [value].flat().flatMap((each: unknown, index): Matcher | Matcher[] => {
    const at = Array.isArray(value) ? [...where, index] : where;
    if (typeof each === 'string') return named(file, at, each) ?? [];
    if (!isFields(each))
      throw file.fault(at, t('A problem matcher must be a name, such as "$gcc", or an object.'));
    file.ignoreOthers(each, at, [
      'base',
      'owner',
      'source',
      'severity',
      'fileLocation',
      'pattern',
      'background',
    ]);
    const [baseName, source, owner, severity] = ['base', 'source', 'owner', 'severity'].map((key) =>
      file.textOf(each, at, key),
    );
    const base = baseName === undefined ? undefined : named(file, [...at, 'base'], baseName);
    const background = isFields(each.background) ? each.background : {};
    const [begins, ends] = ['beginsPattern', 'endsPattern'].map((key) =>
      background[key] === undefined
        ? undefined
        : regexpOf(file, [...at, 'background', key], background[key]),
    );
    const folder: unknown = Array.isArray(each.fileLocation) ? each.fileLocation[1] : undefined;
    return {
      source: source ?? base?.source ?? owner,
      severity,
      begins: begins ?? base?.begins,
      ends: ends ?? base?.ends,
      folder: typeof folder === 'string' ? folder : undefined,
      patterns:
        (each.pattern === undefined
          ? base?.patterns
          : patternsOf(file, [...at, 'pattern'], each.pattern)) ?? [],
    };
  });
}
