import type { Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { Debouncer } from 'mullion';

const PAUSE_MS = 400;
const TYPING = 'text-typing';

/** Stops the blinking during typing. To start that animation anew at each key takes a millisecond. */
export const STEADY_CURSOR: Extension = ViewPlugin.fromClass(
  class {
    private readonly resumeBlinking = new Debouncer(
      () => this.view.scrollDOM.classList.remove(TYPING),
      PAUSE_MS,
    );

    constructor(private readonly view: EditorView) {}

    update({ docChanged }: ViewUpdate): void {
      if (!docChanged) return;
      this.view.scrollDOM.classList.toggle(TYPING, true);
      this.resumeBlinking.debounce();
    }

    destroy(): void {
      this.resumeBlinking.dispose();
    }
  },
);
