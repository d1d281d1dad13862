import fs from 'node:fs';
import path from 'node:path';
import { npm, root, say } from './script.mjs';
import { unlessUpToDate } from './stamp.mjs';

const SOURCES = [
  'shared',
  'l10n',
  'main',
  'renderer',
  'plugins',
  'samples',
  'backend',
  'testing',
  'build',
  'tsconfig.json',
];

/** A copy that npm has installed comes built, and has no source. */
const isCheckout = fs.existsSync(path.join(root, 'renderer'));

export async function installDependencies() {
  if (!isCheckout) return;
  await unlessUpToDate('node_modules/.mullion-stamp', ['package-lock.json'], async () => {
    say('installing dependencies');
    // Within "npm install -g" or "npm pack --dry-run", npm passes its settings on.
    const own = ['--global=false', '--dry-run=false', `--prefix=${root}`];
    await npm(['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error', ...own], {
      env: { ...process.env, MULLION_INSTALLING: '1' },
    });
  });
}

/** Installs the dependencies and builds `dist/`, skipping what is up to date. */
export async function installAndBuild() {
  if (!isCheckout) return;
  await installDependencies();
  await unlessUpToDate(
    'dist/.stamp',
    [...SOURCES, 'docs', 'README.md', 'product.json', 'package.json', 'package-lock.json'],
    async () => {
      say('building');
      const { bundle } = await import('./bundle.mjs');
      await bundle();
    },
  );
}
