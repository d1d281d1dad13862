// A backend's packages stay where they are installed, since they may hold native code or programs.
// Each import becomes a `require` or an `import()`, whichever the package needs.
// The exception is a bundled plugin's package that is not installed with Mullion, which is compiled in.
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { findPackage } from '../../packages/package-folders';
import { isInPackage, packageOf, type CompileContext } from './compile-context';

const NAMESPACE = 'package';
const ASKED = {};

/** The modules that stand for a package. Its names are known only when it runs, as a CommonJS module's are. */
const STAND_INS: Record<string, (specifier: string, part: (role: string) => string) => string> = {
  required: (specifier) => `module.exports = require(${specifier});`,
  imported: (_specifier, part) => `
    import all from ${part('loading')};
    export * from ${part('names')};
    export default 'default' in all ? all.default : all;`,
  loading: (specifier) =>
    `export default (__mullion.packages[${specifier}] = await import(${specifier}));`,
  names: (specifier) => `module.exports = __mullion.packages[${specifier}];`,
};

export function nodePackages(context: CompileContext): Plugin {
  return {
    name: 'node-packages',
    setup(bundler) {
      bundler.onResolve({ filter: /./, namespace: NAMESPACE }, (request) =>
        request.kind === 'import-statement'
          ? { path: request.path, namespace: NAMESPACE }
          : { path: request.path, external: true },
      );
      bundler.onResolve({ filter: /^mullion$/ }, () => ({ path: context.job.api.backend }));
      bundler.onResolve({ filter: /^mullion\/backend$/ }, () => ({
        path: context.job.api.backendTools,
      }));
      bundler.onResolve({ filter: /^[^./#]/ }, (request) =>
        request.pluginData === ASKED || path.isAbsolute(request.path)
          ? undefined
          : resolve(request, bundler, context),
      );
      bundler.onLoad({ filter: /./, namespace: NAMESPACE }, (request) => {
        const [, role = '', specifier = ''] = /^(\w+) (.*)$/s.exec(request.path) ?? [];
        const part = (other: string): string => JSON.stringify(`${other} ${specifier}`);
        return { contents: STAND_INS[role]?.(JSON.stringify(specifier), part) };
      });
    },
  };
}

async function resolve(
  { path: specifier, importer, resolveDir, kind }: OnResolveArgs,
  bundler: PluginBuild,
  context: CompileContext,
): Promise<OnResolveResult | undefined> {
  const as = (role: string): OnResolveResult =>
    kind === 'import-statement'
      ? { path: `${role} ${specifier}`, namespace: NAMESPACE }
      : { path: specifier, external: true };
  // The Node that packages a product may be older than Electron's, and lack some of its modules.
  if (/^(node:|electron$)/.test(specifier) || isBuiltin(specifier)) return as('required');
  if (isCompiledIn(specifier, importer, context)) return undefined;

  const found = await bundler.resolve(specifier, { importer, resolveDir, kind, pluginData: ASKED });
  const name = packageOf(specifier);
  const installed = findPackage(name, resolveDir);
  // A path from tsconfig.json, which is the plugin's own code.
  if (!installed && found.path) return undefined;
  if (!installed) {
    context.missing(path.join(context.job.folder, 'node_modules', name, 'package.json'));
    const warnings =
      kind === 'import-statement' ? [{ text: `Could not resolve "${specifier}"` }] : [];
    return { ...as('required'), warnings };
  }
  context.packages.add(name);
  const manifest = path.join(installed, 'package.json');
  await context.read(manifest).catch(() => context.missing(manifest));
  return as(found.path && isModule(found.path) ? 'imported' : 'required');
}

/** What such a package imports goes with it, since the installed package of that name may be another version. */
const isCompiledIn = (specifier: string, importer: string, { job }: CompileContext): boolean =>
  job.installed !== undefined &&
  (!job.installed.includes(packageOf(specifier)) ||
    isInPackage(path.sep + path.relative(job.folder, importer)));

function isModule(file: string): boolean {
  if (!file.endsWith('.js')) return file.endsWith('.mjs');
  const manifest = nearest(path.dirname(file), 'package.json');
  return manifest !== undefined && /"type"\s*:\s*"module"/.test(fs.readFileSync(manifest, 'utf8'));
}

function nearest(folder: string, name: string): string | undefined {
  if (fs.existsSync(path.join(folder, name))) return path.join(folder, name);
  return path.dirname(folder) === folder ? undefined : nearest(path.dirname(folder), name);
}
