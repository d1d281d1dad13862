import {
  Emitter,
  Errors,
  IStatus,
  t,
  type FileChange,
  type IDocuments,
  type INotifications,
  type IOpenDocument,
  type IWorkspace,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { ServerExit, Located } from '../backend/protocol';
import { Diagnostics } from './diagnostics';
import type { Source } from './entry';
import type { DiagnosticCollection } from './diagnostic-collection';
import type { Launcher, ServerFolders } from './launcher';
import { ServerMessages } from './server-messages';
import { ServerWatches } from './server-watches';
import { ServedText } from './served-text';
import { Session, type SessionOwner } from './session';
import { showDocument } from './show-document';
import { waitUntil } from './waiting';
import { applyUntitledEdit } from './untitled-edits';
import { archiveEntryOf, isOnDisk, pathOf } from './uris';
import { applyWorkspaceEdit, reportOn, snapshotOf, type Snapshot } from './workspace-edits';

export type ServerState =
  'starting' | 'running' | 'not installed' | 'not trusted' | 'failed' | 'stopped';

const RESTARTS = { most: 3, withinMs: 180_000, pauseMs: 300 };
const KILL_DELAY_MS = 2000;
const MAX_LOG_LENGTH = 200_000;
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
  readonly diagnostics: Diagnostics;
  /** How many have opened each text: its document, and the commands that ask about its file. */
  private readonly holders = new Map<ServedText, number>();
  private running = new AbortController();
  private readonly watches: ServerWatches;
  private crashes: number[] = [];
  private lastVersion = 0;
  private preferencesAtStart: string | undefined;

  constructor(
    readonly source: Source,
    readonly folders: ServerFolders,
    private readonly launcher: Launcher,
    findings: DiagnosticCollection,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
    /** The folders of the pages that use it. */
    openFolders: () => readonly string[] = () => [],
  ) {
    this.diagnostics = new Diagnostics(findings, this.texts, source);
    this.watches = new ServerWatches(folders, workspace, openFolders, () =>
      this.diagnostics.pullSoon(),
    );
  }

  get name(): string {
    return this.source.data.name;
  }

  /** It is optional and has not been found, so the user is not shown it. */
  get isHidden(): boolean {
    // Not translated: these are the ids of states.
    return (
      ['starting', 'not installed', 'stopped'].includes(this.state) &&
      this.launcher.isOptional(this.source, this.folders)
    );
  }

  /** @deprecated Use `folders`. Other plugins can reach a server through `ILanguageServers`, so the released name stays. */
  get place(): ServerFolders {
    return this.folders;
  }

  /** Each call needs its `close`. A file that is open already gets this text, and stays the same object. */
  open(document: Pick<IOpenDocument, 'getText'>, path: string, languageId: string): ServedText {
    const known = this.texts.get(path);
    if (known?.languageId === languageId) {
      this.holders.set(known, (this.holders.get(known) ?? 0) + 1);
      known.replace(document.getText());
      this.diagnostics.pullSoon(0);
      return known;
    }
    if (known) this.drop(known);
    const text = new ServedText(
      document,
      path,
      languageId,
      () => this.flush(),
      () => this.nextVersion(),
    );
    this.texts.set(path, text);
    this.holders.set(text, 1);
    text.openIn(this.session);
    this.diagnostics.opened(text);
    if (this.state === 'stopped') this.restart();
    return text;
  }

  close(text: ServedText): void {
    const holders = this.holders.get(text) ?? 0;
    if (holders > 1) this.holders.set(text, holders - 1);
    else if (holders === 1) this.drop(text);
  }

  /** The path that a URI of this server's stands for. Undefined if nothing can open it. */
  pathOf(uri: string): string | undefined {
    const path = pathOf(uri);
    if (path !== undefined && (isOnDisk(path) || this.folders.isDetached)) return path;
    return archiveEntryOf(uri, this.workspace);
  }

  /** Resolves when it runs, or when it is clear that it will not. */
  async whenStarted(signal: AbortSignal): Promise<void> {
    await waitUntil(() => this.state !== 'starting', [this.changed], signal);
  }

  /** Resolves when it has been told of all changes of files that are known so far. */
  whenInformed(): Promise<void> {
    return this.watches.whenInformed();
  }

  /** Takes files that have changed on disk, without waiting for the watcher to see them. */
  filesWritten(changes: readonly FileChange[]): void {
    this.watches.filesWritten(changes);
  }

  /** Watches those parts of the open folders that lie outside its root, and that it asks for now. */
  watchBeyondRoot(): void {
    this.watches.watchBeyondRoot();
  }

  edited(): void {
    this.diagnostics.pullSoon();
  }

  nextVersion(): number {
    this.lastVersion++;
    return this.lastVersion;
  }

  flush(): void {
    for (const text of this.texts.values()) text.flush();
  }

  restart(): void {
    this.stop();
    this.crashes = [];
    this.preferencesAtStart = this.launcher.preferencesOf(this.source, this.folders);
    this.running = new AbortController();
    const { signal } = this.running;
    this.keepRunning(signal).catch((error: unknown) => {
      if (!signal.aborted) this.giveUp(Errors.messageOf(error));
    });
  }

  /** Whether a preference has changed for this server's root since it was started. */
  isOutdated(): boolean {
    return this.preferencesAtStart !== this.launcher.preferencesOf(this.source, this.folders);
  }

  askForTrust(): void {
    this.launcher.askForTrust(this.source, this.folders);
  }

  stop(): void {
    this.running.abort();
    this.use(undefined);
    this.setState('stopped');
  }

  /** Stops it for good. */
  end(): void {
    this.stop();
    for (const text of this.texts.values()) this.diagnostics.closed(text);
  }

  async apply(label: string, edit: Lsp.WorkspaceEdit, snapshot: Snapshot): Promise<void> {
    if (applyUntitledEdit(edit, snapshot, this.documents)) return;
    const { texts, documents, workspace } = this;
    const applied = await applyWorkspaceEdit(
      label,
      edit,
      { snapshot, texts },
      documents,
      workspace,
    );
    const report = reportOn(applied, this.name, this.folders.root);
    if (report) this.notifications.show(IStatus.INFO, report);
    await this.whenInformed();
  }

  private drop(text: ServedText): void {
    this.holders.delete(text);
    this.texts.delete(text.path);
    text.openIn(undefined);
    this.diagnostics.closed(text);
    this.diagnostics.pullSoon();
  }

  private async keepRunning(signal: AbortSignal): Promise<void> {
    this.setState('starting');
    const launch = await this.launcher.prepare(this.source, this.folders, (state, reason) => {
      if (!signal.aborted) this.setState(state, reason);
    });
    const owner = this.createOwner(signal);
    while (launch && !signal.aborted) {
      const exit = await this.runOnce(launch, owner, signal);
      if (signal.aborted) return;
      this.use(undefined);
      if (!this.launcher.mayRun(this.source, this.folders)) {
        const reason = t('The trust in {folder} was withdrawn.', { folder: this.folders.trusted });
        // Not translated: it is the id of a state.
        return this.setState('not trusted', reason);
      }
      this.write(`${t('{name} {how}.', { name: this.name, how: exit.how })}\n`);
      const { install, optional } = this.source.data;
      if (exit.startupError !== undefined && (install !== undefined || optional)) {
        const reason = await this.launcher.explainShim(this.source, this.folders, launch, exit);
        // Not translated: it is the id of a state.
        if (!signal.aborted) this.setState('not installed', reason);
        return;
      }
      this.crashes = [
        ...this.crashes.filter((time) => Date.now() - time < RESTARTS.withinMs),
        Date.now(),
      ];
      if (this.crashes.length > RESTARTS.most)
        return this.giveUp(
          t('It {how}, also after {count, number} restarts.', {
            how: exit.how,
            count: RESTARTS.most,
          }),
        );
      this.setState('starting');
      await new Promise((resolve) => setTimeout(resolve, RESTARTS.pauseMs));
    }
  }

  private async runOnce(
    launch: Located,
    owner: SessionOwner,
    signal: AbortSignal,
  ): Promise<ServerExit> {
    const { launcher, source, folders } = this;
    // Not translated: it is a line of the server's log.
    this.write(`Starting ${[launch.command, ...launch.args].join(' ')} in ${folders.root}\n`);
    const settings = launcher.settingsOf(source, this.folders, launch);
    const killController = new AbortController();
    const session = new Session(
      launcher.start(source, folders, launch, killController.signal),
      folders.isDetached ? undefined : folders.root,
      settings,
      owner,
    );
    // A server that has stopped reading never gets the request to exit, so it is killed after a delay.
    const stop = (): void => {
      void session.stop().then(() => setTimeout(() => killController.abort(), KILL_DELAY_MS));
    };
    signal.addEventListener('abort', stop);
    try {
      await session.initialize(launcher.clientName, source.data.initializationOptions);
      if (!signal.aborted) this.use(session);
    } catch (error) {
      this.write(`${Errors.messageOf(error)}\n`);
      stop();
    }
    return session.ended.finally(() => signal.removeEventListener('abort', stop));
  }

  private use(session: Session | undefined): void {
    this.session = session;
    this.watches.use(session);
    this.diagnostics.clear();
    for (const text of this.texts.values()) text.openIn(session);
    if (!session) return;
    this.setState('running');
    this.diagnostics.pullSoon(0);
    this.watches.watchRootIfWanted();
  }

  private createOwner(signal: AbortSignal): SessionOwner {
    const { notifications, workspace } = this;
    const messages = new ServerMessages(this.name, notifications);
    const owner: SessionOwner = {
      log: (text) => this.write(text),
      publish: (params) => {
        if (!signal.aborted) this.diagnostics.publish(params);
      },
      showMessage: (params) => {
        this.write(`${params.message}\n`);
        if (!signal.aborted) messages.show(params, this.asked !== undefined);
      },
      ask: async (params, withdrawn) => {
        this.write(`${params.message}\n`);
        return signal.aborted ? null : messages.ask(params, this.asked !== undefined, withdrawn);
      },
      show: async (params) => {
        try {
          signal.throwIfAborted();
          const path = this.pathOf(params.uri);
          if (path !== undefined) this.ledTo.add(path);
          await showDocument(params, path, workspace);
          return true;
        } catch (error) {
          owner.showMessage({
            type: WARNING,
            message: t('{uri} cannot be shown. {cause}', {
              uri: params.uri,
              cause: Errors.messageOf(error),
            }),
          });
          return false;
        }
      },
      applyEdit: async ({ label = this.name, edit }) => {
        signal.throwIfAborted();
        await this.apply(label, edit, this.asked ?? snapshotOf(this.texts)).catch(
          (error: unknown) => {
            notifications.show(IStatus.ERROR, Errors.messageOf(error));
            throw error;
          },
        );
      },
      refresh: () => {
        this.diagnostics.pullSoon();
        for (const text of this.texts.values()) text.changed.fire();
      },
      changed: () => {
        this.watches.watchRootIfWanted();
        this.watches.watchBeyondRoot();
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
    this.state = state;
    this.reason = reason;
    this.changed.fire();
  }

  private write(text: string): void {
    this.log = (this.log + text).slice(-MAX_LOG_LENGTH);
  }
}
