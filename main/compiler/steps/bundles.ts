// The three kinds of bundle: the plugin's module, a worker for the window, and a file for Node.
import { build, type BuildOptions, type BuildResult, type Metafile, type Plugin } from 'esbuild';
import fs from 'node:fs/promises';
import path from 'node:path';
import { assetImports, IN_NODE, IN_WINDOW, styleReferences } from './assets';
import { asBackendFile } from './backend-prelude';
import { nodePackages } from './node-packages';
import { ownTranslator } from './own-translator';
import { sources } from './sources';
import { relocateInNode, relocateInWindow } from './url-references';
import { borrowedPackages, withoutNode, workbenchImports } from './window-imports';
import { isInPackage, type Script, type CompileContext } from './compile-context';
import { COMMON_JS_EXPORTS } from '../../../shared/ipc/plugins';
import { sharedFileOf } from '../compilation';
import { packageOfShare } from '../../manifests/named-in-manifest';

function forWindow(context: CompileContext, isWorker: boolean): BuildOptions {
  const { job } = context;
  const env = job.minify
    ? { MODE: 'production', DEV: false, PROD: true, SSR: false }
    : { MODE: 'development', DEV: true, PROD: false, SSR: false };
  return {
    absWorkingDir: job.folder,
    bundle: true,
    format: 'esm',
    target: 'chrome114',
    jsx: 'automatic',
    sourcemap: job.minify ? false : 'inline',
    minify: job.minify,
    // Errors name classes, and bundling renames those that clash. A worker's functions may be sent as text.
    keepNames: (job.keepNames ?? !job.minify) && !isWorker,
    define: { 'import.meta.env': JSON.stringify(env), ...job.define },
    logLevel: 'silent',
    plugins: [
      ownTranslator(job.id),
      workbenchImports(isWorker ? undefined : job.requires),
      ...(isWorker ? [] : [borrowedPackages(job.borrowed)]),
      withoutNode(),
      styleReferences(context),
      assetImports(context, IN_WINDOW),
      sources(
        context,
        relocateInWindow(context),
        isWorker ? undefined : (source) => context.sources.set(source.file, source),
      ),
    ],
  };
}

/** Only the plugins here give warnings that the author should see, and only of the author's own files. */
function keepWarnings({ warnings }: BuildResult, context: CompileContext): void {
  const own = warnings
    .filter(({ pluginName }) => pluginName !== '')
    .map((warning) => context.problemOf(warning, 'warning'));
  context.problems.push(...own.filter(({ file }) => !isInPackage(file)));
}

/** An entry that is no file. */
const VIRTUAL_ENTRY = 'front:';

function virtualEntry(contents: string, resolveDir: string): Plugin {
  return {
    name: 'front',
    setup(bundler) {
      bundler.onResolve({ filter: /^front:$/ }, () => ({ path: 'index', namespace: 'front' }));
      bundler.onLoad({ filter: /./, namespace: 'front' }, () => ({ contents, resolveDir }));
    },
  };
}

/** Its names are known only when it runs, so it gets those that the manifest asks for. */
function commonJsWrapper(entry: string, named: readonly string[]): string {
  const exported = [...new Set(named)].map((name, index) => {
    const quoted = JSON.stringify(name);
    const value = name === 'default' ? 'all.default ?? all' : `all[${quoted}]`;
    return `const export${index} = ${value}; export { export${index} as ${quoted} };`;
  });
  return [
    `const all = require(${JSON.stringify(entry)});`,
    `export { all as ${COMMON_JS_EXPORTS} };`,
    ...exported,
  ].join('\n');
}

export async function bundleModule(context: CompileContext): Promise<Metafile> {
  const { folder, main, named, shares, outputFolder } = context.job;
  const entry = path.join(folder, main);
  const common = forWindow(context, false);
  const shared = shares.map((share) => ({
    in: typeof share === 'string' ? share : path.join(folder, share.file),
    out: path.basename(sharedFileOf(packageOfShare(share)), '.js'),
  }));
  const bundle = (first: string) =>
    build({
      ...common,
      plugins: [virtualEntry(commonJsWrapper(entry, named), folder), ...(common.plugins ?? [])],
      entryPoints: [{ in: first, out: 'index' }, ...shared],
      outdir: outputFolder,
      splitting: true,
      chunkNames: 'chunk-[hash]',
      metafile: true,
    });
  let result = await bundle(entry);
  if (result.metafile.inputs[main]?.format === 'cjs') result = await bundle(VIRTUAL_ENTRY);
  keepWarnings(result, context);
  return result.metafile;
}

export async function bundleScript(
  context: CompileContext,
  name: string,
  script: Script,
): Promise<void> {
  const outfile = path.join(context.job.outputFolder, name);
  if (script.kind === 'node') return bundleForNode(context, outfile, script.file);
  const options = { ...forWindow(context, true), entryPoints: [script.file], outfile };
  const classic: BuildOptions = {
    format: 'iife',
    define: { ...options.define, 'import.meta.url': 'self.location.href' },
  };
  keepWarnings(await build({ ...options, ...(script.kind === 'classic' && classic) }), context);
}

async function bundleForNode(
  context: CompileContext,
  outfile: string,
  entry: string,
): Promise<void> {
  const { folder, home, outputFolder, installed } = context.job;
  const contents = `import * as all from ${JSON.stringify(entry)}; __mullion.exports = all;`;
  const result = await build({
    absWorkingDir: folder,
    stdin: { contents, resolveDir: folder },
    bundle: true,
    platform: 'node',
    target: 'node18',
    // It allows top-level await. No import or export is left in it.
    format: 'esm',
    // As Node itself finds a package's file, except that the bundler cannot follow the imports of a UMD build.
    conditions: [],
    mainFields: installed ? ['module', 'main'] : ['main'],
    write: false,
    logLevel: 'silent',
    plugins: [
      ownTranslator(context.job.id),
      assetImports(context, IN_NODE),
      nodePackages(context),
      sources(context, relocateInNode(context)),
    ],
  });
  keepWarnings(result, context);
  await fs.mkdir(outputFolder, { recursive: true });
  await fs.writeFile(outfile, asBackendFile(result.outputFiles[0]?.text ?? '', home));
}
