// Finds the sections that have all the words of a query, and ranks them in the manner of BM25.
import type { Topic } from './book';
import type { Section } from './markdown';
import { fold, SearchableText, termsOf, type Range, type Term } from './search-query';

const TITLE_WEIGHT = 1;
const HEADING_WEIGHT = 2;
const PHRASE_FACTOR = 1.5;
/** In characters. A match in a longer section counts for less. */
const USUAL_LENGTH = 600;
const SNIPPET_LENGTH = 140;
const SNIPPET_LEAD = 30;

export interface MarkedText {
  text: string;
  ranges: Range[];
}

export interface Hit {
  topic: Topic;
  anchor: string;
  heading: MarkedText;
  snippet: MarkedText;
}

export interface SearchResult {
  /** The best, in order. */
  hits: Hit[];
  count: number;
}

interface Entry {
  topic: Topic;
  anchor: string;
  title: SearchableText;
  heading: SearchableText;
  body: SearchableText;
}

export class SearchIndex {
  private readonly entries: Entry[];

  constructor(topics: readonly { topic: Topic; sections: readonly Section[] }[]) {
    this.entries = topics.flatMap(({ topic, sections }) => {
      const title = new SearchableText(topic.title);
      // The title in the contents may be another than the file's first heading, and must be found too.
      const hasTitle = sections[0]?.heading === topic.title || sections[0]?.heading === '';
      return [...(hasTitle ? [] : [{ anchor: '', heading: '', text: '' }]), ...sections].map(
        ({ anchor, heading, text }) => ({
          topic,
          anchor,
          title,
          heading: heading ? new SearchableText(heading) : title,
          body: new SearchableText(text),
        }),
      );
    });
  }

  search(query: string, limit: number): SearchResult {
    const terms = termsOf(query);
    const phrase = fold(query.normalize().trim());
    const pieces = new Map(terms.flat().map((piece) => [piece, this.measure(piece)]));
    const found = this.entries.flatMap((entry, index) => {
      const weightOf = (piece: string): number => pieces.get(piece)?.own[index] ?? 0;
      const inTitle = (piece: string): number => Math.min(1, entry.title.count(piece));
      const isMet = (term: Term): boolean =>
        term.filter((piece) => weightOf(piece) + inTitle(piece) > 0).length >= term.length / 2;
      // The title alone would bring up every section of its topic.
      if (!terms.flat().some(weightOf) || !terms.every(isMet)) return [];
      let score = 0;
      for (const [piece, { rarity }] of pieces)
        score += rarity * (weightOf(piece) + TITLE_WEIGHT * inTitle(piece));
      const hasPhrase = [entry.heading, entry.body].some(({ folded }) => folded.includes(phrase));
      return { entry, score: hasPhrase ? score * PHRASE_FACTOR : score };
    });
    const best = found.sort((a, b) => b.score - a.score).slice(0, limit);
    return { hits: best.map(({ entry }) => hitOf(entry, terms)), count: found.length };
  }

  /** Returns the piece's weight in each entry's own heading and text, and how rare it is in the book. */
  private measure(piece: string): { own: number[]; rarity: number } {
    const own = this.entries.map(({ heading, body }) => {
      const count = body.count(piece);
      const inBody = (2 * count) / (count + 0.5 + (0.5 * body.text.length) / USUAL_LENGTH);
      const share = piece.length / heading.text.length;
      return inBody + HEADING_WEIGHT * Math.min(1, heading.count(piece)) * (1 + share);
    });
    return { own, rarity: Math.log(1 + own.length / (1 + own.filter(Boolean).length)) };
  }
}

const hitOf = ({ topic, anchor, heading, body }: Entry, terms: readonly Term[]): Hit => ({
  topic,
  anchor,
  heading: { text: heading.text, ranges: heading.rangesOf(terms) },
  snippet: snippetOf(body, terms),
});

/** Returns the stretch of the text that has the most different matches. */
function snippetOf(body: SearchableText, terms: readonly Term[]): MarkedText {
  const all = body.rangesOf(terms);
  const varietyAt = (index: number, start: number): number => {
    const near = all.slice(index, index + 20);
    const shown = near.filter(([, to]) => to <= start + SNIPPET_LENGTH - SNIPPET_LEAD);
    return new Set(shown.map(([from, to]) => body.folded.slice(from, to))).size;
  };
  const [best] = all
    .map(([start], index) => ({ start, variety: varietyAt(index, start) }))
    .sort((a, b) => b.variety - a.variety);
  const match = best?.start ?? 0;
  let from = Math.max(0, match - SNIPPET_LEAD);
  const space = body.text.indexOf(' ', from - 1);
  if (from > 0 && space >= 0 && space < match) from = space + 1;
  if (isInsideCharacter(body.text, from)) from++;
  let to = Math.min(body.text.length, from + SNIPPET_LENGTH);
  if (isInsideCharacter(body.text, to)) to++;

  const lead = from > 0 ? '…' : '';
  const shift = lead.length - from;
  return {
    text: lead + body.text.slice(from, to) + (to < body.text.length ? '…' : ''),
    ranges: all
      .filter((range) => range[0] >= from && range[1] <= to)
      .map((range) => [range[0] + shift, range[1] + shift]),
  };
}

const isInsideCharacter = (text: string, offset: number): boolean =>
  /[\udc00-\udfff]/.test(text.charAt(offset));
