import copyIcon from 'lucide-static/icons/copy.svg';
import fileIcon from 'lucide-static/icons/file-text.svg';
import groupIcon from 'lucide-static/icons/list-tree.svg';
import clearIcon from 'lucide-static/icons/list-x.svg';
import {
  Composite,
  element,
  Emitter,
  IActionBars,
  IContextMenus,
  ILog,
  ImageDescriptor,
  injectable,
  INotifications,
  ISavedState,
  ISelectionHandler,
  ISharedImages,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  t,
  type IAction,
  type ILogEntry,
  type IMemento,
} from 'mullion';
import { LogList } from './log-list';
import { EntryRow } from './log-rows';

@injectable()
export class LogView {
  private readonly filter = element('input', {
    type: 'search',
    placeholder: t('Filter'),
    'aria-label': t('Filter the log'),
  });
  private readonly count = element('span', { class: 'm-muted', role: 'status' });
  private readonly detail = element('textarea', {
    class: 'log-detail',
    readonly: '',
    hidden: '',
    'aria-label': t('Detail'),
  });
  private readonly list: LogList;
  private readonly rows = new WeakMap<ILogEntry, EntryRow>();
  private readonly stateChanged = new Emitter();

  constructor(
    parent: Composite,
    private readonly log: ILog,
    private readonly bars: IActionBars,
    private readonly menus: IContextMenus,
    private readonly selection: ISelectionHandler,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
    images: ISharedImages,
    saved: ISavedState,
  ) {
    const state = saved.getState();
    parent.element.classList.add('log-view');
    parent.element.append(element('div', 'log-filter', this.filter, this.count));
    this.list = new LogList(parent, state?.getBoolean('grouped') ?? false, images, () =>
      this.followSelection(),
    );
    parent.element.append(this.detail);

    this.filter.value = state?.getString('filter') ?? '';
    this.filter.addEventListener('input', () => this.refresh());
    this.filter.addEventListener('keydown', ({ key }) => {
      if (key === 'ArrowDown') this.setFocus();
    });
    this.addActions();
    log.onDidChange(() => this.refresh());
    this.refresh();
  }

  setFocus(): void {
    this.list.setFocus();
  }

  saveState(memento: IMemento): void {
    memento.putBoolean('grouped', this.list.isGrouped());
    memento.putString('filter', this.filter.value);
  }

  private addActions(): void {
    const { list, log, bars, stateChanged } = this;
    const onDidChange: IAction['onDidChange'] = (listener) => stateChanged.add(listener);
    const actions: IAction[] = [
      {
        id: 'copy',
        label: t('Copy'),
        image: ImageDescriptor.createFromURL(copyIcon),
        isEnabled: () => list.getCoveredEntries().length > 0,
        onDidChange,
        run: () => this.copy(),
      },
      {
        id: 'group',
        label: t('Group by Plugin'),
        group: 'log',
        image: ImageDescriptor.createFromURL(groupIcon),
        isChecked: () => list.isGrouped(),
        onDidChange,
        run: () => list.setGrouped(!list.isGrouped()),
      },
      {
        id: 'clear',
        label: t('Clear'),
        group: 'log',
        image: ImageDescriptor.createFromURL(clearIcon),
        isEnabled: () => log.getEntries().length > 0,
        onDidChange,
        run: () => log.clear(),
      },
      {
        id: 'open',
        label: t('Open Log File'),
        group: 'log',
        image: ImageDescriptor.createFromURL(fileIcon),
        run: () => this.openFile(),
      },
    ];
    for (const action of actions) bars.getToolBarManager().add(action);
    bars.setGlobalActionHandler('copy', () => this.copy());
    bars.setGlobalActionHandler('selectAll', () => list.selectAll());
    bars.setGlobalActionHandler('find', () => {
      this.filter.focus();
      this.filter.select();
    });
    this.menus.register(list.element, (menu) => actions.map((action) => menu.add(action)));
  }

  private refresh(): void {
    const all = this.log.getEntries().map((entry) => this.rowOf(entry));
    const words = this.filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const shown = all.filter((row) => row.matches(words)).reverse();
    this.count.textContent =
      words.length > 0
        ? t('{shown, number} of {all, number}', { shown: shown.length, all: all.length })
        : '';
    void this.list.setEntries(shown);
    this.stateChanged.fire();
  }

  /** The same row each time, so that it stays selected while others come and go. */
  private rowOf(entry: ILogEntry): EntryRow {
    const row = this.rows.get(entry) ?? new EntryRow(entry);
    this.rows.set(entry, row);
    return row;
  }

  private followSelection(): void {
    const selection = this.list.getSelection();
    const text = (selection.length === 1 ? selection[0]?.toText() : undefined) ?? '';
    if (text !== this.detail.value) {
      this.detail.value = text;
      this.detail.setSelectionRange(0, 0);
      this.detail.scrollTop = 0;
      this.detail.hidden = text === '';
      // The detail may just have taken the room that the row was in.
      this.list.element.querySelector('[data-cursor]')?.scrollIntoView({ block: 'nearest' });
    }
    this.selection.setSelection(selection);
    this.stateChanged.fire();
  }

  private async copy(): Promise<void> {
    const texts = this.list.getCoveredEntries().map((entry) => entry.toText());
    const { clipboard } = (this.detail.ownerDocument.defaultView ?? window).navigator;
    if (texts.length > 0) await clipboard.writeText(texts.join('\n\n'));
  }

  private async openFile(): Promise<void> {
    const file = this.log.getFile();
    if (await this.workspace.stat(file)) await this.page.openEditor(file);
    else this.notifications.show(IStatus.INFO, t('Nothing has been logged yet.'));
  }
}
