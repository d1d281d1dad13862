import {
  Emitter,
  FileEditorInput,
  Paths,
  type ITextDocument,
  type IWorkspace,
  type Lifetime,
} from 'mullion';
import { isOnDisk } from '../model/discovery';
import type { Repository } from '../model/repository';
import { isIgnored, type Change } from '../model/status';
import { INDEX, isRegular, readVersion, withPlainLineEnds } from '../model/versions';
import type { IRepositories } from '../repositories';

/** What git has of the file in one editor. It has nothing of one that is not on the disk. */
export class OpenFile {
  readonly changed = new Emitter();
  repository: Repository | undefined;
  path = '';
  /** The text in the index. Undefined for a file that is not there, or has a conflict. */
  staged: string | undefined;
  hasConflict = false;
  private file: string | undefined;
  private holding = new AbortController();
  /** Changes whenever the index may have another text. */
  private key = '';

  constructor(
    readonly document: ITextDocument,
    private readonly repositories: IRepositories,
    private readonly workspace: IWorkspace,
    lifetime: Lifetime,
  ) {
    lifetime.add({ dispose: () => this.holding.abort() });
    lifetime.add(document.onDidChangeState(() => this.followInput()));
    this.followInput();
  }

  get changes(): Change[] {
    return Object.values(this.repository?.status.changes ?? {}).flatMap(
      (group) => group.find(({ path }) => path === this.path) ?? [],
    );
  }

  private followInput(): void {
    const input = this.document.getInput();
    if (
      !(input instanceof FileEditorInput) ||
      input.path === this.file ||
      this.holding.signal.aborted
    )
      return;
    const before = this.holding;
    this.holding = new AbortController();
    const { signal } = this.holding;
    const { path } = input;
    const lookup = isOnDisk(path) ? this.repositories.hold(Paths.dirname(path), signal) : undefined;
    this.file = path;
    before.abort();
    const following = lookup?.changed.add(() => this.update(lookup.repository, path));
    signal.addEventListener('abort', () => following?.dispose());
    void this.update(lookup?.repository, path);
  }

  private async update(repository: Repository | undefined, file: string): Promise<void> {
    const path = repository?.pathOf(file) ?? '';
    this.repository = repository;
    this.path = path;
    const { changes } = this;
    const groups = changes.map(({ group }) => group);
    const isTracked =
      repository && !groups.includes('untracked') && !isIgnored(repository.status, path);
    const hasConflict = groups.includes('conflicted');
    const key = isTracked
      ? [
          file,
          repository.status.head,
          hasConflict,
          changes.find(({ group }) => group === 'staged')?.blob,
        ].join()
      : '';
    if (key === this.key) return;
    this.key = key;
    // A version that cannot be read, such as a binary one, has no gutter.
    const version =
      isTracked &&
      (await readVersion(
        repository.git,
        this.workspace,
        INDEX,
        path,
        this.document.getFormat().encoding,
      ).catch(() => undefined));
    if (key !== this.key || this.holding.signal.aborted) return;
    this.staged = version && isRegular(version.entry) ? withPlainLineEnds(version.text) : undefined;
    this.hasConflict = hasConflict;
    this.changed.fire();
  }
}
