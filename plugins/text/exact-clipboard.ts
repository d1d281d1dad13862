import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { injectable } from 'mullion';

const STRAY_BYTES = /[\udc00-\udcff]/gu;

/** The system's clipboard turns a byte that is no character into U+FFFD. Pasting what a text editor has copied restores it. */
@injectable({ singleton: true })
export class ExactClipboard {
  /** The last copied text, if it holds such bytes. */
  private copied: string | undefined;

  readonly extension: Extension = [
    EditorView.clipboardOutputFilter.of((text) => {
      this.copied = text.search(STRAY_BYTES) < 0 ? undefined : text;
      return text;
    }),
    EditorView.clipboardInputFilter.of((text) => {
      const { copied } = this;
      return copied?.replace(STRAY_BYTES, '\ufffd') === text.replaceAll('\r\n', '\n')
        ? copied
        : text;
    }),
  ];
}
