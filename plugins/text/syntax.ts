import {
  FileEditorInput,
  IContainer,
  IErrorContext,
  IExtensionRegistry,
  injectable,
  t,
  type OutlineItem,
} from 'mullion';
import { commentTokensOf, commentTokensOfEntry, withComments } from './comment-tokens';
import type { DocumentView } from './document-view';
import { PLAIN_TEXT } from './language-names';
import type { PluginExtensions } from './plugin-extensions';
import type { Languages } from './languages';
import {
  EXTENSIONS,
  extensionsFor,
  GRAMMARS,
  LANGUAGES,
  type ExtensionEntry,
  type LanguageEntry,
} from './extension-points';
import { withReplaceableCompletions, wordsOfText } from './word-completion';
import { languageId, outlineSource } from './editor-facets';
import { afterPaint, afterStart } from './after-paint';

/** A longer text is not parsed: it has no highlighting, folding, outline or JSON checking. */
const MAX_CHARACTERS = 2_000_000;

/** The language of one view, with the plugins' extensions for it. It is the user's choice, or else suits the file's name. */
export class Syntax {
  name = PLAIN_TEXT;
  isTooLarge = false;
  private loading: Promise<void> = Promise.resolve();
  private loadCount = 0;
  private extensions: PluginExtensions | undefined;
  private addingExtensions: Promise<void> | undefined;
  private readonly watchedPoints = new Set<string>();

  constructor(
    private readonly shown: DocumentView,
    private readonly registry: IExtensionRegistry,
    private readonly errors: IErrorContext,
    private readonly container: IContainer,
    public chosen: string | undefined,
    private readonly changed: () => void,
  ) {
    for (const point of [EXTENSIONS, LANGUAGES, GRAMMARS]) this.watch(point);
    shown.faulted.add((error) => {
      // Once there are plugins' extensions, they find the culprit and log the error.
      if (!this.extensions) errors.log(error as Error);
    });
  }

  async getLanguages(): Promise<Languages> {
    const { Languages } = await import('./languages');
    return new Languages(this.registry.getExtensions<LanguageEntry>(LANGUAGES));
  }

  /** Undefined goes by the file's name again. */
  choose(name: string | undefined): Promise<void> {
    this.chosen = name;
    return this.update();
  }

  /** Call it at the start, and when the file has another name. */
  update(): Promise<void> {
    this.isTooLarge = this.exceedsLimit();
    this.loadCount++;
    this.loading = this.load(this.loadCount);
    return this.loading;
  }

  followLength(): void {
    if (this.isTooLarge !== this.exceedsLimit()) void this.update();
  }

  async getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]> {
    const [{ outlineOf, hasOutline }] = await Promise.all([import('./outline'), this.loading]);
    if (this.isTooLarge && hasOutline(this.name))
      throw new Error(
        t('A text of over {count, number} characters has no outline.', { count: MAX_CHARACTERS }),
      );
    for (const source of this.shown.view.state.facet(outlineSource)) {
      const items = await source(signal);
      if (items) return items;
    }
    return outlineOf(this.shown.view.state, this.name, signal);
  }

  /** Settles when the language and the plugins' extensions are in the view. */
  async whenComplete(): Promise<void> {
    // Another load may start while this one is awaited.
    let awaited: Promise<void>;
    do {
      awaited = this.loading;
      await awaited;
    } while (awaited !== this.loading);
    await this.addingExtensions;
  }

  dispose(): void {
    this.extensions?.dispose();
  }

  private watch(point: string): void {
    if (!this.watchedPoints.has(point)) this.registry.onDidChange(point, () => void this.update());
    this.watchedPoints.add(point);
  }

  private exceedsLimit(): boolean {
    return this.shown.view.state.doc.length > MAX_CHARACTERS;
  }

  private async load(loadId: number): Promise<void> {
    const { shown, chosen } = this;
    await afterStart();
    const languages = await this.getLanguages();
    const input = shown.text.getInput();
    const path = input instanceof FileEditorInput ? input.path : undefined;
    const language =
      chosen === undefined
        ? languages.ofFile(input.getName(), path, shown.view.state.doc.line(1).text)
        : languages.named(chosen);
    const support = await language?.builtIn?.load();
    const { id = 'plaintext', source } = language ?? {};
    for (const { data } of this.registry.getExtensions<ExtensionEntry>(EXTENSIONS))
      if (data.languagesFrom) this.watch(data.languagesFrom);
    const entries = extensionsFor(this.registry, id);
    // Most texts need no plugin's extension for their first frame, and do without this code until then.
    const isUrgent = source ?? this.extensions ?? entries.find(({ data }) => !data.late);
    if (isUrgent) await importExtensionCode();
    if (loadId !== this.loadCount || shown.isDisposed) return;
    this.name = language?.name ?? PLAIN_TEXT;
    const own =
      support &&
      (this.isTooLarge
        ? withComments(commentTokensOf(support))
        : withReplaceableCompletions(support));
    shown.configure('language', [
      own ?? withComments(source && commentTokensOfEntry(source.data)),
      this.isTooLarge ? [] : wordsOfText(),
      languageId.of(id),
    ]);
    this.changed();
    const addExtensions = async (): Promise<void> => {
      if (!isUrgent) await afterPaint();
      const [{ loadersFor }, { PluginExtensions }] = await importExtensionCode();
      if (loadId !== this.loadCount || shown.isDisposed) return;
      this.extensions ??= new PluginExtensions(shown, this.errors);
      await this.extensions.set(
        loadersFor(this.registry, this.container, id, this.isTooLarge ? undefined : languages),
      );
    };
    if (isUrgent ?? entries[0]) this.addingExtensions = addExtensions();
  }
}

@injectable()
export class SyntaxFactory {
  constructor(
    private readonly registry: IExtensionRegistry,
    private readonly errors: IErrorContext,
    private readonly container: IContainer,
  ) {}

  create(shown: DocumentView, chosen: string | undefined, changed: () => void): Syntax {
    return new Syntax(shown, this.registry, this.errors, this.container, chosen, changed);
  }
}

const importExtensionCode = () =>
  Promise.all([import('./extension-loaders'), import('./plugin-extensions')]);
