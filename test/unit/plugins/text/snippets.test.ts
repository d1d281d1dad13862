import { indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import fc from 'fast-check';
import { leadOf } from '../../../../plugins/text/snippets/completion';
import { snippetContext } from '../../../../plugins/text/snippets/context';
import { insertionOf } from '../../../../plugins/text/snippets/insertion';
import { sessions } from '../../../../plugins/text/snippets/session-state';
import { parseSnippetFile } from '../../../../plugins/text/snippets/snippet-file';
import { markedOf, stateOf } from './marked-text';

const CONTEXT = [
  snippetContext.of({
    getName: () => 'my-cart.test.ts',
    getPath: () => '/shop/src/my-cart.test.ts',
    getFolder: () => '/shop',
    readClipboard: async () => 'a\r\nb',
  }),
  EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
];

/** As much of a view as the engine uses. */
function editorOf(marked = '‸', unit = '  ') {
  let settle;
  const view = {
    state: stateOf(marked, [CONTEXT, indentUnit.of(unit)]),
    dispatch: (spec) => (view.state = view.state.update(spec).state),
    waiting: undefined,
    contentDOM: {
      setAttribute: () => (view.waiting = new Promise((resolve) => (settle = resolve))),
      removeAttribute: () => settle(),
    },
    insert: async (snippet, target?) =>
      view.dispatch(await insertionOf(view.state, snippet, target)),
    /** A tab moves on, a backspace character moves back, and other text is typed. */
    async type(keys) {
      const tab = () =>
        view.state
          .facet(keymap)
          .flat()
          .findLast(({ key }) => key === 'Tab');
      for (const key of keys) {
        if (key === '\t') tab().run(view);
        else if (key === '\b') tab().shift(view);
        else view.dispatch(view.state.replaceSelection(key));
        await view.waiting;
      }
      return markedOf(view.state);
    },
  };
  return view;
}

async function after(snippet, keys = '', marked?, unit?) {
  const editor = editorOf(marked, unit);
  await editor.insert(snippet);
  return editor.type(keys);
}

test.each([
  ['plain', '', 'plain‸'],
  ['f(${2:b}, ${1:a})$0;', '', 'f(b, «a»);'],
  ['f(${2:b}, ${1:a})$0;', 'x\ty\t', 'f(y, x)‸;'],
  ['f(${1:a}, ${2:b})', 'xy\t\b', 'f(«xy», b)'],
  ['${10:b}${9:a}', '\t', '«b»a'],
  ['$1 = ${1:a};', 'xy', 'xy‸ = xy‸;'],
  ['$1$2$3', 'a\tb\tc\b\b', '«a»bc'],
  ['$2$1', 'a\tb', 'b‸a'],
  ['${1:a}${2:b}', 'xy\tzw\b', '«xy»zw'],
  ['${1:a ${2:b}} $3.', '\txy\b', '«a xy» .'],
  ['${1:a ${2:b}} $3.', 'x\t', 'x ‸.'],
  ['${1:${2:b}} $1', '\tx', 'x‸ x‸'],
  ['${1:a $1}', '', '«a »'],
  ['${1:a} ${0:rest}', '\t', 'a «rest»'],
  ['${1|one,t\\,wo|} $1', '', '«one» «one»'],
  ['\\$1 \\\\ \\n {} $ ${1:\\}}', '', '$1 \\ \\n {} $ «}»'],
  ['${1:open $2', '', '${1:open ‸'],
  ['${1|a} ${a/b} ${}', '', '${1|a} ${a/b} ${}‸'],
  ['$1 $price $price', 'a\t', 'a «price» «price»'],
  ['${TM_SELECTED_TEXT:${1:none}}$BLOCK_COMMENT_END', '', '«none»'],
  [
    '$LINE_COMMENT $TM_FILENAME_BASE $RELATIVE_FILEPATH',
    '',
    '// my-cart.test src/my-cart.test.ts‸',
  ],
  ['$TM_DIRECTORY $WORKSPACE_NAME $TM_LINE_NUMBER', '', '/shop/src shop 1‸'],
  ['\n\t$CLIPBOARD', '', '\n  a\n  b‸'],
  ['${TM_FILENAME/([^.]*).*/${1:/pascalcase}/}', '', 'MyCart‸'],
  ['${TM_FILENAME/[.-]/\\//g} ${TM_FILENAME/T/_/i}', '', 'my/cart/test/ts my-car_.test.ts‸'],
  ['${TM_FILENAME/(x)?(m).*/${1:+X}${2:+M}${1:-no}${2:?a:b}${1:c}/}', '', 'Mnoac‸'],
  ['${TM_FILENAME/(x)/${1:?yes:no}/}', '', 'no‸'],
  ['$1 set${1/(.*)/${1:/capitalize}/}($2)', 'age\t', 'age setAge(‸)'],
  ['${1:a} ${1/.+/<$0>/} $2', '\t\b\t', 'a <a> ‸'],
  ['${1/(.*)/${1:/snakecase} ${1:/camelcase}/}', 'MyHTMLPage\t', 'my_html_page myHTMLPage‸'],
])('%j with the keys %j', async (snippet, keys, expected) => {
  expect(await after(snippet, keys)).toBe(expected);
});

test('dates and random values have their forms, and a mirror has the same value', async () => {
  expect(await after('$CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE $RANDOM ${1:$UUID} $1')).toMatch(
    /^\d{4}-\d\d-\d\d \d{6} «([\da-f-]{36})» «\1»$/,
  );
});

test.each([
  ['  ', '    ‸', '    if {\n      ‸\n\n    }'],
  ['\t', '\t‸', '\tif {\n\t\t‸\n\n\t}'],
  ['  ', '«  a\n    b\n»c', '  if {\n    a\n      b‸\n\n  }\nc'],
])('with the step %j, %j is indented', async (unit, marked, expected) => {
  expect(await after('if {\n\t$TM_SELECTED_TEXT$0\n\n}', '', marked, unit)).toBe(expected);
});

test('each cursor gets a copy, in place of the same prefix', async () => {
  const editor = editorOf('li‸\nli‸\n‸');
  await editor.insert('$CURSOR_NUMBER($1)', { from: 0, to: 2 });
  expect(await editor.type('x\t')).toBe('1(x)‸\n2(x)‸\n3(x)‸');
});

test('a snippet inside a tab stop hands back to the one around it', async () => {
  const editor = editorOf();
  await editor.insert('f(${1:a}, ${2:b})');
  await editor.insert('g($1)');
  expect(await editor.type('x\t')).toBe('f(g(x)‸, b)');
  expect(await editor.type('\t')).toBe('f(g(x), «b»)');
  editor.dispatch({ selection: { anchor: 0 } });
  expect(editor.state.field(sessions)).toEqual([]);
});

test('mirrors of mirrors and deep nesting stay small', async () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `\${${n + 1}:x$${n + 2}$${n + 2}}`).join(
    '',
  );
  expect((await after(doubling)).length).toBeLessThan(10_000);
  expect(await after('${1:'.repeat(20_000))).toHaveLength(80_001);
});

