import {
  Errors,
  IMessageDialogs,
  injectable,
  INotifications,
  IProgressService,
  IWorkbenchPage,
  IWorkspace,
  t,
} from 'mullion';
import type { Entry } from './entry';
import type { FileTree } from './file-tree';
import { isOnDisk, outermost } from './nested-paths';
import { showFailures } from './failures';
import { closingEditors, editsUnder } from './closing-editors';
import { UndoRecorder, type Removed } from './undo-recorder';

const MAX_NAMED = 8;
const permanently = () => ({ label: t('Delete Permanently'), dangerous: true });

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
      hasTrash ? trashQuestion(entries) : deletionQuestion(entries),
      listOf(entries),
      !hasTrash && t('There is no trash here, so this cannot be undone.'),
      hasUnsaved && t('Editors with unsaved changes stay open.'),
    ];
    const button = hasTrash ? { label: t('Move to Trash') } : permanently();
    if (!(await dialogs.confirm(paragraphs(question), button))) return;

    const neighbour = await neighbourOf(first, outer, files);
    const removed: Removed[] = [];
    const refused = await this.remove(entries, hasTrash ? 'trash' : 'delete', removed);
    if (files.viewer.isDisposed()) return;
    if (refused.length > 0 && (await dialogs.confirm(noTrashQuestion(refused), permanently())))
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
    return this.progress.run(t('Deleting'), async (monitor) => {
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

/** What a question is about. Each kind has sentences of its own, since languages inflect them differently. */
function subjectOf(entries: readonly Entry[]) {
  const [first] = entries;
  const count = entries.length;
  if (!first || count > 1) return { kind: 'several', name: '', count } as const;
  return { kind: first.link ? 'link' : first.kind, name: first.name, count } as const;
}

function trashQuestion(entries: readonly Entry[]): string {
  const { kind, name, count } = subjectOf(entries);
  if (kind === 'several')
    return t('{count, plural, other {Move these # items to the trash?}}', { count });
  if (kind === 'link') return t('Move the link “{name}” to the trash?', { name });
  if (kind === 'folder') return t('Move the folder “{name}” and all in it to the trash?', { name });
  return t('Move “{name}” to the trash?', { name });
}

function deletionQuestion(entries: readonly Entry[]): string {
  const { kind, name, count } = subjectOf(entries);
  if (kind === 'several')
    return t('{count, plural, other {Delete these # items permanently?}}', { count });
  if (kind === 'link') return t('Delete the link “{name}” permanently?', { name });
  if (kind === 'folder')
    return t('Delete the folder “{name}” and all in it permanently?', { name });
  return t('Delete “{name}” permanently?', { name });
}

function refusalOf(entries: readonly Entry[]): string {
  const { kind, name, count } = subjectOf(entries);
  if (kind === 'several')
    return t('{count, plural, other {The trash cannot take these # items.}}', { count });
  if (kind === 'link') return t('The trash cannot take the link “{name}”.', { name });
  if (kind === 'folder')
    return t('The trash cannot take the folder “{name}” and all in it.', { name });
  return t('The trash cannot take “{name}”.', { name });
}

function noTrashQuestion(entries: readonly Entry[]): string {
  const question =
    entries.length > 1
      ? t('Delete them permanently? This cannot be undone.')
      : t('Delete it permanently? This cannot be undone.');
  return paragraphs([refusalOf(entries), listOf(entries), question]);
}

function listOf(entries: readonly Entry[]): string {
  if (entries.length < 2) return '';
  const names = entries.slice(0, MAX_NAMED).map(({ name }) => name);
  const count = entries.length - MAX_NAMED;
  if (count > 0) names.push(t('{count, plural, other {and # more}}', { count }));
  return names.join('\n');
}

const paragraphs = (texts: readonly (string | false)[]): string =>
  texts.filter(Boolean).join('\n\n');
