import fs from 'node:fs';
import path from 'node:path';
import { cataloguesIn, dropUnshipped } from '../../../../main/l10n/catalogue-files';
import { problemsOfCatalogues } from '../../../../main/l10n/catalogue-problems';
import { scratch } from '../../scratch';

const withFiles = (...names) =>
  scratch(Object.fromEntries(names.map((name) => [`l10n/${name}`, {}])));

test('packaging keeps a file that any shipped language needs', () => {
  const root = withFiles('de.json', 'fr.json', 'fr/a.md', 'git.json', 'norsk.json');
  const listed = [
    { root, tag: 'de', name: 'l10n/git.json' },
    ...['nb', 'nn'].map((tag) => ({ root, tag, name: 'l10n/norsk.json' })),
  ];
  dropUnshipped([...cataloguesIn(root), ...listed], { locales: ['de', 'nb'] });
  expect(fs.readdirSync(`${root}/l10n`).sort()).toEqual(['de.json', 'git.json', 'norsk.json']);
});

test('a translation that would never be read gets a warning', async () => {
  const read = ['de.json', 'de/a.md', 'workbench.json', 'pt/explorer.json', 'README.md'];
  const root = withFiles(...read, 'german.json', 'es.json.txt', 'fr/a.md');
  const listed = ['workbench', 'pt/explorer'].map((name) => ({
    root,
    tag: 'pt',
    name: `l10n/${name}.json`,
  }));
  const problems = await problemsOfCatalogues(root, listed);
  expect(problems.map(({ file, message }) => `${path.basename(file)} ${message}`).sort()).toEqual([
    expect.stringMatching(/^es\.json\.txt is not read\. Name a catalogue by the tag/),
    'fr is not used without the catalogue fr.json beside it, which may be just {}.',
    expect.stringMatching(/^german\.json is not read\./),
  ]);
});
