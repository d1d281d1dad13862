import { TypeRegistry } from '../../../renderer/components/type-registry';
import { Plugin } from '../../../renderer/plugins/plugin';
import { PluginRuntime } from '../../../renderer/plugins/plugin-runtime';

test('a plugin whose code arrives after it was replaced leaves its successor registered', async () => {
  const types = new TypeRegistry();
  const main = { call: async () => ({ moduleUrl: 'index.js', problems: [] }) };
  const info = { manifest: { id: 'acme', main: 'index.js', entries: {} }, bundled: true };
  const pluginWith = (code) =>
    new Plugin(info, new PluginRuntime(main, { types }, undefined, () => code), () => undefined);
  let arrive;
  const old = pluginWith(new Promise((resolve) => (arrive = resolve)));
  const loading = old.load();
  old.dispose();
  const successor = pluginWith({});
  await successor.load();
  arrive({});
  await loading;
  expect(types.storeOf('acme')).toBe(successor.owned);
});
