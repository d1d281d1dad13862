import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { JsonPath, Problem } from '../../shared/manifests/manifest';
import { causeOf } from './file-error';
import { decodeText } from './text-codec';
import { readRegularFile } from './reading';

export const MAX_JSON_BYTES = 1024 * 1024;
const MAX_NESTING = 100;

const SYNTAX_ERRORS: Record<string, string> = {
  InvalidSymbol: 'this is not JSON. Keys and text need double quotes',
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing "}" is missing',
  CloseBracketExpected: 'a closing "]" is missing',
  EndOfFileExpected: 'nothing may follow the closing bracket',
  UnexpectedEndOfString: 'the closing quote is missing',
  UnexpectedEndOfComment: 'the comment does not end',
  InvalidEscapeCharacter: 'a backslash must be written twice, or as "/" in a path',
  InvalidUnicode: 'a backslash must be written twice, or as "/" in a path',
  InvalidCharacter: 'text holds a tab or another control character',
  InvalidNumberFormat: 'this is not a number',
  UnexpectedEndOfNumber: 'the number is not complete',
};

export class JsonError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** A JSON file as people save it, with comments and trailing commas, that can say where a value is. */
export class JsonDocument {
  readonly value: unknown;
  private readonly tree: Node;

  /** @throws JsonError */
  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.refuseDeepNesting();
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (text.trim() === '') throw new JsonError(this.problemAt(0, 'the file is empty.'));
    if (error || !tree) {
      const code = error ? printParseErrorCode(error.error) : 'ValueExpected';
      throw new JsonError(this.problemAt(error?.offset ?? 0, `${SYNTAX_ERRORS[code] ?? code}.`));
    }
    this.tree = tree;
    this.value = getNodeValue(tree);
  }

  /** @throws JsonError */
  static async read(file: string): Promise<JsonDocument> {
    let text: string;
    try {
      text = (await decodeText(await readRegularFile(file, MAX_JSON_BYTES))).text;
    } catch (error) {
      const message = `cannot be read: ${causeOf(error)}.`;
      throw new JsonError({ severity: 'error', file, line: 1, column: 1, message });
    }
    return new JsonDocument(file, text);
  }

  /** A problem with the value at `path`, or with the nearest one around it that exists. */
  problem(path: JsonPath, message: string, severity: Problem['severity'] = 'error'): Problem {
    let node: Node | undefined;
    for (let length = path.length; !node && length > 0; length--) {
      node = findNodeAtLocation(this.tree, path.slice(0, length));
    }
    const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    const problem = this.problemAt((node ?? this.tree).offset, message);
    return { ...problem, severity, field: field.replace(/^\./, '') || undefined };
  }

  private problemAt(offset: number, message: string): Problem {
    const lines = this.text.slice(0, offset).split(/\r\n|\r|\n/);
    const column = (lines.at(-1)?.length ?? 0) + 1;
    return { severity: 'error', file: this.file, line: lines.length, column, message };
  }

  private refuseDeepNesting(): void {
    let depth = 0;
    const enter = (offset: number): void => {
      depth++;
      if (depth <= MAX_NESTING) return;
      throw new JsonError(
        this.problemAt(offset, `values are nested more than ${MAX_NESTING} deep.`),
      );
    };
    const leave = (): void => {
      depth--;
    };
    visit(this.text, {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
    });
  }
}
