import { FolderInput } from 'mullion';
import { newWindow, startWorkbench } from './support/workbench';

/** A workbench that can open further windows, and for which every path is a folder. */
async function start() {
  const workbench = await startWorkbench({}, {});
  workbench.view.open = newWindow;
  Object.assign(workbench.standIn.handlers, {
    fileInfo: () => ({ kind: 'folder', size: 0, modified: 0 }),
    workAreas: () => [{ x: 0, y: 0, width: 1280, height: 800 }],
  });
  return workbench;
}

test('two requests for one folder at the same time share one page', async () => {
  const { fileOpener, windows } = await start();
  const open = (path) => fileOpener.openFolder(windows.active, path);
  const [first, second] = await Promise.all([open('/w'), open('/w/')]);
  expect(windows.allPages().map(({ folders }) => folders.home)).toEqual(['/w']);
  expect(first === second).toBe(true);
});

test('a folder that could not be opened can be asked for again', async () => {
  const { fileOpener, windows, standIn } = await start();
  standIn.handlers.fileInfo = jest.fn(standIn.handlers.fileInfo).mockReturnValueOnce(undefined);
  await expect(fileOpener.openFolder(windows.active, '/w')).rejects.toThrow('no such folder');
  expect((await fileOpener.openFolder(windows.active, '/w')).folders.home).toBe('/w');
});

test('a new window goes again, unannounced, if its page cannot be opened', async () => {
  const { facade, standIn } = await start();
  const events = [];
  facade.addWindowListener({
    windowOpened: () => events.push('opened'),
    windowClosed: () => events.push('closed'),
  });
  standIn.handlers.readFolderState = () => {
    throw new Error('Unreadable.');
  };
  await expect(facade.openWorkbenchWindow(new FolderInput('/w'))).rejects.toThrow('Unreadable.');
  expect([facade.getWorkbenchWindows().length, events]).toEqual([1, []]);

  await facade.openWorkbenchWindow();
  expect([facade.getWorkbenchWindows().length, events]).toEqual([2, ['opened']]);
});
