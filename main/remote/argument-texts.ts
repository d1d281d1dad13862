// Turns the texts of a command line into a command's arguments. The command's own check comes later.
import fs from 'node:fs';
import os from 'node:os';
import { messageOf } from '../../shared/base/unexpected-error';
import { BAD_ARGUMENTS, CommandError } from '../../shared/commands/command-errors';
import {
  namesPath,
  parametersOf,
  type CommandSignature,
  type Parameter,
} from '../../shared/commands/parameters';
import { itemSchemasOf, shapeOf } from '../../shared/forms/field-shape';
import { isJsonObject } from '../../shared/forms/json-values';
import { typesOf, type AnySchema, type SchemaDocument } from '../../shared/forms/schema-document';
import type { CommandRun } from '../arguments/command-line';

/** `maxRows` as `max-rows`. */
export const flagNameOf = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();

const wrong = (message: string): Error => new CommandError(BAD_ARGUMENTS, message);

/** A text from `--arg` goes over the same argument in `--args`. */
export function argumentsOf(command: CommandSignature, { texts, json }: CommandRun): object {
  const parameters = parametersOf(command);
  const find = (name: string): Parameter | undefined =>
    parameters.find((each) => each.name === name) ??
    parameters.find((each) => flagNameOf(each.name) === name);
  const values = new Map<string, unknown>();
  for (const [written, text] of texts) {
    const denied =
      text === undefined && !find(written) ? find(written.replace(/^no-/, '')) : undefined;
    const parameter = find(written) ?? (denied?.shape.kind === 'switch' ? denied : undefined);
    if (!parameter) values.set(written, text ?? true);
    else
      values.set(
        parameter.name,
        valueOf(parameter, denied ? 'false' : text, values.get(parameter.name)),
      );
  }
  return { ...objectOf(json), ...Object.fromEntries(values) };
}

function objectOf(json: string | undefined): object {
  if (json === undefined) return {};
  const text = json === '-' ? fs.readFileSync(0, 'utf8') : json;
  if (text.trim() === '') throw wrong('--args has got nothing to read.');
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    // The parser may quote the text, which may hold a password.
    const [place = ''] = / at position \d+/.exec(messageOf(error)) ?? [];
    throw wrong(
      `--args is not valid JSON${place}. Check how your shell treats its quotes, or use --arg NAME=VALUE.`,
    );
  }
  if (!isJsonObject(value)) throw wrong('--args must be a JSON object, such as {"name": "value"}.');
  return value;
}

/** @param earlier what the command line has already given for this parameter */
function valueOf(
  { name, shape, schemas, document }: Parameter,
  text: string | undefined,
  earlier: unknown,
): unknown {
  const isList = typesOf(shape.rules)?.includes('array') ?? shape.kind === 'list';
  if (earlier !== undefined && !isList) throw wrong(`The argument "${name}" is given twice.`);
  if (text === undefined) {
    if (shape.kind === 'switch') return true;
    throw wrong(`The argument "${name}" needs a value.`);
  }
  if (!isList) return converted(document, schemas, text);
  const whole = parsed(text);
  const items = Array.isArray(whole)
    ? (whole as unknown[])
    : [converted(document, itemSchemasOf(shape.rules), text)];
  return [...((earlier as unknown[] | undefined) ?? []), ...items];
}

/** Text stays text wherever the schema takes it, so that a table may be named 2024. */
function converted(document: SchemaDocument, schemas: readonly AnySchema[], text: string): unknown {
  const { kind, rules } = shapeOf(document, schemas, text);
  // A shell expands a tilde at the start of a word, but not after NAME=.
  if (namesPath(rules)) return text.replace(/^~(?=$|[\\/])/, () => os.homedir());
  if (kind === 'text' || schemas.every((schema) => document.accepts(schema, text))) return text;
  const value = parsed(text);
  return value === undefined ? text : value;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // People write numbers such as .5 and 007, which JSON does not.
    return /^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(text) ? Number(text) : undefined;
  }
}
