import {
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import { element } from 'mullion';
import { insertSnippet, replacesCompletions } from 'plugin:mullion.text';
import type * as Lsp from 'vscode-languageserver-protocol';
import { withPlainLineEnds } from '../client/positions';
import type { ServedText } from '../client/served-text';
import { endOf, additionalEditsOf, itemsOf, spanOfItem } from './completion-items';

const WORD = /[\p{L}\p{N}_$]*$/u;
const ONLY_A_WORD = /^[\p{L}\p{N}_$]*$/u;
const SNIPPET = 2;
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

async function complete(
  served: ServedText,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const before = state.sliceDoc(Math.max(0, pos - 200), pos);
  const word = WORD.exec(before)?.[0] ?? '';
  const triggerCharacter = served.capabilities.completionProvider?.triggerCharacters?.find(
    (each) => each.trim() !== '' && before.endsWith(each),
  );
  if (!explicit && !triggerCharacter && (word === '' || /^\d/.test(word))) return null;

  const asking = new AbortController();
  context.addEventListener('abort', () => asking.abort(), { onDocChange: false });
  const how =
    triggerCharacter && !explicit ? { triggerKind: 2, triggerCharacter } : { triggerKind: 1 };
  const answer = await served.ask<Lsp.CompletionList | Lsp.CompletionItem[]>(
    'completion',
    { ...served.at(pos), context: how },
    asking.signal,
  );
  const list: Partial<Lsp.CompletionList> = Array.isArray(answer)
    ? { items: answer }
    : (answer ?? {});
  const origin = { served, state, start: pos - word.length, pos };
  return {
    from: origin.start,
    options: itemsOf(list).map((item) => optionOf(item, origin)),
    validFor: list.isIncomplete ? undefined : ONLY_A_WORD,
    getMatch: ({ label, displayLabel }, matched = []) => {
      const shift = (displayLabel ?? label).indexOf(label);
      return shift < 0 ? [] : matched.map((offset) => offset + shift);
    },
  };
}

export function completionFrom(served: ServedText): Extension {
  const data = [
    { autocomplete: (context: CompletionContext) => complete(served, context).catch(() => null) },
  ];
  return [replacesCompletions.of(true), EditorState.languageData.of(() => data)];
}
