import { element, Errors, Paths, t } from 'mullion';
import type { FileTree } from './file-tree';
import { isOnDisk } from './nested-paths';
import { meansMissing, type TopFolder } from './top-folder';

const STYLE = 'flex: none; order: 2; max-height: 40%; overflow: auto';
const RULE = 'border-top: 1px solid var(--m-border)';

interface Failure {
  top: TopFolder;
  folder: string;
  error: unknown;
}

/** Under the tree, says why folders cannot be listed and offers Retry. A row has room for only a few words. */
export class FailureNotes {
  private readonly element = element('div', { style: STYLE, role: 'status' });
  private shown = '[]';

  constructor(
    private readonly parent: HTMLElement,
    private readonly files: FileTree,
  ) {
    files.listed.add(() => this.update());
    // The viewer has no event for the collapsing of a row.
    for (const type of ['click', 'keydown'])
      files.viewer.element.addEventListener(type, () => this.update());
  }

  update(): void {
    const { files } = this;
    const failures = files.tops
      .flatMap((top) => top.listings.failures().map((failure) => ({ top, ...failure })))
      .filter((failure) => this.needsNote(failure));
    const isWhole = failures.some(({ top, folder }) => top === files.sole && folder === top.path);
    const shown = JSON.stringify(
      failures.map(({ top, folder, error }) => [top.path, folder, textOf(folder, error), isWhole]),
    );
    if (shown === this.shown) return;
    this.shown = shown;
    if (failures.length === 0) return this.element.remove();
    this.element.replaceChildren(...failures.map((failure) => this.noteOf(failure, isWhole)));
    (isWhole ? files.viewer.element : this.parent).append(this.element);
  }

  /** @param isWhole whether the tree has no rows, and shows the cause itself */
  private noteOf({ top, folder, error }: Failure, isWhole: boolean): HTMLElement {
    const { files } = this;
    const retry = element('button', {}, t('Retry'));
    retry.addEventListener('click', () => {
      files.viewer.setFocus();
      void files.refreshFolders([folder], [top]);
    });
    if (isWhole) return element('div', { class: 'm-empty', style: 'padding-top: 0' }, retry);
    const cause = element('p', {}, textOf(folder, error));
    return element('div', { class: 'm-empty', style: RULE }, cause, retry);
  }

  /** The disk's folders are watched, and come back by themselves. */
  private needsNote({ top, folder, error }: Failure): boolean {
    const { files } = this;
    if (top.late.has(folder) || files.isMissing(top.path)) return false;
    if (!files.sole && folder === top.path && meansMissing(error)) return false;
    if (isOnDisk(folder) && (files.sole || folder !== top.path)) return false;
    const expanded = new Set(files.viewer.getExpandedKeys());
    const isOpen = (path: string): boolean =>
      expanded.has(top.keyOfFolder(path)) &&
      top.listings.last(Paths.dirname(path))?.some((entry) => entry.path === path) === true;
    const isTopOpen = top === files.sole || expanded.has(top.entry.key);
    return isTopOpen && top.pathsDownTo(folder)?.every(isOpen) === true;
  }
}

/** An archive is named by itself, since its whole path would fill the note. */
function textOf(folder: string, error: unknown): string {
  const path = Paths.readable(folder);
  return Errors.messageOf(error).replace(path, () => Paths.basename(path));
}
