import {
  Emitter,
  IDocuments,
  IExtensionRegistry,
  IFolderTrust,
  injectable,
  INotifications,
  IPluginRegistry,
  IPreferenceStore,
  IStatusBar,
  IWorkspace,
  Paths,
  type Disposable,
  type IOpenDocument,
} from 'mullion';
import { ServerStatus } from '../server-status';
import { SERVERS, type ServerEntry, type Source } from './entry';
import { DiagnosticCollection } from './diagnostic-collection';
import { formatEdits, type Indentation } from './formatting';
import { Launcher } from './launcher';
import { placeOf, type Place } from './places';
import type { ServedText } from './served-text';
import type { Server } from './server';
import { ServerFactory } from './server-factory';
import { ServerPool, type Page } from './server-pool';
import { documentAt } from './text-paths';

/** A text with its server. */
export interface Served {
  server: Server;
  text: ServedText;
}

/** Describes a text that an editor wants a server for. */
export interface ServeRequest {
  path: string;
  languageId: string;
  /** The folder of the editor's page that holds the text. */
  folder: string | undefined;
  /** The editor's page. With it, the text and its server follow the page's folders as those change. */
  page?: Page;
  indentation(): Indentation;
}

/** Describes a file that a command wants to ask a server about. */
export interface BorrowRequest extends Omit<ServeRequest, 'indentation'> {
  /** The file's text. If an editor has given the file to a server, that text and its language count instead. */
  content: string;
}

export abstract class ILanguageServers {
  /** Undefined if no server is for this text. The server keeps it until the text closes, or gets another language. */
  abstract serve(request: ServeRequest): Promise<Served | undefined>;
  /** Has a server keep a file until the result is disposed, with or without an editor. Undefined if no server is for it. */
  abstract borrow(request: BorrowRequest): Promise<(Served & Disposable) | undefined>;
  abstract find(path: string): Served | undefined;
  /** The servers of all the page's folders, whether or not they run. */
  abstract serversOf(page: Page): Server[];
  /** Texts may have lost their server, or could have another. */
  abstract readonly changed: Emitter;
  abstract readonly findings: DiagnosticCollection;
}

/** A document's server, with the request that chose it. */
type Assignment = Served & Pick<ServeRequest, 'folder' | 'page' | 'indentation'>;

const MAX_TEXT_LENGTH = 2_000_000;
const FORMAT_ON_SAVE = 'mullion.languages.formatOnSave';

const isOrphaned = (document: IOpenDocument): boolean =>
  document.getDiskState() === 'deleted' && !document.isDirty();

@injectable()
export class LanguageServers implements ILanguageServers, Disposable {
  readonly changed = new Emitter();
  private readonly pool: ServerPool;
  private readonly served = new Map<IOpenDocument, Assignment>();

  constructor(
    private readonly registry: IExtensionRegistry,
    private readonly plugins: IPluginRegistry,
    statusBar: IStatusBar,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    notifications: INotifications,
    factory: ServerFactory,
    readonly findings: DiagnosticCollection,
    launcher: Launcher,
    preferences: IPreferenceStore,
    trust: IFolderTrust,
  ) {
    this.pool = new ServerPool(factory, new ServerStatus(statusBar, notifications));
    this.pool.removed.add((server) => this.forget(server));
    this.pool.foldersChanged.add((page) => this.followFolders(page));
    this.followDocuments(documents, preferences);
    registry.onDidChange(SERVERS, () => this.followEntries());
    trust.onDidChange(() =>
      this.restartWhere(
        ({ state, source, folders }) => state === 'not trusted' && launcher.mayRun(source, folders),
      ),
    );
    preferences.onDidChange(() => this.restartWhere((server) => server.isOutdated()));
  }

  async serve(request: ServeRequest): Promise<Served | undefined> {
    const { path, languageId, folder, page, indentation } = request;
    const source = this.sourceFor(languageId);
    const place = await this.placeOf(request, source);
    const document = documentAt(path, this.documents);
    if (!document || isOrphaned(document) || source !== this.sourceFor(languageId))
      return undefined;
    if (page && page.findFolder(path) !== folder)
      return this.serve({ ...request, folder: page.findFolder(path) });
    const known = this.served.get(document);
    if (known && known.server.source === source && known.text.languageId === languageId)
      return Object.assign(known, { indentation });
    this.release(document);
    if (!place || document.getLength() > MAX_TEXT_LENGTH) return undefined;
    const server = this.pool.serverAt(place, page);
    const text = server.open(document, path, languageId);
    const served = { server, text, folder, page, indentation };
    this.served.set(document, served);
    return served;
  }

