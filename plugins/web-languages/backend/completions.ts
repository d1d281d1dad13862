import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';

const WORD = /[\p{L}\p{N}_$]*$/u;
const MAX_WORD_LENGTH = 200;
/** A list of over `whole` items is cut down to `part`, and the editor asks again at each key. */
const LIMITS = { whole: 1000, part: 200 };

const filterOf = ({ label, filterText = label }: Lsp.CompletionItem): string =>
  filterText.toLowerCase();

/** The editor's matching does not skip quotes. */
function unquoted(item: Lsp.CompletionItem, typed: string): Lsp.CompletionItem {
  const inner = /^"(.*)"$/.exec(item.filterText ?? item.label)?.[1];
  if (inner === undefined) return item;
  return { ...item, filterText: typed.startsWith('"') ? `"${inner}` : inner };
}

/** Those that contain the word come first, and then those that have its letters in their order. */
function bestFor(word: string, items: Lsp.CompletionItem[]): Lsp.CompletionItem[] {
  const hasLetters = (filter: string): boolean => {
    let found = 0;
    for (let at = 0; at < filter.length; at++) if (filter[at] === word[found]) found++;
    return found === word.length;
  };
  const whole = items.filter((item) => filterOf(item).includes(word));
  if (whole.length >= LIMITS.part) return whole;
  return [...new Set([...whole, ...items.filter((item) => hasLetters(filterOf(item)))])];
}

/** Sends lists without their documentation, which is most of their size, and keeps that for the last list. */
export class Completions {
  private documentation = new Map<number, Lsp.CompletionItem['documentation']>();
  private lastId = 0;

  listOf(
    list: Lsp.CompletionList | null | undefined,
    text: TextDocument,
    end: Lsp.Position,
  ): Lsp.CompletionList {
    const line = text.getText({ start: { ...end, character: 0 }, end });
    const word = WORD.exec(line.slice(-MAX_WORD_LENGTH))?.[0] ?? '';
    const typedFor = ({ textEdit }: Lsp.CompletionItem, stop = line.length): string =>
      textEdit && 'range' in textEdit && textEdit.range.start.line === end.line
        ? line.slice(textEdit.range.start.character, stop)
        : '';
    // The editor matches only the last word, such as `co` in `background-co`, so what comes before it is matched here.
    const all = (list?.items ?? []).filter((item) => {
      const lead = typedFor(item, line.length - word.length)
        .trim()
        .replace(/^["']/, '');
      return lead === '' || filterOf(item).includes(lead.toLowerCase());
    });
    const isCut = all.length > LIMITS.whole;
    const chosen = isCut ? bestFor(word.toLowerCase(), all).slice(0, LIMITS.part) : all;
    this.documentation = new Map();
    const items = chosen.map(({ documentation, ...item }) => {
      this.lastId++;
      this.documentation.set(this.lastId, documentation);
      return { ...unquoted(item, typedFor(item)), data: this.lastId };
    });
    return { ...list, isIncomplete: isCut || list?.isIncomplete === true, items };
  }

  resolve(item: Lsp.CompletionItem): Lsp.CompletionItem {
    return { ...item, documentation: this.documentation.get(Number(item.data)) };
  }
}
