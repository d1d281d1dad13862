import { Compartment, Prec, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import type { OpenFile } from './open-file';

const MAX_TEXT_LENGTH = 2_000_000;
const NOTHING: Extension = [];

/** The extensions for each state that a file can be in. */
interface ExtensionsByState {
  conflicted(): Extension;
  tracked(staged: string): Extension;
}

/** An editor gets only what its file's state calls for, and so nothing outside a repository. */
export function whileInRepository(file: OpenFile, extensions: ExtensionsByState): Extension {
  const slot = new Compartment();
  const following = ViewPlugin.define((view) => {
    let hasEnded = false;
    const update = (): void => {
      const { staged, hasConflict } = file;
      const isTracked =
        staged !== undefined && Math.max(staged.length, view.state.doc.length) <= MAX_TEXT_LENGTH;
      let wanted: Extension | undefined;
      if (hasConflict) wanted = extensions.conflicted();
      else if (isTracked) wanted = extensions.tracked(staged);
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
