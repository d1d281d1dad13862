import { Composite, Emitter } from 'mullion';
import { FolderNotice } from '../../../plugins/preferences/folder-notice';
import { Rows } from '../../../plugins/preferences/rows';
import { startWorkbench } from './support/workbench';

const never = () => ({ dispose: () => undefined });

test('the notice on a folder goes when the folder leaves the page, though another page has it', () => {
  const changed = new Emitter();
  let folders = ['/shop'];
  const page = { getFolders: () => folders, onDidChangeFolders: (each) => changed.add(each) };
  const store = {
    onDidChangeFolder: never,
    inspectFolder: (folder) => ({ folder, file: 'f', problem: 'It is broken.', heldBack: [] }),
  };
  const notice = new FolderNotice(page, store, {}, {}, {}, { add: (each) => each });
  expect(notice.element.textContent).toContain('It is broken.');
  folders = [];
  changed.fire();
  expect(notice.element.textContent).toBe('');
});

test('a row names a folder as the page does', async () => {
  const { page } = await startWorkbench({}, {});
  const target = { folder: '/client/src' };
  const own = { level: 'folder', target, value: 5 };
  const store = {
    onDidChange: never,
    inspect: () => ({ levels: [own], effective: own }),
    getLanguages: () => [],
  };
  const rows = new Rows(
    store,
    { getBindings: () => [], onDidChange: never },
    { changed: new Emitter() },
    { name: 'Mullion' },
    { getFolderName: () => 'src (client)' },
  );
  const entry = { id: 'rows', preference: { id: 'rows', label: 'Rows', default: 1 } };
  const parent = new Composite(page.getWorkbenchWindow().getShell());
  const row = rows.show(parent, [entry], target).get(entry);
  expect(row.querySelector('.preferences-origin').textContent).toBe('From the folder src (client)');
  parent.dispose();
});
