// New File, New Folder and Rename.
import { IInputDialogs, IWorkbenchPage, IWorkspace, Paths, type IContainer } from 'mullion';
import type { FileTree } from './file-tree';
import { showFailures } from './failures';
import { followMoves } from './following';
import { faultInName, namesOf } from './names';

export async function create(
  kind: 'file' | 'folder',
  files: FileTree,
  container: IContainer,
): Promise<void> {
  const folder = files.destination;
  const workspace = container.get(IWorkspace);
  const check = checkerFor(folder, files);
  const text = await container.get(IInputDialogs).open({
    title: kind === 'file' ? 'New File' : 'New Folder',
    label: `Name, in ${Paths.basename(folder)}`,
    validate: (typed) => check(namesOf(typed, folder)),
  });
  if (text === undefined) return;
  const names = namesOf(text, folder);
  const path = Paths.join(folder, ...names);
  const isFile = kind === 'file' && text.endsWith(names.at(-1) ?? '');
  try {
    await (isFile ? workspace.createFile(path) : workspace.createFolder(path));
  } catch (error) {
    return showFailures([error], container);
  }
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
  const check = checkerFor(folder, files);
  const text = await container.get(IInputDialogs).open({
    title: 'Rename',
    label: 'New name',
    value: name,
    selection: [
      0,
      entry.kind === 'file' && name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length,
    ],
    validate: (typed) => {
      if (typed === name) return undefined;
      return namesOf(typed, folder)[0] === typed ? check([typed]) : 'A name cannot hold a slash.';
    },
  });
  if (text === undefined || text === name) return;
  const target = Paths.join(folder, text);
  try {
    await container.get(IWorkspace).move(path, target);
  } catch (error) {
    return showFailures([error], container);
  }
  await followMoves([{ from: path, to: target }], files, container);
  await files.reveal(target);
}

/** The dialog does not wait for the listing: the disk refuses a name that is taken in any case. */
function checkerFor(
  folder: string,
  files: FileTree,
): (names: readonly string[]) => string | undefined {
  let taken = new Map<string, boolean>();
  files.listings.recall(folder).then(
    (entries) => (taken = new Map(entries.map(({ name, kind }) => [name, kind === 'folder']))),
    () => undefined,
  );
  return (names) => {
    const [first = ''] = names;
    const fault = names.map((name) => faultInName(name, folder)).find(Boolean);
    if (fault || !taken.has(first)) return fault;
    if (names.length === 1) return `${first} is there already.`;
    return taken.get(first) ? undefined : `${first} is not a folder.`;
  };
}
