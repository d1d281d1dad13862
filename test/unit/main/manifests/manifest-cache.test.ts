import fs from 'node:fs';
import { findPlugins, runnable } from '../../../../main/manifests/discovery';
import { ManifestCache } from '../../../../main/manifests/manifest-cache';
import { scratch } from '../../scratch';

const plugin = (id, more = {}) => ({ id, name: id, version: '1.0.0', ...more });
const owner = (required) =>
  plugin('owner', {
    extensionPoints: [{ id: 'owner.point', name: 'Point', schema: { required } }],
  });
const withView = (id) =>
  plugin(id, { main: 'index.ts', views: [{ id: 'view', name: 'View', class: 'View' }] });

/** One start of the app. */
async function start(folder, off = []) {
  const cache = new ManifestCache(`${folder}/.cache`, 'build');
  const found = await findPlugins([{ folder }], (...args) => cache.read(...args));
  const isSpared = cache.haveBeenChecked(
    found.plugins.filter(({ manifest }) => !off.includes(manifest.id)),
  );
  const { problems } = runnable(found, new Set(off), cache);
  await cache.save();
  return { isSpared, faults: problems.map(({ pluginId }) => pluginId) };
}

test('entries that were sound are checked again only when a manifest has changed', async () => {
  const folder = scratch({
    'owner/plugin.json': owner(['a']),
    'user/plugin.json': plugin('user', { extensions: { 'owner.point': [{ a: 1 }] } }),
  });
  expect(await start(folder)).toEqual({ isSpared: false, faults: [] });
  expect(await start(folder)).toEqual({ isSpared: true, faults: [] });

  fs.writeFileSync(`${folder}/owner/plugin.json`, JSON.stringify(owner(['other'])));
  for (let round = 0; round < 2; round++)
    expect(await start(folder)).toEqual({ isSpared: false, faults: ['user'] });
});

test('a plugin that is turned on again is checked against the others', async () => {
  const folder = scratch({ 'a/plugin.json': withView('a'), 'b/plugin.json': withView('b') });
  await start(folder, ['b']);
  expect(await start(folder, ['b'])).toEqual({ isSpared: true, faults: [] });
  expect(await start(folder)).toEqual({ isSpared: false, faults: ['b'] });
});

test('a problem in a cached manifest has its line, also after the cache has been written again', async () => {
  const folder = scratch({ 'a/plugin.json': JSON.stringify(withView('a'), undefined, 2) });
  const lineOfViews = async () => {
    const cache = new ManifestCache(`${folder}/.cache`, 'build');
    const { plugins } = await findPlugins([{ folder }], (...args) => cache.read(...args));
    await cache.save();
    return plugins[0].problem(['views'], 'is wrong').line;
  };
  expect([await lineOfViews(), await lineOfViews()]).toEqual([6, 6]);
  fs.mkdirSync(`${folder}/b`);
  fs.writeFileSync(`${folder}/b/plugin.json`, JSON.stringify(plugin('b')));
  expect([await lineOfViews(), await lineOfViews()]).toEqual([6, 6]);

  const file = `${folder}/.cache/.manifests.json`;
  fs.truncateSync(file, fs.statSync(file).size - 10);
  expect(await lineOfViews()).toBe(1);
});
