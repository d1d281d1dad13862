import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { App } from './support/app';
import {
  appCommand,
  databasePlugin,
  isRunning,
  onOldElectron,
  startWithoutDisplay,
} from './support/automation';
import { expect, PROJECT, test } from './support/test';

const npmCommand = (scratch) => [
  process.execPath,
  `${PROJECT}/build/mullion.mjs`,
  ...appCommand(scratch).slice(2),
];

const runnerFor = (scratch) => {
  const plugin = databasePlugin(scratch);
  return (...args) => startWithoutDisplay(scratch, [...plugin, ...args]).ended;
};

test('from a context menu, a command asks for its arguments, and runs on its target', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/There is no table odrers/);
  const keys = [{ key: 'F7', command: 'db.export', args: { table: 'users', to: 'users.csv' } }];
  scratch.folder('user-data', { 'preferences.json': { values: { 'mullion.keyBindings': keys } } });
  const app = await start(databasePlugin(scratch), scratch.folder('work'));
  await (await app.showView('db.tables')).click({ button: 'right' });
  await app.window.getByRole('menuitem', { name: 'Export Table…' }).click();
  const dialog = app.window.getByRole('dialog', { name: 'Export Table' });
  const field = (name) => dialog.getByLabel(name, { exact: true });
  await expect(field('Table')).toHaveValue('orders');
  await field('Table').fill('odrers');
  await field('To').fill('out.csv');
  await field('Password').fill('hunter2');
  await dialog.getByRole('button', { name: 'Run' }).click();
  await expect(dialog).toContainText('There is no table odrers.');
  const { violations } = await new AxeBuilder({ page: app.window })
    .setLegacyMode()
    .include('dialog')
    .analyze();
  expect(violations).toEqual([]);
  await field('Table').fill('orders');
  await field('Table').press('Enter');
  await expect(app.text()).toHaveText('orders,2');
  await expect(app.text()).toBeFocused();

  await app.window.keyboard.press('F7');
  await expect.poll(() => scratch.read('work/users.csv')).toBe('users,2');
  expect(await app.call('db.export', { table: 'a', to: 'a.csv', limit: 5 })).toEqual({
    rows: 5,
    started: true,
  });
  await expect(app.call('db.export', { to: 'a.csv' })).rejects.toMatchObject({
    code: 'BAD_ARGUMENTS',
    message: 'db.export needs the argument "table".',
  });

  const again = App.of(await app.restart());
  await again.choose('File', 'Export Table…');
  await expect(again.window.getByLabel('To', { exact: true })).toHaveValue('out.csv');
  await expect(again.window.getByLabel('Password', { exact: true })).toHaveValue('');
});

test('--run needs no display, and prints only the result on standard output', async ({
  scratch,
}) => {
  test.skip(...onOldElectron());
  scratch.folder('user-data', { 'preferences.json': { values: { 'db.separator': ';' } } });
  const run = runnerFor(scratch);
  const done = await run(
    '--run',
    'db.export',
    '--args',
    '{"table":"t"}',
    '--arg',
    'to=out.csv',
    '--arg',
    'limit=7',
  );
  expect([done.code, done.out, scratch.read('out.csv')]).toEqual([
    0,
    '{"rows":7,"started":true}\n',
    't;7',
  ]);
  expect(done.err).toContain('[ 50%] Reading t\n');
  expect(done.err).toContain('The backend writes.');
  expect(await run('--run', 'db.export', '--arg', 'table=odrers', '--arg', 'to=a')).toEqual({
    code: 1,
    out: '',
    err: 'mullion: There is no table odrers.\n',
  });
  expect(
    fs
      .readdirSync(scratch.path('user-data'))
      .filter((name) => /workbench|recent|folders|Storage/.test(name)),
  ).toEqual([]);
});

test('a wrong use runs nothing, and gets the cause and the nearest right name', async ({
  scratch,
}) => {
  test.skip(...onOldElectron());
  const run = runnerFor(scratch);
  for (const [args, message] of [
    [['db.exprot'], 'There is no command "db.exprot". Did you mean "db.export"?'],
    [['db.drop'], 'The command db.drop is not exposed to the command line'],
    [
      ['db.export', '--arg', 'to=a', '--arg', 'tabel=t'],
      'no argument "tabel". Did you mean "table"?',
    ],
  ]) {
    const { code, out, err } = await run('--run', ...args);
    expect([code, out, err]).toEqual([2, '', expect.stringContaining(message)]);
  }
  expect(scratch.read('a')).toBeUndefined();
  expect((await run('--list-commands')).out).toMatch(/^db\.export +Writes one table as CSV\.$/m);
  expect((await run('--run', 'db.export', '--help')).out).toMatch(
    /--arg limit=INTEGER +Most rows\. Default: 2\./,
  );
});

