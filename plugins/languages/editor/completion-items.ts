// What an item of a server's completion list does to the text.
import type { Text } from '@codemirror/state';
import type { TextEdit } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { editsOf, spanOf } from '../client/positions';

export interface Span {
  from: number;
  to: number;
}

/** Each with what the list says for all of them. */
export function itemsOf({
  items,
  itemDefaults,
}: Partial<Lsp.CompletionList>): Lsp.CompletionItem[] {
  const { editRange, insertTextFormat } = itemDefaults ?? {};
  const where = editRange && ('insert' in editRange ? editRange : { range: editRange });
  return (items ?? []).map((item) => ({
    ...item,
    textEdit: item.textEdit ?? (where && { ...where, newText: item.textEditText ?? item.label }),
    insertTextFormat: item.insertTextFormat ?? insertTextFormat,
    data: (item.data ?? itemDefaults?.data) as unknown,
  }));
}

/** Where the server offers both, inserting is taken, which spares the word after the cursor. */
export const spanOfItem = ({ textEdit }: Lsp.CompletionItem, text: Text): Span | undefined =>
  textEdit && spanOf(text, 'range' in textEdit ? textEdit.range : textEdit.insert);

/** The end of an item's span now, when the user may have typed on. What followed the cursor counts only if it still does. */
export function endOf(
  span: Span,
  asked: { text: Text; at: number },
  now: Text,
  at: number,
): number {
  const rest = asked.text.sliceString(asked.at, Math.max(asked.at, span.to));
  return now.sliceString(at, at + rest.length) === rest ? at + rest.length : at;
}

/** Such as an import. Each holds for as long as the text on its side of the span is the same. */
export function additionalEditsOf(
  item: Lsp.CompletionItem,
  span: Span,
  before: Text,
  now: Text,
): TextEdit[] {
  const edits = editsOf(before, item.additionalTextEdits ?? []);
  const shift = now.length - before.length;
  const above = edits.filter(({ to }) => to <= span.from);
  const below = edits.filter(({ from, to }) => from >= span.to && to > span.from);
  const start = below[0]?.from ?? before.length;
  return [
    ...(now.slice(0, span.from).eq(before.slice(0, span.from)) ? above : []),
    ...(start + shift >= 0 && now.slice(start + shift).eq(before.slice(start)) ? below : []).map(
      ({ from, to, insert }) => ({ from: from + shift, to: to + shift, insert }),
    ),
  ];
}
