import {
  IEditorRegistry,
  IInputDialogs,
  IWorkbenchPage,
  IWorkingSetManager,
  type FileResource,
  type IAction,
  type IContainer,
  ICommandService,
} from 'mullion';

export function openActions(
  [first, ...others]: readonly FileResource[],
  container: IContainer,
): IAction[] {
  if (first?.kind !== 'file' || others.length > 0) return [];
  const editors = container.get(IEditorRegistry).getEditors(first.path);
  const openWith = editors.map((editor) => ({
    id: editor.getId(),
    label: `Open With ${editor.getLabel()}`,
    image: editor.getImage(),
    group: 'open',
    run: () => container.get(ICommandService).execute('mullion.openWith', editor.getId()),
  }));
  const page = container.get(IWorkbenchPage);
  return [
    ...openWith,
    {
      id: 'system',
      label: 'Open With System Editor',
      group: 'open',
      run: () => page.openSystemEditor(first.path),
    },
  ];
}

export function workingSetActions(
  selection: readonly FileResource[],
  container: IContainer,
): IAction[] {
  const sets = container.get(IWorkingSetManager);
  const selected = selection.map(({ path }) => path);
  if (selected.length === 0) return [];
  const group = 'working sets';
  const toggles = sets.getWorkingSets().map(({ name, paths }): IAction => {
    const isMember = selected.every((path) => paths.includes(path));
    const changed = isMember
      ? paths.filter((path) => !selected.includes(path))
      : [...paths, ...selected];
    return {
      id: name,
      label: `${isMember ? 'Remove from' : 'Add to'} ${name}`,
      group,
      run: () => sets.addWorkingSet({ name, paths: changed }),
    };
  });
  const create = async (): Promise<void> => {
    const validate = (text: string): string | undefined =>
      sets.getWorkingSet(text) && 'There is a working set of this name.';
    const name = await container
      .get(IInputDialogs)
      .open({ title: 'New Working Set', label: 'Name', validate });
    if (name !== undefined) await sets.addWorkingSet({ name, paths: selected });
  };
  return [...toggles, { id: 'new', label: 'New Working Set', group, run: create }];
}
