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
import { showStatus } from '../server-status';
import { rootOf, SERVERS, type ServerEntry, type Source } from './entry';
import { DiagnosticCollection } from './diagnostic-collection';
import { formatEdits, type Indentation } from './formatting';
import { Launcher } from './launcher';
import type { ServedText } from './served-text';
import type { Server } from './server';
import { ServerFactory } from './server-factory';
import { pathOfDocument } from './workspace-edits';

/** A text with its server. */
export interface Served {
  server: Server;
  text: ServedText;
}

/** Describes a text that an editor wants a server for. */
export interface ServeRequest {
  path: string;
  languageId: string;
  /** The folder of the editor's page. */
  folder: string | undefined;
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
  /** Texts may have lost their server, or could have another. */
  abstract readonly changed: Emitter;
  abstract readonly findings: DiagnosticCollection;
}

/** What decides which server a file gets. */
interface Place {
  path: string;
  source: Source;
  /** The page's folder, if the file is in it. */
  inside: string | undefined;
  /** The root of the file's project, if it has one. */
  found: string | undefined;
}

/** Going from file to file must not restart a server. */
const IDLE_MS = 60_000;
const MAX_TEXT_LENGTH = 2_000_000;
const FORMAT_ON_SAVE = 'mullion.languages.formatOnSave';

const isOrphaned = (document: IOpenDocument): boolean =>
  document.getDiskState() === 'deleted' && !document.isDirty();

@injectable()
export class LanguageServers implements ILanguageServers, Disposable {
  readonly changed = new Emitter();
  private readonly servers = new Map<
    Server,
    { status: Disposable; idle?: ReturnType<typeof setTimeout> }
  >();
  private readonly served = new Map<IOpenDocument, Served & Pick<ServeRequest, 'indentation'>>();

  constructor(
    private readonly registry: IExtensionRegistry,
    private readonly plugins: IPluginRegistry,
    private readonly statusBar: IStatusBar,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
    private readonly factory: ServerFactory,
    readonly findings: DiagnosticCollection,
    launcher: Launcher,
    preferences: IPreferenceStore,
    trust: IFolderTrust,
  ) {
    this.followDocuments(documents, preferences);
    registry.onDidChange(SERVERS, () => this.followEntries());
    trust.onDidChange(() =>
      this.restartWhere(
        ({ state, source, folders }) => state === 'not trusted' && launcher.mayRun(source, folders),
      ),
    );
    preferences.onDidChange(() => this.restartWhere((server) => server.isOutdated()));
  }

  async serve({
    path,
    languageId,
    folder,
    indentation,
  }: ServeRequest): Promise<Served | undefined> {
    const place = await this.placeOf({ path, languageId, folder });
    const source = place?.source;
    const document = this.documents.getDocuments().find((each) => pathOfDocument(each) === path);
    if (!document || isOrphaned(document) || source !== this.sourceFor(languageId))
      return undefined;
    const known = this.served.get(document);
    if (known && known.server.source === source && known.text.languageId === languageId)
      return Object.assign(known, { indentation });
    this.release(document);
    if (!place || document.getLength() > MAX_TEXT_LENGTH) return undefined;
    const server = this.serverAt(place);
    const served = { server, text: server.open(document, path, languageId), indentation };
    this.served.set(document, served);
    return served;
  }

  async borrow({ content, ...request }: BorrowRequest): Promise<(Served & Disposable) | undefined> {
    const { path, languageId } = request;
    const place = await this.placeOf(request);
    const known = this.find(path);
    if (known)
      return this.lend(known.server, path, known.text.languageId, known.text.text.toString());
    if (!place || place.source !== this.sourceFor(languageId)) return undefined;
    if (content.length > MAX_TEXT_LENGTH)
      throw new Error(
        `${Paths.basename(path)} is too large for a language server: it has over ${MAX_TEXT_LENGTH.toLocaleString('en')} characters.`,
      );
    return this.lend(this.serverAt(place), path, languageId, content);
  }

  find(path: string): Served | undefined {
    return [...this.served.values()].find(({ text }) => text.path === path);
  }

  dispose(): void {
    for (const server of [...this.servers.keys()]) this.remove(server);
  }

  private async placeOf({
    path,
    languageId,
    folder,
  }: Omit<ServeRequest, 'indentation'>): Promise<Place | undefined> {
    const source = this.sourceFor(languageId);
    if (!source) return undefined;
    const inside = folder !== undefined && Paths.contains(folder, path) ? folder : undefined;
    const found = await rootOf(path, inside, source.data.rootFiles ?? [], this.workspace);
    return { path, source, inside, found };
  }

  /** Makes one if there is none. It is kept until its last text closes. */
  private serverAt({ path, source, inside, found }: Place): Server {
    const root = found ?? Paths.dirname(path);
    const all = [...this.servers.keys()].filter((each) => each.source === source);
    // A library's file that the user has been led to belongs with the project that uses it.
    const leading = inside === undefined ? all.find(({ ledTo }) => ledTo.has(path)) : undefined;
    const server =
      all.find(({ folders }) => folders.root === root) ??
      leading ??
      this.add(
        this.factory.create(source, {
          root,
          trusted: inside ?? root,
          isProject: found !== undefined,
        }),
      );
    clearTimeout(this.servers.get(server)?.idle);
    return server;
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
        if (!isReturned) this.close(served);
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
      for (const server of this.servers.keys()) server.filesWritten(changes);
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
    for (const server of [...this.servers.keys()])
      if (!sources.includes(server.source)) this.remove(server);
    this.changed.fire();
  }

  private restartWhere(isDue: (server: Server) => boolean): void {
    for (const server of this.servers.keys()) if (isDue(server)) server.restart();
  }

  private add(server: Server): Server {
    this.servers.set(server, {
      status: showStatus(server, this.statusBar, this.notifications),
    });
    return server;
  }

  private remove(server: Server): void {
    for (const [document, served] of this.served)
      if (served.server === server) this.served.delete(document);
    const own = this.servers.get(server);
    this.servers.delete(server);
    clearTimeout(own?.idle);
    own?.status.dispose();
    server.stop();
  }

  private release(document: IOpenDocument): void {
    const served = this.served.get(document);
    this.served.delete(document);
    if (served) this.close(served);
  }

  private close({ server, text }: Served): void {
    const own = this.servers.get(server);
    if (!own) return;
    clearTimeout(own.idle);
    server.close(text);
    if (server.texts.size === 0)
      own.idle = setTimeout(() => this.remove(server), server.session ? IDLE_MS : 0);
  }
}
