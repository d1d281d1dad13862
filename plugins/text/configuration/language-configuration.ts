// Reads VS Code's language-configuration.json. Such files are written loosely, so a wrong part costs only itself.
import type { CommentTokens } from '@codemirror/commands';
import { Errors, t } from 'mullion';
import { commentTokensOfEntry } from '../comment-tokens';

export interface Pair {
  open: string;
  close: string;
  /** `string` and `comment` are where it is not closed. */
  notIn: readonly unknown[];
}

export interface EnterRule {
  beforeText: RegExp;
  afterText?: RegExp;
  previousLineText?: RegExp;
  /** `none`, `indent`, `indentOutdent` or `outdent`. */
  indent: string;
  appendText: string;
  removeText: number;
}

export interface IndentationRules {
  increase?: RegExp;
  decrease?: RegExp;
  indentNextLine?: RegExp;
  unindented?: RegExp;
}

export interface LanguageConfiguration {
  comments?: CommentTokens;
  brackets: readonly Pair[];
  /** Undefined if the file says nothing of pairs. */
  autoClosingPairs?: readonly Pair[];
  surroundingPairs: readonly Pair[];
  autoCloseBefore: string;
  indentationRules?: IndentationRules;
  onEnterRules: readonly EnterRule[];
}

const fieldsOf = (value: unknown) => (value ?? {}) as Record<string, unknown>;
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

function pairsOf(value: unknown): Pair[] | undefined {
  if (!Array.isArray(value)) return undefined;
  return listOf(value).flatMap((entry) => {
    const fields = fieldsOf(entry);
    const [open, close] = [textOf(fields.open ?? fields[0]), textOf(fields.close ?? fields[1])];
    return open && close ? { open, close, notIn: listOf(fields.notIn) } : [];
  });
}

function commentsOf(value: unknown): CommentTokens | undefined {
  const { lineComment, blockComment } = fieldsOf(value);
  const [block] = pairsOf([blockComment]) ?? [];
  return commentTokensOfEntry({
    lineComment: textOf(lineComment) ?? textOf(fieldsOf(lineComment).comment),
    blockComment: block && [block.open, block.close],
  });
}

/** @param report gets the key and the cause of each wrong pattern */
export function parseConfiguration(
  data: Record<string, unknown>,
  report: (message: string) => void,
): LanguageConfiguration {
  const patternOf = (holder: unknown, key: string): RegExp | undefined => {
    const value = fieldsOf(holder)[key];
    const source = textOf(value) ?? textOf(fieldsOf(value).pattern);
    // With these flags, an expression would remember where it last matched.
    const flags = textOf(fieldsOf(value).flags)?.replace(/[gy]/g, '');
    try {
      return source === undefined ? undefined : new RegExp(source, flags);
    } catch (error) {
      report(t('"{key}" is wrong: {cause}', { key, cause: Errors.messageOf(error) }));
      return undefined;
    }
  };
  const enterRuleOf = (rule: unknown): EnterRule | [] => {
    const beforeText = patternOf(rule, 'beforeText');
    const { indent, appendText, removeText } = fieldsOf(fieldsOf(rule).action);
    if (!beforeText) return [];
    return {
      beforeText,
      afterText: patternOf(rule, 'afterText'),
      previousLineText: patternOf(rule, 'previousLineText'),
      indent: textOf(indent) ?? 'none',
      appendText: textOf(appendText) ?? '',
      removeText: Number(removeText) || 0,
    };
  };
  const { indentationRules: rules } = data;
  const brackets = pairsOf(data.brackets);
  const autoClosingPairs = pairsOf(data.autoClosingPairs) ?? brackets;
  return {
    comments: commentsOf(data.comments),
    brackets: brackets ?? [],
    autoClosingPairs,
    surroundingPairs: pairsOf(data.surroundingPairs) ?? autoClosingPairs ?? [],
    autoCloseBefore: textOf(data.autoCloseBefore) ?? ';:.,=}])>\'"`',
    indentationRules: rules
      ? {
          increase: patternOf(rules, 'increaseIndentPattern'),
          decrease: patternOf(rules, 'decreaseIndentPattern'),
          indentNextLine: patternOf(rules, 'indentNextLinePattern'),
          unindented: patternOf(rules, 'unIndentedLinePattern'),
        }
      : undefined,
    onEnterRules: listOf(data.onEnterRules).flatMap(enterRuleOf),
  };
}

/** The patterns run on the window's thread, so a longer line matches none. */
const MAX_TESTED_LENGTH = 500;

export const matches = (pattern: RegExp | undefined, text: string): boolean =>
  text.length <= MAX_TESTED_LENGTH && (pattern?.test(text) ?? false);
