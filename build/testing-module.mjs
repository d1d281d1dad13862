// Builds dist/testing, which is the module `mullion/testing`.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './script.mjs';

/** Playwright refuses a second copy of itself, and a linked Mullion would find another than the one that runs. */
const RUNNING_PLAYWRIGHT = `
  const { createRequire } = require('node:module');
  const places = [process.argv[1] && require('node:fs').realpathSync(process.argv[1]), process.cwd() + '/'];
  const from = places.filter(Boolean).map(createRequire).find((each) => {
    try { return each.resolve('@playwright/test'); } catch { return false; }
  });
  module.exports = (from ?? createRequire(__filename))('@playwright/test');`;

/** @param {string} dist */
export async function bundleTesting(dist) {
  await build({
    absWorkingDir: root,
    entryPoints: ['testing/index.ts'],
    outdir: path.join(dist, 'testing'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    plugins: [
      {
        name: 'running-playwright',
        setup(bundler) {
          bundler.onResolve({ filter: /^@playwright\/test$/ }, () => ({
            path: 'playwright',
            namespace: 'running',
          }));
          bundler.onLoad({ filter: /./, namespace: 'running' }, () => ({
            contents: RUNNING_PLAYWRIGHT,
          }));
        },
      },
    ],
  });
}

/** @param {string} folder */
export async function writeTestingTypes(folder) {
  const { default: typescript } = await import('typescript');
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(path.join(root, 'testing'))) {
    const source = fs.readFileSync(path.join(root, 'testing', name), 'utf8');
    const { outputText } = typescript.transpileDeclaration(source, { fileName: name });
    fs.writeFileSync(path.join(folder, name.replace(/\.ts$/, '.d.ts')), outputText);
  }
}
