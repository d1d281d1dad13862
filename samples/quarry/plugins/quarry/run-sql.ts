import {
  Emitter,
  FileEditorInput,
  injectable,
  IPreferenceStore,
  IProgressService,
  IWorkbenchPage,
  Lifetime,
  showQuickPick,
  t,
} from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import { Connections, rootOf, type Connection } from './connections';
import { Grid } from './grid';
import { splitStatements, statementAt } from './sql';

@injectable({ singleton: true })
export class Results {
  readonly arrived = new Emitter<[page: IWorkbenchPage, show: (grid: Grid) => void]>();
}

@injectable()
export class ResultsView {
  constructor(grid: Grid, results: Results, page: IWorkbenchPage, lifetime: Lifetime) {
    grid.showMessage(t('Run a statement to see its result here.'));
    lifetime.add(results.arrived.add((target, show) => target === page && show(grid)));
  }
}

/** Runs the selected statements, or else the one at the cursor. */
@injectable()
export class RunSql {
  private runs = 0;

  constructor(
    private readonly page: IWorkbenchPage,
    private readonly connections: Connections,
    private readonly results: Results,
    private readonly progress: IProgressService,
    private readonly preferences: IPreferenceStore,
  ) {}

  async run() {
    const view = await viewInHand(this.page);
    if (!view) return;
    const { from, to } = view.state.selection.main;
    const text = view.state.doc.toString();
    const found = from < to ? splitStatements(text.slice(from, to)) : [statementAt(text, from)];
    const statements = found.flatMap((each) => each?.sql ?? []);
    const connection = statements.length > 0 && (await this.chooseConnection(view.dom));
    if (!connection) return;

    await this.page.showView('quarry.results', undefined, { activate: false });
    const run = ++this.runs;
    const show = (draw: (grid: Grid) => void) =>
      run === this.runs && this.results.arrived.fire(this.page, draw);
    show((grid) => grid.showMessage(t('Running…')));
    try {
      show(await this.execute(connection, statements));
    } catch (error) {
      // A later run has the view now, but the user must still hear of a failure.
      if (run !== this.runs) throw error;
      show((grid) => grid.showError(error));
      this.connections.changed.fire(rootOf(connection));
    }
  }

  private async execute(connection: Connection, statements: string[]) {
    const limit = this.preferences.getNumber('quarry.keptRows');
    const { columns, rows, isCut, onlyReads, changes } = await this.progress.run(
      t('Running SQL'),
      ({ signal }) =>
        this.connections.sqlite.execute({ ...connection, statements, limit }, { signal }),
    );
    // Paging runs a statement again, so it is only for a lone query.
    const query = onlyReads && statements.length === 1 ? statements[0] : undefined;
    if (!query) this.connections.changed.fire(rootOf(connection));
    return (grid: Grid) => {
      const total = rows.length;
      if (columns.length === 0)
        grid.showMessage(
          t('Done. {changes, plural, one {# row} other {# rows}} changed.', { changes }),
        );
      else if (!isCut)
        grid.showKept(columns, rows, t('{total, plural, one {# row} other {# rows}}', { total }));
      else if (query) grid.showFetched(columns, { ...connection, query });
      else
        grid.showKept(
          columns,
          rows,
          t('Only the first {total, number} rows are shown.', { total }),
        );
    };
  }

  /** A console has its own connection. For any other file, the user chooses one. */
  private async chooseConnection(anchor: Element) {
    const input = this.page.getActiveEditor()?.getEditorInput();
    const own = input instanceof FileEditorInput && (await this.connections.find(input.path));
    if (own) return own;
    const items = (await this.connections.getAll()).map((each) => ({ ...each, label: each.name }));
    return showQuickPick(anchor, t('Connection'), items, { centered: true });
  }
}
