import { Emitter, type Disposable, type IWorkbenchPage } from 'mullion';
import type { ServerStatus } from '../server-status';
import type { Place } from './places';
import type { ServedText } from './served-text';
import type { Server } from './server';
import type { ServerFactory } from './server-factory';

/** Going from file to file must not restart a server. */
const IDLE_MS = 60_000;

export type Page = Pick<
  IWorkbenchPage,
  'findFolder' | 'getFolders' | 'onDidChangeFolders' | 'getWorkbenchWindow'
>;

interface Member {
  /** The pages that have used the server, each with its folder that holds the server's root. */
  pages: Map<Page, string | undefined>;
  idle?: ReturnType<typeof setTimeout>;
}

const isOpen = (page: Page): boolean =>
  page
    .getWorkbenchWindow()
    .getPages()
    .some((each) => each === page);

/** The servers that exist. One is made for its first text, and ends after its last or with its folder. */
export class ServerPool {
  /** A page that uses a server has other folders now. */
  readonly foldersChanged = new Emitter<[Page]>();
  readonly removed = new Emitter<[Server]>();
  private readonly members = new Map<Server, Member>();
  private readonly listening = new Map<Page, Disposable>();

  constructor(
    private readonly factory: ServerFactory,
    private readonly status: ServerStatus,
  ) {}

  get all(): Server[] {
    return [...this.members.keys()];
  }

  usedBy(page: Page): Server[] {
    return this.all.filter((server) => this.members.get(server)?.pages.has(page));
  }

  /** Makes one if there is none. The caller must give it a text. */
  serverAt({ path, source, inside, folders }: Place, page: Page | undefined): Server {
    const all = this.all.filter(
      (each) => each.source === source && each.folders.isDetached === folders.isDetached,
    );
    // A library's file that the user has been led to belongs with the project that uses it.
    const leading = inside === undefined ? all.find(({ ledTo }) => ledTo.has(path)) : undefined;
    const server =
      all.find((each) => each.folders.root === folders.root) ??
      leading ??
      this.add(source, folders);
    const member = this.members.get(server);
    clearTimeout(member?.idle);
    if (page) member?.pages.set(page, page.findFolder(server.folders.root));
    this.followPages();
    return server;
  }

  close(server: Server, text: ServedText): void {
    const member = this.members.get(server);
    if (!member) return;
    clearTimeout(member.idle);
    server.close(text);
    if (server.texts.size === 0)
      member.idle = setTimeout(() => this.remove(server), server.session ? IDLE_MS : 0);
  }

  /** Ends the servers that only this page has used, and whose root has left its folder or come into one. */
  dropOutdated(page: Page): void {
    for (const [server, { pages }] of [...this.members]) {
      const { root, isDetached } = server.folders;
      if (isDetached || !pages.has(page) || pages.get(page) === page.findFolder(root)) continue;
      pages.delete(page);
      if (![...pages.keys()].some(isOpen)) this.remove(server);
    }
  }

  remove(server: Server): void {
    const member = this.members.get(server);
    if (!member) return;
    this.members.delete(server);
    clearTimeout(member.idle);
    this.removed.fire(server);
    this.status.remove(server);
    server.end();
    this.followPages();
  }

  private add(source: Place['source'], folders: Place['folders']): Server {
    const pages: Member['pages'] = new Map();
    const server = this.factory.create(source, folders, () =>
      [...pages.keys()].filter(isOpen).flatMap((page) => page.getFolders()),
    );
    this.members.set(server, { pages });
    this.status.add(server);
    return server;
  }

  /** Listens to just the open pages that use a server, so that a closed one can be collected. */
  private followPages(): void {
    const used = new Set<Page>();
    for (const { pages } of this.members.values())
      for (const page of [...pages.keys()]) {
        if (isOpen(page)) used.add(page);
        else pages.delete(page);
      }
    for (const [page, listener] of this.listening) {
      if (used.delete(page)) continue;
      listener.dispose();
      this.listening.delete(page);
    }
    for (const page of used)
      this.listening.set(
        page,
        page.onDidChangeFolders(() => this.foldersChanged.fire(page)),
      );
  }
}
