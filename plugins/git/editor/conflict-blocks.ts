import {
  StateField,
  type EditorState,
  type Extension,
  type Range,
  type Text,
} from '@codemirror/state';
import {
  Decoration,
  EditorView,
  showPanel,
  WidgetType,
  type DecorationSet,
  type Panel,
} from '@codemirror/view';
import { element, t } from 'mullion';
import type { StageActions } from '../actions/stage-actions';
import { findConflicts, type Conflict, type Span } from '../model/conflicts';
import type { Buttons } from '../views/buttons';
import type { OpenFile } from './open-file';

export type Choice = 'current' | 'incoming' | 'both';

const conflicts = StateField.define<readonly Conflict[]>({
  create: ({ doc }) => findConflicts(doc.toString()),
  update: (value, { docChanged, newDoc }) =>
    docChanged ? findConflicts(newDoc.toString()) : value,
});

/** False if there is no conflict at that place. */
export function resolveAt(view: EditorView, position: number, choice: Choice): boolean {
  const conflict = view.state
    .field(conflicts, false)
    ?.find(({ from, to }) => from <= position && position < to);
  if (!conflict) return false;
  const sides = choice === 'both' ? [conflict.current, conflict.incoming] : [conflict[choice]];
  const insert = sides.map(({ from, to }) => view.state.sliceDoc(from, to)).join('');
  view.dispatch({
    changes: { from: conflict.from, to: conflict.to, insert },
    selection: { anchor: conflict.from },
    userEvent: 'resolve',
  });
  view.focus();
  return true;
}

function goToNext(view: EditorView): void {
  const all = view.state.field(conflicts);
  const anchor = (all.find(({ from }) => from > view.state.selection.main.head) ?? all[0])?.from;
  if (anchor !== undefined)
    view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
  view.focus();
}

class Choices extends WidgetType {
  constructor(private readonly buttons: Buttons) {
    super();
  }

  toDOM(view: EditorView): HTMLElement {
    const button = (label: string, choice: Choice) =>
      this.buttons.create(label, () => resolveAt(view, view.posAtDOM(bar), choice));
    const bar: HTMLElement = element(
      'div',
      { class: 'git-block-bar', role: 'group', 'aria-label': t('Conflict') },
      button(t('Take Current'), 'current'),
      button(t('Take Incoming'), 'incoming'),
      button(t('Take Both'), 'both'),
    );
    return bar;
  }
}

function* linesOf(doc: Text, from: number, to: number): Generator<number> {
  for (let at = from; at < to; at = doc.lineAt(at).to + 1) yield at;
}

function sideAt(
  position: number,
  current: Span,
  incoming: Span,
): 'current' | 'incoming' | 'between' {
  if (position < current.to) return 'current';
  return position >= incoming.from ? 'incoming' : 'between';
}

function decorate(state: EditorState, widget: Choices): DecorationSet {
  const ranges = state
    .field(conflicts)
    .flatMap(({ from, to, current, incoming }): Range<Decoration>[] => [
      Decoration.widget({ widget, block: true, side: -1 }).range(from),
      ...[...linesOf(state.doc, from, to)].map((at) => {
        const side = sideAt(at, current, incoming);
        const isMarker = at === from || at >= incoming.to;
        return Decoration.line({
          attributes: {
            'data-conflict': side,
            ...(isMarker && {
              'data-marker': side === 'current' ? t('(current)') : t('(incoming)'),
            }),
          },
        }).range(at);
      }),
    ]);
  return Decoration.set(ranges, true);
}

function summary(view: EditorView, file: OpenFile, staging: StageActions, buttons: Buttons): Panel {
  const count = element('span', { role: 'status' });
  const next = buttons.create(t('Next Conflict'), () => goToNext(view));
  const done = buttons.create(
    t('Mark as Resolved'),
    async () => {
      if (file.repository) await staging.stage(file.repository, file.changes);
    },
    'm-primary',
  );
  const update = (): void => {
    const { length } = view.state.field(conflicts);
    const text = t(
      '{count, plural, =0 {No conflicts left.} one {# conflict left.} other {# conflicts left.}}',
      { count: length },
    );
    if (count.textContent !== text) count.textContent = text;
    next.hidden = length === 0;
    done.hidden = length > 0;
  };
  update();
  return { dom: element('div', 'git-block-bar', count, next, done), top: true, update };
}

/** For a file that git has left with conflicts. */
export function conflictBlocks(file: OpenFile, staging: StageActions, buttons: Buttons): Extension {
  const widget = new Choices(buttons);
  return [
    conflicts,
    EditorView.decorations.compute([conflicts], (state) => decorate(state, widget)),
    showPanel.of((view) => summary(view, file, staging, buttons)),
  ];
}
