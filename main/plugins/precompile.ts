// Used by the build alone.
import fs from 'node:fs/promises';
import path from 'node:path';
import { formatProblem, type Problem } from '../../shared/manifest';
import { missingExports } from './code-cache';
import { BUNDLED_CODE_FOLDER, RECORD_FILE } from './compilation';
import { compilePlugin } from './compiler/compile-plugin';
import { findPlugins, runnable } from './discovery';
import { jobFor, type PluginFolder } from './plugin-folder';

export { manifestJsonSchema } from './manifest-schema';

const SOURCE = /\.(tsx?|css)$/;

/** Compiles the plugins in a folder into another, and says what is wrong with them. */
export async function precompile(folder: string, parent: string, backendApi: string) {
  const { plugins, problems } = runnable(await findPlugins([{ folder }]));
  const results = await Promise.all(plugins.map((each) => precompileOne(each, parent, backendApi)));
  return {
    faults: [...problems, ...results.flatMap(({ faults }) => faults)].map(formatProblem),
    inputs: results.flatMap(({ inputs }) => inputs),
  };
}

/** Copies a plugin with its compiled code in place of its source. */
async function precompileOne(
  plugin: PluginFolder,
  parent: string,
  backendApi: string,
): Promise<{ faults: Problem[]; inputs: string[] }> {
  const target = path.join(parent, plugin.manifest.id);
  await fs.cp(plugin.folder, target, { recursive: true, filter: (file) => !SOURCE.test(file) });
  if (!plugin.manifest.main) return { faults: [], inputs: [] };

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
  const missing = compilation ? missingExports(plugin, compilation.exports) : [];
  return { faults: [...faults, ...missing], inputs: Object.keys(compilation?.inputs ?? {}) };
}
