// Builds dist/, which is all that the app runs.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { finishBuild } from './finish-build.mjs';
import { writeManual } from './manual.mjs';
import { writePluginTypes } from './plugin-types.mjs';
import { root, SetupError } from './script.mjs';
import { unlessUpToDate } from './stamp.mjs';
import { bundleTesting, writeTestingTypes } from './testing-module.mjs';

const require = createRequire(import.meta.url);
const dist = path.join(root, 'dist');
/** The types take longer than all the rest, and change less often. */
const KEPT = [
  'mullion.d.ts',
  'mullion-backend.d.ts',
  'testing-types',
  '.types-stamp',
  'plugin-types',
  '.plugin-types-stamp',
];

const CORE = [
  'main',
  'application',
  'windowless',
  'hand-over',
  'watch-service',
  'windowless-run',
  'remote-server',
  'diagnostics',
  'check-for-updates',
  'code-pages',
  'manifest-check',
  'point-check',
  'catalogue-check',
  'globs',
  'icu-messages',
  'backend-process',
  'watcher-process',
];

/** @type {import('esbuild').BuildOptions} */
const COMMON = { absWorkingDir: root, bundle: true, logLevel: 'warning', metafile: true };
/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = {
  ...COMMON,
  platform: 'node',
  target: 'node18',
  format: 'cjs',
  // The CommonJS build of jsonc-parser hides its imports from bundlers.
  mainFields: ['module', 'main'],
  external: ['electron', 'esbuild', '@swc/core', '@parcel/watcher', '@napi-rs/xattr'],
  // Electron's Node cannot import() from an archive.
  supported: { 'dynamic-import': false },
  outdir: dist,
};

/**
 * What a usual start does not need is in files of its own: the tables of the code pages, the rules
 * for manifests and catalogues, globs, plurals, the tools for plugins and products, what serves scripts and agents, and updates.
 * @type {import('esbuild').Plugin}
 */
const APART = {
  name: 'apart',
  setup: (bundler) =>
    bundler.onResolve(
      {
        filter:
          /\/(code-pages|manifest-check|point-check|catalogue-check|globs|icu-messages|plugin-tools|product-tools|windowless-run|watch-service|remote-server|mcp-server|diagnostics|updater|check-for-updates)$/,
      },
      (request) =>
        request.kind !== 'import-statement'
          ? { path: `./${path.basename(request.path)}.js`, external: true }
          : undefined,
    ),
};

/**
 * esbuild copies all of a built-in module for each file that imports its default. This way it does so once.
 * @type {import('esbuild').Plugin}
 */
const COPIED_ONCE = {
  name: 'copied-once',
  setup(bundler) {
    bundler.onResolve(
      { filter: /^node:(fs|fs\/promises|path)$/ },
      ({ path: name, namespace, kind }) =>
        namespace === 'file' && kind === 'import-statement'
          ? { path: name, namespace: 'once' }
          : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'once' }, ({ path: name }) => ({
      contents: `export * from '${name}'; export { default } from '${name}';`,
    }));
  },
};

const REQUIRE_BUILT_INS = `import { createRequire } from 'node:module';
const require = createRequire(process.execPath);`;

export async function bundle() {
  for (const name of fs.existsSync(dist) ? fs.readdirSync(dist) : []) {
    if (!KEPT.includes(name)) fs.rmSync(path.join(dist, name), { recursive: true });
  }
  fs.mkdirSync(dist, { recursive: true });
  fs.copyFileSync(
    require.resolve('@resvg/resvg-wasm/index_bg.wasm'),
    path.join(dist, 'resvg.wasm'),
  );
  fs.copyFileSync(path.join(root, 'build/hand-over.pl'), path.join(dist, 'hand-over.pl'));
  fs.cpSync(path.join(root, 'l10n'), path.join(dist, 'l10n'), { recursive: true });
  try {
    const pieces = Promise.all([bundleMain(), bundleRenderer(), bundleTesting(dist)]).then(
      ([main, renderer]) => ({
        core: {
          inputs: [...main(CORE), ...renderer],
          packages: ['@parcel/watcher', '@napi-rs/xattr'],
        },
        compiler: {
          inputs: main(['compiler-worker', 'plugin-tools', 'mullion-backend']),
          packages: ['esbuild', '@swc/core'],
        },
        agents: { inputs: main(['mcp-server']), packages: [] },
        updates: { inputs: main(['updater']), packages: [] },
        products: { inputs: main(['product-tools']), packages: [] },
      }),
    );
    await Promise.all([pieces, finishBuild(FOR_NODE, dist, pieces)]);
  } catch (error) {
    // esbuild has printed its own errors by now.
    throw error instanceof Error && 'errors' in error ? new SetupError('The build failed.') : error;
  }
  fs.cpSync(path.join(root, 'samples/starter'), path.join(dist, 'starter'), { recursive: true });
  await unlessUpToDate(
    'dist/.types-stamp',
    ['renderer', 'shared', 'backend', 'testing'],
    writeTypes,
  );
  await writePluginTypes();
  writeManual(path.join(dist, 'manual'));
}

