import { defaultKeymap, history } from '@codemirror/commands';
import { drawSelection, EditorView, keymap, lineNumbers } from '@codemirror/view';

globalThis.edit = (doc) => {
  const look = EditorView.theme({ '&': { height: '100vh', fontSize: '13px' } });
  new EditorView({
    doc,
    parent: document.body,
    extensions: [history(), lineNumbers(), drawSelection(), keymap.of(defaultKeymap), look],
  }).focus();
};
