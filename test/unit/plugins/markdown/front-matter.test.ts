import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { frontMatterOf, frontMatterToHtml } from '../../../../plugins/markdown/front-matter';
import { Languages } from '../../../../plugins/text/languages';
import { outlineOf } from '../../../../plugins/text/outline';

const html = (text) =>
  frontMatterToHtml(frontMatterOf(text), (each) => each.replaceAll('<', '&lt;'));
const row = (key, value) => `<tr><th scope="row">${key}</th><td>${value}</td></tr>`;
const table = (...rows) => `<table data-front-matter>${rows.join('')}</table>`;

describe('the fences', () => {
  test.each([
    ['---\na: 1\n---\nrest', 'yaml', 'a: 1\n'],
    ['---\na: 1\n...\nrest', 'yaml', 'a: 1\n'],
    ['\uFEFF--- \r\na: 1\r\n---\t\r\nrest', 'yaml', 'a: 1\r\n'],
    ['+++\na = 1\n---\n+++\nrest', 'toml', 'a = 1\n---\n'],
    ['---\n---\nrest', 'yaml', ''],
  ])('%j has front matter', (text, format, source) => {
    expect(frontMatterOf(text)).toEqual({ format, source, end: text.indexOf('rest') });
  });

  test('the closing fence may end the text', () => {
    expect(frontMatterOf('---\na: 1\n---')?.end).toBe(12);
  });

  test.each([
    '---\na: 1\n',
    '---',
    '\n---\na\n---\n',
    '----\na\n---\n',
    '---\na\n--- b\n',
    '+++\na\n---\n',
  ])('%j has none', (text) => expect(frontMatterOf(text)).toBeUndefined());
});

describe('the table', () => {
  test('has the values of YAML as they are written, in their order', () => {
    expect(html('---\nv: 1.10\n2: <b>\ntags: [a, b]\nby: { name: Ada }\nnone:\n---')).toBe(
      table(
        row('v', '1.10'),
        row('2', '&lt;b>'),
        row('tags', '<ul><li>a</li><li>b</li></ul>'),
        row('by', table(row('name', 'Ada'))),
        row('none', ''),
      ),
    );
  });

  test('has the values of TOML', () => {
    expect(html('+++\ndate = 2020-02-03\n[extra]\ndraft = false\n+++')).toBe(
      table(row('date', '2020-02-03'), row('extra', table(row('draft', 'false')))),
    );
  });

  test.each([
    ['---', 'a: [1\n'],
    ['---', 'a sentence\n'],
    ['---', '# a comment\n'],
    ['---', 'a: &self [*self]\n'],
    ['+++', 'a: 1\n'],
  ])('gives way to code for %s %j', (fence, source) => {
    expect(html(`${fence}\n${source}${fence}`)).toBe(`<pre><code>${source}</code></pre>`);
  });

  test('is left out for an empty block', () => expect(html('---\n\n---')).toBe(''));
});

describe("the text editor's grammar", () => {
  const stateOf = async (doc) =>
    EditorState.create({ doc, extensions: await new Languages([]).ofFile('a.md').builtIn.load() });
  const treeOf = (state) => ensureSyntaxTree(state, state.doc.length, 10_000).toString();
  const headings = async (doc) =>
    (await outlineOf(await stateOf(doc), 'Markdown', new AbortController().signal)).map(
      ({ label, line }) => `${label}:${line}`,
    );

  test.each([
    ['---\ntitle: A\n---\n# B', ['B:4']],
    ['---\n# comment\n...\n# B', ['B:4']],
    ['+++\n# comment\n+++\n# B', ['B:4']],
    [`---\n${'# comment\n'.repeat(2000)}---\n# B`, ['B:2003']],
    ['---\n# A\n', ['A:2']],
    ['---\ntitle: A\n---', []],
    ['', []],
  ])('finds the headings of text %#', async (doc, expected) => {
    expect(await headings(doc)).toEqual(expected);
  });

  test('finds them wherever the editor’s own parse has run out of time', async () => {
    const extensions = await new Languages([]).ofFile('a.md').builtIn.load();
    const doc = `---\n${`# ${'comment '.repeat(50)}\n`.repeat(20)}---\n# B`;
    for (let steps = 1; steps < 40; steps++) {
      let looks = 0;
      const clock = jest.spyOn(Date, 'now').mockImplementation(() => (looks++ < steps ? 0 : 1e6));
      const state = EditorState.create({ doc, extensions });
      clock.mockRestore();
      expect(await outlineOf(state, 'Markdown', new AbortController().signal)).toHaveLength(1);
    }
  });

  test('agrees with the preview, and with a fresh parse, after any edits', async () => {
    const { language } = await new Languages([]).ofFile('a.md').builtIn.load();
    const line = fc.constantFrom(
      '---',
      '+++',
      '...',
      '--- x',
      '',
      'a: 1',
      '# H',
      'word '.repeat(60),
    );
    const edit = fc.tuple(fc.nat(8), fc.boolean(), line);
    const property = fc.property(fc.array(line), fc.array(edit), (lines, edits) => {
      let state = EditorState.create({ doc: lines.join('\n'), extensions: language });
      for (const [index, removes, text] of edits) {
        treeOf(state);
        const { from, to } = state.doc.line((index % state.doc.lines) + 1);
        const changes = removes ? { from, to, insert: text } : { from, insert: `${text}\n` };
        state = state.update({ changes }).state;
      }
      const doc = state.doc.toString();
      const fresh = language.parser.parse(doc);
      const headingsIn = (tree) => tree.toString().match(/\w+Heading\d/g);
      expect(headingsIn(treeOf(state))).toEqual(headingsIn(fresh));
      expect(fresh.topNode.getChildren('Fence')[1]?.to).toBe(frontMatterOf(doc)?.end);
    });
    fc.assert(property, { numRuns: 300 });
  });
});
