import {
  Debouncer,
  Emitter,
  Errors,
  Paths,
  type Disposable,
  type FileChange,
  type IWorkspace,
} from 'mullion';
import type { Draft } from './draft';
import { settingOf, shortId, type Git } from './git';
import { readOperation, type Operation } from './operation';
import { readStashes, type Stash } from './refs';
import { allChanges, isIgnored, parseStatus, readStatus, type Status } from './status';
import { Template } from './template';

export interface Location {
  /** The top of the work tree, as the user's own paths spell it. */
  root: string;
  gitDir: string;
  /** The git folder that all of its work trees share. */
  commonDir: string;
  /** The folder whose trust lets git run here. */
  trusted: string;
}

/** What matters in a git folder. A status may itself write elsewhere in it, as Git LFS does. */
const INDEX_FILES =
  /(^|\/)(index|info\/exclude|MERGE_MSG|rebase-(merge|apply)|sequencer(\/todo)?)$/;
const REF_FILES =
  /^$|(^|\/)(\w*HEAD|packed-refs|config(\.worktree)?|(refs|reftable)\/.*)$(?<!\.lock)/;

/** One work tree's state, which follows the disk. It runs nothing while nothing changes. */
export class Repository implements Disposable {
  readonly changed = new Emitter();
  /** Fires after `changed` when a branch, a tag or HEAD may have moved. */
  readonly refsChanged = new Emitter();
  readonly root: string;
  readonly template: Template;
  status: Status = parseStatus('');
  operation: Operation | undefined;
  stashes: Stash[] = [];
  /** How many files have changed. One that is staged in part counts once. */
  changeCount = 0;
  /** False where the user's configuration hides them. */
  showsUntracked = true;
  /** Why the last refresh failed. */
  failure: string | undefined;
  private readonly watches: Disposable[];
  private areRefsStale = true;
  private isTemplateStale = false;
  private running: Promise<void> | undefined;
  private waiting: Promise<void> | undefined;
  private readonly delayedRefresh = new Debouncer(() => this.refresh(), 0);
  private lastRefresh = { inARow: 0, ended: 0, took: 0 };
  private queue: Promise<unknown> = Promise.resolve();
  private isDisposed = false;

  constructor(
    readonly location: Location,
    readonly git: Git,
    readonly draft: Draft,
    private readonly workspace: IWorkspace,
  ) {
    this.root = location.root;
    this.template = new Template(this.root, git, workspace, () => void this.refreshTemplate());
    this.watches = [
      this.template,
      workspace.watchFolder(this.root, (changes) => this.followFiles(changes)),
      workspace.watchFolder(location.commonDir, (changes) => this.followGitFolder(changes)),
    ];
  }

  /** The branch, or else the commit. */
  get headName(): string {
    return this.status.branch ?? this.operation?.branch ?? shortId(this.status.head ?? '');
  }

  /** The file's path as git writes it: from the root, with forward slashes. */
  pathOf(file: string): string {
    return Paths.segments(file).slice(Paths.segments(this.root).length).join('/');
  }

  fileOf(path: string): string {
    return Paths.join(this.root, path);
  }

  /** Settles when the state has been read again, starting after this call. It never rejects: see `failure`. */
  refresh(withRefs = false): Promise<void> {
    this.areRefsStale ||= withRefs;
    if (!this.running) {
      this.running = this.readState().finally(() => {
        this.running = undefined;
      });
      return this.running;
    }
    this.waiting ??= this.running.then(() => {
      this.waiting = undefined;
      return this.refresh();
    });
    return this.waiting;
  }

  /** A refresh that also reads the commit template again. */
  refreshTemplate(): Promise<void> {
    this.isTemplateStale = true;
    return this.refresh();
  }

  /** Changes take turns, since each needs the index. Each ends with a refresh. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.queue.then(work).finally(() => this.refresh(true));
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  /** Settles when the changes under way are made, and the state is as the disk has it. */
  async settle(): Promise<void> {
    await this.queue;
    await this.refresh();
    if (this.failure !== undefined) throw new Error(this.failure);
  }

  dispose(): void {
    this.isDisposed = true;
    this.delayedRefresh.dispose();
    for (const watch of this.watches) watch.dispose();
  }

  private followFiles(changes: readonly FileChange[]): void {
    const matters = ({ path: file, kind }: FileChange): boolean => {
      const path = this.pathOf(file);
      return (
        path !== '.git' &&
        (!isIgnored(this.status, path) || (kind === 'deleted' && this.status.ignored.has(path)))
      );
    };
    if (changes.some(matters)) this.refreshSoon();
  }

  private followGitFolder(changes: readonly FileChange[]): void {
    const paths = changes.map(({ path }) =>
      Paths.relative(this.location.commonDir, path).replaceAll('\\', '/'),
    );
    this.areRefsStale ||= paths.some((path) => REF_FILES.test(path));
    if (paths.some((path) => REF_FILES.test(path) || INDEX_FILES.test(path))) this.refreshSoon();
  }

  private refreshSoon(): void {
    const delay = this.refreshDelay();
    if (delay <= 0) void this.refresh();
    else this.delayedRefresh.throttle(delay);
  }

  /** Under a steady stream of changes, git runs for half of the time at most. */
  private refreshDelay(): number {
    const { inARow, ended, took } = this.lastRefresh;
    if (inARow < 3) return 0;
    return this.running ? 2 * took : ended + took - performance.now();
  }

  private async readState(): Promise<void> {
    if (this.isDisposed) return;
    const withRefs = this.areRefsStale;
    const began = performance.now();
    const reading = withRefs || this.isTemplateStale ? this.template.read() : undefined;
    this.areRefsStale = false;
    this.isTemplateStale = false;
    try {
      if (withRefs)
        this.showsUntracked = !/^(no|false)$/i.test(
          (await settingOf(this.git, 'status.showUntrackedFiles')) ?? '',
        );
      [this.status, this.operation, this.stashes] = await Promise.all([
        readStatus(this.git, this.showsUntracked),
        readOperation(this.git, this.location.gitDir, this.workspace),
        withRefs ? readStashes(this.git) : this.stashes,
      ]);
      this.changeCount = new Set(allChanges(this.status).map(({ path }) => path)).size;
      this.failure = undefined;
    } catch (error) {
      this.failure = Errors.messageOf(error);
      this.areRefsStale ||= withRefs;
    }
    await reading;
    // As in git, the message that a merge or a cherry-pick proposes comes before the template.
    this.draft.setTemplate(this.operation?.message ? '' : this.template.text);
    const ended = performance.now();
    const took = ended - began;
    const followsClosely = began - this.lastRefresh.ended < 2 * took;
    this.lastRefresh = { inARow: followsClosely ? this.lastRefresh.inARow + 1 : 0, ended, took };
    if (this.isDisposed) return;
    this.changed.fire();
    if (withRefs) this.refsChanged.fire();
  }
}
