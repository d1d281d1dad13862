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
import { Debouncer, element, t } from 'mullion';
import type { HunkActions } from '../actions/hunk-actions';
import type { Buttons } from '../views/buttons';
import { differenceIn, presentChunks, revert } from './hunk-commands';
import { recompare, chunkAt, hunks, showOld, stagedText } from './hunk-state';
import type { OpenFile } from './open-file';

const PAUSE_MS = 100;

class Bar extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

const ADDED = new Bar('git-added');
const CHANGED = new Bar('git-changed');
const REMOVED = new Bar('git-removed');

function barOf({ fromA, toA, fromB, toB }: Chunk): Bar {
  if (fromB === toB) return REMOVED;
  return fromA === toA ? ADDED : CHANGED;
}

/** Returns the bars of the lines in the viewport. */
function barsOf({ state, viewport }: EditorView): RangeSet<GutterMarker> {
  const { chunks, pending } = state.field(hunks);
  const { doc } = state;
  const bars = new RangeSetBuilder<GutterMarker>();
  let reached = viewport.from;
  for (const chunk of chunks) {
    const [from = 0, to = 0] = [chunk.fromB, chunk.endB].map((at) =>
      pending.mapPos(Math.min(at, pending.length)),
    );
    const bar = barOf(chunk);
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
    const stage = async (): Promise<void> => {
      if (repository)
        await this.actions.stageHunk(repository, path, document, differenceIn(view, this.chunk));
    };
    const buttons = element(
      'div',
      'git-block-bar',
      this.buttons.create(t('Revert'), () => revert(view, this.chunk)),
      this.buttons.create(t('Stage'), stage),
      this.buttons.create(t('Close'), () => close(view)),
      element(
        'span',
        'm-muted',
        fromA === toA ? t('These lines are new.') : t('Before your change:'),
      ),
    );
    const old =
      fromA === toA
        ? undefined
        : element('pre', {}, view.state.field(hunks).staged.sliceString(fromA, endA) || ' ');
    return element(
      'div',
      { class: 'git-old', role: 'group', 'aria-label': t('Old text') },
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

const COMPARE_AFTER_PAUSE = ViewPlugin.define((view) => {
  const delayedCompare = new Debouncer(
    () => view.dispatch({ effects: recompare.of(null) }),
    PAUSE_MS,
  );
  return {
    update({ docChanged }) {
      if (docChanged) delayedCompare.debounce();
    },
    destroy: () => delayedCompare.dispose(),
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
  COMPARE_AFTER_PAUSE,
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
