import { tagOf } from '../../../../plugins/text/grammar-scopes';
import { Languages } from '../../../../plugins/text/languages';

const languages = new Languages(
  [
    { id: 'one', name: 'One', extensions: ['.ONE', '*.x'], filenames: ['Onefile'], grammar: 'g' },
    { id: 'two', name: 'Two', extensions: ['two.x', 'js'], class: 'Two' },
    { id: 'python', name: 'Starlark', extensions: ['star'] },
    { id: 'go', name: 'My Go', grammar: 'g' },
  ].map((data) => ({ data })),
);

test.each([
  ['a.one', 'one', 'One'],
  ['ONEFILE', 'one', 'One'],
  ['a.x', 'one', 'One'],
  ['a.two.x', 'two', 'Two'],
  ['a.js', 'two', 'Two'],
  ['a.star', 'python', 'Python'],
  ['a.go', 'go', 'My Go'],
  ['a.tsx', 'typescriptreact', 'TSX'],
  ['a.cpp', 'cpp', 'C++'],
  ['a.sh', 'shellscript', 'Shell'],
  ['plugin.json', 'jsonc', 'JSON with Comments'],
])('%s is %s', (file, id, name) => {
  expect(languages.ofFile(file)).toMatchObject({ id, name });
});

test.each([
  [['source.x', 'string.quoted', 'punctuation.definition.string.begin'], 'string'],
  [['string.template', 'meta.embedded.line'], 'content'],
  [['meta.function', 'entity.name.function.x'], 'variableName.function'],
  [['source.x', 'stringent'], null],
])('the scopes %j look like %s', (scopes, tag) => {
  expect(tagOf(scopes)).toBe(tag);
});
