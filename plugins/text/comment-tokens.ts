import type { CommentTokens } from '@codemirror/commands';
import type { LanguageSupport } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import type { LanguageEntry } from './extension-points';

export function commentTokensOf({ language }: LanguageSupport): CommentTokens | undefined {
  return EditorState.create({ extensions: language }).languageDataAt<CommentTokens>(
    'commentTokens',
    0,
  )[0];
}

export function commentTokensOfEntry({
  lineComment: line,
  blockComment,
}: Pick<LanguageEntry, 'lineComment' | 'blockComment'>): CommentTokens | undefined {
  const block = blockComment && { open: blockComment[0], close: blockComment[1] };
  return (line ?? block) ? { line, block } : undefined;
}

/** What Toggle Comment needs, without a parser. */
export const withComments = (commentTokens: CommentTokens | undefined): Extension =>
  commentTokens ? EditorState.languageData.of(() => [{ commentTokens }]) : [];
