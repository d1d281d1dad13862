import fs from 'node:fs';
import { digestOf } from '../../../../main/files/digest';
import { PluginHost } from '../../../../main/plugins/plugin-host';
import { scratch } from '../../scratch';

/** A host with one loaded plugin. A compilation reads the source at once, and ends when it is let. */
async function loadedHost() {
  const file = `${scratch({ 'index.ts': 'first' })}/index.ts`;
  let finish;
  const host = new PluginHost({
    get() {
      const code = { inputs: { [file]: digestOf(fs.readFileSync(file)) } };
      return new Promise((resolve) => (finish = () => resolve({ code, problems: [] })));
    },
  });
  host.setPlugins([{ manifest: { id: 'a' } }]);
  await Promise.all([host.load('a'), finish()]);
  return { host, save: (text) => fs.writeFileSync(file, text), finish: () => finish() };
}

test('the several events of one save ask for one reload', async () => {
  const { host, save, finish } = await loadedHost();
  expect(await host.becameStale('a')).toBe(false);
  save('second');
  expect(await host.becameStale('a')).toBe(true);
  expect(await host.becameStale('a')).toBe(false);
  void host.load('a');
  const during = host.becameStale('a');
  finish();
  expect(await during).toBe(false);
});

test('a save during a compilation asks for another', async () => {
  const { host, save, finish } = await loadedHost();
  save('second');
  await host.becameStale('a');
  void host.load('a');
  save('third');
  const during = host.becameStale('a');
  finish();
  expect(await during).toBe(true);
});

test('a plugin that is deleted before the window asks for its code has none, and the call does not fail', async () => {
  const host = new PluginHost({ get: () => Promise.reject(new Error('Nothing is compiled.')) });
  host.setPlugins([{ manifest: { id: 'a' } }]);
  host.setPlugins([]);
  expect(await host.load('a')).toEqual({ problems: [] });
});
