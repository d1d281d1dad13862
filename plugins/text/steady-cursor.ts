import type { Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';

const PAUSE_MS = 400;
const TYPING = 'text-typing';

/** Stops the blinking during typing. To start that animation anew at each key takes a millisecond. */
export const STEADY_CURSOR: Extension = ViewPlugin.fromClass(
  class {
    private timer: ReturnType<typeof setTimeout> | undefined;

    constructor(private readonly view: EditorView) {}

    update({ docChanged }: ViewUpdate): void {
      if (!docChanged) return;
      const { classList } = this.view.scrollDOM;
      classList.toggle(TYPING, true);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => classList.remove(TYPING), PAUSE_MS);
    }

    destroy(): void {
      clearTimeout(this.timer);
    }
  },
);
