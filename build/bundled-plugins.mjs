// Compiles the bundled plugins with the compiler that the app uses for any other.
import { build } from 'esbuild';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root, SetupError } from './script.mjs';

/** @typedef {typeof import('../main/plugins/precompile')} Precompiler */

/**
 * @param {import('esbuild').BuildOptions} forNode
 * @param {string} dist
 */
export async function bundlePlugins(forNode, dist) {
  const outfile = path.join(dist, 'precompile.js');
  await build({
    ...forNode,
    outdir: undefined,
    entryPoints: ['main/plugins/precompile.ts'],
    outfile,
  });
  /** @type {Precompiler} */
  const { precompile, manifestJsonSchema } = createRequire(import.meta.url)(outfile);
  fs.rmSync(outfile);
  fs.writeFileSync(
    path.join(dist, 'plugin.schema.json'),
    `${JSON.stringify(manifestJsonSchema(), undefined, 2)}\n`,
  );

  const { faults, inputs } = await precompile(
    path.join(root, 'plugins'),
    path.join(dist, 'plugins'),
    path.join(root, 'main/backends/backend-api.ts'),
  );
  if (faults.length > 0) throw new SetupError(faults.join('\n'));
  return inputs;
}
