// Compiles the bundled plugins and Mullion's own product.json, with the code that the app uses for any other.
import { build } from 'esbuild';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root, SetupError } from './script.mjs';

/** @typedef {typeof import('../main/products/for-build')} Tools */

/**
 * @param {import('esbuild').BuildOptions} forNode
 * @param {string} dist
 * @param {Parameters<Tools['finishBuild']>[2]} pieces
 */
export async function finishBuild(forNode, dist, pieces) {
  const outfile = path.join(dist, 'for-build.js');
  await build({
    ...forNode,
    outdir: undefined,
    entryPoints: ['main/products/for-build.ts'],
    outfile,
  });
  /** @type {Tools} */
  const tools = createRequire(import.meta.url)(outfile);
  fs.rmSync(outfile);
  const faults = await tools.finishBuild(root, dist, pieces);
  if (faults.length > 0) throw new SetupError(faults.join('\n'));
}
