import { Emitter } from 'mullion';
import { SchemaSupplier } from '../../../../plugins/web-languages/window/schema-supplier';

const onDidChange = () => undefined;

/** Asks for one schema, as a server for this root would. */
function contentAt(location, root) {
  const supplier = new SchemaSupplier(
    { changed: new Emitter(), forget: () => undefined, read: async () => ({ text: '{}' }) },
    { getExtensions: () => [], onDidChange },
    { getPlugins: () => [] },
    { getBoolean: () => false, onDidChange },
    {},
    { getMarkers: () => [], onDidChange },
    {},
  );
  return new Promise((resolve) => {
    const take = ({ kind, content }) => kind === 'content' && resolve(content);
    supplier.start(root, take)({ id: 1, location });
  });
}

test.each([
  ['/elsewhere/a.json', '/w', true],
  ['C:\\elsewhere\\a.json', 'D:\\w', true],
  ['acme://host/a.json', 'acme://host/w', true],
  ['acme://other/a.json', 'acme://host/w', false],
  ['\\\\other\\share\\a.json', 'D:\\w', false],
  ['vscode://schemas/settings', '/w', false],
  ['https://acme.test/a.json', '/w', false],
])('whether %s is read for a file in %s is %s', async (location, root, isRead) => {
  expect(await contentAt(location, root)).toEqual(isRead ? { text: '{}' } : {});
});
