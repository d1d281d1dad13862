import { EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import {
  Composite,
  IMarkers,
  injectable,
  INotifications,
  IPreferenceStore,
  showingFailure,
  type ITextDocument,
} from 'mullion';
import { DocumentView } from './document-view';
import { ExactClipboard } from './exact-clipboard';
import { showMarkers } from './file-markers';
import { HIGHLIGHTING } from './highlighting';
import { preferenceExtensions } from './preferences';
import { EditorTheme } from './themes/editor-theme';

/** Names the view after its document, for screen readers, and lets no change into one that is read-only. */
export const identityOf = (text: ITextDocument): Extension => [
  EditorView.contentAttributes.of({ 'aria-label': text.getInput().getName(), tabindex: '0' }),
  // The filter is for the commands that do not ask. What comes from the document passes by it.
  text.isReadOnly()
    ? [EditorState.readOnly.of(true), EditorState.changeFilter.of(() => false)]
    : [],
];

/** Makes the editor's view, which starts with the preferences and underlines its file's markers. */
@injectable()
export class DocumentViewFactory {
  constructor(
    private readonly parent: Composite,
    private readonly preferences: IPreferenceStore,
    private readonly markers: IMarkers,
    private readonly notifications: INotifications,
    private readonly clipboard: ExactClipboard,
    private readonly theme: EditorTheme,
  ) {}

  create(
    text: ITextDocument,
    content: Text,
    ofSession: { indentation: Extension; session: Extension },
    updated: (update: ViewUpdate) => void,
  ): DocumentView {
    const { preferences } = this;
    const slots = {
      preferences: preferenceExtensions(preferences),
      name: identityOf(text),
      ...ofSession,
      clipboard: this.clipboard.extension,
      highlighting: HIGHLIGHTING,
    };
    const shown = new DocumentView(this.parent.element, text, content, slots, updated, (work) =>
      showingFailure(this.notifications, work),
    );
    showMarkers(shown, this.markers);
    this.theme.follow(shown);
    return shown;
  }
}
