import { injectable, INotifications, IWorkbenchPage, IWorkspace, Paths, t } from 'mullion';
import { EditableName } from './editable-name';
import type { Entry, Place } from './entry';
import type { FileTree } from './file-tree';
import { showFailures } from './failures';
import { MoveFollower } from './move-follower';
import { entryNamed, validateName, namesOf } from './names';
import { namesBelow } from './nested-paths';
import { UndoRecorder } from './undo-recorder';

/** Carries out New File, New Folder and Rename, for which the user types a name in the tree. */
@injectable()
export class FileNamer {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
    private readonly undo: UndoRecorder,
    private readonly follower: MoveFollower,
  ) {}

  async create(kind: 'file' | 'folder', place: Place, files: FileTree): Promise<void> {
    const { top, folder } = place;
    const { workspace } = this;
    const check = checkerFor(place, files);
    const typed = await files.askForName(place, kind, {
      label: kind === 'file' ? t('Name of the new file') : t('Name of the new folder'),
      text: '',
      validate: (each) => check(namesOf(each.trim(), folder)),
    });
    const text = typed?.trim();
    if (!text) return;

    const names = namesOf(text, folder);
    const path = await pathOf(names, folder, workspace);
    const outermost = await firstMissing(folder, path, workspace);
    const isFile = kind === 'file' && text.endsWith(names.at(-1) ?? '');
    try {
      await (isFile ? workspace.createFile(path) : workspace.createFolder(path));
    } catch (error) {
      return showFailures([error], this.notifications);
    }
    this.undo.recordCreation(kind === 'file' ? t('New File') : t('New Folder'), [outermost], files);
    const show = async (): Promise<void> => {
      await files.refreshFolders([folder]);
      await files.reveal(path, top);
    };
    if (!isFile) files.viewer.setFocus();
    await Promise.all([isFile && this.page.openEditor(path), show()]);
  }

  async rename(entry: Entry, files: FileTree): Promise<void> {
    const { folder, name, path } = entry;
    const check = checkerFor(entry, files, name);
    const editable = new EditableName(name);
    const edited = await files.viewer.editLabel(entry.key, {
      label: t('New name'),
      text: editable.text,
      selection: [
        0,
        entry.kind === 'file' && name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length,
      ],
      validate: (each) => {
        const typed = editable.nameOf(each.trim());
        if (typed === name) return undefined;
        return namesOf(typed, folder)[0] === typed
          ? check([typed])
          : t('A name cannot hold a slash.');
      },
    });
    const text = edited?.trim();
    if (text === undefined || editable.nameOf(text) === name) return;
    const target = Paths.join(folder, editable.nameOf(text));
    try {
      await this.workspace.move(path, target, { updateReferences: true });
    } catch (error) {
      return showFailures([error], this.notifications);
    }
    this.undo.recordMoves(t('Rename'), [{ from: path, to: target }], files);
    await this.follower.follow([{ from: path, to: target }], files);
    await files.reveal(target, entry.top);
  }
}

/** Walks down from the folder to the path, and returns the first step that does not exist yet. */
async function firstMissing(folder: string, path: string, workspace: IWorkspace): Promise<string> {
  let current = folder;
  for (const name of namesBelow(folder, path)) {
    current = Paths.join(current, name);
    if (!(await workspace.stat(current).catch(() => undefined))) break;
  }
  return current;
}

/** Spells existing folders as the disk does, so that no second folder is made whose name only looks the same. */
async function pathOf(
  names: readonly string[],
  folder: string,
  workspace: IWorkspace,
): Promise<string> {
  let path = folder;
  for (const name of names.slice(0, -1)) {
    const entries = await workspace.list(path).catch(() => []);
    path = Paths.join(path, entryNamed(name, entries)?.name ?? name);
  }
  return Paths.join(path, ...names.slice(-1));
}

/**
 * Makes the check for a typed name. It does not wait for the folder's listing, since the disk refuses a taken name anyway.
 * @param former the name of what is being renamed
 */
function checkerFor(
  { top, folder }: Place,
  files: FileTree,
  former?: string,
): (names: readonly string[]) => string | undefined {
  let others: readonly Entry[] = [];
  const listing = files.topAt(top)?.listings.recall(folder);
  listing?.then(
    (entries) => (others = entries.filter(({ name }) => name !== former)),
    () => undefined,
  );
  return (names) => {
    const [first = ''] = names;
    const fault = names.map((name) => validateName(name, folder, former)).find(Boolean);
    const taken = entryNamed(first, others);
    if (fault || !taken) return fault;
    if (names.length === 1) return t('{name} is there already.', { name: first });
    return taken.kind === 'folder' ? undefined : t('{name} is not a folder.', { name: first });
  };
}
