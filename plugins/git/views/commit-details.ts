import {
  Composite,
  element,
  Locale,
  t,
  TreeViewer,
  type IContextMenus,
  type ISharedImages,
  type IWorkbenchPage,
} from 'mullion';
import { openDiff } from '../diff-input';
import { shortId } from '../model/git';
import { readCommit, type ChangedFile } from '../model/log';
import type { Repository } from '../model/repository';
import type { RevisionOpener } from '../revisions/revision-opener';
import { actionOf } from './buttons';
import { fileLabel } from './file-label';

/** A commit's message and its files. */
export class CommitDetails {
  private readonly area: Composite;
  private readonly about = element('div', {
    class: 'git-about',
    role: 'group',
    'aria-label': t('Commit', {}, 'noun'),
    tabindex: 0,
  });
  private readonly tree: TreeViewer<ChangedFile>;
  private shown: { repository: Repository; id: string; files: ChangedFile[] } | undefined;
  private reading = new AbortController();

  constructor(
    parent: Composite,
    page: IWorkbenchPage,
    revisions: RevisionOpener,
    images: ISharedImages,
    menus: IContextMenus,
  ) {
    this.area = new Composite(parent);
    this.area.element.classList.add('git-details');
    this.area.element.hidden = true;
    this.area.element.append(this.about);
    this.area.onDispose(() => this.reading.abort());
    this.tree = new TreeViewer<ChangedFile>(this.area, {
      label: t('Files of the commit'),
      getChildren: () => this.shown?.files ?? [],
      hasChildren: () => false,
      getKey: ({ path }) => path,
      getLabel: (file) => fileLabel(file, images),
      onOpen: ({ path, from }, { preview }) => {
        if (!this.shown) return undefined;
        const { repository, id } = this.shown;
        const diff = { folder: repository.location.trusted, path, from, of: id };
        return openDiff(page, diff, { preview, activate: !preview });
      },
    });
    menus.register(this.tree.element, (menu) => {
      const [file] = this.tree.getSelection();
      if (!file || !this.shown) return;
      const { repository, id } = this.shown;
      const { path, code } = file;
      menu.add(
        actionOf('openFile', t('Open File'), () => page.openEditor(repository.fileOf(path))),
      );
      menu.add(
        code === 'D'
          ? actionOf('openFileBeforeThisCommit', t('Open File Before This Commit'), () =>
              revisions.openBefore(repository, id, path),
            )
          : actionOf('openFileAtThisCommit', t('Open File at This Commit'), () =>
              revisions.open(repository, id, path),
            ),
      );
    });
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  /** Gives its files, unless another commit has been asked for meanwhile. */
  async show(
    repository: Repository | undefined,
    id: string | undefined,
  ): Promise<ChangedFile[] | undefined> {
    this.reading.abort();
    this.reading = new AbortController();
    const { signal } = this.reading;
    this.area.element.hidden = !repository || id === undefined;
    if (!repository || id === undefined) return undefined;
    if (this.shown?.id === id && this.shown.repository === repository) return this.shown.files;
    const commit = await readCommit(repository.git, id, signal).catch((error: Error) => error);
    if (signal.aborted) return undefined;
    this.shown = commit instanceof Error ? undefined : { repository, id, files: commit.files };
    this.about.replaceChildren(
      ...(commit instanceof Error
        ? [element('p', 'm-error-text', commit.message)]
        : [
            element('p', {}, commit.message),
            element(
              'p',
              'm-muted',
              `${shortId(id)} · ${commit.author} · ${Locale.date(commit.time)}`,
            ),
          ]),
    );
    await this.tree.refresh();
    return this.shown?.files;
  }
}
