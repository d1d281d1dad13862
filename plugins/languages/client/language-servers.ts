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
  t,
  type Disposable,
  type IOpenDocument,
  type TextEdit,
} from 'mullion';
import { ServerStatus } from '../server-status';
import { SERVERS, type ServerEntry, type Source } from './entry';
import { DiagnosticCollection } from './diagnostic-collection';
import { FileMoves } from './file-moves';
import { formatEdits, formattersAmong, type Indentation } from './formatting';
import { Launcher } from './launcher';
import { placeOf, type Place } from './places';
import { ableAmong, type Served } from './served';
import type { Server } from './server';
import { ServerFactory } from './server-factory';
import { ServerPool, type Page } from './server-pool';
import { DISABLED, sourcesFor } from './sources';
import { documentAt } from './text-paths';

export type { Served };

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
  /** Gives a text to all its servers, the main one first. They keep it until it closes, or gets another language. */
  abstract serveAll(request: ServeRequest): Promise<readonly Served[]>;
  /** As `serveAll`, but it gives only the first server, if there is any. */
  abstract serve(request: ServeRequest): Promise<Served | undefined>;
  /** Has all a file's servers keep it, each until its result is disposed, with or without an editor. */
  abstract borrowAll(request: BorrowRequest): Promise<(Served & Disposable)[]>;
  /** As `borrowAll`, for the first server alone. Undefined if no server is for the file. */
  abstract borrow(request: BorrowRequest): Promise<(Served & Disposable) | undefined>;
  /** The servers to which an editor has given this text, the main one first. */
  abstract findAll(path: string): readonly Served[];
  abstract find(path: string): Served | undefined;
  /** The servers of all the page's folders, whether or not they run. */
  abstract serversOf(page: Page): Server[];
  /** Texts may have lost their server, or could have another. */
  abstract readonly changed: Emitter;
  abstract readonly findings: DiagnosticCollection;
}