  async borrow({ content, ...request }: BorrowRequest): Promise<(Served & Disposable) | undefined> {
    const { path, languageId, page } = request;
    const place = await this.placeOf(request, this.sourceFor(languageId));
    const known = this.find(path);
    if (known)
      return this.lend(known.server, path, known.text.languageId, known.text.text.toString());
    if (!place || place.source !== this.sourceFor(languageId)) return undefined;
    if (content.length > MAX_TEXT_LENGTH)
      throw new Error(
        `${Paths.basename(path)} is too large for a language server: it has over ${MAX_TEXT_LENGTH.toLocaleString('en')} characters.`,
      );
    return this.lend(this.pool.serverAt(place, page), path, languageId, content);
  }

  find(path: string): Served | undefined {
    return [...this.served.values()].find(({ text }) => text.path === path);
  }

  serversOf(page: Page): Server[] {
    return this.pool.usedBy(page);
  }

  dispose(): void {
    for (const server of this.pool.all) this.pool.remove(server);
  }

  private async placeOf(
    { path, folder }: Pick<ServeRequest, 'path' | 'folder'>,
    source: Source | undefined,
  ): Promise<Place | undefined> {
    const plugin = this.plugins.getPlugins().find(({ id }) => id === source?.pluginId);
    return source && placeOf(path, folder, source, plugin?.folder, this.workspace);
  }

  private lend(
    server: Server,
    path: string,
    languageId: string,
    content: string,
  ): Served & Disposable {
    const served = { server, text: server.open({ getText: () => content }, path, languageId) };
    let isReturned = false;
    return {
      ...served,
      dispose: () => {
        if (!isReturned) this.pool.close(server, served.text);
        isReturned = true;
      },
    };
  }

  /** The user's own plugin takes the place of a bundled one. */
  private sourceFor(languageId: string): Source | undefined {
    const all = this.registry
      .getExtensions<ServerEntry>(SERVERS)
      .filter(({ data }) => data.languages.includes(languageId));
    const isOwn = ({ pluginId }: Source): boolean =>
      this.plugins.getPlugins().some(({ id, bundled }) => id === pluginId && !bundled);
    return (all.length > 1 ? all.find(isOwn) : undefined) ?? all[0];
  }

  private followDocuments(documents: IDocuments, preferences: IPreferenceStore): void {
    documents.onDidChange((document, { edits }) => {
      const served = this.served.get(document);
      served?.text.follow(edits);
      served?.server.edited();
    });
    documents.onDidSave((document) => this.served.get(document)?.text.saved());
    documents.onDidWriteFiles((changes) => {
      for (const server of this.pool.all) server.filesWritten(changes);
    });
    documents.onDidClose((document) => this.release(document));
    // For a server, an open text stands for its file, so it would not see that this is gone.
    const orphans = new WeakSet<IOpenDocument>();
    const followDeletion = (document: IOpenDocument): void => {
      if (isOrphaned(document) === orphans.has(document)) return;
      if (orphans.has(document)) {
        orphans.delete(document);
      } else {
        orphans.add(document);
        this.release(document);
      }
      this.changed.fire();
    };
    documents
      .getDocuments()
      .filter(isOrphaned)
      .forEach((each) => orphans.add(each));
    documents.onDidOpen(followDeletion);
    documents.onDidChangeState(followDeletion);
    documents.onDidChange(followDeletion);
    documents.addSaveParticipant((document, signal) => {
      const served = this.served.get(document);
      const scope = { folder: served?.text.path, language: served?.text.languageId };
      return served && preferences.getBoolean(FORMAT_ON_SAVE, scope)
        ? formatEdits(served.text, served.indentation(), signal).catch(() => [])
        : [];
    });
  }

  private followEntries(): void {
    const sources = this.registry.getExtensions<ServerEntry>(SERVERS);
    for (const server of this.pool.all)
      if (!sources.includes(server.source)) this.pool.remove(server);
    this.changed.fire();
  }

  /** Takes the texts that are in another folder now from their servers. Their editors then ask again. */
  private followFolders(page: Page): void {
    for (const [document, served] of [...this.served]) {
      const { server, text } = served;
      if (served.page !== page || served.folder === page.findFolder(text.path)) continue;
      this.release(document);
      // Nothing will come back to a lone file's server.
      if (server.texts.size === 0 && served.folder === undefined) this.pool.remove(server);
    }
    this.pool.dropOutdated(page);
    this.changed.fire();
  }

  private restartWhere(isDue: (server: Server) => boolean): void {
    for (const server of this.pool.all) if (isDue(server)) server.restart();
  }

  private forget(server: Server): void {
    for (const [document, served] of this.served)
      if (served.server === server) this.served.delete(document);
  }

  private release(document: IOpenDocument): void {
    const served = this.served.get(document);
    this.served.delete(document);
    if (served) this.pool.close(served.server, served.text);
  }
}
