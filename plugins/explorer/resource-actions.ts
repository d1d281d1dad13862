import {
  ICommandService,
  IEditorRegistry,
  IInputDialogs,
  injectable,
  IWorkbenchPage,
  IWorkingSetManager,
  t,
  type FileResource,
  type IAction,
} from 'mullion';
import { isOnDisk } from './nested-paths';

/** The items of the context menu that open the selection, or put it in a working set. */
@injectable()
export class ResourceActions {
  constructor(
    private readonly editors: IEditorRegistry,
    private readonly commands: ICommandService,
    private readonly page: IWorkbenchPage,
    private readonly sets: IWorkingSetManager,
    private readonly dialogs: IInputDialogs,
  ) {}

  openActions([first, ...others]: readonly FileResource[]): IAction[] {
    if (first?.kind !== 'file' || others.length > 0) return [];
    const editors = this.editors.getEditors(first.path);
    const openWith = editors.map((editor) => ({
      id: editor.getId(),
      label: t('Open With {editor}', { editor: editor.getLabel() }),
      image: editor.getImage(),
      group: 'open',
      run: () => this.commands.execute('mullion.openWith', editor.getId()),
    }));
    if (!isOnDisk(first.path)) return openWith;
    return [
      ...openWith,
      {
        id: 'system',
        label: t('Open With System Editor'),
        group: 'open',
        run: () => this.page.openSystemEditor(first.path),
      },
    ];
  }

  workingSetActions(selection: readonly FileResource[]): IAction[] {
    const { sets } = this;
    const selected = selection.map(({ path }) => path);
    if (selected.length === 0) return [];
    // Not translated: it is an id.
    const group = 'working sets';
    const toggles = sets.getWorkingSets().map(({ name, paths }): IAction => {
      const isMember = selected.every((path) => paths.includes(path));
      const changed = isMember
        ? paths.filter((path) => !selected.includes(path))
        : [...paths, ...selected];
      return {
        id: name,
        label: isMember ? t('Remove from {name}', { name }) : t('Add to {name}', { name }),
        group,
        run: () => sets.addWorkingSet({ name, paths: changed }),
      };
    });
    const create = async (): Promise<void> => {
      const validate = (text: string): string | undefined =>
        sets.getWorkingSet(text) && t('There is a working set of this name.');
      const name = await this.dialogs.open({
        title: t('New Working Set'),
        label: t('Name'),
        validate,
      });
      if (name !== undefined) await sets.addWorkingSet({ name, paths: selected });
    };
    return [...toggles, { id: 'new', label: t('New Working Set'), group, run: create }];
  }
}