/** A document's servers, with the request that chose them. */
interface Assignment extends ServeRequest {
  all: readonly Served[];
}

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
    private readonly preferences: IPreferenceStore,
    trust: IFolderTrust,
    moves: FileMoves,
  ) {
    this.pool = new ServerPool(factory, new ServerStatus(statusBar, notifications));
    this.pool.removed.add((server) => this.forget(server));
    this.pool.foldersChanged.add((page) => this.followFolders(page));
    this.followDocuments(documents);
    moves.follow(() => this.pool.all.filter(({ folders }) => !folders.isDetached));
    registry.onDidChange(SERVERS, () => this.followEntries());
    trust.onDidChange(() =>
      this.restartWhere(
        ({ state, source, folders }) => state === 'not trusted' && launcher.mayRun(source, folders),
      ),
    );
    preferences.onDidChange((id) => {
      this.restartWhere((server) => server.isOutdated());
      if (id === DISABLED) this.changed.fire();
    });
  }

  async serveAll(request: ServeRequest): Promise<readonly Served[]> {
    const { path, languageId, folder, page, indentation } = request;
    const places = await this.placesOf(request);
    const document = documentAt(path, this.documents);
    if (!document || isOrphaned(document)) return [];
    if (page && page.findFolder(path) !== folder)
      return this.serveAll({ ...request, folder: page.findFolder(path) });
    if (this.served.get(document)?.languageId !== languageId) this.release(document);
    const known = this.served.get(document);
    const sources = this.sourcesFor(request);
    const all = sources.flatMap((source) => {
      const kept = known?.all.find(({ server }) => server.source === source);
      const place = places.find((each) => each.source === source);
      if (kept || !place || document.getLength() > MAX_TEXT_LENGTH) return kept ?? [];
      const server = this.pool.serverAt(place, page);
      return { server, text: server.open(document, path, languageId) };
    });
    this.served.set(document, { ...(known?.all.length ? known : request), indentation, all });
    for (const served of known?.all ?? []) if (!all.includes(served)) this.dismiss(served);
    return all;
  }

  async serve(request: ServeRequest): Promise<Served | undefined> {
    return (await this.serveAll(request))[0];
  }

  borrowAll(request: BorrowRequest): Promise<(Served & Disposable)[]> {
    return this.borrowUpTo(Infinity, request);
  }

  async borrow(request: BorrowRequest): Promise<(Served & Disposable) | undefined> {
    return (await this.borrowUpTo(1, request))[0];
  }

  findAll(path: string): readonly Served[] {
    return [...this.served.values()].find((each) => each.path === path)?.all ?? [];
  }

  find(path: string): Served | undefined {
    return this.findAll(path)[0];
  }

  serversOf(page: Page): Server[] {
    return this.pool.usedBy(page);
  }

  dispose(): void {
    for (const server of this.pool.all) this.pool.remove(server);
  }

  private sourcesFor(request: Pick<ServeRequest, 'path' | 'languageId'>): Source[] {
    return sourcesFor(request, this.registry, this.plugins, this.preferences);
  }

  private async placesOf(request: Omit<ServeRequest, 'indentation'>): Promise<Place[]> {
    const { path, folder } = request;
    const places = await Promise.all(
      this.sourcesFor(request).map((source) => {
        const plugin = this.plugins.getPlugins().find(({ id }) => id === source.pluginId);
        return placeOf(path, folder, source, plugin?.folder, this.workspace);
      }),
    );
    return places.flatMap((place) => place ?? []);
  }

  private async borrowUpTo(
    count: number,
    request: BorrowRequest,
  ): Promise<(Served & Disposable)[]> {
    const { path, languageId, page, content } = request;
    const places = await this.placesOf(request);
    const known = this.findAll(path).slice(0, count);
    if (known.length > 0)
      return known.map(({ server, text }) =>
        this.lend(server, path, text.languageId, text.text.toString()),
      );
    const sources = this.sourcesFor(request);
    const wanted = places.filter(({ source }) => sources.includes(source)).slice(0, count);
    if (wanted.length > 0 && content.length > MAX_TEXT_LENGTH)
      throw new Error(
        t('{name} is too large for a language server: it has over {limit, number} characters.', {
          name: Paths.basename(path),
          limit: MAX_TEXT_LENGTH,
        }),
      );
    return wanted.map((place) =>
      this.lend(this.pool.serverAt(place, page), path, languageId, content),
    );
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

  private followDocuments(documents: IDocuments): void {
    documents.onDidChange((document, { edits }) => {
      for (const { server, text } of this.served.get(document)?.all ?? []) {
        text.follow(edits);
        server.edited();
      }
    });
    documents.onDidSave((document) => {
      for (const { text } of this.served.get(document)?.all ?? []) text.saved();
    });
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
    documents.addSaveParticipant((document, signal) =>
      this.formatForSave(document, signal).catch(() => []),
    );
  }

  private async formatForSave(document: IOpenDocument, signal: AbortSignal): Promise<TextEdit[]> {
    const { preferences, registry } = this;
    const assignment = this.served.get(document);
    if (!assignment) return [];
    const { path, languageId, all, indentation } = assignment;
    if (!preferences.getBoolean(FORMAT_ON_SAVE, { folder: path, language: languageId })) return [];
    const [served] = ableAmong(
      formattersAmong(all, preferences, registry),
      'documentFormattingProvider',
    );
    return served ? formatEdits(served.text, indentation(), signal) : [];
  }

  private followEntries(): void {
    const sources = this.registry.getExtensions<ServerEntry>(SERVERS);
    for (const server of this.pool.all)
      if (!sources.includes(server.source)) this.pool.remove(server);
    this.changed.fire();
  }

  /** Takes the texts that are in another folder now from their servers. Their editors then ask again. */
  private followFolders(page: Page): void {
    for (const [document, { path, folder, all, page: own }] of [...this.served]) {
      if (own !== page || folder === page.findFolder(path)) continue;
      if (folder === undefined) {
        this.served.delete(document);
        for (const served of all) this.dismiss(served);
      } else {
        this.release(document);
      }
    }
    this.pool.dropOutdated(page);
    for (const server of this.pool.usedBy(page)) server.watchBeyondRoot();
    this.changed.fire();
  }

  private restartWhere(isDue: (server: Server) => boolean): void {
    for (const server of this.pool.all) if (isDue(server)) server.restart();
  }

  private forget(server: Server): void {
    for (const assignment of this.served.values())
      assignment.all = assignment.all.filter((each) => each.server !== server);
  }

  private release(document: IOpenDocument): void {
    const all = this.served.get(document)?.all ?? [];
    this.served.delete(document);
    for (const { server, text } of all) this.pool.close(server, text);
  }

  /** Takes a text from a server to which none will come back, so that it need not idle. */
  private dismiss({ server, text }: Served): void {
    this.pool.close(server, text);
    if (server.texts.size === 0) this.pool.remove(server);
  }
}
