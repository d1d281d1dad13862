import { Composite } from '../../../renderer/components/composite';
import { TableViewer } from '../../../renderer/widgets/table-viewer';
import { Memento } from '../../../shared/base/memento';
import { useLanguage } from '../../../shared/l10n/language';
import { startWorkbench } from './support/workbench';

afterEach(() => useLanguage('en'));

test.each([
  ['en', ['Name', 'Size'], true],
  ['en', ['Name', 'Date'], false],
  ['de', ['Name', 'Größe'], true],
  ['de', ['Name', 'Datum', 'Größe'], false],
])('in %s, a table with the columns %j takes the sorting: %s', async (locale, labels, takesIt) => {
  const { page } = await startWorkbench({}, {});
  const tableWith = (names) =>
    new TableViewer(new Composite(page.getWorkbenchWindow().getShell()), {
      label: 'Files',
      getItems: () => [],
      getKey: String,
      columns: names.map((label) => ({ label, getText: String })),
    });
  const sort = { column: 1, descending: true };
  const memento = new Memento();
  const earlier = tableWith(['Name', 'Size']);
  void earlier.setSort(sort);
  earlier.saveState(memento);

  useLanguage(locale);
  const table = tableWith(labels);
  table.restoreState(memento);
  expect(table.getSort()).toEqual(takesIt ? sort : undefined);
});
