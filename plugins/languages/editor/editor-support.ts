import { getIndentUnit, indentUnit } from '@codemirror/language';
import { Compartment, type EditorState, type Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import {
  ICommandService,
  IErrorContext,
  injectable,
  IWorkbenchPage,
  type Disposable,
  type ITextDocument,
} from 'mullion';
import { languageId, outlineSource } from 'plugin:mullion.text';
import type { Indentation } from '../client/formatting';
import { ILanguageServers, type Served } from '../client/language-servers';
import { pathOfInput } from '../client/text-paths';
import { completionFrom } from './completion';
import { HOVER } from './hover';
import { running, serving } from './facets';
import { OCCURRENCES } from './occurrences';
import { outlineOf } from './outline';
import { SEMANTIC_COLORS } from './semantic-colors';
import { SIGNATURE_HELP } from './signature-help';

const IS_MAC = navigator.platform.startsWith('Mac');

export const indentationIn = (state: EditorState): Indentation => ({
  tabSize: getIndentUnit(state),
  insertSpaces: !state.facet(indentUnit).startsWith('\t'),
});

/** Joins one editor to the server for its text, and gives it what that server can do. */
@injectable()
export class EditorSupport {
  private readonly features = new Compartment();
  private asking: Promise<Served | undefined> = Promise.resolve(undefined);
  private shown: Served['text']['session'];

  constructor(
    private readonly servers: ILanguageServers,
    private readonly page: IWorkbenchPage,
    private readonly commands: ICommandService,
    private readonly errors: IErrorContext,
  ) {}

  getExtension(document: ITextDocument): Extension {
    return [
      ViewPlugin.define((view) => this.connect(view, document)),
      serving.of(() => this.asking),
      this.features.of([]),
    ];
  }

  private connect(view: EditorView, document: ITextDocument) {
    let input = document.getInput();
    let isDestroyed = false;
    let following: Disposable | undefined;
    const ask = (): void => {
      const { page } = this;
      const path = pathOfInput(input);
      const request = {
        page,
        languageId: view.state.facet(languageId),
        indentation: () => indentationIn(view.state),
      };
      const own =
        path === undefined
          ? Promise.resolve(undefined)
          : this.servers.serve({ ...request, path, folder: page.findFolder(path) });
      this.asking = own;
      const take = (served: Served | undefined): void => {
        if (isDestroyed || own !== this.asking) return;
        // The server may have news in the middle of the view's update.
        const show = (): void =>
          queueMicrotask(() => {
            if (!isDestroyed && own === this.asking) this.show(view, served);
          });
        following?.dispose();
        following = served?.text.changed.add(show);
        this.show(view, served, true);
      };
      own.then(take).catch((error: Error) => this.errors.log(error));
    };
    const listening = [
      this.servers.changed.add(ask),
      document.onDidChangeState(() => {
        // A save may have made the folder for lack of which there was no server.
        if (input === document.getInput() && following) return;
        input = document.getInput();
        ask();
      }),
    ];
    ask();
    return {
      update({ state, startState }: { state: EditorState; startState: EditorState }) {
        if (state.facet(languageId) !== startState.facet(languageId)) ask();
      },
      destroy() {
        isDestroyed = true;
        for (const each of [...listening, following]) each?.dispose();
      },
    };
  }

  private show(view: EditorView, served: Served | undefined, isOtherText = false): void {
    const session = served?.text.session;
    if (session === this.shown && !(isOtherText && session)) return;
    this.shown = session;
    view.dispatch({
      effects: this.features.reconfigure(served && session ? this.featuresOf(served) : []),
    });
  }

  private featuresOf(served: Served): Extension {
    const capabilities = served.text.capabilities;
    return [
      running.of(served),
      capabilities.completionProvider ? completionFrom(served.text) : [],
      capabilities.hoverProvider ? HOVER : [],
      capabilities.signatureHelpProvider ? SIGNATURE_HELP : [],
      capabilities.documentHighlightProvider ? OCCURRENCES : [],
      capabilities.semanticTokensProvider?.full ? SEMANTIC_COLORS : [],
      capabilities.documentSymbolProvider
        ? outlineSource.of((signal) => outlineOf(served.text, signal))
        : [],
      capabilities.definitionProvider
        ? EditorView.domEventHandlers({ mousedown: (event, view) => this.press(event, view) })
        : [],
    ];
  }

  private press(event: MouseEvent, view: EditorView): boolean {
    const isMod = (IS_MAC ? event.metaKey : event.ctrlKey) && !event.altKey && !event.shiftKey;
    const anchor = isMod && event.button === 0 ? view.posAtCoords(event) : null;
    if (anchor === null) return false;
    view.focus();
    view.dispatch({ selection: { anchor }, userEvent: 'select.pointer' });
    this.commands
      .execute('mullion.languages.goToDefinition')
      .catch((error: Error) => this.errors.log(error));
    return true;
  }
}
