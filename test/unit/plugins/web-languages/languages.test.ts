import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Completions } from '../../../../plugins/web-languages/backend/completions';
import { CssLanguage } from '../../../../plugins/web-languages/backend/languages/css';
import { HtmlLanguage } from '../../../../plugins/web-languages/backend/languages/html';
import { JsonLanguage } from '../../../../plugins/web-languages/backend/languages/json';
import { YamlLanguage } from '../../../../plugins/web-languages/backend/languages/yaml';
import { smallEdits } from '../../../../plugins/web-languages/backend/small-edits';
import { labelsOf, messagesOf, textOf } from './texts';

const nothing = async () => ({});
const LANGUAGES = {
  json: new JsonLanguage(nothing),
  jsonc: new JsonLanguage(nothing),
  yaml: new YamlLanguage(nothing),
  css: new CssLanguage(),
  scss: new CssLanguage(),
  less: new CssLanguage(),
  html: new HtmlLanguage(),
};
const at = (id, marked) => textOf(`/w/a.${id}`, id, marked);

test.each([
  ['json', '{"a":[1]}\n', '{\n  "a": [\n    1\n  ]\n}\n'],
  ['jsonc', '{// Note\n"a":1,}', '{ // Note\n  "a": 1,\n}'],
  ['yaml', 'a:\n      b:   1 # Note\n', 'a:\n  b: 1 # Note\n'],
  ['css', 'a>b{top:0}\n', 'a > b {\n  top: 0\n}\n'],
  ['scss', 'a{b{top:$x;}}', 'a {\n  b {\n    top: $x;\n  }\n}'],
  ['html', '<ul><li>a</li></ul>\n', '<ul>\n  <li>a</li>\n</ul>\n'],
  ['html', '<div><script>a = `\nb`</script></div>', '<div>\n  <script>a = `\nb`</script>\n</div>'],
])('%s formats %j', async (id, before, after) => {
  const [text] = at(id, before);
  const edits = await LANGUAGES[id].format(text, { tabSize: 2, insertSpaces: true });
  expect(TextDocument.applyEdits(text, edits)).toBe(after);
});

test.each([
  ['jsonc', '{ /* Note */ "a": 1, }', []],
  ['yaml', 'a: !Ref b\nc: !Sub [d]\n', []],
  ['yaml', 'a: 1\na: 2\n', ['Map keys must be unique']],
  ['css', 'a { colr: red }', ["Unknown property: 'colr'"]],
  ['scss', '$x: 1px; a { b { top: $x } } // Note', []],
  ['less', '@x: 1px; a { .mixin(); top: @x }', []],
  ['html', '<style>a { colr: red }</style>', ["Unknown property: 'colr'"]],
  ['html', '<a style=\n"colr: red" href="b"></a><b style=""></b>', ["Unknown property: 'colr'"]],
  ['html', '<a style="top: {{ y }}px"></a><style lang="scss">$a: 1;</style>', []],
  [
    'html',
    '<!doctype html><body><div><p>a<br></span></body>',
    ['<div> has no end tag.', '</span> has no start tag.'],
  ],
  ['html', '<!doctype html><ul><li>a<li><svg><path/></svg></ul><script>"</b>"</script>', []],
  ['html', '<!doctype html>{% if a %}<div>{% endif %}', []],
  ['html', '</div></body>', []],
])('%s checks %j', async (id, content, expected) => {
  expect(messagesOf(await LANGUAGES[id].validate(at(id, content)[0]))).toEqual(expected);
});

test('JSON leaves the listing of syntax errors to the editor, but not that of a repeated key', async () => {
  const found = await LANGUAGES.json.validate(at('json', '{ "a": 1 "a": 2, } // Note')[0]);
  expect(messagesOf(found.filter(({ data }) => data?.mullionUnlisted))).toHaveLength(3);
  expect(new Set(messagesOf(found.filter(({ data }) => !data)))).toEqual(
    new Set(['Duplicate object key']),
  );
});

test.each([
  ['yaml', '- name: a\n- n|', 'name'],
  ['scss', '$wide: 1px; a { top: $|}', '$wide'],
  ['html', '<sec|', 'section'],
  ['html', '<style>\na { col| }</style>', 'color'],
  ['html', '<a style="display: |"></a>', 'flex'],
])('%s completes %j', async (id, marked, label) => {
  expect(labelsOf(await LANGUAGES[id].complete(...at(id, marked)))).toContain(label);
});

test('a list has only the items that fit the whole name, and their documentation comes on request', () => {
  const place = at('css', 'a { background-c| }');
  const completions = new Completions();
  const list = completions.listOf(LANGUAGES.css.complete(...place), ...place);
  const item = list.items.find(({ label }) => label === 'background-color');
  expect(labelsOf(list)).not.toContain('color');
  expect(item.documentation).toBeUndefined();
  expect(completions.resolve(item).documentation.value).toContain('background color');
});

test('a very long list is cut down to what suits the word', () => {
  const items = Array.from({ length: 5000 }, (_, index) => ({ label: `key${index}` }));
  const listAt = (marked) => new Completions().listOf({ items }, ...at('json', marked));
  expect(listAt('|').items).toHaveLength(200);
  expect(listAt('|').isIncomplete).toBe(true);
  expect(labelsOf(listAt('k4999|'))).toEqual(['key4999']);
});

describe('a formatter’s result', () => {
  const editsFor = (before, newText) => {
    const [text] = at('css', before);
    const range = { start: text.positionAt(0), end: text.positionAt(before.length) };
    return { text, edits: smallEdits(text, [{ range, newText }]) };
  };

  test('is applied to the white space alone', () => {
    const { edits } = editsFor('a{b:c}', 'a {\n  b: c\n}');
    expect(edits.map(({ newText }) => newText)).toEqual([' ', '\n  ', ' ', '\n']);
  });

  test('is the same in small edits', () => {
    const content = fc
      .array(fc.constantFrom('a', 'b', ' ', '\n', '😀', '😁'))
      .map((all) => all.join(''));
    const property = fc.property(content, content, (before, after) => {
      const { text, edits } = editsFor(before, after);
      expect(TextDocument.applyEdits(text, edits)).toBe(after);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test('the servers follow their settings', async () => {
  const [css, yaml] = [new CssLanguage(), new YamlLanguage(nothing)];
  const [sheet] = at('css', '@tailwind base;');
  expect(LANGUAGES.css.validate(sheet)).toHaveLength(1);
  css.configure({ css: { lint: { unknownAtRules: 'ignore' } } });
  expect(css.validate(sheet)).toEqual([]);

  yaml.configure({ yaml: { format: { singleQuote: true } } });
  const [edit] = await yaml.format(at('yaml', 'a: "b"\n')[0], { tabSize: 2, insertSpaces: true });
  expect(edit.newText).toBe("a: 'b'\n");
});
