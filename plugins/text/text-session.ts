import type { EditorState, Text } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import {
  Composite,
  Emitter,
  IDirtyHandler,
  IErrorContext,
  IExtensionRegistry,
  IMarkers,
  INotifications,
  showingFailure,
  INameable,
  IPreferenceStore,
  ISelectionHandler,
  Lifetime,
  type IContainer,
  type IMemento,
  type ITextDocument,
} from 'mullion';
import { followTitle } from './document-title';
import { DocumentView } from './document-view';
import { preferred } from './preferences';
import { showMarkers } from './file-markers';
import {
  detectIndentation,
  indentWith,
  savedIndentation,
  saveIndentation,
  type Indentation,
} from './indentation';
import { JsonCheck, JsonChecks } from './json-check';
import { Syntax } from './syntax';
import { TextSelection } from './text-selection';
import { followConventions } from './file-conventions';
import { outlineSource } from './editor-facets';

const labelOf = (text: ITextDocument) =>
  EditorView.contentAttributes.of({ 'aria-label': text.getInput().getName(), tabindex: '0' });

/** A text editor from the moment that it has its document: the view, and all that follows it. */
export class TextSession {
  readonly shown: DocumentView;
  readonly syntax: Syntax;
  /** Something that the status line shows may be different. */
  readonly statusChanged = new Emitter();
  indentation: Indentation;
  private chosenIndentation: Indentation | undefined;
  /** What the file's folder makes of the indentation that the text has. */
  private adapt = (detected: Indentation): Indentation => detected;
  private readonly json: JsonCheck;

  private readonly selection: ISelectionHandler;

  constructor(
    site: IContainer,
    text: ITextDocument,
    content: Text,
    saved: IMemento | undefined,
    private readonly outlineChanged: Emitter,
  ) {
    const [lifetime, preferences] = [site.get(Lifetime), site.get(IPreferenceStore)];

    this.selection = site.get(ISelectionHandler);
    this.chosenIndentation = saved && savedIndentation(saved);
    this.indentation = this.chosenIndentation ?? detectIndentation(content);
    const indentation = indentWith(this.indentation);
    const shown = (this.shown = new DocumentView(
      site.get(Composite).element,
      text,
      content,
      { preferences: preferred(preferences), name: labelOf(text), indentation },
      (update) => this.followView(update),
      (work) => showingFailure(site.get(INotifications), work),
    ));
    this.syntax = new Syntax(
      shown,
      site.get(IExtensionRegistry),
      site.get(IErrorContext),
      saved?.getString('language'),
      () => {
        this.json.update();
        this.statusChanged.fire();
        outlineChanged.fire();
      },
    );
    this.json = new JsonCheck(shown, this.syntax, site.get(JsonChecks));
    lifetime.add(showMarkers(shown, site.get(IMarkers)));
    lifetime.add(
      preferences.onDidChange((id) => {
        if (id.startsWith('mullion.text.')) shown.configure('preferences', preferred(preferences));
      }),
    );
    followTitle(text, site.get(INameable));
    this.followDocument(text, site.get(IDirtyHandler));
    this.showSelection(shown.view.state);
    void this.syntax.update();
    followConventions(text, site, (adapt) => {
      this.adapt = adapt;
      if (!shown.isDisposed) this.chooseIndentation(this.chosenIndentation);
    });
  }

  /** Holds for what is typed from now on. Undefined detects it from the text. */
  chooseIndentation(indentation: Indentation | undefined): void {
    this.chosenIndentation = indentation;
    const before = this.indentation;
    this.indentation = indentation ?? this.adapt(detectIndentation(this.shown.view.state.doc));
    if (before.tabs === this.indentation.tabs && before.size === this.indentation.size) return;
    this.shown.configure('indentation', indentWith(this.indentation));
    this.statusChanged.fire();
  }

  saveState(memento: IMemento): void {
    this.shown.saveState(memento);
    if (this.syntax.chosen !== undefined) memento.putString('language', this.syntax.chosen);
    if (this.chosenIndentation) saveIndentation(memento, this.chosenIndentation);
  }

  dispose(): void {
    this.json.dispose();
    this.shown.dispose();
    this.syntax.dispose();
  }

  private followDocument(text: ITextDocument, dirty: IDirtyHandler): void {
    let input = text.getInput();
    text.onDidChangeText(({ fromDisk }) => {
      dirty.setDirty(text.isDirty());
      if (fromDisk && !this.chosenIndentation) this.chooseIndentation(undefined);
    });
    text.onDidChangeState(() => {
      dirty.setDirty(text.isDirty());
      this.statusChanged.fire();
      if (text.getInput() === input) return;
      input = text.getInput();
      this.shown.configure('name', labelOf(text));
      return this.syntax.update();
    });
    dirty.setDirty(text.isDirty());
  }

  /** It runs at every key, so nothing here may read more of the text than the cursor's line. */
  private followView({ selectionSet, docChanged, state, startState }: ViewUpdate): void {
    if (state.facet(outlineSource) !== startState.facet(outlineSource)) this.outlineChanged.fire();
    if (selectionSet || docChanged) this.showSelection(state);
    if (!docChanged) return;
    this.syntax.followLength();
    this.json.checkAfterPause();
    this.outlineChanged.fire();
  }

  private showSelection({ selection, doc }: EditorState): void {
    const { from, to, head } = selection.main;
    const line = doc.lineAt(head);
    const column = head - line.from + 1;
    this.selection.setSelection([
      new TextSelection(from, to, line.number, column, (end) => doc.sliceString(from, end)),
    ]);
    this.statusChanged.fire();
  }
}
