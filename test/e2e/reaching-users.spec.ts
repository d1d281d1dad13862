// What a product does between its releases: it asks for updates, follows links and describes itself.
import { generateKeyPairSync } from 'node:crypto';
import { feedNameOf, THIS_SYSTEM, writeFeed } from '../../main/updates/feed';
import { publicKeyOf } from '../../main/updates/keys';
import { executable, SANDBOX_FLAGS } from './support/app';
import { mullion, runProgram } from './support/command';
import { expectAccessible } from './support/explorer';
import { UpdateServer } from './support/releases';
import { expect, PROJECT, test as base } from './support/test';

const [ours, other] = [1, 2].map(() => generateKeyPairSync('ed25519').privateKey);

const productIn = (scratch, own, files = {}, folder = 'product') => [
  '--product',
  scratch.folder(folder, {
    'product.json': { id: 'acme.studio', name: 'Studio', version: '1.0.0', bundled: [], ...own },
    ...files,
  }),
];

const test = base.extend({
  async feed({ scratch }, use) {
    const server = new UpdateServer(scratch.folder('served'));
    const updates = { url: await server.listen(), publicKey: publicKeyOf(ours) };
    const release = { product: 'acme.studio', system: THIS_SYSTEM, notes: [], files: [] };
    const serve = (version, key = ours) =>
      scratch.folder('served', {
        [feedNameOf(THIS_SYSTEM)]: writeFeed({ ...release, version }, key),
      });
    await use({ server, updates, serve });
    server.close();
  },
});

test('a feed that is not ours is only logged, until the user asks', async ({
  start,
  scratch,
  feed,
}) => {
  feed.serve('2.0.0', other);
  const product = productIn(scratch, { updates: feed.updates });
  const app = await start(product);
  await expect.poll(() => app.log()).toContain('its signature is wrong');
  await expect(app.window.locator('.m-notification, dialog')).toHaveCount(0);
  await app.choose('Help', 'Check for Updates');
  await expect(app.window.getByRole('alertdialog')).toContainText('its signature is wrong');
  expect(await mullion([...product, '--check-for-updates'])).toMatchObject({
    code: 1,
    said: expect.stringContaining('its signature is wrong'),
  });

  feed.serve('0.9.0');
  expect(await mullion([...product, '--check-for-updates'])).toMatchObject({
    code: 0,
    last: 'There is no newer version of Studio. It is up to date.',
  });
});

test('with the preference off only the user asks, and a copy from npm is told its command', async ({
  start,
  scratch,
  feed,
}) => {
  feed.serve('2.0.0');
  const own = { updates: feed.updates, preferences: { 'mullion.checkForUpdates': false } };
  const app = await start(productIn(scratch, own, {}, 'lib/node_modules/studio'));
  // The app opens its socket after the time of its own check.
  await expect.poll(() => app.stored('socket.json')).toBeDefined();
  await app.choose('Help', 'Check for Updates');
  await expect(app.window.getByRole('dialog')).toContainText('npm install --global studio@2.0.0');
  expect(feed.server.requests).toEqual([`/${feedNameOf(THIS_SYSTEM)}`]);
  await expectAccessible(app);
});

test('a product without updates has no such command or preference', async ({ start, scratch }) => {
  const app = await start(productIn(scratch, {}));
  expect(await app.menu('Help', 'Check for Updates')).toBeUndefined();
  const read = (id) => app.run(({ m, get }, each) => get(m.IPreferenceStore).getValue(each), id);
  expect([await read('mullion.theme'), await read('mullion.checkForUpdates')]).toEqual([
    'system',
    undefined,
  ]);
});

test('a link runs an exposed command once the user has seen it and agreed', async ({
  start,
  scratch,
  display,
}) => {
  const parameters = {
    type: 'object',
    properties: {
      table: { type: 'string', title: 'Table' },
      rows: { type: 'integer', default: 9 },
    },
  };
  const plugin = {
    'db/plugin.json': {
      ...{ id: 'acme.db', name: 'Database', version: '1.0.0', main: 'index.ts' },
      commands: [
        { id: 'acme.db.open', label: 'Open Table', class: 'Open', expose: ['links'], parameters },
        { id: 'acme.db.drop', label: 'Drop Table', class: 'Open', expose: ['cli'] },
      ],
    },
    'db/index.ts': 'export class Open { run(args) { (globalThis.ran ??= []).push(args); } }',
  };
  const product = productIn(scratch, { urlScheme: 'acme', plugins: ['db'] }, plugin);
  const app = await start(product, 'acme://run/acme.db.open?table=%3Cb%3Efirst');
  const own = [PROJECT, ...SANDBOX_FLAGS, '--user-data-dir', app.userData, ...product];
  const follow = (link) =>
    runProgram(executable(), [...own, link], { env: { ...process.env, ...display.env } });
  const dialog = app.window.getByRole('dialog', { name: 'Run a Command from a Link' });

  await expect(dialog).toContainText('A link asks to run “Open Table”');
  await expect(dialog.getByRole('definition')).toHaveText(['<b>first', '9']);
  await expectAccessible(app);
  await app.window.keyboard.press('Enter');
  await expect(dialog).toBeHidden();

  await follow('acme://run/acme.db.drop');
  await expect(app.window.getByRole('alert')).toContainText('The link cannot be followed.');
  await follow('acme://run/acme.db.open?rows=many');
  await expect(app.window.getByRole('alert').filter({ hasText: 'rows' })).toBeVisible();
  await follow('acme://run/acme.db.open?table=orders&rows=5');
  await dialog.getByRole('button', { name: 'Run' }).click();
  await expect
    .poll(() => app.window.evaluate(() => globalThis.ran))
    .toEqual([{ table: 'orders', rows: 5 }]);
});

test('Copy Diagnostics has the versions, the plugins and the log, but no secret and no content', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const code = `export class Fail {
    run() { throw new Error('Bad line my private diary entry with password=hunter2'); }
  }`;
  const plugin = scratch.plugin(
    'acme.db',
    { commands: [{ id: 'acme.db.fail', label: 'Fail', class: 'Fail', menu: 'File' }] },
    code,
  );
  const folder = scratch.folder('w', { 'diary.txt': 'my private diary entry\n' });
  const app = await start(plugin, `${folder}/diary.txt`);
  await expect(app.text()).toBeVisible();
  expectedErrors.push(/Bad line/);
  await app.choose('File', 'Fail');
  await expect.poll(() => app.log()).toContain('Bad line');
  await app.choose('Help', 'Copy Diagnostics');
  await expect.poll(() => app.copied()).toMatch(/^Mullion \d.*\nElectron \d/);
  const copied = await app.copied();
  expect(copied).toContain('\nacme.db 1.0.0\n');
  expect(copied).toContain('Bad line … with password=[secret]');
});
