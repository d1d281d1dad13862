import { toHtml } from '../../../../plugins/markdown/to-html';

jest.mock('mullion', () => jest.requireActual('../../../../shared/base/paths'), { virtual: true });

const plain = (text) => toHtml(text).replace(/ data-line="\d+"|\n/g, '');

test('blocks keep their lines under front matter, and inside HTML', () => {
  const html = toHtml('---\na: 1\n---\n# One\n\n<p title="<b>">\n<a name=x></a>\n</p>');
  expect(html).toContain('<h1 data-line="4">One</h1>');
  expect(html).toContain('<p data-line="6" title="<b>">\n<a data-line="7" name=x>');
});

test('a rule that is never closed is a rule', () => {
  expect(plain('---\ntext')).toBe('<hr><p>text</p>');
});

test('a byte-order mark does not hide the first heading', () => {
  expect(plain('\uFEFF# One')).toBe('<h1>One</h1>');
});

test('a list item with a box is a task, whatever references there are', () => {
  expect(plain('- [ ] a\n- [x] b\n- [y] c\n\n[x]: other.md')).toBe(
    '<ul><li data-task="open">a</li><li data-task="done">b</li><li>[y] c</li></ul>',
  );
});

test('columns are aligned without a style', () => {
  expect(plain('a|b\n:-:|-:\n')).toContain('<th align="center">a</th><th align="right">b</th>');
});

test('a footnote and its mentions link to each other', () => {
  const html = toHtml('a[^n] b[^n] ^[c]\n\n[^n]: note');
  const all = (pattern) => [...html.matchAll(pattern)].map(([, name]) => name);
  expect(new Set(all(/href="#(.*?)"/g))).toEqual(new Set(all(/id="(.*?)"/g)));
  expect(all(/id="(.*?)"/g)).toHaveLength(3);
  expect(html).toContain('^[c]');
});

test("a file's name stays as it is written, and a URL is encoded", () => {
  expect(plain('[a](<men\udcfc 1%.txt>)')).toContain('href="men\udcfc 1%.txt"');
  expect(plain('[a](<https://example.com/a b>)')).toContain('href="https://example.com/a%20b"');
});

test('a tag that would swallow the rest shows as text', () => {
  expect(plain('Set the <title> and <b>go</b>')).toBe('<p>Set the &lt;title> and <b>go</b></p>');
  expect(plain('<script>a</script>')).toBe('&lt;script>a&lt;/script>');
});
