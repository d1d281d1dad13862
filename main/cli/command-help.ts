// What --list-commands and a command's --help print.
import type { ExposedCommand } from '../../shared/commands/exposed-commands';
import { namesSecret, parametersOf, type Parameter } from '../../shared/commands/parameters';
import {
  itemSchemasOf,
  labelOfValue,
  shapeOf,
  type FieldShape,
} from '../../shared/forms/field-shape';
import { keywordOf, typesOf } from '../../shared/forms/schema-document';
import { isTakenFlag } from '../arguments/command-line';
import { flagNameOf } from '../remote/argument-texts';

const PLACEHOLDERS: Record<string, string> = {
  file: 'FILE',
  'save-file': 'FILE',
  folder: 'FOLDER',
  password: 'PASSWORD',
  date: 'DATE',
  uri: 'URL',
  string: 'TEXT',
  integer: 'INTEGER',
  number: 'NUMBER',
  boolean: 'true|false',
};
/** A longer name does not push the descriptions of all the others to the right. */
const WIDEST_NAME = 36;

const inOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const asSentence = (text: string): string => inOneLine(text).replace(/([^.!?…:])$/, '$1.');

/** The first sentence, since a description that is written for agents may be long. */
export const summaryOf = ({ description, label }: ExposedCommand): string =>
  inOneLine(description ?? label).replace(/(?<=[.!?]) \p{Lu}.*/u, '');

export function inColumns(rows: readonly (readonly [string, string])[], indent = ''): string[] {
  const width = Math.max(
    0,
    ...rows.map(([name]) => name.length).filter((length) => length <= WIDEST_NAME),
  );
  return rows.map(([name, text]) => `${indent}${name.padEnd(width)}  ${text}`.trimEnd());
}

/** @param subcommand the word that runs it, whose arguments are flags */
export function helpOf(executable: string, command: ExposedCommand, subcommand?: string): string {
  const parameters = parametersOf(command);
  const asWritten = (parameter: Parameter): string => {
    const { name, shape } = parameter;
    const flag = flagNameOf(name);
    if (!subcommand || isTakenFlag(flag)) return `--arg ${name}=${placeholderOf(parameter)}`;
    if (shape.kind !== 'switch') return `--${flag} ${placeholderOf(parameter)}`;
    return flag.startsWith('no-') ? `--${flag}` : `--${flag}, --no-${flag}`;
  };
  const required = parameters
    .filter(({ isRequired }) => isRequired)
    .map((each) => asWritten(each).split(',')[0]);
  const hasOptional = parameters.length > required.length;
  const usage = [
    executable,
    subcommand ?? `--run ${command.id}`,
    '[folder]',
    ...required,
    ...(hasOptional ? ['[options]'] : []),
  ];
  const rows = parameters.map((each) => [asWritten(each), describe(each)] as const);
  const list = rows.length > 0 ? inColumns(rows, '  ') : ['It takes no arguments.'];
  return [`Usage: ${usage.join(' ')}`, '', command.description ?? command.label, '', ...list].join(
    '\n',
  );
}

const isList = ({ kind }: FieldShape): boolean => kind === 'list' || kind === 'choices';

function placeholderOf({ shape, document }: Parameter): string {
  const { rules, choices, kind } = isList(shape)
    ? shapeOf(document, itemSchemasOf(shape.rules), undefined)
    : shape;
  if (choices) return choices.map(({ value }) => labelOfValue(value)).join('|');
  const type = kind === 'text' ? 'string' : typesOf(rules)?.find((each) => each !== 'null');
  return (
    PLACEHOLDERS[keywordOf<string>(rules, 'format') ?? ''] ?? PLACEHOLDERS[type ?? ''] ?? 'JSON'
  );
}

function describe({ shape, isRequired }: Parameter): string {
  const { rules } = shape;
  const text = keywordOf<string>(rules, 'description') ?? keywordOf<string>(rules, 'title');
  const usual = namesSecret(rules) ? undefined : keywordOf(rules, 'default');
  return [
    text && asSentence(text),
    isRequired && 'Required.',
    isList(shape) && 'May be repeated.',
    usual !== undefined && `Default: ${JSON.stringify(usual)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
