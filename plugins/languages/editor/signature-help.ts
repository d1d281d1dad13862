import { StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  keymap,
  showTooltip,
  ViewPlugin,
  type EditorView,
  type Tooltip,
  type ViewUpdate,
} from '@codemirror/view';
import { element, t } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { DebouncedRequest } from '../client/debounced-request';
import { textIn } from './facets';

const PAUSE_MS = 60;

const setHelp = StateEffect.define<Tooltip | null>();

const help = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, changes }) {
    for (const effect of effects) if (effect.is(setHelp)) return effect.value;
    return shown && !changes.empty ? { ...shown, pos: changes.mapPos(shown.pos) } : shown;
  },
  provide: (field) => showTooltip.from(field),
});

/** Returns the offsets of a parameter in the signature's label. The range is empty if the parameter is not there. */
function parameterRange(
  { label, parameters }: Lsp.SignatureInformation,
  index: number,
): [from: number, to: number] {
  const parameter = parameters?.[index]?.label ?? [0, 0];
  if (typeof parameter !== 'string') return parameter[0] < 0 ? [0, 0] : parameter;
  const start = label.indexOf(parameter, label.indexOf('(') + 1);
  return start < 0 ? [0, 0] : [start, start + parameter.length];
}

function lineOf(signature: Lsp.SignatureInformation, active: number): HTMLElement {
  const { label } = signature;
  const [from, to] = parameterRange(signature, active);
  return element(
    'pre',
    {},
    label.slice(0, from),
    element('strong', {}, label.slice(from, to)),
    label.slice(to),
  );
}

async function tooltipAt({ state }: EditorView, signal: AbortSignal): Promise<Tooltip | null> {
  const text = textIn(state, 'signatureHelpProvider');
  const pos = state.selection.main.head;
  const [answer, { render }] = await Promise.all([
    text?.ask<Lsp.SignatureHelp>('signatureHelp', text.at(pos), signal),
    import('./markup'),
  ]);
  const { signatures = [], activeSignature = 0 } = answer ?? {};
  const signature = signatures[activeSignature] ?? signatures[0];
  if (!signature) return null;
  const active = signature.activeParameter ?? answer?.activeParameter ?? 0;
  const dom = element(
    'div',
    { class: 'languages-documentation', role: 'tooltip' },
    lineOf(signature, active),
    signatures.length > 1
      ? element(
          'p',
          'm-muted',
          t('{index, number} of {count, plural, other {# signatures}}', {
            index: activeSignature + 1,
            count: signatures.length,
          }),
        )
      : undefined,
    render(signature.parameters?.[active]?.documentation, state) ??
      render(signature.documentation, state),
  );
  return { pos, above: true, create: () => ({ dom }) };
}

const signaturePlugin = ViewPlugin.define((view) => {
  const request = new DebouncedRequest();
  let isWanted = false;
  const ask = (delay: number): void => {
    isWanted = true;
    request.schedule(delay, async (signal) => {
      const tooltip = await tooltipAt(view, signal).catch(() => null);
      if (signal.aborted) return;
      isWanted = tooltip !== null;
      if (tooltip ?? view.state.field(help)) view.dispatch({ effects: setHelp.of(tooltip) });
    });
  };
  const close = (): boolean => {
    const wasShown = view.state.field(help) !== null;
    isWanted = false;
    request.cancel();
    if (wasShown) view.dispatch({ effects: setHelp.of(null) });
    return wasShown;
  };
  return {
    ask,
    close,
    update({ state, docChanged, selectionSet, focusChanged, transactions }: ViewUpdate) {
      if (focusChanged && !view.hasFocus && isWanted)
        return request.schedule(0, async () => void close());
      if (!docChanged && !selectionSet) return;
      const { head } = state.selection.main;
      const triggers =
        textIn(state, 'signatureHelpProvider')?.capabilities.signatureHelpProvider
          ?.triggerCharacters ?? [];
      const isTyped = docChanged && transactions.some((each) => each.isUserEvent('input'));
      if (isWanted || (isTyped && triggers.includes(state.sliceDoc(Math.max(0, head - 1), head))))
        ask(PAUSE_MS);
    },
    destroy: () => request.cancel(),
  };
});

export const showSignature = (view: EditorView): void => view.plugin(signaturePlugin)?.ask(0);

export const SIGNATURE_HELP: Extension = [
  help,
  signaturePlugin,
  keymap.of([{ key: 'Escape', run: (view) => view.plugin(signaturePlugin)?.close() ?? false }]),
];
