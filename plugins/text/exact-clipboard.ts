import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

const STRAY_BYTES = /[\udc00-\udcff]/gu;

/** The last copied text, if it holds bytes that are no characters. */
let copied: string | undefined;

/** The system's clipboard turns such a byte into U+FFFD. A paste of what was copied here gets it back. */
export const EXACT_CLIPBOARD: Extension = [
  EditorView.clipboardOutputFilter.of((text) => {
    copied = text.search(STRAY_BYTES) < 0 ? undefined : text;
    return text;
  }),
  EditorView.clipboardInputFilter.of((text) =>
    copied?.replace(STRAY_BYTES, '\ufffd') === text.replaceAll('\r\n', '\n') ? copied : text,
  ),
];
