import {
  completionStatus,
  insertCompletionText,
  pickedCompletion,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { element } from 'mullion';
import { insertSnippet, replacesCompletions } from 'plugin:mullion.text';
import type * as Lsp from 'vscode-languageserver-protocol';
import { gather } from '../client/gathering';
import { withPlainLineEnds } from '../client/positions';
import { ableAmong } from '../client/served';
import type { ServedText } from '../client/served-text';
import { endOf, additionalEditsOf, itemsOf, spanOfItem } from './completion-items';
import { running } from './facets';
import { completeWord, fallsBackOnWords } from './word-fallback';

const WORD = /[\p{L}\p{N}_$]*$/u;
const ONLY_A_WORD = /^[\p{L}\p{N}_$]*$/u;
const SNIPPET = 2;
/** How long one server's items wait for another's. */
const GRACE_MS = 150;
/** CodeMirror's types, by the protocol's kinds from 1. */
const TYPES =
  'text method function function property variable class interface namespace property constant constant enum keyword text constant text variable text constant constant class property keyword type'.split(
    ' ',
  );

/** Where and in which text a list was asked for. */
interface Origin {
  served: ServedText;
  state: EditorState;
  /** Of the word, which ends at `pos`. */
  start: number;
  pos: number;
}

function optionOf(item: Lsp.CompletionItem, { served, state, start, pos }: Origin): Completion {
  let resolving: Promise<Lsp.CompletionItem> | undefined;
  const resolve = (): Promise<Lsp.CompletionItem> => {
    const session = served.capabilities.completionProvider?.resolveProvider
      ? served.session
      : undefined;
    served.flush();
    resolving ??= Promise.resolve(
      session?.request<Lsp.CompletionItem>('completionItem/resolve', item),
    ).then(
      (more) => ({ ...item, ...more }),
      () => item,
    );
    return resolving;
  };
  const { textEdit, label, labelDetails } = item;
  const span = spanOfItem(item, state.doc) ?? { from: start, to: pos };
  const { from } = span;
  // The server's edit may begin before the word, as at a dot, and its filter then does too.
  const lead = state.sliceDoc(Math.min(from, start), start);
  const filter = String(item.filterText ?? label);
  const matched = filter.startsWith(lead) ? filter.slice(lead.length) : filter;
  const shown = String(label).trim();
  return {
    label: matched,
    displayLabel: shown === matched ? undefined : shown,
    sortText: item.sortText,
    detail: labelDetails?.description ?? labelDetails?.detail,
    type: TYPES[(item.kind ?? 1) - 1],
    async info() {
      const [{ detail, documentation }, { render, codeOf }] = await Promise.all([
        resolve(),
        import('./markup'),
      ]);
      const parts = [detail ? codeOf(detail, state) : undefined, render(documentation, state)];
      return parts.some(Boolean) ? element('div', 'languages-documentation', ...parts) : null;
    },
    apply(view, completion, _from, cursor) {
      // The server is asked before it hears of the word.
      const extras = item.additionalTextEdits ? Promise.resolve(item) : resolve();
      const text = withPlainLineEnds(textEdit?.newText ?? item.insertText ?? label);
      const begin = Math.min(from, cursor);
      const to = endOf(span, { text: state.doc, at: pos }, view.state.doc, cursor);
      let inserting = Promise.resolve();
      if (item.insertTextFormat === SNIPPET)
        inserting = insertSnippet(view, text, { from: begin, to, completion });
      else
        view.dispatch({
          ...insertCompletionText(view.state, text, begin, to),
          annotations: pickedCompletion.of(completion),
        });
      const addExtras = (whole: Lsp.CompletionItem): void => {
        const taken = { from: Math.min(from, start), to: Math.max(span.to, pos) };
        const changes = additionalEditsOf(whole, taken, state.doc, view.state.doc);
        if (changes.length > 0 && view.dom.isConnected)
          view.dispatch({ changes, userEvent: 'input.complete.more' });
      };
      inserting
        .then(() => extras)
        .then(addExtras)
        .catch(() => undefined);
    },
  };
}

/** One server's items. */
interface Offer {
  options: Completion[];
  isIncomplete: boolean;
}

/** The questions about one place in one text. */
interface Round {
  doc: Text;
  pos: number;
  offers: Promise<Offer>[];
  asking: AbortController;
}

function wordBefore({ state, pos }: CompletionContext): { before: string; word: string } {
  const before = state.sliceDoc(Math.max(0, pos - 200), pos);
  return { before, word: WORD.exec(before)?.[0] ?? '' };
}

async function offerOf(
  served: ServedText,
  context: CompletionContext,
  signal: AbortSignal,
): Promise<Offer> {
  const { state, pos, explicit } = context;
  const { before, word } = wordBefore(context);
  const triggerCharacter = served.capabilities.completionProvider?.triggerCharacters?.find(
    (each) => each.trim() !== '' && before.endsWith(each),
  );
  // It is asked once a word has begun.
  if (!explicit && !triggerCharacter && (word === '' || /^\d/.test(word)))
    return { options: [], isIncomplete: true };

  const how =
    triggerCharacter && !explicit ? { triggerKind: 2, triggerCharacter } : { triggerKind: 1 };
  const answer = await served.ask<Lsp.CompletionList | Lsp.CompletionItem[]>(
    'completion',
    { ...served.at(pos), context: how },
    signal,
  );
  const list: Partial<Lsp.CompletionList> = Array.isArray(answer)
    ? { items: answer }
    : (answer ?? {});
  const origin = { served, state, start: pos - word.length, pos };
  return {
    options: itemsOf(list).map((item) => optionOf(item, origin)),
    isIncomplete: list.isIncomplete === true,
  };
}

/** Without the items that an earlier server has too. One server's own may differ in what they import. */
function joined(offers: readonly Offer[]): Completion[] {
  const keyOf = ({ label, displayLabel, type }: Completion): string =>
    `${type} ${displayLabel ?? label}`;
  return offers.reduce<Completion[]>((earlier, { options }) => {
    const known = new Set(options.length > 0 ? earlier.map(keyOf) : []);
    return earlier.concat(options.filter((each) => known.size === 0 || !known.has(keyOf(each))));
  }, []);
}

/** Lists the items of all the text's servers. Those of a slow server join the open list when they come. */
export function completion(): Extension {
  /** The last round, while some of its answers are not in the list. */
  let unfinished: Round | undefined;

  const roundFor = (context: CompletionContext): Round => {
    const { state, pos } = context;
    const last = unfinished;
    unfinished = undefined;
    if (last?.doc === state.doc && last.pos === pos && !last.asking.signal.aborted) return last;
    last?.asking.abort();
    const asking = new AbortController();
    const offers = ableAmong(state.facet(running), 'completionProvider').map(({ text }) =>
      offerOf(text, context, asking.signal),
    );
    return { doc: state.doc, pos, offers, asking };
  };

  const awaitRest = (round: Round, shown: readonly Offer[], { view }: CompletionContext): void => {
    unfinished = round;
    const show = (offer: Offer): void => {
      if (!view || unfinished !== round || offer.options.length === 0 || shown.includes(offer))
        return;
      if (view.state.doc === round.doc && completionStatus(view.state) !== null)
        startCompletion(view);
    };
    for (const offer of round.offers) offer.then(show).catch(() => undefined);
  };

  const complete = async (context: CompletionContext): Promise<CompletionResult | null> => {
    const round = roundFor(context);
    context.addEventListener('abort', () => round.asking.abort(), { onDocChange: false });
    const { answers, isWhole } = await gather(
      round.offers,
      GRACE_MS,
      ({ options }) => options.length > 0,
    );
    if (!isWhole) awaitRest(round, answers, context);
    const isFinal = isWhole && !answers.some(({ isIncomplete }) => isIncomplete);
    const options = joined(answers);
    if (options.length === 0 && fallsBackOnWords(context)) return completeWord(context);
    if (options.length === 0 && !context.explicit && !isFinal) return null;
    return {
      from: context.pos - wordBefore(context).word.length,
      options,
      validFor: isFinal ? ONLY_A_WORD : undefined,
      getMatch: ({ label, displayLabel }, matched = []) => {
        const shift = (displayLabel ?? label).indexOf(label);
        return shift < 0 ? [] : matched.map((offset) => offset + shift);
      },
    };
  };

  const data = [
    { autocomplete: (context: CompletionContext) => complete(context).catch(() => null) },
  ];
  return [replacesCompletions.of(true), EditorState.languageData.of(() => data)];
}