test('whatever the snippet and the keys, the fields stay inside the text', async () => {
  const pieces = [
    '$1',
    '$2',
    '$0',
    '${1:',
    '${2:',
    '${3|a,b|}',
    '${1/a/b/}',
    '}',
    'a',
    '\n',
    '\\',
    '$',
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces)),
      fc.array(fc.constantFrom('a', '', '\t', '\b')),
      async (snippet, keys) => {
        const editor = editorOf();
        await editor.insert(snippet.join(''));
        await editor.type(keys);
        for (const { from, to } of editor.state.field(sessions).flatMap(({ fields }) => fields))
          expect(from >= 0 && from <= to && to <= editor.state.doc.length).toBe(true);
      },
    ),
    { seed: 7, numRuns: 300 },
  );
});

test.each([
  ['#include', 'x #', 1],
  ['for-in', '  for-', 4],
  ['for-in', 'before-', 0],
  ['r-in', 'for-', 0],
  ['log', 'a.', 0],
])('of %s, the text %j has %i characters', (prefix, before, length) => {
  expect(leadOf(prefix, before)).toBe(length);
});

test('a wrong snippet is reported at its line, and the others are read', () => {
  const { snippets, problems } = parseSnippetFile(
    [
      '{ // Mine.',
      '"a": { "prefix": ["a", "b"], "scope": "c, go", "body": ["x", "\ty"], },',
      '"no body": { "prefix": "n" },',
      '"number": { "body": 1 },',
      '"pattern": { "body": "${1/(/x/}" },',
      '"group": { "inner": { "body": "z", "description": ["d", "e"] } } }',
    ].join('\r\n'),
  );
  expect(snippets).toEqual([
    { name: 'a', prefixes: ['a', 'b'], body: 'x\n\ty', languages: ['c', 'go'] },
    { name: 'inner', prefixes: [], body: 'z', description: 'd\ne' },
  ]);
  expect(problems.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 The snippet "no body" is left out: it must be an object with a "body".',
    '4 The snippet "number" is left out: its "body" must be a text or a list of texts.',
    expect.stringMatching(/^5 The snippet "pattern" is left out: a transform is wrong .*group/),
  ]);
});

test.each([
  ['', 0, []],
  ['[]', 0, ['1 A snippet file must hold an object of named snippets.']],
  [
    '{ "a": { "body": "x" }\n"b": { "body": "y" } }',
    2,
    ['2 The snippet file is not valid JSON: comma expected.'],
  ],
])('the file %j has %i snippets', (text, count, expected) => {
  const { snippets, problems } = parseSnippetFile(text);
  expect(snippets).toHaveLength(count);
  expect(problems.map(({ line, message }) => `${line} ${message}`)).toEqual(expected);
});
