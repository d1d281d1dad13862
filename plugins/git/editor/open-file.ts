import {
  Emitter,
  FileEditorInput,
  IWorkspace,
  Lifetime,
  Paths,
  type IContainer,
  type ITextDocument,
} from 'mullion';
import { Desk } from '../actions/desk';
import { isIgnored, type Change } from '../model/status';
import { INDEX, isRegular, readVersion, withPlainLineEnds } from '../model/versions';
import type { Place } from '../place';
import { IRepositories } from '../repositories';

/** What git has of the file in one editor. */
export class OpenFile {
  readonly changed = new Emitter();
  desk: Desk | undefined;
  path = '';
  /** The text in the index. Undefined for a file that is not there, or has a conflict. */
  staged: string | undefined;
  hasConflict = false;
  private file: string | undefined;
  private holding = new AbortController();
  /** Changes whenever the index may have another text. */
  private key = '';

  constructor(
    readonly site: IContainer,
    readonly document: ITextDocument,
  ) {
    site.get(Lifetime).add({ dispose: () => this.holding.abort() });
    document.onDidChangeState(() => this.followInput());
    this.followInput();
  }

  get changes(): Change[] {
    return Object.values(this.desk?.repository.status.changes ?? {}).flatMap(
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
    const [before, { signal }] = [this.holding, (this.holding = new AbortController())];
    const place = this.site.get(IRepositories).hold(Paths.dirname(input.path), signal);
    this.file = input.path;
    before.abort();
    const following = place.changed.add(() => this.update(place, input.path));
    signal.addEventListener('abort', () => following.dispose());
    void this.update(place, input.path);
  }

  private async update({ repository }: Place, file: string): Promise<void> {
    if (repository !== this.desk?.repository)
      this.desk = repository && new Desk(this.site, repository);
    const path = (this.path = repository?.pathOf(file) ?? '');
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
        this.site.get(IWorkspace),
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
