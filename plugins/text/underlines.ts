// Shows markers in the text. Each follows the edits until its owner replaces it.
import {
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type Range,
} from '@codemirror/state';
import {
  activateHover,
  Decoration,
  EditorView,
  hoverTooltip,
  keymap,
  WidgetType,
  type DecorationSet,
  type Tooltip,
} from '@codemirror/view';
import { element, IStatus, type IMarker } from 'mullion';
import { keptDecorations } from './document-view';
import { offsetAt } from './positions';

const MAX_UNDERLINES = 1000;
const MAX_TOKEN_LENGTH = 200;
const TOKEN = /^("[^"]*"|[\p{L}\p{N}_$]+|.)/su;

export const setMarkers = StateEffect.define<readonly IMarker[]>();

interface Underline {
  from: number;
  to: number;
  marker: IMarker;
}

function severityOf({ severity }: IMarker): string {
  if (severity === IStatus.ERROR) return 'error';
  if (severity === IStatus.WARNING) return 'warning';
  return 'info';
}

/** Stands in for the text that an empty line lacks. */
class EmptyLineWidget extends WidgetType {
  constructor(private readonly attributes: Record<string, string>) {
    super();
  }

  toDOM(): HTMLElement {
    return element('span', this.attributes, '\u00a0');
  }
}

/** A marker without an end gets the token at its place, or its whole line if it has no column. */
function extentOf({ doc }: EditorState, marker: IMarker): Underline {
  const from = offsetAt(doc, marker.line ?? 1, marker.column ?? 1);
  const line = doc.lineAt(from);
  const { endLine, endColumn } = marker;
  if (endLine !== undefined || endColumn !== undefined) {
    const last = endLine ?? line.number;
    const to = last > doc.lines ? doc.length : offsetAt(doc, last, endColumn ?? doc.length + 1);
    if (/[^\n]/.test(doc.sliceString(from, Math.min(to, from + MAX_TOKEN_LENGTH))))
      return { from, to, marker };
  }
  if (marker.column === undefined)
    return { from: from + Math.max(0, line.text.search(/\S/)), to: line.to, marker };
  const token = TOKEN.exec(doc.sliceString(from, Math.min(line.to, from + MAX_TOKEN_LENGTH)))?.[0];
  return token
    ? { from, to: from + token.length, marker }
    : { from: offsetAt(doc, line.number, line.length), to: from, marker };
}

function decorationOf({ from, to, marker }: Underline): Range<Decoration> {
  const attributes = { class: 'text-underline', 'data-severity': severityOf(marker) };
  return from < to
    ? Decoration.mark({ attributes, marker }).range(from, to)
    : Decoration.widget({ widget: new EmptyLineWidget(attributes), side: 1, marker }).range(from);
}

function listOf(decorations: DecorationSet): Underline[] {
  const list: Underline[] = [];
  for (const cursor = decorations.iter(); cursor.value; cursor.next()) {
    const { marker } = cursor.value.spec as { marker: IMarker };
    list.push({ from: cursor.from, to: cursor.to, marker });
  }
  return list;
}

const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, transaction) {
    const moved = before.map(transaction.changes);
    const markers = transaction.effects.find((effect) => effect.is(setMarkers))?.value;
    if (!markers) return moved;
    const known = new Map(listOf(moved).map((each) => [each.marker, each]));
    const all = markers
      .slice(0, MAX_UNDERLINES)
      .map((marker) => known.get(marker) ?? extentOf(transaction.state, marker));
    return Decoration.set(all.map(decorationOf), true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function originOf({ source, code }: IMarker): HTMLElement | undefined {
  const words = [source, code].filter((each) => each !== undefined);
  return words.length > 0 ? element('span', 'm-muted', ` ${words.join(' ')}`) : undefined;
}

function tooltipAt({ state }: EditorView, offset: number): Tooltip | null {
  const here = listOf(state.field(underlines)).filter(
    ({ from, to }) => from <= offset && offset <= to,
  );
  if (here.length === 0) return null;
  const lines = here.map(({ marker }) =>
    element('p', { 'data-severity': severityOf(marker) }, marker.message, originOf(marker)),
  );
  return {
    pos: Math.max(...here.map(({ from }) => from)),
    end: Math.min(...here.map(({ to }) => to)),
    create: () => ({ dom: element('div', { class: 'text-problems', role: 'tooltip' }, ...lines) }),
  };
}

/** Goes round at the text's ends. */
function goToProblem(view: EditorView, forward: boolean): boolean {
  const all = listOf(view.state.field(underlines));
  const { head } = view.state.selection.main;
  const target = forward
    ? (all.find(({ from }) => from > head) ?? all[0])
    : (all.findLast(({ from }) => from < head) ?? all.at(-1));
  if (!target) return false;
  view.dispatch({
    selection: { anchor: target.from },
    effects: EditorView.announce.of(target.marker.message),
    scrollIntoView: true,
  });
  activateHover(view, target.from, 1, {
    until: ({ docChanged, selection }) => docChanged || selection !== undefined,
  });
  return true;
}

export const UNDERLINES: Extension = [
  underlines,
  keptDecorations.of(underlines),
  hoverTooltip(tooltipAt, {
    hideOn: ({ docChanged, effects }) => docChanged || effects.some((each) => each.is(setMarkers)),
  }),
  keymap.of([
    {
      key: 'F8',
      run: (view) => goToProblem(view, true),
      shift: (view) => goToProblem(view, false),
    },
  ]),
];
