import { injectable, IWorkspace, Paths, t, type ITextDocument, type TextFormat } from 'mullion';
import type { Difference, Stretch } from 'plugin:mullion.compare';
import { listOf } from '../model/git';
import type { Repository } from '../model/repository';
import { splice } from '../model/splice';
import {
  INDEX,
  isRegular,
  readBlob,
  readVersion,
  withPlainLineEnds,
  type Version,
} from '../model/versions';
import { nameOf } from '../model/wording';
import { Backups } from './backups';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

/** The text with its own line ends, if it is still the one that the user sees. */
function asShown(text: string | undefined, shown: Stretch, path: string): string {
  if (withPlainLineEnds(text ?? '') === shown.text) return text ?? '';
  throw new Error(
    t('{name} has just changed in Git. Nothing was done: look at it again.', {
      name: nameOf(path),
    }),
  );
}

/** Stages, unstages and discards single changes within a file. */
@injectable()
export class HunkActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
    private readonly backups: Backups,
    private readonly workspace: IWorkspace,
  ) {}

  /** @param difference between the index and the document, which need not be saved */
  stageHunk(
    repository: Repository,
    path: string,
    document: ITextDocument,
    { left, right }: Difference,
  ): Promise<void> {
    const { workspace } = this;
    const format = document.getFormat();
    return repository.inTurn(async () => {
      if (repository.status.changes.conflicted.some((each) => each.path === path))
        throw new Error(
          t('{name} has a conflict, and can only be staged whole.', { name: nameOf(path) }),
        );
      const staged = await readVersion(repository.git, workspace, INDEX, path, format.encoding);
      const onDisk = await workspace.readText(repository.fileOf(path)).catch(() => undefined);
      const isSaved = withPlainLineEnds(onDisk ?? '') === right.text;
      const source = isSaved ? (onDisk ?? '') : right.text.replaceAll('\n', document.getLineEnd());
      const text = splice(asShown(staged?.text, left, path), left, source, right);
      // For a file that is new or gone, git has to see the file itself.
      if (isSaved && text === source && (!staged || onDisk === undefined))
        await this.git.runNow(
          repository,
          'stage',
          ['update-index', '--add', '--remove', '-z', '--stdin'],
          listOf([path]),
        );
      else await this.writeIndex(repository, path, text, staged, { mode: '100644', format });
    });
  }

  /** @param difference between HEAD, where the file is `from`, and the index */
  unstageHunk(
    repository: Repository,
    path: string,
    from: string,
    { left, right }: Difference,
  ): Promise<void> {
    const { workspace } = this;
    return repository.inTurn(async () => {
      const { head } = repository.status;
      const staged = await readVersion(repository.git, workspace, INDEX, path);
      const committed =
        head === undefined ? undefined : await readVersion(repository.git, workspace, head, from);
      const text = splice(
        asShown(staged?.text, right, path),
        right,
        asShown(committed?.text, left, path),
        left,
      );
      if (committed)
        await this.writeIndex(repository, path, text, staged, {
          mode: committed.entry.mode,
          format: committed.format,
        });
      else
        await this.git.runNow(
          repository,
          'unstage',
          ['update-index', '--force-remove', '-z', '--stdin'],
          listOf([path]),
        );
    });
  }

  /** A document that was saved is saved again. */
  async discardHunk(
    repository: Repository,
    path: string,
    document: ITextDocument,
    { left, right }: Difference,
  ): Promise<void> {
    await this.prompts.confirm(
      t('Discard this change to {name}? Undo brings it back.', { name: nameOf(path) }),
      t('Discard'),
      true,
    );
    const wasSaved = !document.isDirty();
    if (wasSaved) await this.backups.keep(repository, [path]);
    if (document.getText() !== right.text)
      throw new Error(t('{name} has just changed. Nothing was discarded.', { name: nameOf(path) }));
    document.applyEdits(
      [{ from: right.from, to: right.to, insert: left.text.slice(left.from, left.to) }],
      undefined,
      { join: false },
    );
    if (wasSaved) await document.save();
  }

  private async writeIndex(
    repository: Repository,
    path: string,
    text: string,
    staged: Version | undefined,
    fresh: { mode: string; format: TextFormat },
  ): Promise<void> {
    const { git } = repository;
    if (staged && !isRegular(staged.entry))
      throw new Error(
        t('{name} is no ordinary file, and can only be staged whole.', { name: nameOf(path) }),
      );
    const { workspace } = this;
    // `git add` leaves the line ends of a file that was committed with CRLF, but `hash-object` does not look at the index.
    const stored =
      staged?.text.includes('\r\n') && (await readBlob(git, ['blob', staged.entry.blob], path));
    const isVerbatim =
      staged &&
      stored &&
      (await workspace.decode(stored, staged.format.encoding).catch(() => undefined))?.text ===
        staged.text;
    const bytes = await workspace.encode(text, staged?.format ?? fresh.format);
    const { output } = await this.git.runNow(
      repository,
      'stage',
      ['hash-object', '-w', '--stdin', isVerbatim ? '--no-filters' : `--path=${path}`],
      bytes,
    );
    const entry = `${staged?.entry.mode ?? fresh.mode} ${Paths.fromBytes(output).trim()}\t${path}`;
    await this.git.runNow(
      repository,
      'stage',
      ['update-index', '-z', '--index-info'],
      listOf([entry]),
    );
  }
}
