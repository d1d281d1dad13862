// All that a TextMate grammar gives an editor.
import { EditorState, Prec, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import { injectable, type IContainer, type IExtension } from 'mullion';
import { commentTokensOf, commentTokensOfEntry } from '../comment-tokens';
import type { GrammarEntry } from '../extension-points';
import type { Languages } from '../languages';
import { haveSameItems } from '../plugin-extensions';
import { GrammarLoader, wrongPattern, type GrammarSource } from './grammar-loader';
import { ScopePainter, type Ground } from './scope-painter';
import { streamLanguageOf } from './stream-language';
import type { Tokenizer } from './tokenizer';

export interface GrammarRequest {
  languageId: string;
  /** The language's grammar, or for the ground `injected` the first injection. */
  source: GrammarSource;
  ground: Ground;
  languages: Languages;
  grammars: readonly IExtension<GrammarEntry>[];
  /** The data of every entry that may bear on the grammar. */
  inputs: readonly object[];
}

/** Loads each grammar once for all editors. */
@injectable({ singleton: true })
class Tokenizers {
  /** By the entry's data, which every editor shares until the plugin is reloaded. */
  private readonly loaded = new WeakMap<
    object,
    { inputs: readonly object[]; byLanguage: Map<string, Promise<Tokenizer>> }
  >();

  tokenizerFor(request: GrammarRequest): Promise<Tokenizer> {
    const { languageId, source, ground, languages, grammars, inputs } = request;
    let known = this.loaded.get(source.data);
    if (!known || !haveSameItems(known.inputs, inputs)) known = { inputs, byLanguage: new Map() };
    this.loaded.set(source.data, known);
    const loading =
      known.byLanguage.get(languageId) ??
      new GrammarLoader(languages, grammars).load(
        languageId,
        ground === 'injected' ? undefined : source,
      );
    known.byLanguage.set(languageId, loading);
    return loading;
  }
}

/** @param fail gets the error of a wrong pattern */
export async function grammarSupport(
  request: GrammarRequest,
  container: IContainer,
  fail: (error: unknown) => void,
): Promise<Extension> {
  const { languageId, source, ground, languages } = request;
  // eslint-disable-next-line no-restricted-syntax -- The class is loaded on first use.
  const tokenizer = await container.get(Tokenizers).tokenizerFor(request);
  const tokenize: Tokenizer['tokenize'] = (line, before) => {
    try {
      return tokenizer.tokenize(line, before);
    } catch (error) {
      fail(wrongPattern(source, error));
      return { tokens: [], stack: before };
    }
  };
  let painter: ScopePainter | undefined;
  const painting = ViewPlugin.define(
    (view) => {
      painter = new ScopePainter(view, tokenizer, tokenize, languages, ground);
      return painter;
    },
    { decorations: ({ decorations }) => decorations },
  );
  const embeddedData = EditorState.languageData.of((state, position, side) => {
    // A state that the view has not shown yet has no tokens.
    const scopes = painter?.tokens.doc === state.doc ? painter.tokens.scopesAt(position, side) : [];
    const id = tokenizer.languagesOf(scopes).at(-1);
    return id === undefined || id === languageId ? [] : [dataOf(id, languages)];
  });
  return [
    ground === 'tokens' ? streamLanguageOf(languageId, tokenize) : [],
    // The marks of the highest precedence are the innermost, so their colours show.
    Prec.highest([painting, embeddedData]),
  ];
}

function dataOf(id: string, languages: Languages): Record<string, unknown> {
  const { source, builtIn } = languages.withId(id) ?? {};
  const commentTokens =
    (source && commentTokensOfEntry(source.data)) ??
    (builtIn?.support && commentTokensOf(builtIn.support));
  return { embeddedLanguageId: id, ...(commentTokens && { commentTokens }) };
}
