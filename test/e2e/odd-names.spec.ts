// The bundled tools, on the names that Linux allows.
import fs from 'node:fs';
import { Paths } from '../../shared/base/paths';
import { naming, answer, button, fromMenu, row, rows } from './support/explorer';
import { centre, drag, expect, test } from './support/test';

test.skip(process.platform !== 'linux', 'Other systems do not allow these names.');

const onDisk = (path) => Buffer.from(Paths.toBytes(path));
const namesIn = (folder) =>
  fs.readdirSync(onDisk(folder), { encoding: 'buffer' }).map(Paths.fromBytes).sort();

/** The text of each file is `hit` and its place in the list. */
function write(folder, names) {
  for (const [index, name] of names.entries()) {
    fs.mkdirSync(onDisk(Paths.dirname(`${folder}/${name}`)), { recursive: true });
    fs.writeFileSync(onDisk(`${folder}/${name}`), `hit ${index}`);
  }
  return folder;
}

/** Each name, and what a user types for it if that differs. */
const ODD = [
  ['app/[id]/page.tsx'],
  ['{x,y}'],
  ['p,q'],
  ['r, s/in'],
  ['!bang'],
  ['#hash'],
  ['back\\slash'],
  ['ends\\'],
  ['[open'],
  ['{open,too'],
  ['shut}'],
  ['notes:12'],
  ['-rf'],
  [' lead'],
  ['trail '],
  [`$(it's) "100%" & ?`],
  ['two\nlines', 'two lines'],
  ['cafe\u0301.txt', 'caf\xe9.txt'],
  ['\xfcber.txt', 'u\u0308ber.txt'],
  ['\xe9t\xe9/noe\u0308l', '\xe9t\xe9/no\xebl'],
  ['men\udcfc.txt', 'men\ufffd.txt'],
];
const NAMES = [...ODD.map(([name]) => name), 'menu.txt', 'notes', 'back/slash', '*'];
const hit = (name) => `hit ${NAMES.indexOf(name)}`;

async function showSearch(app) {
  await app.choose('Edit', 'Find in Files');
  const view = app.part('mullion.search');
  const field = (name) => view.getByRole('textbox', { name });
  await field('Search for').fill('hit');
  return {
    include: field('Include files'),
    exclude: field('Exclude files'),
    lines: view.getByRole('treeitem', { level: 2 }),
  };
}

async function quickOpen(app, typed) {
  await app.window.keyboard.press('Control+p');
  await app.window.getByRole('combobox').fill(typed);
  await app.window.keyboard.press('Enter');
}

test('Include and Exclude take any name, and globs go on working', async ({ start, scratch }) => {
  const app = await start(write(scratch.path('w'), NAMES));
  const { include, exclude, lines } = await showSearch(app);
  const expectHits = (...names) => expect(lines).toHaveText(names.map((name) => `1: ${hit(name)}`));
  for (const [name, typed = name] of ODD) {
    await include.fill(typed);
    await include.press('Enter');
    await expectHits(name);
  }
  await lines.click();
  await expect(app.text()).toHaveText(hit('men\udcfc.txt'));

  await include.fill('[id], p,q, not[e]s');
  await expectHits('app/[id]/page.tsx', 'notes', 'p,q');
  await include.fill('{caf\xe9,u\u0308b}*');
  await expectHits('cafe\u0301.txt', '\xfcber.txt');
  await include.fill('\\*');
  await expectHits('*');
  await include.fill('');
  await exclude.fill(ODD.map(([name, typed = name]) => typed).join(', '));
  await expectHits('*', 'back/slash', 'menu.txt', 'notes');
  await include.fill('[open');
  await expectHits();
});

test('Quick Open opens any name', async ({ start, scratch }) => {
  const app = await start(write(scratch.path('w'), NAMES));
  await expect(app.window.getByRole('tree')).toBeFocused();
  for (const [name, typed = name] of [['notes', 'notes:2'], ...ODD, ['*']]) {
    await quickOpen(app, typed);
    await expect(app.text()).toHaveText(hit(name));
    await expect(app.text()).toBeFocused();
  }
});

