import { Prec, RangeSetBuilder, type Extension } from '@codemirror/state';
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import type { Disposable } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { TOKEN_COLORS } from '../client/capabilities';
import { DebouncedRequest } from '../client/debounced-request';
import type { ServedText } from '../client/served-text';

const PAUSE_MS = 400;
const NUMBERS_OF_A_TOKEN = 5;

/** Keeps the server's tokens, and colours those that show. Between an edit and the next answer, the colours move with the text. */
class SemanticColors {
  decorations: DecorationSet = Decoration.none;
  /** Undefined while they are for an older text. */
  private tokens: readonly number[] | undefined;
  private readonly marks: (Decoration | undefined)[];
  private readonly request = new DebouncedRequest();
  private readonly listening: Disposable;

  constructor(
    private readonly view: EditorView,
    private readonly text: ServedText,
  ) {
    this.marks = (text.capabilities.semanticTokensProvider?.legend?.tokenTypes ?? []).map((kind) =>
      Object.hasOwn(TOKEN_COLORS, kind)
        ? Decoration.mark({ class: `languages-${TOKEN_COLORS[kind]}-token` })
        : undefined,
    );
    this.listening = text.changed.add(() => this.ask(PAUSE_MS));
    this.ask(0);
  }

  update({ docChanged, viewportChanged, changes }: ViewUpdate): void {
    if (docChanged) {
      this.tokens = undefined;
      this.decorations = this.decorations.map(changes);
      this.ask(PAUSE_MS);
    } else if (viewportChanged) {
      this.paint();
    }
  }

  destroy(): void {
    this.request.cancel();
    this.listening.dispose();
  }

  private ask(delay: number): void {
    this.request.schedule(delay, async (signal) => {
      const answer = await this.text.ask<Lsp.SemanticTokens>('semanticTokens/full', {}, signal);
      if (signal.aborted) return;
      this.tokens = Array.isArray(answer?.data) ? answer.data : [];
      this.paint();
      this.view.dispatch({});
    });
  }

  private paint(): void {
    const { tokens, view } = this;
    if (!tokens) return;
    const { doc } = view.state;
    const first = doc.lineAt(view.viewport.from).number;
    const last = doc.lineAt(view.viewport.to).number;
    const built = new RangeSetBuilder<Decoration>();
    let line = 1;
    let column = 0;
    let end = 0;
    for (let index = 0; index < tokens.length; index += NUMBERS_OF_A_TOKEN) {
      const at = (place: number): number =>
        Math.max(0, Math.trunc(tokens[index + place] ?? 0) || 0);
      // A token's column is relative to the previous token only if both are on one line.
      const lineDelta = at(0);
      line += lineDelta;
      column = lineDelta === 0 ? column + at(1) : at(1);
      if (line > last) break;
      const mark = line >= first && this.marks[at(3)];
      if (!mark) continue;
      const { from, to } = doc.line(line);
      const start = from + column;
      const stop = Math.min(to, from + column + at(2));
      if (start >= end && start < stop) {
        built.add(start, stop, mark);
        end = stop;
      }
    }
    this.decorations = built.finish();
  }
}

/** The highest are the innermost, and so have the last word on a colour. */
export const semanticColorsFrom = (text: ServedText): Extension =>
  Prec.highest(
    ViewPlugin.define((view) => new SemanticColors(view, text), {
      decorations: ({ decorations }) => decorations,
    }),
  );
