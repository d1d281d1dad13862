import {
  Bundle,
  Composite,
  IActionBars,
  IContextMenus,
  ImageDescriptor,
  IMessageDialogs,
  injectable,
  ISavedState,
  ISelectionHandler,
  ISharedImages,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  t,
  TreeViewer,
  type IMemento,
  type Property,
} from 'mullion';
import { Connections, fileNameOf, rootOf, tableOf, type Connection } from './connections';

/** A row of the navigator. It is also what the Properties view and the commands see. */
export interface Item {
  kind: 'database' | 'console' | 'table' | 'view' | 'column' | 'key';
  path: string;
  text: string;
  detail?: string;
  getProperties?(): Property[];
}

@injectable()
export class Navigator {
  private readonly tree: TreeViewer<Item>;

  constructor(
    parent: Composite,
    private readonly connections: Connections,
    private readonly workspace: IWorkspace,
    private readonly dialogs: IMessageDialogs,
    page: IWorkbenchPage,
    selection: ISelectionHandler,
    menus: IContextMenus,
    bars: IActionBars,
    images: ISharedImages,
    bundle: Bundle,
    saved: ISavedState,
    lifetime: Lifetime,
  ) {
    this.tree = new TreeViewer<Item>(parent, {
      label: t('Databases'),
      emptyText: t('To begin, choose Database > New Connection.'),
      getChildren: (item) => this.childrenOf(item),
      hasChildren: ({ kind }) => ['database', 'table', 'view'].includes(kind),
      getKey: ({ path }) => path,
      getLabel: ({ kind, text, detail }) => ({
        text,
        detail,
        image: ImageDescriptor.createFromFile(bundle, `icons/${kind}.svg`),
      }),
      opensBranches: true,
      onOpen: ({ kind, path }, { preview }) =>
        ['console', 'table', 'view'].includes(kind) &&
        page.openEditor(path, { preview, activate: !preview }),
      onSelectionChange: (items) => selection.setSelection(items),
    });
    const refresh = () => this.tree.refresh();
    const image = images.getImageDescriptor('refresh');
    bars.getToolBarManager().add({ id: 'refresh', label: t('Refresh'), image, run: refresh });
    menus.register(this.tree.element, (menu) => {
      const [item] = this.tree.getSelection();
      if (item?.kind !== 'database') return;
      menu.add({ id: 'remove', label: t('Remove Connection'), run: () => this.remove(item) });
    });
    lifetime.add(connections.changed.add(refresh));
    workspace.onDidMove(refresh);
    void this.tree.setExpandedKeys(saved.getState()?.getString('expanded')?.split('\0') ?? []);
  }

  saveState(memento: IMemento) {
    memento.putString('expanded', this.tree.getExpandedKeys().join('\0'));
  }

  private async childrenOf(parent: Item | undefined): Promise<Item[]> {
    if (!parent) return (await this.connections.getAll()).map((each) => this.databaseItem(each));
    const table = tableOf(parent.path);
    if (table === undefined) {
      const files = await this.workspace.list(parent.path);
      return files.map(({ name }) => this.fileItem(Paths.join(parent.path, name)));
    }
    const connection = await this.connections.get(parent.path);
    const columns = await this.connections.sqlite.listColumns({ ...connection, table });
    return columns.map(({ name, type, isKey }) => ({
      kind: isKey ? 'key' : 'column',
      path: `${parent.path}/${name}`,
      text: name,
      detail: type,
    }));
  }

  private databaseItem(connection: Connection): Item {
    const field = (key: keyof Connection, name: string, schema: object): Property => ({
      name,
      schema,
      value: connection[key],
      set: (value) => this.connections.update(connection, { [key]: value }),
    });
    return {
      kind: 'database',
      path: rootOf(connection),
      text: connection.name,
      getProperties: () => [
        field('name', t('Name'), { type: 'string', minLength: 1 }),
        field('file', t('Database file'), { type: 'string', format: 'file', minLength: 1 }),
        field('readOnly', t('Read-only'), { type: 'boolean' }),
      ],
    };
  }

  private fileItem(path: string): Item {
    const text = tableOf(path);
    if (text === undefined) return { kind: 'console', path, text: t('SQL Console') };
    if (path.endsWith('.view')) return { kind: 'view', path, text };
    let current = path;
    const name = (): Property<string> => ({
      name: t('Name'),
      value: tableOf(current) ?? text,
      schema: { type: 'string', minLength: 1 },
      set: async (value) => {
        const renamed = Paths.join(Paths.dirname(path), fileNameOf(value, 'table'));
        await this.workspace.move(current, renamed);
        current = renamed;
      },
    });
    return { kind: 'table', path, text, getProperties: () => [name()] };
  }

  private async remove({ path, text: name }: Item) {
    const question = t('Remove {name} and its console? The database file stays.', { name });
    if (await this.dialogs.confirm(question, { label: t('Remove Connection'), dangerous: true }))
      await this.connections.remove(await this.connections.get(path));
  }
}
