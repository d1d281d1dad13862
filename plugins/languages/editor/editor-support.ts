import { getIndentUnit, indentUnit } from '@codemirror/language';
import { Compartment, type EditorState, type Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import {
  ICommandService,
  IErrorContext,
  injectable,
  IPreferenceStore,
  IWorkbenchPage,
  type Disposable,
  type ITextDocument,
} from 'mullion';
import { languageId, outlineSource } from 'plugin:mullion.text';
import type { Indentation } from '../client/formatting';
import { ILanguageServers } from '../client/language-servers';
import { ableAmong, type Capability, type Served } from '../client/served';
import type { ServedText } from '../client/served-text';
import { pathOfInput } from '../client/text-paths';
import { PEEK } from '../peek/peek-widget';
import { completion } from './completion';
import { HOVER } from './hover';
import { running, serving } from './facets';
import { inlayHintsFrom } from './inlay-hints';
import { OCCURRENCES } from './occurrences';
import { outlineOf } from './outline';
import { semanticColorsFrom } from './semantic-colors';
import { SIGNATURE_HELP } from './signature-help';

const INLAY_HINTS = 'mullion.languages.inlayHints';
const IS_MAC = navigator.platform.startsWith('Mac');

export const indentationIn = (state: EditorState): Indentation => ({
  tabSize: getIndentUnit(state),
  insertSpaces: !state.facet(indentUnit).startsWith('\t'),
});

/** Joins one editor to the servers for its text, and gives it what those can do. */
@injectable()
export class EditorSupport {
  private readonly features = new Compartment();
  private readonly completion = completion();
  private asking: Promise<readonly Served[]> = Promise.resolve([]);
  /** The texts, sessions and preferences that the features were made for. */
  private shown: readonly unknown[] = [];

  constructor(
    private readonly servers: ILanguageServers,
    private readonly page: IWorkbenchPage,
    private readonly commands: ICommandService,
    private readonly errors: IErrorContext,
    private readonly preferences: IPreferenceStore,
  ) {}

  getExtension(document: ITextDocument): Extension {
    return [
      ViewPlugin.define((view) => this.connect(view, document)),
      serving.of(() => this.asking),
      this.features.of([]),
      PEEK,
    ];
  }

  private connect(view: EditorView, document: ITextDocument) {
    // A view that is rebuilt after a crash connects again, and has lost its features.
    this.shown = [];
    let input = document.getInput();
    let isDestroyed = false;
    let following: Disposable[] = [];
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
          ? Promise.resolve([])
          : this.servers.serveAll({ ...request, path, folder: page.findFolder(path) });
      this.asking = own;
      const take = (all: readonly Served[]): void => {
        if (isDestroyed || own !== this.asking) return;
        // The server may have news in the middle of the view's update.
        const show = (): void =>
          queueMicrotask(() => {
            if (!isDestroyed && own === this.asking) this.show(view, all);
          });
        for (const each of following) each.dispose();
        following = all.map(({ text }) => text.changed.add(show));
        this.show(view, all);
      };
      own.then(take).catch((error: Error) => this.errors.log(error));
    };
    const listening = [
      this.servers.changed.add(ask),
      this.preferences.onDidChange((id) => {
        if (id === INLAY_HINTS) ask();
      }),
      document.onDidChangeState(() => {
        // A save may have made the folder for lack of which there was no server.
        if (input === document.getInput() && following.length > 0) return;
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
        for (const each of [...listening, ...following]) each.dispose();
      },
    };
  }

  private show(view: EditorView, all: readonly Served[]): void {
    const live = all.filter(({ text }) => text.session);
    const now = live.flatMap(({ text }) => [text, text.session, this.wantsHints(text)]);
    if (now.length === this.shown.length && now.every((each, index) => each === this.shown[index]))
      return;
    this.shown = now;
    view.dispatch({ effects: this.features.reconfigure(this.featuresOf(live)) });
  }

  private featuresOf(live: readonly Served[]): Extension {
    const fromFirst = (
      capability: Capability,
      make: (text: ServedText) => Extension,
    ): Extension => {
      const [first] = ableAmong(live, capability);
      return first ? make(first.text) : [];
    };
    const colors = live.find(({ text }) => text.capabilities.semanticTokensProvider?.full);
    return [
      live.map((served) => running.of(served)),
      fromFirst('completionProvider', () => this.completion),
      fromFirst('hoverProvider', () => HOVER),
      fromFirst('signatureHelpProvider', () => SIGNATURE_HELP),
      fromFirst('documentHighlightProvider', () => OCCURRENCES),
      fromFirst('inlayHintProvider', (text) => (this.wantsHints(text) ? inlayHintsFrom(text) : [])),
      colors ? semanticColorsFrom(colors.text) : [],
      fromFirst('documentSymbolProvider', (text) =>
        outlineSource.of((signal) => outlineOf(text, signal)),
      ),
      fromFirst('definitionProvider', () =>
        EditorView.domEventHandlers({ mousedown: (event, view) => this.press(event, view) }),
      ),
    ];
  }

  private wantsHints({ path, languageId: language }: ServedText): boolean {
    return this.preferences.getBoolean(INLAY_HINTS, { folder: path, language });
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
