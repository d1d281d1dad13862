import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { translatedHelpProblems } from '../../../main/l10n/translated-help';
import { findPlugins } from '../../../main/manifests/discovery';
import { helpProblems } from '../../../main/manifests/help-problems';
import { formatProblem } from '../../../shared/manifests/manifest';
import { dataOf } from '../../../shared/manifests/points';
import { scratch } from '../scratch';

const PROJECT = path.resolve(__dirname, '../../..');

const pluginsIn = (...folders) =>
  findPlugins(folders.map((folder) => ({ folder: path.resolve(PROJECT, folder) })));

test('the manual has every page of the docs, and no topic of the project has a dead link', async () => {
  const manual = scratch();
  const script = `(await import('./build/manual.mjs')).writeManual(${JSON.stringify(manual)})`;
  execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: PROJECT });
  const { plugins, problems } = await pluginsIn(
    manual,
    'plugins',
    'samples/flashcards/plugins',
    'samples/quarry/plugins',
  );
  const dead = plugins.flatMap((plugin) => [
    ...helpProblems(plugin, plugins),
    ...translatedHelpProblems(plugin, plugins),
  ]);
  expect([...problems, ...dead].map(formatProblem)).toEqual([]);

  const pages = fs
    .readdirSync(path.join(PROJECT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => name.replaceAll(path.sep, '/'));
  const topics = dataOf(plugins[0].manifest, 'help').map(({ file }) => file);
  expect(topics).toEqual(expect.arrayContaining(pages));
}, 30_000);

test('the tools’ topics suit any product: they name neither Mullion nor its manual', async () => {
  const { plugins } = await pluginsIn('plugins');
  const files = plugins.flatMap(({ folder, manifest }) =>
    dataOf(manifest, 'help').map(({ file }) => path.join(folder, file)),
  );
  expect(files.length).toBeGreaterThan(20);
  const isUnsuited = (file) => /Mullion|help:mullion\.manual/.test(fs.readFileSync(file, 'utf8'));
  expect(files.filter(isUnsuited)).toEqual([]);
}, 30_000);