/** @param {import('esbuild').BuildResult} result */
const inputsOf = ({ metafile }) =>
  Object.keys(metafile?.inputs ?? {}).map((file) => path.join(root, file));

/** Gives the way to the files that have gone into some of its entries. */
async function bundleMain() {
  const helpers = await build({
    ...FOR_NODE,
    entryPoints: {
      'compiler-worker': 'main/compiler/compiler-worker.ts',
      'backend-process': 'main/backends/backend-process.ts',
      'watcher-process': 'main/watching/watcher-process.ts',
      preload: 'main/bridge/preload.ts',
      'code-pages': 'main/files/code-pages.ts',
      'manifest-check': 'main/manifests/manifest-check.ts',
      'point-check': 'main/manifests/point-check.ts',
      globs: 'main/files/globs.ts',
      'catalogue-check': 'main/l10n/catalogue-check.ts',
      'icu-messages': 'shared/l10n/icu-messages.ts',
    },
    plugins: [APART],
  });
  await build({
    ...COMMON,
    entryPoints: ['main/backends/backend-api.ts'],
    outfile: path.join(dist, 'backend-api.mjs'),
    format: 'esm',
  });
  const backendTools = await build({
    ...COMMON,
    entryPoints: ['backend/index.ts'],
    outfile: path.join(dist, 'mullion-backend.mjs'),
    platform: 'node',
    target: 'node18',
    format: 'esm',
    // The library in it is CommonJS, and requires Node's own modules.
    banner: { js: REQUIRE_BUILT_INS },
  });
  const version = createHash('sha1')
    .update(fs.readFileSync(path.join(dist, 'compiler-worker.js')))
    .update(['esbuild', '@swc/core'].map((name) => require(`${name}/package.json`).version).join())
    .digest('hex');
  const main = await build({
    ...FOR_NODE,
    plugins: [APART, COPIED_ONCE],
    entryPoints: {
      main: 'main/index.ts',
      application: 'main/application.ts',
      windowless: 'main/cli/windowless.ts',
      'hand-over': 'main/cli/hand-over.ts',
      'watch-service': 'main/watching/watch-service.ts',
      'windowless-run': 'main/start/windowless-run.ts',
      'remote-server': 'main/remote/remote-server.ts',
      'mcp-server': 'main/cli/mcp/mcp-server.ts',
      diagnostics: 'main/diagnostics/diagnostics.ts',
      updater: 'main/desktop/updater.ts',
      'check-for-updates': 'main/cli/check-for-updates.ts',
      'plugin-tools': 'main/cli/plugin-tools.ts',
      'product-tools': 'main/products/product-tools.ts',
    },
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    define: {
      COMPILER_VERSION: JSON.stringify(version),
    },
  });
  const outputs = [helpers, backendTools, main].flatMap(({ metafile }) =>
    Object.entries(metafile?.outputs ?? {}),
  );
  return (/** @type {string[]} */ names) =>
    outputs
      .filter(([file]) => names.includes(path.parse(file).name))
      .flatMap(([, { inputs }]) => Object.keys(inputs).map((file) => path.join(root, file)));
}

async function bundleRenderer() {
  const outdir = path.join(dist, 'renderer');
  const result = await build({
    ...COMMON,
    entryPoints: { mullion: 'renderer/start.ts', 'pattern-thread': 'renderer/pattern-thread.ts' },
    outdir,
    format: 'esm',
    target: 'chrome114',
    minify: true,
    // V8 then compiles it all, off the main thread, and its cache holds it all. Of a module without this
    // hint it keeps only the top level, and compiles each function anew at every start.
    banner: { js: '//# allFunctionsCalledOnLoad' },
    sourcemap: 'linked',
    loader: { '.svg': 'dataurl' },
  });

  return inputsOf(result);
}

async function writeTypes() {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  // Each has its own configuration: the window's types must not see Node's.
  for (const { name, entry, config } of [
    { name: 'mullion.d.ts', entry: 'renderer/index.ts', config: 'tsconfig.api.json' },
    { name: 'mullion-backend.d.ts', entry: 'backend/index.ts', config: 'tsconfig.backend.json' },
  ]) {
    const output = { noBanner: true, exportReferencedTypes: false };
    const [types = ''] = generateDtsBundle([{ filePath: path.join(root, entry), output }], {
      preferredConfigPath: path.join(root, 'build', config),
    });
    fs.writeFileSync(path.join(dist, name), types);
  }
  await writeTestingTypes(path.join(dist, 'testing-types'));
}
