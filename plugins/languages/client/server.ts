import {
  Emitter,
  IStatus,
  Paths,
  type Disposable,
  type FileChange,
  type IDocuments,
  type INotifications,
  type IOpenDocument,
  type IWorkspace,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { Ending, Located } from '../backend/protocol';
import { Diagnostics } from './diagnostics';
import type { Source } from './entry';
import type { Findings } from './findings';
import type { Launcher, ServerFolders } from './launcher';
import { Messages } from './messages';
import { ServedText } from './served-text';
import { Session, type SessionOwner } from './session';
import { showDocument } from './show-document';
import { wantedOf, watchersOf } from './watched-files';
import { pathOf } from './uris';
import { applyWorkspaceEdit, snapshotOf, type Snapshot } from './workspace-edits';

export type ServerState =
  'starting' | 'running' | 'not installed' | 'not trusted' | 'failed' | 'stopped';

const RESTARTS = { most: 3, withinMs: 180_000, pauseMs: 300 };
const KILLING_MS = 2000;
const KEPT_LOG = 200_000;
const WARNING = 2;

/** A language server for one root: its texts, and its program as that comes and goes. */
export class Server {
  /** Its state, or its progress. */
  readonly changed = new Emitter();
  /** It has been given up. */
  readonly failed = new Emitter();
  readonly texts = new Map<string, ServedText>();
  /** The files that it has named as definitions, or has shown. */
  readonly ledTo = new Set<string>();
  state: ServerState = 'stopped';
  /** Why it does not run. */
  reason = '';
  log = '';
  session: Session | undefined;
  /** Of the command that the server is carrying out, for the edits that this leads to. */
  asked: Snapshot | undefined;
  private readonly diagnostics: Diagnostics;
  private running = new AbortController();
  private watching: Disposable | undefined;
  /** Changes of files reach the server in their order. */
  private telling = Promise.resolve();
  private crashes: number[] = [];
  private lastVersion = 0;

  constructor(
    readonly source: Source,
    readonly folders: ServerFolders,
    private readonly launcher: Launcher,
    findings: Findings,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {
    this.diagnostics = new Diagnostics(findings, this.texts);
  }

  get name(): string {
    return this.source.data.name;
  }

  /** @deprecated Use `folders`. Other plugins can reach a server through `ILanguageServers`, so the released name stays. */
  get place(): ServerFolders {
    return this.folders;
  }

  open(document: IOpenDocument, path: string, languageId: string): ServedText {
    const text = new ServedText(
      document,
      path,
      languageId,
      () => this.flush(),
      () => this.nextVersion(),
    );
    this.texts.set(path, text);
    text.openIn(this.session);
    this.diagnostics.pullSoon(0);
    if (this.state === 'stopped') this.restart();
    return text;
  }

  close(text: ServedText): void {
    if (this.texts.get(text.path) !== text) return;
    this.texts.delete(text.path);
    text.openIn(undefined);
    this.diagnostics.closed(text);
    this.diagnostics.pullSoon();
  }

  edited(): void {
    this.diagnostics.pullSoon();
  }

  nextVersion(): number {
    return ++this.lastVersion;
  }

  flush(): void {
    for (const text of this.texts.values()) text.flush();
  }

  restart(): void {
    this.stop();
    this.crashes = [];
    this.running = new AbortController();
    const { signal } = this.running;
    this.keepRunning(signal).catch(({ message }: Error) => signal.aborted || this.giveUp(message));
  }

  askForTrust(): void {
    this.launcher.askForTrust(this.source, this.folders);
  }

  stop(): void {
    this.running.abort();
    this.use(undefined);
    this.setState('stopped');
  }

  async apply(label: string, edit: Lsp.WorkspaceEdit, snapshot: Snapshot): Promise<void> {
    const changes = await applyWorkspaceEdit(label, edit, snapshot, this.texts, this.documents);
    // No editor shows a new file, so the user might not see that anything has happened.
    const made = changes.flatMap(({ path, kind }) =>
      kind === 'created' ? Paths.relative(this.folders.root, path) : [],
    );
    if (made.length > 0)
      this.notifications.show(
        IStatus.INFO,
        `${this.name} has created ${made.length > 3 ? `${made.length} files` : made.join(', ')}.`,
      );
    await this.filesChanged(changes.filter(({ path }) => !this.texts.has(path)));
  }

  private async keepRunning(signal: AbortSignal): Promise<void> {
    this.setState('starting');
    const launch = await this.launcher.prepare(
      this.source,
      this.folders,
      (state, reason) => signal.aborted || this.setState(state, reason),
    );
    const owner = this.ownerUntil(signal);
    while (launch && !signal.aborted) {
      const ending = await this.runOnce(launch, owner, signal);
      if (signal.aborted) return;
      this.use(undefined);
      if (!this.launcher.mayRun(this.source, this.folders))
        return this.setState('not trusted', `The trust in ${this.folders.trusted} was withdrawn.`);
      this.write(`${this.name} ${ending.how}.\n`);
      if (ending.excuse !== undefined && this.source.data.install !== undefined) {
        const reason = await this.launcher.explainStandIn(
          this.source,
          this.folders,
          launch,
          ending,
        );
        if (!signal.aborted) this.setState('not installed', reason);
        return;
      }
      this.crashes = [
        ...this.crashes.filter((time) => Date.now() - time < RESTARTS.withinMs),
        Date.now(),
      ];
      if (this.crashes.length > RESTARTS.most)
        return this.giveUp(`It ${ending.how}, also after ${RESTARTS.most} restarts.`);
      this.setState('starting');
      await new Promise((resolve) => setTimeout(resolve, RESTARTS.pauseMs));
    }
  }

  private async runOnce(
    launch: Located,
    owner: SessionOwner,
    signal: AbortSignal,
  ): Promise<Ending> {
    const { launcher, source, folders } = this;
    this.write(`Starting ${[launch.command, ...launch.args].join(' ')} in ${folders.root}\n`);
    const settings = launcher.settingsOf(source, launch);
    const killing = new AbortController();
    const session = new Session(
      launcher.start(source, folders, launch, killing.signal),
      folders.root,
      settings,
      owner,
    );
    // One that no longer reads never learns that it should go.
    const stop = (): void =>
      void session.stop().then(() => setTimeout(() => killing.abort(), KILLING_MS));
    signal.addEventListener('abort', stop);
    try {
      await session.initialize(launcher.clientName, source.data.initializationOptions);
      if (!signal.aborted) this.use(session);
    } catch (error) {
      this.write(`${(error as Error).message}\n`);
      stop();
    }
    return session.ended.finally(() => signal.removeEventListener('abort', stop));
  }

  private use(session: Session | undefined): void {
    this.session = session;
    this.watching?.dispose();
    this.watching = undefined;
    this.diagnostics.clear();
    for (const text of this.texts.values()) text.openIn(session);
    if (!session) return;
    this.setState('running');
    this.diagnostics.pullSoon(0);
    this.watchIfWanted();
  }

  private watchIfWanted(): void {
    const { session, folders } = this;
    if (!session || !folders.isProject || watchersOf(session).length === 0) return;
    this.watching ??= this.workspace.watchFolder(
      folders.root,
      (changes) => void this.filesChanged(changes.filter(({ path }) => path !== folders.root)),
    );
  }

  private filesChanged(all: readonly FileChange[]): Promise<void> {
    const tell = async (): Promise<void> => {
      const { session } = this;
      const changes = await wantedOf(all, session ? watchersOf(session) : [], this.workspace);
      if (changes.length === 0) return;
      session?.notify('workspace/didChangeWatchedFiles', { changes });
      this.diagnostics.pullSoon();
    };
    this.telling = this.telling.then(tell, tell);
    return this.telling;
  }

  private ownerUntil(signal: AbortSignal): SessionOwner {
    const { notifications, workspace } = this;
    const messages = new Messages(this.name, notifications);
    const owner: SessionOwner = {
      log: (text) => this.write(text),
      publish: (params) => signal.aborted || this.diagnostics.publish(params),
      tell: (params) => {
        this.write(`${params.message}\n`);
        if (!signal.aborted) messages.tell(params, this.asked !== undefined);
      },
      ask: async (params, withdrawn) => {
        this.write(`${params.message}\n`);
        return signal.aborted ? null : messages.ask(params, this.asked !== undefined, withdrawn);
      },
      show: async (params) => {
        try {
          signal.throwIfAborted();
          const path = pathOf(params.uri);
          if (path !== undefined) this.ledTo.add(path);
          await showDocument(params, workspace);
          return true;
        } catch (error) {
          owner.tell({
            type: WARNING,
            message: `${params.uri} cannot be shown. ${(error as Error).message}`,
          });
          return false;
        }
      },
      applyEdit: async ({ label = this.name, edit }) => {
        signal.throwIfAborted();
        await this.apply(label, edit, this.asked ?? snapshotOf(this.texts)).catch(
          (error: Error) => {
            notifications.show(IStatus.ERROR, error.message);
            throw error;
          },
        );
      },
      refresh: () => {
        this.diagnostics.pullSoon();
        for (const text of this.texts.values()) text.changed.fire();
      },
      changed: () => {
        this.watchIfWanted();
        this.changed.fire();
      },
    };
    return owner;
  }

  private giveUp(reason: string): void {
    this.use(undefined);
    this.write(`${reason}\n`);
    this.setState('failed', reason);
    this.failed.fire();
  }

  private setState(state: ServerState, reason = ''): void {
    [this.state, this.reason] = [state, reason];
    this.changed.fire();
  }

  private write(text: string): void {
    this.log = (this.log + text).slice(-KEPT_LOG);
  }
}
