import { INHERITED_LANGUAGE } from '../../../shared/l10n/language';

/**
 * Makes a CommonJS file of a bundle for Node. Its export is a promise of the entry's exports.
 *
 * It lies in a cache, but must find the packages of the plugin's folder, and have that as `__dirname`.
 * Node has no public way to do so, and so the file compiles itself again under another name.
 * @param home the plugin's folder, absolute or from the file's own
 */
export function asBackendFile(bundle: string, home: string): string {
  return `if (!module.compiledFile) {
  const Module = require('node:module'), path = require('node:path');
  const folder = path.resolve(__dirname, ${JSON.stringify(home)}), filename = path.join(folder, 'backend.js');
  const again = Object.assign(new Module(filename), { filename, paths: Module._nodeModulePaths(folder), compiledFile: __filename });
  again._compile(require('node:fs').readFileSync(__filename, 'utf8'), filename);
  module.exports = again.exports;
} else {
  const __mullion = ((path, { pathToFileURL }, { createRequire, isBuiltin }) => ({
    packages: {},
    beside: (name) => pathToFileURL(path.join(path.dirname(module.compiledFile), name)).href,
    meta(relative) {
      const filename = path.resolve(__dirname, relative), url = pathToFileURL(filename).href;
      const resolve = (name) =>
        isBuiltin(name) ? name.replace(/^(node:)?/, 'node:')
        : /^[./]/.test(name) ? new URL(name, url).href
        : pathToFileURL(createRequire(filename).resolve(name)).href;
      return { url, filename, dirname: path.dirname(filename), resolve };
    },
  }))(require('node:path'), require('node:url'), require('node:module'));
  globalThis[Symbol.for('${INHERITED_LANGUAGE}')] = require('node:worker_threads').getEnvironmentData('${INHERITED_LANGUAGE}');
  module.exports = (async () => {
${bundle}
  })().then(() => __mullion.exports);
}
`;
}
