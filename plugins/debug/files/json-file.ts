import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { t } from 'mullion';

export type Fields = Record<string, unknown>;
export type JsonPath = readonly (string | number)[];

export interface FileMessage {
  message: string;
  line: number;
  column: number;
}

const MAX_FILE_LENGTH = 1_000_000;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function describeSyntaxError({ error }: ParseError): string {
  return {
    InvalidSymbol: t('Invalid symbol.'),
    InvalidNumberFormat: t('Invalid number format.'),
    PropertyNameExpected: t('Property name expected.'),
    ValueExpected: t('Value expected.'),
    ColonExpected: t('Colon expected.'),
    CommaExpected: t('Comma expected.'),
    CloseBraceExpected: t('Close brace expected.'),
    CloseBracketExpected: t('Close bracket expected.'),
    EndOfFileExpected: t('End of file expected.'),
    InvalidCommentToken: t('Invalid comment token.'),
    UnexpectedEndOfComment: t('Unexpected end of comment.'),
    UnexpectedEndOfString: t('Unexpected end of string.'),
    UnexpectedEndOfNumber: t('Unexpected end of number.'),
    InvalidUnicode: t('Invalid unicode.'),
    InvalidEscapeCharacter: t('Invalid escape character.'),
    InvalidCharacter: t('Invalid character.'),
    '<unknown ParseErrorCode>': t('This is not valid JSON.'),
  }[printParseErrorCode(error)];
}

/** An error in a JSON file, with its line and column. */
export class JsonFileError extends Error {
  constructor(
    readonly file: string,
    readonly remark: FileMessage,
  ) {
    super(`${file.split(/[\\/]/).at(-1)}:${remark.line}:${remark.column}: ${remark.message}`);
  }
}

/** A JSON file with comments, which knows where each of its values is. An empty one is an empty object. */
export class JsonFile {
  readonly top: Fields;
  /** Of what it has that is ignored. */
  readonly remarks: FileMessage[] = [];
  private readonly tree: Node | undefined;

  /**
   * @param section the key at the top whose object counts as the whole file, as `launch` does in a workspace file
   * @throws JsonFileError
   */
  constructor(
    readonly path: string,
    private readonly text: string,
    section?: string,
  ) {
    if (text.length > MAX_FILE_LENGTH)
      throw new JsonFileError(path, this.remarkAt(0, t('The file is over 1 MB.')));
    const errors: ParseError[] = [];
    try {
      this.tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      this.top = this.tree ? (getNodeValue(this.tree) as Fields) : {};
    } catch {
      throw new JsonFileError(path, this.remarkAt(0, t('The file is nested too deeply.')));
    }
    const [error] = errors;
    if (error)
      throw new JsonFileError(path, this.remarkAt(error.offset, describeSyntaxError(error)));
    if (!isFields(this.top)) throw this.fault([], t('The file must hold an object, in braces.'));
    if (section === undefined) return;
    const inner = this.top[section] ?? {};
    if (!isFields(inner))
      throw this.fault([section], t('“{section}” must be an object, in braces.', { section }));
    this.top = inner;
    this.tree = this.tree && findNodeAtLocation(this.tree, [section]);
  }

  fault(at: JsonPath, message: string): JsonFileError {
    return new JsonFileError(this.path, this.remarkAt(this.offsetOf(at), message));
  }

  remark(at: JsonPath, message: string): void {
    const remark = this.remarkAt(this.offsetOf(at), message);
    if (!this.remarks.some((each) => each.message === message && each.line === remark.line))
      this.remarks.push(remark);
  }

  ignoreOthers(fields: Fields, at: JsonPath, known: readonly string[]): void {
    for (const key of Object.keys(fields))
      if (!known.includes(key))
        this.remark([...at, key], t('The key “{key}” is ignored.', { key }));
  }

  /** The objects of a list at the top, each with what it has for this system. */
  entriesOf(key: string, system: string): { fields: Fields; at: JsonPath }[] {
    const list = this.top[key] ?? [];
    if (!Array.isArray(list))
      throw this.fault([key], t('“{key}” must be a list, in square brackets.', { key }));
    return list.map((entry: unknown, index) => {
      if (!isFields(entry))
        throw this.fault([key, index], t('Each of “{key}” must be an object, in braces.', { key }));
      return { fields: forSystem(entry, system), at: [key, index] };
    });
  }

  /** @throws JsonFileError for a value that is there and is no text */
  textOf(fields: Fields, at: JsonPath, key: string): string | undefined {
    const value = fields[key] ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    throw this.fault([...at, key], t('“{key}” must be a text, in quotes.', { key }));
  }

  /** Of a key, or else of the nearest thing around it that is there. */
  private offsetOf(at: JsonPath): number {
    const node = this.tree && findNodeAtLocation(this.tree, [...at]);
    if (!node) return at.length === 0 ? 0 : this.offsetOf(at.slice(0, -1));
    return node.parent?.type === 'property' ? node.parent.offset : node.offset;
  }

  private remarkAt(offset: number, message: string): FileMessage {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return { message, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  }
}

const SYSTEM_KEYS: Record<string, string> = { win32: 'windows', darwin: 'osx' };

export function forSystem(all: Fields, platform: string): Fields {
  const { windows: _windows, osx: _osx, linux: _linux, ...common } = all;
  const own = all[SYSTEM_KEYS[platform] ?? 'linux'];
  if (!isFields(own)) return common;
  const options =
    isFields(own.options) && isFields(common.options)
      ? { options: { ...common.options, ...own.options } }
      : {};
  return { ...common, ...own, ...options };
}
