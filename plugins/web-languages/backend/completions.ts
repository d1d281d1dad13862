import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';

const WORD = /[\p{L}\p{N}_$]*$/u;

/**
 * The editor matches items against the last word only, such as `co` in `background-co`. So an item is left out here
 * if it lacks what was typed before that word. Quotes do not count for matching.
 */
function fitted(
  item: Lsp.CompletionItem,
  text: TextDocument,
  end: Lsp.Position,
): Lsp.CompletionItem[] {
  const { textEdit, label, filterText = label } = item;
  if (!textEdit || !('range' in textEdit)) return [item];
  const typed = text.getText({ start: textEdit.range.start, end });
  const lead = typed.replace(WORD, '').trim().replace(/^["']/, '').toLowerCase();
  if (!filterText.toLowerCase().includes(lead)) return [];
  const unquoted = /^"(.*)"$/.exec(filterText)?.[1];
  if (unquoted === undefined) return [item];
  return [{ ...item, filterText: typed.startsWith('"') ? `"${unquoted}` : unquoted }];
}

/** Sends lists without their documentation, which is most of their size, and keeps that for the last list. */
export class Completions {
  private documentation = new Map<number, Lsp.CompletionItem['documentation']>();
  private lastId = 0;

  listOf(
    list: Lsp.CompletionList | null | undefined,
    text: TextDocument,
    position: Lsp.Position,
  ): Lsp.CompletionList {
    this.documentation = new Map();
    const items = (list?.items ?? [])
      .flatMap((item) => fitted(item, text, position))
      .map(({ documentation, ...item }) => {
        this.lastId++;
        this.documentation.set(this.lastId, documentation);
        return { ...item, data: this.lastId };
      });
    return { isIncomplete: false, ...list, items };
  }

  resolve(item: Lsp.CompletionItem): Lsp.CompletionItem {
    return { ...item, documentation: this.documentation.get(Number(item.data)) };
  }
}
