import { highlightingFor, language, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type SelectionRange, type Text } from '@codemirror/state';
import { Decoration, EditorView, lineNumbers } from '@codemirror/view';
import { t } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { spanOf } from '../client/positions';

const TARGET = Decoration.mark({ class: 'languages-peek-target' });
const LINES_ABOVE = 2;

/** CodeMirror's own scrolling would move the editor around the preview too. */
function scrollAlone(view: EditorView, { head }: SelectionRange): boolean {
  const { scrollDOM, defaultCharacterWidth, defaultLineHeight } = view;
  const left = (head - view.state.doc.lineAt(head).from) * defaultCharacterWidth;
  scrollDOM.scrollTo(
    left > scrollDOM.clientWidth * 0.7 ? left - scrollDOM.clientWidth / 2 : 0,
    view.lineBlockAt(head).top - LINES_ABOVE * defaultLineHeight,
  );
  return true;
}

/** A file's text, read-only, in the language and the colours of the editor that it is shown in. */
export class PeekPreview {
  readonly view: EditorView;

  constructor(private readonly host: EditorView) {
    this.view = new EditorView({ root: host.dom.ownerDocument });
  }

  show(doc: Text, range: Lsp.Range, label: string): void {
    const { view, host } = this;
    const { from, to } = spanOf(doc, range);
    const extensions = [
      EditorState.readOnly.of(true),
      EditorState.tabSize.of(host.state.tabSize),
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({
        'aria-label': t('Preview of {name}', { name: label }),
        tabindex: '0',
      }),
      EditorView.decorations.of(Decoration.set(from < to ? [TARGET.range(from, to)] : [])),
      EditorView.scrollHandler.of(scrollAlone),
      lineNumbers(),
      host.state.facet(language) ?? [],
      syntaxHighlighting({ style: (tags) => highlightingFor(host.state, tags) }),
    ];
    view.setState(EditorState.create({ doc, extensions }));
    view.dispatch({ effects: EditorView.scrollIntoView(from) });
  }
}
