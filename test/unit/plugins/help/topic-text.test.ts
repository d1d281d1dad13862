// The view and --check-plugin each read a topic's file, and must agree.
import path from 'node:path';
import { readTopic } from '../../../../main/manifests/help-topics';
import { parseTopic } from '../../../../plugins/help/markdown';
import { topicText } from '../../../../plugins/help/topic-text';
import { scratch } from '../../scratch';

const checked = (bytes) => readTopic(path.join(scratch({ 'a.md': bytes }), 'a.md'));
const shown = (bytes) => parseTopic(topicText(bytes, 'a.md'));

const TEXT =
  '# Été `a.b`\n\nSoil\n---\n\n## Soil\n\n## [浇水](#soil) ![x](x.png)\n\n<!--\n# No\n-->\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a byte order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
  ['UTF-16 LE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['YAML front matter', Buffer.from(`\uFEFF---\r\ntitle: A\r\n---\r\n${TEXT}`)],
  ['TOML front matter', Buffer.from(`+++\n# a = 1\n+++\n${TEXT}`)],
])('a file with %s has the same headings for both', (_name, bytes) => {
  const anchors = ['été-ab', 'soil', 'soil-1', '浇水-'];
  expect(shown(bytes).sections.map(({ anchor }) => anchor)).toEqual(anchors);
  expect(checked(bytes).anchors).toEqual(anchors);
});

test.each([
  ['has no text', Buffer.from(' \n')],
  ['has no text', Buffer.from('---\na: 1\n---\n')],
  ['is larger than 1 MB', Buffer.alloc(1_000_001, 'a')],
  ['is not text in UTF-8', Buffer.from('Été', 'latin1')],
  ['is not text in UTF-8', Buffer.from('# A', 'utf16le')],
])('both refuse a file that %s', (fault, bytes) => {
  expect(checked(bytes).fault).toContain(fault);
  expect(() => shown(bytes)).toThrow(`The file a.md ${checked(bytes).fault}.`);
});

test('HTML is text, and a script is no link', () => {
  expect(parseTopic('<img src=x onerror=a()>\n\na <b>c</b> [d](javascript:e)').html).toBe(
    '<p>&lt;img src=x onerror=a()&gt;</p>\n<p>a &lt;b&gt;c&lt;/b&gt; [d](javascript:e)</p>\n',
  );
});

test('a shortcut shows with the reader’s key, except in code', () => {
  expect(parseTopic('Mod+S, `Mod+S`, Mod', 'Cmd')).toMatchObject({
    html: '<p>Cmd+S, <code>Mod+S</code>, Mod</p>\n',
    sections: [{ text: 'Cmd+S, Mod+S, Mod' }],
  });
});
