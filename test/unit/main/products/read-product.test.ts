import { readProduct } from '../../../../main/products/read-product';
import { scratch } from '../../scratch';

const plugin = (id, more = {}) => ({ id, name: id, version: '1.0.0', ...more });
const BASE = { id: 'acme.studio', name: 'Acme Studio', version: '2.1.0' };
const UPDATES = { url: 'https://example.org/updates', publicKey: `${'A'.repeat(43)}=` };

function read(content, files = {}) {
  const folder = scratch({
    'product.json':
      typeof content === 'string' ? content : JSON.stringify({ ...BASE, ...content }, undefined, 1),
    'tools/a/plugin.json': plugin('tool.a', { requires: { 'tool.b': '*' } }),
    'tools/b/plugin.json': plugin('tool.b', {
      preferences: [{ id: 'tool.size', label: 'Size', type: 'number', default: 1 }],
    }),
    'tools/c/plugin.json': plugin('tool.c'),
    ...files,
  });
  return readProduct(folder, `${folder}/tools`);
}

test('a product keeps what it lists and what that or its own plugins require, or else all', async () => {
  const kept = async (...args) => (await read(...args)).product.bundled;
  expect(await kept({})).toEqual(['tool.a', 'tool.b', 'tool.c']);
  expect(await kept({ bundled: ['tool.a'] })).toEqual(['tool.a', 'tool.b']);
  const own = { 'own/plugin.json': plugin('own', { requires: { 'tool.c': '*' } }) };
  expect(await kept({ bundled: [], plugins: ['own'] }, own)).toEqual(['tool.c']);
});

test('a product with an editor from a schema keeps the plugin that makes its form', async () => {
  const editor = (more) => ({ editors: [{ id: 'editor', name: 'Editor', ...more }] });
  const { product } = await read(
    { bundled: [], plugins: ['own'] },
    {
      'tools/c/plugin.json': plugin('tool.c', {
        main: 'index.ts',
        ...editor({ id: 'model', class: 'Model', role: 'model' }),
      }),
      'own/plugin.json': plugin('own', editor({ schema: 'form.json' })),
      'own/form.json': {},
    },
  );
  expect(product.bundled).toEqual(['tool.c']);
});

test('a file as people save it reads like a clean one', async () => {
  const messy =
    '\ufeff// Ours\r\n{ "id": "acme.studio", "name": "Acme Studio", "version": "2.1.0", }\r\n';
  expect((await read(messy)).product).toEqual((await read({})).product);
});

test.each([
  ['Café: Pro/2', 'cafe-pro-2', 'Café Pro 2'],
  ['工房', 'acme-studio', '工房'],
])(
  '%s gets an executable and a folder that every system takes',
  async (name, executable, userDataFolder) => {
    expect((await read({ name })).product).toMatchObject({ executable, userDataFolder });
  },
);

test.each([
  [{ version: 'two' }, /:4:\d+.*version/],
  [{ name: 'A\nExec=other' }, /:3:\d+.*name.*one line/],
  [{ name: 'mullion' }, /:3:\d+.*name.*user data/],
  [{ icon: 'icon.svg' }, /:5:\d+.*icon.*does not exist/],
  [{ plugins: ['own'] }, /:6:\d+.*plugins\[0\].*does not exist/],
  [{ bundled: ['tool.aa'] }, /:6:\d+.*bundled\[0\].*no bundled tool.*tool\.a/],
  [{ perspective: 'none' }, /:5:\d+.*perspective.*no perspective "none"/],
  [{ hiddenCommands: ['mullion.saev'] }, /:6:\d+.*hiddenCommands\[0\].*mullion\.save/],
  [{ preferences: { 'tool.size': 'big' } }, /:6:\d+.*tool\.size.*number/],
  [{ welcome: 'none' }, /:5:\d+.*welcome.*no welcome page "none"/],
  [{ preferences: { 'keys.mullion.saev': 'F2' } }, /:6:\d+.*no command.*mullion\.save/],
  [{ preferences: { 'keys.mullion.save': 'Mod+' } }, /:6:\d+.*must be a key/],
  [{ lockLayout: 'yes' }, /:5:\d+.*lockLayout/],
  [{ urlScheme: 'https' }, /:5:\d+.*urlScheme.*a name of your own/],
  [{ urlScheme: 'acme://' }, /:5:\d+.*urlScheme.*without/],
  [{ updates: { ...UPDATES, url: 'http://example.org' } }, /:6:\d+.*updates\.url.*https/],
  [{ updates: { ...UPDATES, url: 'http://127.0.0.1.example.org' } }, /updates\.url.*https/],
  [{ updates: { ...UPDATES, publicKey: 'key.pem' } }, /:7:\d+.*publicKey.*--new-update-key/],
  [{ updates: { ...UPDATES, notes: 'NEWS.md' } }, /:8:\d+.*NEWS\.md does not exist/],
  ['{\n"id" 1 }', /product\.json:2:\d+/],
])('%j is refused with its place', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('an icon is an SVG or a PNG of up to 10 MB', async () => {
  const png = (size) => Buffer.concat([Buffer.from('\x89PNG', 'latin1')], size);
  const withIcon = (bytes) => read({ icon: 'icon.png' }, { 'icon.png': bytes });
  expect((await withIcon(png(10 * 2 ** 20))).icon).toMatch(/icon\.png$/);
  await expect(withIcon(png(10 * 2 ** 20 + 1))).rejects.toThrow('icon.png is larger than 10 MB');
  await expect(withIcon(Buffer.from('GIF89a'))).rejects.toThrow('neither an SVG nor a PNG');
});
