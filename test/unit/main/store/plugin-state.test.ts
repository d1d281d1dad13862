import fs from 'node:fs';
import { PluginValues } from '../../../../main/store/plugin-values';
import { Secrets } from '../../../../main/store/secrets';
import { TrustStore } from '../../../../main/store/trust-store';
import { scratch } from '../../scratch';

const VERSION_1 = `${__dirname}/../../../fixtures/stored/plugin-state-version-1`;
const noNotice = (notice) => expect(notice).toBeUndefined();

test('version 1 of trust and of storage opens', async () => {
  const folder = scratch();
  fs.cpSync(VERSION_1, folder, { recursive: true });
  const trust = new TrustStore(folder, noNotice);
  const values = new PluginValues(folder, 'storage', noNotice);
  await trust.load();
  expect(trust.folders).toEqual(['/FOLDER']);
  expect(await values.of('acme.old').get('list')).toBe('[1,{"two":null}]');
  expect(await values.of('acme.old', '/FOLDER').get('__proto__')).toBe('"any key will do"');
  expect(await new PluginValues(folder, 'secrets', noNotice).of('acme.old').get('token')).toBe(
    '"djExAAAA"',
  );
});

test('many values that are set at once all last, each with its own plugin', async () => {
  const folder = scratch();
  const values = new PluginValues(folder, 'storage', noNotice);
  const keys = Array.from({ length: 500 }, (_, index) => String(index));
  for (const key of keys) void values.of('a').set(key, key);
  void values.of('A').set('0', '"other"');
  void values.of('a').set('1', undefined);
  await values.idle();
  const again = new PluginValues(folder, 'storage', noNotice);
  expect(await Promise.all(keys.map((key) => again.of('a').get(key)))).toEqual(
    keys.with(1, undefined),
  );
});

test('a value past the limit is refused, and a damaged file is kept', async () => {
  const folder = scratch();
  const shelf = new PluginValues(folder, 'storage', noNotice).of('a');
  const half = JSON.stringify('x'.repeat(2 ** 22));
  await shelf.set('one', half);
  await expect(shelf.set('two', half)).rejects.toThrow('would pass 8 MB');
  expect(await shelf.get('two')).toBeUndefined();

  const [name] = fs.readdirSync(`${folder}/storage`);
  fs.writeFileSync(`${folder}/storage/${name}`, '{ "version": 1, "plu');
  const notices = [];
  await new PluginValues(folder, 'storage', (each) => notices.push(each)).of('a').set('new', '1');
  expect(notices).toEqual([expect.stringContaining('storage file of a is damaged')]);
  expect(fs.readdirSync(`${folder}/storage`)).toContainEqual(expect.stringContaining('set-aside'));
});

test('withdrawn trust covers what is under it, and does not come back from a copy', async () => {
  const folder = scratch();
  const trust = new TrustStore(folder, noNotice);
  trust.addForThisRun(['/a/run', '/run']);
  for (const each of ['/a/b', '/c', '/a']) await trust.set(each, true);
  expect(trust.folders).toEqual(['/c', '/a', '/run']);
  await trust.set('/a', false);
  expect(trust.folders).toEqual(['/c', '/run']);
  expect(fs.readdirSync(folder)).toEqual(['trust.json']);
  expect(JSON.parse(fs.readFileSync(`${folder}/trust.json`, 'utf8'))).toEqual({
    version: 1,
    folders: ['/c'],
  });
});

// The real safeStorage is tested end to end. This is the choice for versions and systems that do not run there.
test.each([
  ['linux', 'v10', false],
  ['linux', 'v12', true],
  ['darwin', 'v10', true],
])(
  'with the newer methods on %s, a %s cipher text counts as safe: %s',
  async (platform, prefix, isSafe) => {
    const cipher = {
      isAsyncEncryptionAvailable: async () => true,
      encryptStringAsync: async (text) => Buffer.from(prefix + text),
      decryptStringAsync: async (bytes) => ({ result: bytes.toString().slice(3) }),
    };
    const secrets = new Secrets(
      new PluginValues(scratch(), 'secrets', noNotice),
      () => cipher,
      platform,
    );
    const outcome = await secrets.set('a', 'key', '').catch(({ code }) => code);
    expect([outcome, await secrets.get('a', 'key')]).toEqual(
      isSafe ? [undefined, ''] : ['NO_KEYRING', undefined],
    );
  },
);

test('a quit waits for a secret that is still being encrypted', async () => {
  const values = new PluginValues(scratch(), 'secrets', noNotice);
  const secrets = new Secrets(values, () => ({
    isAsyncEncryptionAvailable: () => new Promise((resolve) => setImmediate(resolve, true)),
    encryptStringAsync: async (text) => Buffer.from(`v12${text}`),
  }));
  void secrets.set('a', 'key', 'late');
  await secrets.idle();
  expect(await values.of('a').get('key')).toBeDefined();
});
