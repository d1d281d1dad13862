import type { OutlineItem } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { ServedText } from '../client/served-text';

type ServerSymbol = Lsp.DocumentSymbol | Lsp.SymbolInformation;

const MAX_DEPTH = 32;
/** The editor's own outline serves while a server is busy. */
const MAX_WAIT_MS = 2000;
const KINDS: [OutlineItem['kind'], number[]][] = [
  ['class', [5, 23]],
  ['function', [6, 9, 12, 25]],
  ['property', [7, 8, 20, 22]],
  ['variable', [13, 14]],
  ['type', [10, 11, 26]],
];

function itemsOf(symbols: readonly ServerSymbol[], depth = 0): OutlineItem[] {
  const itemOf = (symbol: ServerSymbol): OutlineItem => {
    const own =
      'location' in symbol
        ? { range: symbol.location.range, selectionRange: symbol.location.range, children: [] }
        : symbol;
    return {
      label: String(symbol.name),
      kind: KINDS.find(([, numbers]) => numbers.includes(symbol.kind))?.[0] ?? 'other',
      line: own.selectionRange.start.line + 1,
      column: own.selectionRange.start.character + 1,
      endLine: own.range.end.line + 1,
      children: depth < MAX_DEPTH ? itemsOf(own.children ?? [], depth + 1) : [],
    };
  };
  return symbols.map(itemOf).sort((a, b) => a.line - b.line || a.column - b.column);
}

export async function outlineOf(
  text: ServedText,
  signal: AbortSignal,
): Promise<OutlineItem[] | undefined> {
  const controller = new AbortController();
  for (const each of [signal, AbortSignal.timeout(MAX_WAIT_MS)])
    each.addEventListener('abort', () => controller.abort());
  return text
    .ask<ServerSymbol[]>('documentSymbol', {}, controller.signal)
    .then((symbols) => (symbols?.length ? itemsOf(symbols) : undefined))
    .catch(() => undefined);
}
