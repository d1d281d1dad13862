import { IMarkers } from 'mullion';
import { prepend, startWithNotes } from './support/note-editor';
import { entries, startWorkbench, until } from './support/workbench';

test('two workbenches have their own texts, tabs and recovery copies, though the path is one', async () => {
  const one = await startWithNotes({ files: { '/a.txt': 'one' } });
  const other = await startWithNotes({ files: { '/a.txt': 'other' } });
  prepend((await one.open('/a.txt')).text, 'only ');
  expect(other.page.getEditorReferences()).toEqual([]);
  expect(other.view.document.querySelector('[role=tab]')).toBeNull();
  expect(one.view.document.querySelector('[role=tab]').textContent).toContain('a.txt');

  expect((await other.open('/a.txt')).text.getText()).toBe('other');
  await until(() => expect(one.standIn.recovery.size).toBe(1));
  expect(other.standIn.recovery.size).toBe(0);
  expect(other.page.getDirtyEditors()).toEqual([]);
});

test('two workbenches have their own plugins, types, singletons, preferences and windows', async () => {
  const got = [];
  class Clock {}
  class View {
    static inject = [Clock, IMarkers];
    constructor(...given) {
      got.push(given);
    }
  }
  const manifest = (...views) => ({
    views: entries(...views),
    types: [{ interface: 'Clock', implementation: 'Clock', singleton: true }],
    preferences: [{ id: 'test.size', label: 'Size', default: 1 }],
  });
  const one = await startWorkbench(manifest('View', 'Extra'), { Clock, View, Extra: View });
  const other = await startWorkbench(manifest('View'), { Clock, View });
  await one.page.showView('Extra');
  await expect(other.page.showView('Extra')).rejects.toThrow(
    'There is no view with the id "Extra".',
  );
  await other.page.showView('View');
  expect(got[0][0]).not.toBe(got[1][0]);
  expect(got[0][1]).not.toBe(got[1][1]);

  await one.facade.getPreferenceStore().setValue('test.size', 2);
  expect(
    [one, other].map(({ facade }) => facade.getPreferenceStore().getNumber('test.size')),
  ).toEqual([2, 1]);
  expect([one, other].map(({ facade }) => facade.getWorkbenchWindows().length)).toEqual([1, 1]);
});
