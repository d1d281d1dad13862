import {
  Composite,
  element,
  IActionBars,
  IContextMenus,
  IExtensionRegistry,
  injectable,
  IPluginRegistry,
  ISavedState,
  ISelectionHandler,
  ISharedImages,
  t,
  TreeViewer,
  type IMemento,
} from 'mullion';
import { filterRows } from './filtering';
import { InstallActions } from './install-actions';
import { PluginActions } from './plugin-actions';
import { rowsOf, type RegistryRow } from './registry-rows';

const columns = () => [
  { label: t('Name') },
  { label: t('Version'), width: 84 },
  { label: t('Load time'), width: 108 },
  { label: t('State') },
];

@injectable()
export class PluginsView {
  private readonly filter = element('input', {
    type: 'search',
    placeholder: t('Filter'),
    'aria-label': t('Filter the plugins'),
  });
  private readonly tree: TreeViewer<RegistryRow>;
  private rows: readonly RegistryRow[] = [];
  /** What the user had expanded, while a filter expands the way to its matches. */
  private unfiltered: readonly string[] | undefined;

  constructor(
    parent: Composite,
    private readonly registry: IPluginRegistry,
    private readonly extensions: IExtensionRegistry,
    private readonly images: ISharedImages,
    private readonly selection: ISelectionHandler,
    private readonly actions: PluginActions,
    installActions: InstallActions,
    bars: IActionBars,
    menus: IContextMenus,
    saved: ISavedState,
  ) {
    parent.element.classList.add('plugins-view');
    parent.element.append(element('div', 'plugins-filter', this.filter));
    this.tree = new TreeViewer<RegistryRow>(parent, {
      label: t('Plugins'),
      emptyText: t('No plugin, contribution or interface matches the filter.'),
      columns: columns(),
      getChildren: (row) => row?.children ?? this.rows,
      hasChildren: ({ children }) => children.length > 0,
      getKey: ({ key }) => key,
      getLabel: ({ label }) => label,
      // A click selects a plugin for the tool bar, and need not unfold it.
      opensBranches: true,
      onSelectionChange: () => this.followSelection(),
    });
    this.addActions(bars, menus);
    installActions.offer();

    const state = saved.getState();
    this.unfiltered = state?.getChildren('expanded').flatMap((each) => each.getString('key') ?? []);
    this.filter.value = state?.getString('filter') ?? '';
    this.filter.addEventListener('input', () => void this.refresh(true));
    this.filter.addEventListener('keydown', ({ key }) => {
      if (key === 'ArrowDown') this.setFocus();
    });
    registry.onDidChange(() => void this.refresh(false));
    void this.refresh(true);
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  saveState(memento: IMemento): void {
    memento.putString('filter', this.filter.value);
    for (const key of this.unfiltered ?? this.tree.getExpandedKeys())
      memento.createChild('expanded').putString('key', key);
  }

  private addActions(bars: IActionBars, menus: IContextMenus): void {
    const { actions } = this.actions;
    for (const action of actions) bars.getToolBarManager().add(action);
    menus.register(this.tree.element, (menu) => actions.map((action) => menu.add(action)));
    bars.setGlobalActionHandler('find', () => {
      this.filter.focus();
      this.filter.select();
    });
  }

  private async refresh(filterChanged: boolean): Promise<void> {
    const text = this.filter.value.trim();
    const points = this.extensions.getPoints();
    const { rows, leading } = filterRows(rowsOf(this.registry, points, this.images), text);
    this.rows = rows;
    let expanded: readonly string[] = this.tree.getExpandedKeys();
    if (filterChanged) {
      const own = this.unfiltered ?? expanded;
      this.unfiltered = text === '' ? undefined : own;
      expanded = text === '' ? own : leading;
    }
    await this.tree.setExpandedKeys(expanded);
    // The same rows may be selected, but their plugins' states are new.
    if (!this.tree.isDisposed()) this.followSelection();
  }

  private followSelection(): void {
    const selection = this.tree.getSelection();
    this.actions.setPlugins([...new Set(selection.flatMap(({ plugin }) => plugin ?? []))]);
    this.selection.setSelection(selection);
  }
}
