import type { Text } from '@codemirror/state';
import {
  FileEditorInput,
  injectable,
  IPreferenceStore,
  IWorkbenchPage,
  Lifetime,
  type PreferenceScope,
} from 'mullion';
import type { DocumentView } from './document-view';
import { languageId } from './editor-facets';
import { indentationBy } from './file-conventions';
import { detectIndentation, type Indentation } from './indentation';
import manifest from './plugin.json';
import { preferenceExtensions } from './preferences';

const IDS = manifest.preferences.map(({ id }) => id);

/** Applies the preferences that hold for one editor's folder and language. */
@injectable()
export class EditorPreferences {
  constructor(
    private readonly store: IPreferenceStore,
    private readonly page: IWorkbenchPage,
    private readonly lifetime: Lifetime,
  ) {}

  /** A text that is in none of the page's folders follows the first. */
  scopeOf(shown: DocumentView): PreferenceScope {
    const input = shown.text.getInput();
    return {
      language: shown.view.state.facet(languageId),
      folder: input instanceof FileEditorInput ? this.page.findFolder(input.path) : undefined,
    };
  }

  /** Returns the indentation of the text, with what the preferences set in place of what is detected. */
  indentationOf(text: Text, scope?: PreferenceScope): Indentation {
    const properties = {
      indent_style: this.store.getString('mullion.text.indentStyle', scope),
      indent_size: this.store.getString('mullion.text.indentSize', scope),
    };
    return indentationBy(properties, detectIndentation(text));
  }

  /**
   * Keeps the view in step with the preferences. Call the result when the view has another language.
   * @param changed is called after any value that holds for the view has changed
   */
  follow(shown: DocumentView, changed: () => void): () => void {
    const read = (scope?: PreferenceScope): string =>
      JSON.stringify(IDS.map((id) => this.store.getValue(id, scope)));
    // The view starts with the values for no language.
    let applied = read();
    const update = (): void => {
      const values = read(this.scopeOf(shown));
      if (values === applied || shown.isDisposed) return;
      applied = values;
      shown.configure('preferences', preferenceExtensions(this.store, this.scopeOf(shown)));
      changed();
    };
    this.store.onDidChange((id) => {
      if (IDS.includes(id)) update();
    });
    this.lifetime.add(this.page.onDidChangeFolders(update));
    shown.text.onDidChangeState(update);
    return update;
  }
}
