// Embedded code that one of the editor's own parsers colours, since no grammar is installed for it.
import { highlightingFor, type Language } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { highlightTree, type Tag } from '@lezer/highlight';
import type { ScopedRange } from './document-tokens';
import type { Tokenizer } from './tokenizer';

export interface Region {
  languageId: string;
  /** The host's own tokens lie between them, such as a template's `{{ name }}`. */
  pieces: { from: number; to: number }[];
}

export function regionsIn(tokens: readonly ScopedRange[], tokenizer: Tokenizer): Region[] {
  const regions: Region[] = [];
  const open = new Map<string, Region>();
  for (const { from, to, scopes } of tokens) {
    const languageId = tokenizer.parserOf(scopes);
    for (const id of open.keys())
      if (
        id !== languageId &&
        id !== tokenizer.baseLanguage &&
        !tokenizer.languagesOf(scopes).includes(id)
      )
        open.delete(id);
    if (languageId === undefined || from === to) continue;
    const region = open.get(languageId) ?? { languageId, pieces: [] };
    if (region.pieces.length === 0) regions.push(region);
    open.set(languageId, region);
    const last = region.pieces.at(-1);
    if (last?.to === from) last.to = to;
    else region.pieces.push({ from, to });
  }
  return regions;
}

/** Calls `paint` for all of the region's text, with no classes where that is plain. */
export function highlightRegion(
  state: EditorState,
  { pieces }: Region,
  { parser }: Language,
  paint: (from: number, to: number, classes: string) => void,
): void {
  const start = pieces[0]?.from ?? 0;
  let text = '';
  for (const { from, to } of pieces)
    text +=
      state.sliceDoc(start + text.length, from).replace(/[^\n]/g, ' ') + state.sliceDoc(from, to);
  const tree = parser.parse(text);
  const highlighter = { style: (tags: readonly Tag[]) => highlightingFor(state, tags, tree.type) };
  for (const piece of pieces) {
    let position = piece.from;
    const add = (from: number, to: number, classes: string): void => {
      paint(position, start + from, '');
      paint(start + from, start + to, classes);
      position = start + to;
    };
    highlightTree(tree, highlighter, add, piece.from - start, piece.to - start);
    paint(position, piece.to, '');
  }
}