test('a product’s subcommand takes parameters that are named like the app’s or Chromium’s flags', async ({
  scratch,
}) => {
  test.skip(...onOldElectron());
  const properties = { type: { type: 'string' }, version: { type: 'integer' } };
  const echo = {
    id: 'a.echo',
    label: 'Echo',
    class: 'Echo',
    expose: ['cli'],
    parameters: { type: 'object', properties },
  };
  scratch.plugin('a', { commands: [echo] }, 'export class Echo { run(args) { return args; } }');
  const written = {
    id: 'acme',
    name: 'Acme',
    version: '1.0.0',
    plugins: ['../a'],
    bundled: [],
    subcommands: { echo: 'a.echo' },
  };
  const product = ['--product', scratch.folder('product', { 'product.json': written })];
  const acme = (args, command = npmCommand(scratch)) =>
    startWithoutDisplay(scratch, [...product, ...args], command).ended;
  expect(await acme(['echo', '--type', 'csv', '--version', '2'])).toMatchObject({
    code: 0,
    out: '{"type":"csv","version":2}\n',
  });
  expect(await acme(['ehco'])).toMatchObject({
    code: 2,
    err: expect.stringMatching(/^acme: .*Did you mean "echo"/m),
  });
  expect(await acme([])).toMatchObject({
    code: 1,
    err: expect.stringContaining('acme: There is no display'),
  });
  if (process.platform !== 'linux') return;
  const onFullDisk = ['sh', '-c', 'exec "$@" >/dev/full', 'sh', ...appCommand(scratch)];
  expect(await acme(['echo'], onFullDisk)).toMatchObject({
    code: 1,
    err: expect.stringContaining('could not be written: ENOSPC'),
  });
});

test('a question fails at once with its text', async ({ scratch }) => {
  test.skip(...onOldElectron());
  const run = runnerFor(scratch);
  const ask = (how, ...more) =>
    run('--run', 'db.ask', '--arg', `how=${how}`, scratch.folder('work'), ...more);
  const questions = {
    confirm: /Drop the table\?/,
    form: /Log In\nUser/,
    file: /Where to save it/,
    trust: /migrations[^]*--trust-folder/,
  };
  for (const [how, text] of Object.entries(questions))
    expect(await ask(how)).toEqual({ code: 1, out: '', err: expect.stringMatching(text) });
  expect(await ask('trust', '--trust-folder')).toEqual({ code: 0, out: 'true\n', err: '' });
  expect(scratch.read('user-data/trust.json')).toBeUndefined();
});

test('edits are written, or else reported', async ({ scratch }) => {
  test.skip(...onOldElectron());
  const run = runnerFor(scratch);
  const file = `${scratch.folder('work', { 'a.txt': 'one\r\ntwo' })}/a.txt`;
  expect(await run('--run', 'db.append', '--arg', 'file=work/a.txt')).toEqual({
    code: 0,
    out: '',
    err: '',
  });
  const failed = await run('--run', 'db.append', '--arg', 'file=work/a.txt', '--arg', 'then=fail');
  expect([failed.code, failed.err]).toEqual([
    1,
    `These edits were not saved: ${file}.\nmullion: It went wrong.\n`,
  ]);
  expect(scratch.read('work/a.txt')).toBe('one\r\ntwo+');
  const untitled = await run('--run', 'db.append');
  expect([untitled.code, untitled.err]).toEqual([
    1,
    expect.stringMatching(/Untitled.*: It has no file/),
  ]);
  expect(fs.existsSync(scratch.path('user-data/recovery'))).toBe(false);
});

test('Ctrl+C cancels the command, and ends the programs that it has started', async ({
  scratch,
}) => {
  test.skip(...onOldElectron());
  const { child, output, ended } = startWithoutDisplay(
    scratch,
    [...databasePlugin(scratch), '--run', 'db.serve'],
    npmCommand(scratch),
  );
  await expect.poll(() => output.err, { timeout: 60_000 }).toMatch(/pid \d+\n/);
  const pid = Number(/pid (\d+)/.exec(output.err)[1]);
  // A terminal signals the whole group.
  process.kill(-child.pid, 'SIGINT');
  expect(await ended).toEqual({ code: 130, out: '', err: expect.stringContaining('Tidied up.') });
  await expect.poll(() => isRunning(pid)).toBe(false);
});

test('ten runs beside the open app lose no stored value, and leave its layout and unsaved text alone', async ({
  start,
  scratch,
}) => {
  test.skip(...onOldElectron());
  test.slow();
  const run = runnerFor(scratch);
  const folder = scratch.folder('work', { 'a.txt': 'saved' });
  const app = await start(databasePlugin(scratch), folder, `${folder}/a.txt`);
  await app.retype('unsaved');
  await app.call('db.store', { key: 'before' });
  const keys = Array.from({ length: 10 }, (_, index) => `run${index}`);
  const runs = await Promise.all(
    keys.map((key) => run('--run', 'db.store', '--arg', `key=${key}`, folder)),
  );
  expect(runs).toEqual(keys.map(() => ({ code: 0, out: '', err: '' })));
  await app.call('db.store', { key: 'after' });
  expect(await app.call('db.recall', { key: 'run3' })).toBe('value of run3');
  expect((await run('--run', 'db.recall', '--arg', 'key=before')).out).toBe('value of before');

  const all = ['before', 'after', ...keys];
  await expect
    .poll(() => Object.keys(JSON.parse(app.stored('preferences.json')).values).sort())
    .toEqual(all.map((key) => `db.${key}`).sort());
  await app.kill();
  const again = App.of(await app.restart());
  await expect(again.text()).toHaveText('unsaved');
  for (const key of all) expect(await again.call('db.recall', { key })).toBe(`value of ${key}`);
});
