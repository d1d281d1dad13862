import type { Chunk } from '@codemirror/merge';
import { RangeSetBuilder, Text, type Extension, type RangeSet } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  gutter,
  GutterMarker,
  keymap,
  ViewPlugin,
  WidgetType,
} from '@codemirror/view';
import { element } from 'mullion';
import type { HunkActions } from '../actions/hunk-actions';
import type { Buttons } from '../views/buttons';
import { differenceIn, presentChunks, revert } from './hunk-commands';
import { catchUp, chunkAt, hunks, showOld, stagedText } from './hunk-state';
import type { OpenFile } from './open-file';

const PAUSE_MS = 100;

class Bar extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

const [ADDED, CHANGED, REMOVED] = [
  new Bar('git-added'),
  new Bar('git-changed'),
  new Bar('git-removed'),
];

/** For the lines that are drawn. */
function barsOf({ state, viewport }: EditorView): RangeSet<GutterMarker> {
  const [{ chunks, pending }, { doc }] = [state.field(hunks), state];
  const bars = new RangeSetBuilder<GutterMarker>();
  let reached = viewport.from;
  for (const { fromA, toA, fromB, toB, endB } of chunks) {
    const [from = 0, to = 0] = [fromB, endB].map((at) =>
      pending.mapPos(Math.min(at, pending.length)),
    );
    const bar = fromB === toB ? REMOVED : fromA === toA ? ADDED : CHANGED;
    for (let at = Math.max(from, reached); at <= Math.min(to, viewport.to); at = reached) {
      const line = doc.lineAt(at);
      bars.add(line.from, line.from, bar);
      reached = line.to + 1;
    }
  }
  return bars.finish();
}

function close(view: EditorView): boolean {
  if (!view.state.field(hunks).open) return false;
  view.dispatch({ effects: showOld.of(undefined) });
  view.focus();
  return true;
}

/** Above a change: the lines that the index has there, and what can be done. */
class OldText extends WidgetType {
  constructor(
    private readonly file: OpenFile,
    private readonly chunk: Chunk,
    private readonly actions: HunkActions,
    private readonly buttons: Buttons,
  ) {
    super();
  }

  override eq({ chunk }: OldText): boolean {
    return chunk === this.chunk;
  }

  toDOM(view: EditorView): HTMLElement {
    const { repository, path, document } = this.file;
    const { fromA, toA, endA } = this.chunk;
    const stage = () =>
      repository &&
      this.actions.stageHunk(repository, path, document, differenceIn(view, this.chunk));
    const buttons = element(
      'div',
      'git-block-bar',
      this.buttons.create('Revert', () => revert(view, this.chunk)),
      this.buttons.create('Stage', stage),
      this.buttons.create('Close', () => close(view)),
      element('span', 'm-muted', fromA === toA ? 'These lines are new.' : 'Before your change:'),
    );
    const old =
      fromA === toA
        ? undefined
        : element('pre', {}, view.state.field(hunks).staged.sliceString(fromA, endA) || ' ');
    return element(
      'div',
      { class: 'git-old', role: 'group', 'aria-label': 'Old text' },
      buttons,
      old,
    );
  }
}

const BARS = gutter({
  class: 'git-gutter',
  markers: barsOf,
  domEventHandlers: {
    click(view, { from }) {
      const chunk = chunkAt(presentChunks(view), from);
      if (chunk)
        view.dispatch({
          effects: showOld.of(chunk === view.state.field(hunks).open ? undefined : chunk),
        });
      return chunk !== undefined;
    },
  },
});

const CATCHING_UP = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    update({ docChanged }) {
      if (!docChanged) return;
      clearTimeout(timer);
      timer = setTimeout(() => view.dispatch({ effects: catchUp.of(null) }), PAUSE_MS);
    },
    destroy: () => clearTimeout(timer),
  };
});

/** Marks the lines that differ from the index. */
export const changedLines = (
  file: OpenFile,
  staged: string,
  actions: HunkActions,
  buttons: Buttons,
): Extension => [
  stagedText.of(Text.of(staged.split('\n'))),
  hunks,
  BARS,
  CATCHING_UP,
  keymap.of([{ key: 'Escape', run: close }]),
  EditorView.decorations.compute([hunks], (state) => {
    const { open } = state.field(hunks);
    if (!open) return Decoration.none;
    const { from } = state.doc.lineAt(Math.min(open.fromB, state.doc.length));
    return Decoration.set(
      Decoration.widget({
        widget: new OldText(file, open, actions, buttons),
        block: true,
        side: -1,
      }).range(from),
    );
  }),
];