test('the Explorer keeps a name through renaming, copying and moving', async ({
  start,
  scratch,
}) => {
  const name = ' one\nmen\udcfc e\u0301\\*.txt ';
  const folder = write(scratch.path('w'), [name, 'to\udcff/kept']);
  const app = await start(folder);
  const { keyboard } = app.window;
  const [target, file] = [rows(app).first(), rows(app).filter({ hasText: 'one↵men' })];
  const choose = async (label) => {
    await file.click({ button: 'right' });
    await app.window.getByRole('menu').getByText(label, { exact: true }).click();
  };
  await choose('Copy Relative Path');
  await expect
    .poll(() => app.inMain(({ clipboard }) => clipboard.readText()))
    .toBe(`$' one\\x0amen\\xfc e\u0301\\\\*.txt '`);

  await choose('Rename');
  await naming(app).getByRole('textbox').press('ArrowRight');
  await keyboard.type('2');
  await keyboard.press('Enter');
  const renamed = name.replace('.txt', '2.txt');
  await expect.poll(() => namesIn(folder)).toEqual([renamed, 'to\udcff']);

  await expect(file).toContainText('2.txt');
  await drag(app.window, await centre(file), await centre(target));
  await expect(file).toHaveAttribute('aria-level', '2');
  await choose('Copy');
  await choose('Paste');
  await expect
    .poll(() => namesIn(`${folder}/to\udcff`))
    .toEqual([renamed.replace('.txt', ' copy.txt'), renamed, 'kept']);
});

test('a name typed in the other normalisation makes no twin', async ({ start, scratch }) => {
  const folder = write(scratch.path('w'), ['e\u0301/\xfc/a', 'z']);
  const app = await start(folder);
  await fromMenu(app, 'z', 'New File');
  await naming(app).getByRole('textbox').fill('\xe9');
  await expect(naming(app)).toContainText('is there already.');
  await answer(app, '\xe9/u\u0308/b');
  await expect(row(app, 'b')).toBeVisible();
  expect(namesIn(`${folder}/e\u0301/\xfc`)).toEqual(['a', 'b']);
});

test('the folder itself, and a member of a working set, may have any name', async ({
  start,
  scratch,
}) => {
  const folder = scratch.path(`-[w] 'men\udcfc' *`);
  write(folder, ['in\udcfe/a.txt', 'in\udcfd/b.txt', '-{c,d}/e.txt', 'ignored.txt']);
  fs.writeFileSync(onDisk(`${folder}/.gitignore`), 'ignored.txt');
  // An argument cannot hold the byte, and Mullion finds the folder that is meant.
  const app = await start(folder.replace('\udcfc', '\ufffd'));
  await expect(row(app, '-{c,d}')).toBeVisible();
  await quickOpen(app, 'b.txt');
  await expect(app.text()).toHaveText('hit 1');

  const { lines } = await showSearch(app);
  await expect(lines).toHaveCount(3);
  await app.run(
    ({ workbench }, paths) =>
      workbench.getWorkingSetManager().addWorkingSet({ name: 'Odd', paths }),
    [`${folder}/in\udcfe`, `${folder}/-{c,d}`],
  );
  await button(app, 'Filter by Working Set').click();
  await app.window.getByRole('menu').getByText('Odd', { exact: true }).click();
  await expect(lines).toHaveText(['1: hit 2', '1: hit 0']);

  await app.run(({ workbench }) =>
    workbench.getPreferenceStore().setValue('mullion.terminal.shell', 'sh'),
  );
  await app.window.keyboard.press('Control+Backquote');
  const terminal = app.part('mullion.terminal');
  await expect(terminal.getByRole('textbox')).toBeFocused();
  await expect(terminal.locator('.xterm-rows')).toContainText(/[$#]/);
  await app.window.keyboard.type('printf %s "$PWD" >where\n');
  await expect(() =>
    expect(fs.readFileSync(onDisk(`${folder}/where`))).toEqual(onDisk(folder)),
  ).toPass({ timeout: 15_000 });
});
