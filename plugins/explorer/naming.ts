// New File, New Folder and Rename.
import { IWorkbenchPage, IWorkspace, Paths, type IContainer } from 'mullion';
import { EditableName } from './editable-name';
import type { Entry } from './entry';
import type { FileTree } from './file-tree';
import { showFailures } from './failures';
import { followMoves } from './following';
import { entryNamed, faultInName, namesOf } from './names';
import { namesBelow } from './places';
import { rememberArrival, rememberMoves } from './undoing';

export async function create(
  kind: 'file' | 'folder',
  files: FileTree,
  container: IContainer,
): Promise<void> {
  const folder = files.destination;
  const workspace = container.get(IWorkspace);
  const check = checkerFor(folder, files);
  const typed = await files.askForName(folder, kind, {
    label: `Name of the new ${kind}`,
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
    return showFailures([error], container);
  }
  rememberArrival(`New ${kind === 'file' ? 'File' : 'Folder'}`, [outermost], files, container);
  const show = async (): Promise<void> => {
    await files.refreshFolders([folder]);
    await files.reveal(path);
  };
  if (!isFile) files.viewer.setFocus();
  await Promise.all([isFile && container.get(IWorkbenchPage).openEditor(path), show()]);
}

export async function rename(files: FileTree, container: IContainer): Promise<void> {
  const [entry] = files.viewer.getSelection();
  if (!entry) return;
  const { folder, name, path } = entry;
  const check = checkerFor(folder, files, name);
  const editable = new EditableName(name);
  const edited = await files.viewer.editLabel(path, {
    label: 'New name',
    text: editable.text,
    selection: [
      0,
      entry.kind === 'file' && name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length,
    ],
    validate: (each) => {
      const typed = editable.nameOf(each.trim());
      if (typed === name) return undefined;
      return namesOf(typed, folder)[0] === typed ? check([typed]) : 'A name cannot hold a slash.';
    },
  });
  const text = edited?.trim();
  if (text === undefined || editable.nameOf(text) === name) return;
  const target = Paths.join(folder, editable.nameOf(text));
  try {
    await container.get(IWorkspace).move(path, target);
  } catch (error) {
    return showFailures([error], container);
  }
  rememberMoves('Rename', [{ from: path, to: target }], files, container);
  await followMoves([{ from: path, to: target }], files, container);
  await files.reveal(target);
}

/** Of the folders on the way to a path, and the path itself, the first that is not there. */
async function firstMissing(folder: string, path: string, workspace: IWorkspace): Promise<string> {
  let place = folder;
  for (const name of namesBelow(folder, path)) {
    place = Paths.join(place, name);
    if (!(await workspace.stat(place).catch(() => undefined))) break;
  }
  return place;
}

/** Goes through the folders that are there as the disk spells them, so that none gets a twin. */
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
 * The field does not wait for the listing: the disk refuses a name that is taken in any case.
 * @param former the name of what is being renamed
 */
function checkerFor(
  folder: string,
  files: FileTree,
  former?: string,
): (names: readonly string[]) => string | undefined {
  let others: readonly Entry[] = [];
  files.listings.recall(folder).then(
    (entries) => (others = entries.filter(({ name }) => name !== former)),
    () => undefined,
  );
  return (names) => {
    const [first = ''] = names;
    const fault = names.map((name) => faultInName(name, folder, former)).find(Boolean);
    const taken = entryNamed(first, others);
    if (fault || !taken) return fault;
    if (names.length === 1) return `${first} is there already.`;
    return taken.kind === 'folder' ? undefined : `${first} is not a folder.`;
  };
}
