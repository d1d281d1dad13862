import path from 'node:path';
import { translatedHelpProblems } from '../../../../main/l10n/translated-help';
import { findPlugins } from '../../../../main/manifests/discovery';
import { scratch } from '../../scratch';

const manifestOf = (id, more) => ({ id, name: id, version: '1.0.0', ...more });

async function problemsOf(id, files) {
  const help = ['a', 'b'].map((name) => ({ id: name, title: name, file: `help/${name}.md` }));
  const translations = [{ plugin: 'acme', locale: 'fr', file: 'acme.json' }];
  const folder = scratch({
    'acme/plugin.json': manifestOf('acme', { help }),
    'acme/help/a.md': '[x](b.md#soil)',
    'acme/help/b.md': '# Soil',
    'acme/help/pot.png': '',
    'acme/l10n/de.json': {},
    'pack/plugin.json': manifestOf('pack', { translations }),
    'pack/acme.json': {},
    ...files,
  });
  const { plugins } = await findPlugins([{ folder }]);
  const plugin = plugins.find(({ manifest }) => manifest.id === id);
  return translatedHelpProblems(plugin, plugins).map(
    ({ file, line, message }) =>
      `${path.relative(folder, file).replaceAll(path.sep, '/')}:${line} ${message}`,
  );
}

test('a translated topic may link to English and to translated topics and pictures', async () => {
  const files = {
    'acme/l10n/de/help/a.md': '[x](b.md#soil) [x](b.md#mehr) ![x](pot.png) ![x](topf.png)',
    'acme/l10n/de/help/b.md': '# Erde {#soil}\n# Mehr',
    'acme/l10n/de/help/topf.png': '',
  };
  expect(await problemsOf('acme', files)).toEqual([]);
});

test('dead links in a translation are reported, and so are those that it makes dead', async () => {
  const files = { 'acme/l10n/de/help/b.md': '# Erde\n\n[x](weg.md) ![x](weg.png)' };
  expect(await problemsOf('acme', files)).toEqual([
    'acme/help/a.md:1 the translation l10n/de/help/b.md has no heading #soil. End the translated heading with {#soil}.',
    'acme/l10n/de/help/b.md:3 the file help/weg.md does not exist.',
    'acme/l10n/de/help/b.md:3 the image help/weg.png does not exist.',
  ]);
});

test('a language pack answers for the topics that it translates', async () => {
  const files = {
    'acme/l10n/de/help/a.md': '[x](weg.md)',
    'pack/acme/help/a.md': '[x](b.md) ![x](pot.png) [x](perdu.md)',
    'pack/acme/help/b.md': ' ',
  };
  expect(await problemsOf('pack', files)).toEqual([
    'pack/acme/help/b.md:1 the file has no text.',
    'pack/acme/help/a.md:1 the file help/perdu.md does not exist.',
  ]);
});
