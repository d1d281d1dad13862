import {
  Errors,
  IMessageDialogs,
  injectable,
  INotifications,
  IProgressService,
  IWorkbenchPage,
  IWorkspace,
} from 'mullion';
import type { Entry } from './entry';
import type { FileTree } from './file-tree';
import { isOnDisk, outermost } from './nested-paths';
import { showFailures } from './failures';
import { closingEditors, editsUnder } from './closing-editors';
import { UndoRecorder, type Removed } from './undo-recorder';

const MAX_NAMED = 8;
const PERMANENTLY = { label: 'Delete Permanently', dangerous: true };

@injectable()
export class FileDeleter {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IMessageDialogs,
    private readonly progress: IProgressService,
    private readonly notifications: INotifications,
    private readonly undo: UndoRecorder,
  ) {}

  /**
   * Moves files to the trash. What the trash cannot take is deleted only after a second question.
   * Only the disk has a trash, so for anything else the first question says that the deletion is permanent.
   */
  async delete(selection: readonly Entry[], files: FileTree): Promise<void> {
    const outer = new Set(outermost(selection.map(({ path }) => path)));
    // A file may be selected under two of the page's folders.
    const byPath = new Map(selection.map((entry) => [entry.path, entry]));
    const entries = [...byPath.values()].filter(({ path }) => outer.has(path));
    const [first] = entries;
    if (!first) return;
    const { dialogs, page } = this;
    const hasUnsaved = page
      .getDirtyEditors()
      .some((editor) => entries.some(({ path }) => editsUnder(path, editor)));
    const hasTrash = entries.some(({ path }) => isOnDisk(path));
    const question = [
      hasTrash
        ? `Move ${subjectOf(entries)} to the trash?`
        : `Delete ${subjectOf(entries)} permanently?`,
      listOf(entries),
      !hasTrash && 'There is no trash here, so this cannot be undone.',
      hasUnsaved && 'Editors with unsaved changes stay open.',
    ];
    const button = hasTrash ? { label: 'Move to Trash' } : PERMANENTLY;
    if (!(await dialogs.confirm(paragraphs(question), button))) return;

    const neighbour = await neighbourOf(first, outer, files);
    const removed: Removed[] = [];
    const refused = await this.remove(entries, hasTrash ? 'trash' : 'delete', removed);
    if (files.viewer.isDisposed()) return;
    const warning = [
      `The trash cannot take ${subjectOf(refused)}.`,
      listOf(refused),
      `Delete ${refused.length > 1 ? 'them' : 'it'} permanently? This cannot be undone.`,
    ];
    if (refused.length > 0 && (await dialogs.confirm(paragraphs(warning), PERMANENTLY)))
      await this.remove(refused, 'delete', removed);
    this.undo.recordRemoval(removed, files);
    await files.refreshFolders(entries.map(({ folder }) => folder));
    if (files.viewer.getSelection().length === 0) await files.reveal(neighbour, first.top);
  }

  /** Adds what went to the trash to `removed`. Returns the entries for which there is no trash. */
  private remove(
    entries: readonly Entry[],
    way: 'trash' | 'delete',
    removed: Removed[],
  ): Promise<Entry[]> {
    const { workspace, page } = this;
    return this.progress.run('Deleting', async (monitor) => {
      const refused: Entry[] = [];
      const errors: unknown[] = [];
      for (const [index, entry] of entries.entries()) {
        if (monitor.signal.aborted) break;
        monitor.report(entry.name, entries.length > 1 ? index / entries.length : undefined);
        try {
          // What is deleted for good leaves no copy behind.
          const copy = way === 'trash' ? await workspace.keepCopy(entry.path) : undefined;
          await closingEditors(entry.path, page, () => workspace[way](entry.path));
          if (way === 'trash') removed.push({ path: entry.path, copy });
        } catch (error) {
          if (Errors.hasCode(error, 'NO_TRASH')) refused.push(entry);
          else errors.push(error);
        }
      }
      showFailures(errors, this.notifications);
      return monitor.signal.aborted ? [] : refused;
    });
  }
}

/** The row to select after a deletion: the next that remains, else the one before, else the folder. */
async function neighbourOf(
  entry: Entry,
  leaving: ReadonlySet<string>,
  files: FileTree,
): Promise<string> {
  const siblings = await files.childrenOf(entry).catch(() => []);
  const index = siblings.findIndex(({ path }) => path === entry.path);
  const stays = ({ path }: Entry): boolean => !leaving.has(path);
  return (siblings.slice(index).find(stays) ?? siblings.findLast(stays))?.path ?? entry.folder;
}

function subjectOf(entries: readonly Entry[]): string {
  const [first] = entries;
  if (!first || entries.length > 1) return `these ${entries.length} items`;
  if (first.link) return `the link “${first.name}”`;
  return first.kind === 'folder' ? `the folder “${first.name}” and all in it` : `“${first.name}”`;
}

function listOf(entries: readonly Entry[]): string {
  if (entries.length < 2) return '';
  const names = entries.slice(0, MAX_NAMED).map(({ name }) => name);
  if (entries.length > MAX_NAMED) names.push(`and ${entries.length - MAX_NAMED} more`);
  return names.join('\n');
}

const paragraphs = (texts: readonly (string | false)[]): string =>
  texts.filter(Boolean).join('\n\n');
