import {
  FileEditorInput,
  IActionBars,
  IEditorInput,
  IInputDialogs,
  INameable,
  inject,
  injectable,
  ISelectionHandler,
  ISharedImages,
  Lifetime,
  Locale,
  t,
} from 'mullion';
import { Connections, tableOf } from './connections';
import { Grid } from './grid';

@injectable()
export class DataEditor {
  /** What the grid shows, so that it keeps its position while only the rows change. */
  private shown = '';

  constructor(
    @inject(IEditorInput) private readonly input: FileEditorInput,
    private readonly grid: Grid,
    private readonly connections: Connections,
    private readonly dialogs: IInputDialogs,
    private readonly lifetime: Lifetime,
    tab: INameable,
    bars: IActionBars,
    images: ISharedImages,
    selection: ISelectionHandler,
  ) {
    tab.setName(tableOf(input.path) ?? input.getName());
    selection.setSelection([input]);
    const load = () => this.load();
    const image = images.getImageDescriptor('refresh');
    bars.getToolBarManager().add({ id: 'refresh', label: t('Refresh'), image, run: load });
    bars.setGlobalActionHandler('goToLine', () => this.goToRow());
    lifetime.add(connections.changed.add((root) => input.path.startsWith(root) && load()));
    void load();
  }

  private async load() {
    const { path } = this.input;
    try {
      const rows = { ...(await this.connections.get(path)), table: tableOf(path) ?? '' };
      const names = (await this.connections.sqlite.listColumns(rows)).map(({ name }) => name);
      const shown = JSON.stringify([rows, names]);
      if (this.lifetime.signal.aborted) return;
      if (this.grid.table && shown === this.shown) await this.grid.table.refresh();
      else this.grid.showFetched(names, rows);
      this.shown = shown;
    } catch (error) {
      if (!this.lifetime.signal.aborted) this.grid.showError(error);
    }
  }

  private async goToRow() {
    const text = await this.dialogs.open({ title: t('Go to Row'), label: t('Row') });
    const row = Locale.parseNumber(text ?? '');
    if (row) await this.grid.table?.revealRow(row - 1);
  }
}
