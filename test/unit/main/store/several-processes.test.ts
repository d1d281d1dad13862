import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { PluginValues } from '../../../../main/store/plugin-values';
import { clearRunFolders } from '../../../../main/store/run-folders';
import { UserData } from '../../../../main/store/user-data';
import { scratch } from '../../scratch';

const noNotice = (notice) => expect(notice).toBeUndefined();
const endedProcess = () => spawnSync(process.execPath, ['-e', '']).pid;

test('stores that share a file keep each other’s values, and each other’s deletions', async () => {
  const folder = scratch();
  const stores = Array.from({ length: 8 }, () =>
    new PluginValues(folder, 'storage', noNotice).of('a'),
  );
  await Promise.all(stores.map((store, index) => store.set(`key${index}`, String(index))));
  await stores[0].set('key7', undefined);
  await stores[7].set('last', '1');
  const keys = stores.map((_, index) => `key${index}`);
  expect(await Promise.all(keys.map((key) => stores[3].get(key)))).toEqual([
    '0',
    '1',
    '2',
    '3',
    '4',
    '5',
    '6',
    undefined,
  ]);
});

test('the lock of a process that was killed holds nothing up', async () => {
  const folder = scratch();
  const store = new PluginValues(folder, 'storage', noNotice).of('a');
  await store.set('a', '1');
  const [file] = fs.readdirSync(`${folder}/storage`);
  fs.writeFileSync(`${folder}/storage/${file}.lock`, `${endedProcess()} abc`);
  await store.set('a', '2');
  expect(fs.readdirSync(`${folder}/storage`).filter((name) => name.endsWith('.lock'))).toEqual([]);
});

test('the app tidies up after a run that was killed in a save, and leaves a live one alone', async () => {
  const folder = scratch();
  const [killed, live] = [endedProcess(), process.pid].map((pid, index) => {
    const temporary = `${folder}/.mullion-00000000000${index}.tmp`;
    fs.mkdirSync(`${folder}/runs/${pid}-a/writes`, { recursive: true });
    fs.writeFileSync(temporary, 'half');
    fs.writeFileSync(
      `${folder}/runs/${pid}-a/writes/1.write`,
      `${JSON.stringify({ version: 1, temporary })}\n`,
    );
    return temporary;
  });
  await clearRunFolders(`${folder}/runs/${process.pid}-b`);
  await new UserData(folder, noNotice).load({ folders: [], files: [] });
  expect([fs.existsSync(killed), fs.existsSync(live)]).toEqual([false, true]);
  expect(fs.readdirSync(`${folder}/runs`)).toEqual([`${process.pid}-a`]);
});
