import { tagOf } from '../../../../plugins/text/textmate/grammar-scopes';
import { Languages } from '../../../../plugins/text/languages';

const languages = new Languages(
  [
    { id: 'one', name: 'One', extensions: ['.ONE', '*.x'], filenames: ['Onefile'], grammar: 'g' },
    { id: 'two', name: 'Two', extensions: ['two.x', 'js'], class: 'Two' },
    { id: 'python', name: 'Starlark', extensions: ['star'] },
    { id: 'tea', name: 'Tea', filenamePatterns: ['**/pots/*.x', 'Tea.*'], firstLine: '^#!.*tea' },
    { id: 'odd', name: 'Odd', firstLine: '(' },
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
  ['a.x', '/home/pots/a.x', '', 'tea'],
  ['a.x', 'C:\\pots\\a.x', '', 'tea'],
  ['a.x', '/pots/in/a.x', '', 'one'],
  ['tea.json', undefined, '', 'tea'],
  ['brew', '/brew', '#!/bin/tea', 'tea'],
  ['brew.py', '/brew.py', '#!/bin/tea', 'python'],
  ['brew', '/brew', 'other', undefined],
])('%s at %s with the first line %j is %s', (name, path, firstLine, id) => {
  expect(languages.ofFile(name, path, firstLine)?.id).toBe(id);
});

test.each([
  [['source.x', 'string.quoted', 'punctuation.definition.string.begin'], 'string'],
  [['string.template', 'meta.embedded.line'], 'content'],
  [['meta.function', 'entity.name.function.x'], 'variableName.function'],
  [['source.x', 'stringent'], null],
])('the scopes %j look like %s', (scopes, tag) => {
  expect(tagOf(scopes)).toBe(tag);
});
