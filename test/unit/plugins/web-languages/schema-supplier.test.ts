import { Emitter } from 'mullion';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { JsonLanguage } from '../../../../plugins/web-languages/backend/languages/json';
import { YamlLanguage } from '../../../../plugins/web-languages/backend/languages/yaml';
import { SchemaSupplier } from '../../../../plugins/web-languages/window/schema-supplier';
import { messagesOf } from './texts';

const onDidChange = () => undefined;
const ACME = { data: { scheme: 'acme' } };

/** Asks for one schema, as a server for this root would. */
function contentAt(location, root) {
  const supplier = new SchemaSupplier(
    { changed: new Emitter(), forget: () => undefined, read: async () => ({ text: '{}' }) },
    { getExtensions: (point) => (point === 'mullion.fileSystems' ? [ACME] : []), onDidChange },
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
  expect((await contentAt(location, root)).text).toBe(isRead ? '{}' : undefined);
});

test.each(['vscode://schemas/settings', 'urn:acme:a', 'https://acme.test/a.json'])(
  'the address %s is no fault',
  async (location) => {
    expect(await contentAt(location, '/w')).toEqual({});
  },
);

test.each(['\\\\other\\share\\a.json', 'file://other/a.json'])(
  'the user is told why %s is not read',
  async (location) => {
    expect(await contentAt(location, '/w')).toEqual({
      fault: `The schema ${location} is not read, because it is on another machine.`,
    });
  },
);

test.each([
  ['json', JsonLanguage],
  ['yaml', YamlLanguage],
])('a %s file on a plugin’s file system is told why it has no schema', async (id, Language) => {
  const language = new Language((location) => contentAt(location, '/plugins/web-languages'));
  const content = id === 'json' ? '{ "$schema": "./s.json" }' : '$schema: ./s.json';
  const text = TextDocument.create(`acme://host/w/a.${id}`, id, 1, content);
  expect(messagesOf(await language.validate(text))).toEqual([
    'The schema acme://host/w/s.json is not read, because it is not on the disk.',
  ]);
});
