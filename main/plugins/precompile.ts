// Used by the build alone.
import fs from 'node:fs/promises';
import path from 'node:path';
import { formatProblem } from '../../shared/manifest';
import { missingExports } from './code-cache';
import { BUNDLED_CODE_FOLDER, RECORD_FILE } from './compilation';
import { compilePlugin } from './compiler/compile-plugin';
import { jobFor, readPluginFolder } from './plugin-folder';

export { manifestJsonSchema } from './manifest-schema';

const SOURCE = /\.(tsx?|css)$/;

/** Copies a plugin with its compiled code in place of its source, and says what is wrong with it. */
export async function precompile(
  folder: string,
  parent: string,
  backendApi: string,
): Promise<{ faults: string[]; inputs: string[] }> {
  const { plugin, problems } = await readPluginFolder(folder, false);
  const target = path.join(parent, plugin?.manifest.id ?? path.basename(folder));
  await fs.cp(folder, target, { recursive: true, filter: (file) => !SOURCE.test(file) });
  if (!plugin?.manifest.main) return { faults: problems.map(formatProblem), inputs: [] };

  const outputFolder = path.join(target, BUNDLED_CODE_FOLDER);
  const { compilation, problems: faults } = await compilePlugin({
    ...jobFor(plugin),
    home: '..',
    api: { backend: backendApi },
    outputFolder,
    minify: true,
    // CodeMirror would spend 13 ms of each start on making one, for commands that no key is bound to.
    define: { 'Intl.Segmenter': 'undefined' },
  });
  if (compilation)
    await fs.writeFile(
      path.join(outputFolder, RECORD_FILE),
      JSON.stringify({ ...compilation, inputs: {} }),
    );
  const all = [
    ...problems,
    ...faults,
    ...(compilation ? missingExports(plugin, compilation.exports) : []),
  ];
  return { faults: all.map(formatProblem), inputs: Object.keys(compilation?.inputs ?? {}) };
}
