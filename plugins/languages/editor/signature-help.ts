import { StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  keymap,
  showTooltip,
  ViewPlugin,
  type EditorView,
  type Tooltip,
  type ViewUpdate,
} from '@codemirror/view';
import { element } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { Latest } from '../client/latest';
import { textIn } from './link';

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

function lineOf({ label, parameters }: Lsp.SignatureInformation, active: number): HTMLElement {
  const own = parameters?.[active]?.label ?? [0, 0];
  const start = typeof own === 'string' ? label.indexOf(own, label.indexOf('(') + 1) : own[0];
  const [from, to] =
    start < 0 ? [0, 0] : [start, typeof own === 'string' ? start + own.length : own[1]];
  return element(
    'pre',
    {},
    label.slice(0, from),
    element('strong', {}, label.slice(from, to)),
    label.slice(to),
  );
}

async function tooltipAt({ state }: EditorView, signal: AbortSignal): Promise<Tooltip | null> {
  const [text, pos] = [textIn(state), state.selection.main.head];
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
      ? element('p', 'm-muted', `${activeSignature + 1} of ${signatures.length} signatures`)
      : undefined,
    render(signature.parameters?.[active]?.documentation, state) ??
      render(signature.documentation, state),
  );
  return { pos, above: true, create: () => ({ dom }) };
}

const asker = ViewPlugin.define((view) => {
  const latest = new Latest();
  let isWanted = false;
  const ask = (delay: number): void => {
    isWanted = true;
    latest.after(delay, async (signal) => {
      const tooltip = await tooltipAt(view, signal).catch(() => null);
      if (signal.aborted) return;
      isWanted = tooltip !== null;
      if (tooltip ?? view.state.field(help)) view.dispatch({ effects: setHelp.of(tooltip) });
    });
  };
  const close = (): boolean => {
    const wasShown = view.state.field(help) !== null;
    isWanted = false;
    latest.cancel();
    if (wasShown) view.dispatch({ effects: setHelp.of(null) });
    return wasShown;
  };
  return {
    ask,
    close,
    update({ state, docChanged, selectionSet, focusChanged, transactions }: ViewUpdate) {
      if (focusChanged && !view.hasFocus && isWanted)
        return latest.after(0, async () => void close());
      if (!docChanged && !selectionSet) return;
      const { head } = state.selection.main;
      const triggers = textIn(state)?.capabilities.signatureHelpProvider?.triggerCharacters ?? [];
      const isTyped = docChanged && transactions.some((each) => each.isUserEvent('input'));
      if (isWanted || (isTyped && triggers.includes(state.sliceDoc(Math.max(0, head - 1), head))))
        ask(PAUSE_MS);
    },
    destroy: () => latest.cancel(),
  };
});

export const showSignature = (view: EditorView): void => view.plugin(asker)?.ask(0);

export const SIGNATURE_HELP: Extension = [
  help,
  asker,
  keymap.of([{ key: 'Escape', run: (view) => view.plugin(asker)?.close() ?? false }]),
];
