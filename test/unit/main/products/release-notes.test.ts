import { releaseNotesOf } from '../../../../main/products/release-notes';

const notesOf = (markdown) =>
  releaseNotesOf(markdown, '2.0.0').map(({ version, blocks }) => [
    version,
    ...blocks.map(({ kind, text }) => `${kind}: ${text}`),
  ]);

test('each heading with a version begins its notes, and what is not released is left out', () => {
  const changelog = `# Changelog
## Unreleased
- Secret
## 3.0.0
- Planned
## [1.9.0] - 2031-05-04
One
line.
## Acme v2.0.0
### Needs Node 22.1.0
- A [link](https://example.org) and \`code\`
<!-- for us -->
## Credits
Nobody`;
  for (const text of [changelog, changelog.replaceAll('\n', '\r\n')])
    expect(notesOf(text)).toEqual([
      ['2.0.0', 'heading: Needs Node 22.1.0', 'item: A link and code'],
      ['1.9.0', 'paragraph: One line.'],
    ]);
});

test('a text that names no version is all about the new one', () => {
  expect(notesOf('It is *faster*.')).toEqual([['2.0.0', 'paragraph: It is faster.']]);
  expect(notesOf('')).toEqual([]);
});
