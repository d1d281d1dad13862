import { entries, startWorkbench, until } from './support/workbench';

/** @param commands each command's id, with the rest of its entry */
async function withCommands(commands, preferences = {}, more = {}) {
  const ran = [];
  const ids = Object.keys(commands);
  const classes = ids.map((id) => [
    id,
    class {
      run = () => void ran.push(id);
    },
  ]);
  const workbench = await startWorkbench(
    {
      commands: entries(...ids).map((each) => ({ ...each, ...commands[each.id] })),
      views: entries('View'),
      ...more,
    },
    { ...Object.fromEntries(classes), View: class {} },
    { preferences },
  );
  const { view } = workbench;
  /** Says whether the workbench took the key. */
  const press = (key, target = view.document.body) =>
    !target.dispatchEvent(
      new view.KeyboardEvent('keydown', { key, code: key, bubbles: true, cancelable: true }),
    );
  return { ...workbench, ran, press };
}

test('a key loads the plugin and runs its command', async () => {
  const { press, ran, importModule } = await withCommands({ Tick: { key: 'F7' } });
  expect([press('F9'), importModule.mock.calls]).toEqual([false, []]);
  expect(press('F7')).toBe(true);
  await until(() => expect(ran).toEqual(['Tick']));
});

test('the user’s key takes the place of the command’s own at once, and wins over another’s', async () => {
  const { press, ran, facade, keys } = await withCommands({
    Tick: { key: 'F7' },
    Tock: { key: 'F9' },
  });
  expect(keys.clashes()).toEqual([]);
  const { preference } = keys.getBindings().find(({ commandId }) => commandId === 'Tock');
  await facade.getPreferenceStore().setValue(preference, 'F7');

  expect([press('F9'), press('F7')]).toEqual([false, true]);
  await until(() => expect(ran).toEqual(['Tock']));
  expect(keys.clashes()).toEqual(['F7 is the key of Tock (Tock) and Tick (Tick).']);
});

test('a command that is not enabled leaves its key to the next', async () => {
  const { press, ran, page } = await withCommands({
    InView: { key: 'F7', enabledWhen: { activePart: 'View' } },
    Anywhere: { key: 'F7' },
  });
  press('F7');
  await until(() => expect(ran).toEqual(['Anywhere']));
  await page.showView('View');
  press('F7');
  await until(() => expect(ran).toEqual(['Anywhere', 'InView']));
});

test('a key that could be typing stays with a text field', async () => {
  const { press, view } = await withCommands({ Drop: { key: 'Insert' } });
  const field = view.document.body.appendChild(view.document.createElement('input'));
  expect([press('Insert', field), press('Insert')]).toEqual([false, true]);
});

test('a key map gives and takes keys, under those of the user', async () => {
  const keyMaps = [
    {
      id: 'other',
      name: 'Other',
      keys: [
        { command: 'Tick', key: 'F8' },
        { command: 'Tick', key: 'F4' },
        { command: 'Mine', key: 'F3' },
        { command: 'not.installed', key: 'F10' },
      ],
    },
  ];
  const { press, ran, facade, keys } = await withCommands(
    { Tick: { key: 'F7' }, Tock: { key: 'F8' }, Mine: { key: 'F9' }, Kept: { key: 'F10' } },
    { 'keys.Mine': 'F2' },
    { keyMaps },
  );
  const keysNow = () =>
    keys
      .getBindings()
      .slice(-4)
      .map(({ key }) => key);
  expect(keysNow()).toEqual(['F7', 'F8', 'F2', 'F10']);
  await facade.getPreferenceStore().setValue('mullion.keyMap', 'other');
  expect([keysNow(), keys.clashes()]).toEqual([['F8', undefined, 'F2', 'F10'], []]);
  expect([press('F7'), press('F3'), press('F4')]).toEqual([false, false, true]);
  await until(() => expect(ran).toEqual(['Tick']));
});
