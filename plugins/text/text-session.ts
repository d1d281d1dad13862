import { Facet, type EditorState, type Text } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import {
  Emitter,
  IDirtyHandler,
  INameable,
  injectable,
  ISelectionHandler,
  type IMemento,
  type ITextDocument,
  type PreferenceScope,
} from 'mullion';
import { followTitle } from './document-title';
import type { DocumentView } from './document-view';
import { DocumentViewFactory, identityOf } from './document-view-factory';
import { indentWith, savedIndentation, saveIndentation, type Indentation } from './indentation';
import { EditorPreferences } from './editor-preferences';
import { JsonCheck, JsonChecks } from './json-check';
import { SyntaxFactory, type Syntax } from './syntax';
import { TextSelection } from './text-selection';
import { FileConventions } from './file-conventions';
import { outlineSource } from './editor-facets';

/** Leads from a view to its session. A view that is no text editor's has none. */
export const owningSession = Facet.define<TextSession>();

/** The state of a text editor once its document has loaded: the view, its language and its indentation. */
export class TextSession {
  readonly shown: DocumentView;
  readonly syntax: Syntax;
  /** Something that the status line shows may be different. */
  readonly statusChanged = new Emitter();
  indentation: Indentation;
  /** The time at which it was made or last had the focus. */
  lastUsed = performance.now();
  private chosenIndentation: Indentation | undefined;
  /** Applies the .editorconfig settings to the indentation that the text and the preferences give. */
  private adapt = (detected: Indentation): Indentation => detected;
  private readonly json: JsonCheck;

  constructor(
    text: ITextDocument,
    content: Text,
    saved: IMemento | undefined,
    private readonly outlineChanged: Emitter,
    views: DocumentViewFactory,
    syntaxes: SyntaxFactory,
    jsonChecks: JsonChecks,
    conventions: FileConventions,
    private readonly preferences: EditorPreferences,
    private readonly selection: ISelectionHandler,
  ) {
    this.chosenIndentation = saved && savedIndentation(saved);
    this.indentation = this.chosenIndentation ?? preferences.indentationOf(content);
    const slots = { indentation: indentWith(this.indentation), session: owningSession.of(this) };
    const shown = views.create(text, content, slots, (update) => this.followView(update));
    this.shown = shown;
    shown.view.dom.addEventListener('focusin', () => {
      this.lastUsed = performance.now();
    });
    const applyPreferences = preferences.follow(shown, () =>
      this.chooseIndentation(this.chosenIndentation),
    );
    this.syntax = syntaxes.create(shown, saved?.getString('language'), () => {
      applyPreferences();
      this.json.update();
      this.statusChanged.fire();
      outlineChanged.fire();
    });
    this.json = new JsonCheck(shown, this.syntax, jsonChecks);
    this.followDocument(text);
    this.showSelection(shown.view.state);
    void this.syntax.update();
    conventions.follow(text, (adapt) => {
      this.adapt = adapt;
      if (!shown.isDisposed) this.chooseIndentation(this.chosenIndentation);
    });
  }

  /** The folder and the language whose preferences hold here. */
  get scope(): PreferenceScope {
    return this.preferences.scopeOf(this.shown);
  }

  /** Holds for what is typed from now on. Undefined detects it from the text. */
  chooseIndentation(indentation: Indentation | undefined): void {
    this.chosenIndentation = indentation;
    const before = this.indentation;
    const { doc } = this.shown.view.state;
    this.indentation = indentation ?? this.adapt(this.preferences.indentationOf(doc, this.scope));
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

  private followDocument(text: ITextDocument): void {
    let input = text.getInput();
    text.onDidChangeText(({ fromDisk }) => {
      if (fromDisk && !this.chosenIndentation) this.chooseIndentation(undefined);
    });
    text.onDidChangeState(() => {
      this.statusChanged.fire();
      if (text.getInput() === input && text.isReadOnly() === this.shown.view.state.readOnly) return;
      input = text.getInput();
      this.shown.configure('name', identityOf(text));
      return this.syntax.update();
    });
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

/** Starts an editor's session, and keeps its tab's title and dirty mark in step with the document. */
@injectable()
export class TextSessionFactory {
  constructor(
    private readonly views: DocumentViewFactory,
    private readonly syntaxes: SyntaxFactory,
    private readonly jsonChecks: JsonChecks,
    private readonly conventions: FileConventions,
    private readonly preferences: EditorPreferences,
    private readonly selection: ISelectionHandler,
    private readonly nameable: INameable,
    private readonly dirty: IDirtyHandler,
  ) {}

  create(
    text: ITextDocument,
    content: Text,
    saved: IMemento | undefined,
    outlineChanged: Emitter,
  ): TextSession {
    const session = new TextSession(
      text,
      content,
      saved,
      outlineChanged,
      this.views,
      this.syntaxes,
      this.jsonChecks,
      this.conventions,
      this.preferences,
      this.selection,
    );
    followTitle(text, this.nameable);
    const showDirty = (): void => this.dirty.setDirty(text.isDirty());
    text.onDidChangeText(showDirty);
    text.onDidChangeState(showDirty);
    showDirty();
    return session;
  }
}
