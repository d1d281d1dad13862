// The imports of code that runs in the window, which no file of the plugin's answers.
import type { Plugin } from 'esbuild';
import { builtinModules, isBuiltin } from 'node:module';
import { REQUIRES_FOLDER, sharedFileOf } from '../compilation';
import { isInPackage } from './compile-context';

const NODE_MODULE = new RegExp(`^(node:.*|${builtinModules.join('|')})$`);

/** @param requires undefined for a worker, which can import neither the workbench nor a plugin */
export function workbenchImports(requires: readonly string[] | undefined): Plugin {
  return {
    name: 'workbench-imports',
    setup(bundler) {
      bundler.onResolve({ filter: /^mullion\/backend$/ }, ({ path }) => ({
        errors: [
          {
            text: `"${path}" needs Node. Import it in the file that "backend" names in plugin.json.`,
          },
        ],
      }));
      bundler.onResolve({ filter: /^(mullion$|plugin:)/ }, ({ path, kind }) => {
        const refuse = (text: string) => ({ errors: [{ text }] });
        const id = path.slice('plugin:'.length);
        if (!requires) return refuse(`A worker cannot import "${path}". Send it messages.`);
        if (path !== 'mullion' && !requires.includes(id))
          return refuse(`To import "${path}", add "${id}" to "requires" in plugin.json.`);
        // The window has no `require`, so a module in between does the importing.
        if (kind === 'require-call') return { path, namespace: 'required' };
        const url = path === 'mullion' ? '/mullion.js' : `./${REQUIRES_FOLDER}/${id}.js`;
        return { path: url, external: true };
      });
      bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
        contents: `export * from ${JSON.stringify(path)};`,
      }));
    },
  };
}

/** The packages that a required plugin shares are its copies, also where another package imports them. */
export function borrowedPackages(borrowed: Record<string, string>): Plugin {
  return {
    name: 'borrowed-packages',
    setup(bundler) {
      bundler.onResolve({ filter: /^[@\w]/ }, ({ path, kind }) => {
        if (!Object.hasOwn(borrowed, path)) return undefined;
        if (kind === 'require-call') return { path, namespace: 'required' };
        const url = `./${REQUIRES_FOLDER}/${borrowed[path]}/${sharedFileOf(path)}`;
        return { path: url, external: true };
      });
    },
  };
}

/** A package that also runs under Node may name Node's modules on a path that it never takes here. */
export function withoutNode(): Plugin {
  const ASKED = {};
  return {
    name: 'without-node',
    setup(bundler) {
      bundler.onResolve({ filter: NODE_MODULE }, async (request) => {
        const { path, importer, resolveDir, kind } = request;
        if (request.pluginData === ASKED || !isInPackage(importer) || !isBuiltin(path))
          return undefined;
        const found = await bundler.resolve(path, {
          importer,
          resolveDir,
          kind,
          pluginData: ASKED,
        });
        return found.errors.length === 0 ? undefined : { path, namespace: 'without-node' };
      });
      bundler.onLoad({ filter: /./, namespace: 'without-node' }, () => ({
        contents: 'module.exports = {};',
      }));
    },
  };
}
