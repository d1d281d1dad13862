import { StackPresentation } from 'mullion';
import { entries, pluginOf, startWorkbench, until } from './support/workbench';

test('the preferred presentation comes back with its plugin', async () => {
  const shown = [];
  class Tabs extends StackPresentation {
    addPart = (part) => void shown.push(part.getName());
    selectPart() {}
    setActive() {}
    setState() {}
    setBounds() {}
    setVisible() {}
  }
  const { page, install } = await startWorkbench(
    { views: entries('View') },
    { Tabs, View: class {} },
    { preferences: { 'mullion.presentation': 'Tabs' } },
  );
  await page.showView('View');
  await install([pluginOf('other', { presentations: entries('Tabs') })]);
  await until(() => expect(shown).toEqual(['View']));
});

test('a button in the tool bar follows its command’s new condition after a reload', async () => {
  const withCondition = (enabledWhen) =>
    pluginOf('other', { commands: [{ ...entries('Run')[0], toolBar: true, enabledWhen }] });
  const { view, install } = await startWorkbench(
    {},
    { Run: class {} },
    { others: [withCondition({ activePart: 'none' })] },
  );
  const isDisabled = () => view.document.querySelector('.m-window-bar button.m-tool').disabled;
  await until(() => expect(isDisabled()).toBe(true));
  await install([withCondition(undefined)], ['other']);
  await until(() => expect(isDisabled()).toBe(false));
});

test('an editor input’s class that is missing is no error of the other tabs', async () => {
  const editors = entries('Editor').map((each) => ({ ...each, extensions: ['txt'] }));
  const { page, stateSaver, standIn } = await startWorkbench(
    { editors, views: entries('View'), editorInputs: entries('Missing') },
    { Editor: class {}, View: class {} },
    { files: { '/a.txt': '' } },
  );
  await page.showView('View');
  await page.openEditor('/a.txt');
  await stateSaver.saveNow();
  expect(standIn.stored.workbench.windows[0].pages[0].parts).toHaveLength(2);
  expect(standIn.logged).toEqual([]);
});
