import { Compartment, Prec, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import { changedLines } from './changed-lines';
import { conflictBlocks } from './conflict-blocks';
import { lineBlame } from './line-blame';
import type { OpenFile } from './open-file';

const LONGEST_TEXT = 2_000_000;
const NOTHING: Extension = [];

/** An editor gets only what its file's state calls for, and so nothing outside a repository. */
export function whileInRepository(file: OpenFile): Extension {
  const slot = new Compartment();
  const following = ViewPlugin.define((view) => {
    let hasEnded = false;
    const update = (): void => {
      const { staged, hasConflict } = file;
      const isTracked =
        staged !== undefined && Math.max(staged.length, view.state.doc.length) <= LONGEST_TEXT;
      const wanted = hasConflict
        ? conflictBlocks(file)
        : isTracked
          ? [changedLines(file, staged), lineBlame(file)]
          : undefined;
      if (hasEnded || (!wanted && slot.get(view.state) === NOTHING)) return;
      view.dispatch({ effects: slot.reconfigure(wanted ?? NOTHING) });
    };
    const listener = file.changed.add(update);
    queueMicrotask(update);
    return {
      destroy() {
        hasEnded = true;
        listener.dispose();
      },
    };
  });
  return [following, Prec.lowest(slot.of(NOTHING))];
}
