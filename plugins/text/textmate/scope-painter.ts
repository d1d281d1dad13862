import { highlightingFor } from '@codemirror/language';
import { StateEffect, type Range } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  type PluginValue,
  type ViewUpdate,
} from '@codemirror/view';
import { tags, type Tag } from '@lezer/highlight';
import { tokenTheme } from '../highlighting';
import type { Languages } from '../languages';
import { DocumentTokens, type ScopedRange } from './document-tokens';
import { tagOf } from './grammar-scopes';
import { highlightRegion, regionsIn } from './parsed-regions';
import { STAND_IN_SUFFIX } from './stand-ins';
import type { Tokenizer } from './tokenizer';

const SLICE_MS = 15;
/** How far above the lines that show the parsing of an embedded region may begin. */
const LINES_ABOVE = 200;

/**
 * What lies under the painter's colours.
 * - `tokens`: the grammar's own tokens, which have the right colours unless a theme has rules for scopes.
 * - `parser`: a parser's colours, which the grammar replaces.
 * - `injected`: a parser's colours, which stay wherever no injection applies.
 */
export type Ground = 'tokens' | 'parser' | 'injected';

const repaint = StateEffect.define<null>();
const PLAIN = 'text-plain-token';

function tagNamed(name: string): Tag {
  return name === 'variableName.function'
    ? tags.function(tags.variableName)
    : (tags[name as keyof typeof tags] as Tag);
}

/** Colours the lines that show by their TextMate scopes, which a syntax tree cannot hold. */
export class ScopePainter implements PluginValue {
  decorations: DecorationSet = Decoration.none;
  readonly tokens: DocumentTokens;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly requested = new Set<string>();
  private isDestroyed = false;

  constructor(
    private readonly view: EditorView,
    private readonly tokenizer: Tokenizer,
    tokenize: Tokenizer['tokenize'],
    private readonly languages: Languages,
    private readonly ground: Ground,
  ) {
    this.tokens = new DocumentTokens(view.state.doc, tokenize);
    this.paint();
  }

  update({
    state,
    startState,
    changes,
    docChanged,
    viewportChanged,
    transactions,
  }: ViewUpdate): void {
    if (docChanged) {
      this.tokens.update(state.doc, changes);
      this.decorations = this.decorations.map(changes);
    }
    const isAsked = transactions.some(({ effects }) => effects.some((each) => each.is(repaint)));
    const hasNewTheme = state.facet(tokenTheme) !== startState.facet(tokenTheme);
    if (docChanged || viewportChanged || isAsked || hasNewTheme) this.paint();
  }

  destroy(): void {
    this.isDestroyed = true;
    clearTimeout(this.timer);
  }

  private paint(): void {
    const { state, viewport, visibleRanges } = this.view;
    clearTimeout(this.timer);
    if (!this.tokens.reach(state.doc.lineAt(viewport.to).number, performance.now() + SLICE_MS)) {
      this.timer = setTimeout(() => this.paintAgain());
      return;
    }
    const marks: Range<Decoration>[] = [];
    let done = 0;
    for (const range of visibleRanges) {
      const first = Math.max(done + 1, state.doc.lineAt(range.from).number);
      done = state.doc.lineAt(range.to).number;
      if (first <= done) this.paintLines(first, done, marks);
    }
    this.decorations = Decoration.set(marks, true);
  }

  private paintAgain(): void {
    if (!this.isDestroyed) this.view.dispatch({ effects: repaint.of(null) });
  }

  private paintLines(first: number, last: number, marks: Range<Decoration>[]): void {
    const { state } = this.view;
    const shown = this.tokensOf(first, last);
    for (const { from, to, scopes } of shown) {
      const isOwn = from < to && this.tokenizer.parserOf(scopes) === undefined;
      const mark = isOwn ? this.markOf(scopes) : undefined;
      if (mark) marks.push(mark.range(from, to));
    }
    if (regionsIn(shown, this.tokenizer).length === 0) return;
    const start = state.doc.line(first).from;
    const above = this.tokensOf(Math.max(1, first - LINES_ABOVE), first - 1);
    for (const region of regionsIn([...above, ...shown], this.tokenizer)) {
      const language = (region.pieces.at(-1)?.to ?? 0) > start && this.parserFor(region.languageId);
      if (language)
        highlightRegion(state, region, language, (from, to, classes) => {
          if (from >= start && from < to)
            marks.push(Decoration.mark({ class: classes || PLAIN }).range(from, to));
        });
    }
  }

  private tokensOf(first: number, last: number): ScopedRange[] {
    const lines = Array.from({ length: last - first + 1 }, (_, index) => first + index);
    return lines.flatMap((line) => this.tokens.ofLine(line));
  }

  private markOf(scopes: readonly string[]): Decoration | undefined {
    const { state } = this.view;
    const isHosts = (scope: string, index: number): boolean =>
      index === 0 || scope.endsWith(STAND_IN_SUFFIX);
    if (this.ground === 'injected' && scopes.every(isHosts)) return undefined;
    const theme = state.facet(tokenTheme);
    if (theme) return Decoration.mark({ class: PLAIN, attributes: { style: theme.cssOf(scopes) } });
    if (this.ground === 'tokens') return undefined;
    const name = tagOf(scopes);
    return Decoration.mark({ class: (name && highlightingFor(state, [tagNamed(name)])) || PLAIN });
  }

  /** Undefined while it loads. */
  private parserFor(languageId: string) {
    const builtIn = this.languages.withId(languageId)?.builtIn;
    if (builtIn && !builtIn.support && !this.requested.has(languageId)) {
      this.requested.add(languageId);
      void builtIn.load().then(() => this.paintAgain());
    }
    return builtIn?.support?.language;
  }
}
