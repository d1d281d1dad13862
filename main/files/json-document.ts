import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { t } from '../../shared/l10n/translate';
import type { JsonPath, Problem } from '../../shared/manifests/manifest';
import { causeOf } from './file-error';
import { decodeText } from './text-codec';
import { readRegularFile } from './reading';

export const MAX_JSON_BYTES = 1024 * 1024;
const MAX_NESTING = 100;

function describeSyntaxError(code: ReturnType<typeof printParseErrorCode>): string {
  switch (code) {
    case 'InvalidSymbol':
      return t('this is not JSON. Keys and text need double quotes.');
    case 'PropertyNameExpected':
      return t('a key in double quotes is expected.');
    case 'ValueExpected':
      return t('a value is expected.');
    case 'ColonExpected':
      return t('a colon is expected.');
    case 'CommaExpected':
      return t('a comma is missing before this.');
    case 'CloseBraceExpected':
      return t('a closing "{bracket}" is missing.', { bracket: '}' });
    case 'CloseBracketExpected':
      return t('a closing "{bracket}" is missing.', { bracket: ']' });
    case 'EndOfFileExpected':
      return t('nothing may follow the closing bracket.');
    case 'UnexpectedEndOfString':
      return t('the closing quote is missing.');
    case 'UnexpectedEndOfComment':
      return t('the comment does not end.');
    case 'InvalidEscapeCharacter':
    case 'InvalidUnicode':
      return t('a backslash must be written twice, or as "/" in a path.');
    case 'InvalidCharacter':
      return t('text holds a tab or another control character.');
    case 'InvalidNumberFormat':
      return t('this is not a number.');
    case 'UnexpectedEndOfNumber':
      return t('the number is not complete.');
    default:
      return `${code}.`;
  }
}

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
    if (text.trim() === '') throw new JsonError(this.problemAt(0, t('the file is empty.')));
    if (error || !tree) {
      const code = error ? printParseErrorCode(error.error) : 'ValueExpected';
      throw new JsonError(this.problemAt(error?.offset ?? 0, describeSyntaxError(code)));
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
      const message = t('cannot be read: {cause}.', { cause: causeOf(error) });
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
        this.problemAt(
          offset,
          t('values are nested more than {depth, number} deep.', { depth: MAX_NESTING }),
        ),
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
