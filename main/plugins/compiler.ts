// Bundles a plugin's source. The build and the app both use it; the app, in a worker thread.
import { build, type BuildFailure, type Loader, type Message, type Plugin } from 'esbuild';
import fs from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Problem } from '../../shared/manifest';
import { decodeText } from '../files/text-codec';
import {
  BACKEND_FILE,
  REQUIRES_FOLDER,
  STYLE_FILE,
  type CompileJob,
  type CompileResult,
  MODULE_FILE,
} from './compilation';
import { digestOf } from '../digest';

const TEXT_LOADERS: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
  '.js': 'js',
  '.mjs': 'js',
  '.cjs': 'js',
  '.jsx': 'jsx',
  '.json': 'json',
  '.css': 'default',
};
const ASSETS = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.woff', '.woff2', '.ttf'];
/** Errs on the side of yes: an at sign that could start a decorator. */
const MAY_HAVE_DECORATORS = /(^|[(,;{}])\s*@[\w$]|export\s+@/m;

export async function compilePlugin(job: CompileJob): Promise<CompileResult> {
  const inputs: Record<string, string> = {};
  try {
    const { metafile } = await build({
      absWorkingDir: job.folder,
      entryPoints: { index: path.join(job.folder, job.main) },
      outdir: job.outputFolder,
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'chrome114',
      jsx: 'automatic',
      chunkNames: 'chunk-[hash]',
      sourcemap: job.minify ? false : 'inline',
      minify: job.minify,
      // Errors name classes, and bundling renames those that clash.
      keepNames: !job.minify,
      define: job.define,
      metafile: true,
      logLevel: 'silent',
      loader: Object.fromEntries(ASSETS.map((extension) => [extension, 'dataurl'])),
      plugins: [workbenchImports(job.requires), sources(inputs)],
    });
    if (job.backend !== undefined) await compileBackend(job, job.backend, inputs);
    const outputs = Object.entries(metafile.outputs);
    const named = (name: string) => outputs.find(([file]) => path.basename(file) === name)?.[1];
    const chunks = new Set<string>();
    const follow = (name: string): void => {
      for (const { path: file, kind, external } of named(name)?.imports ?? []) {
        if (kind !== 'import-statement' || external || chunks.has(path.basename(file))) continue;
        chunks.add(path.basename(file));
        follow(path.basename(file));
      }
    };
    follow(MODULE_FILE);
    const compilation = {
      chunks: [...chunks],
      exports: named(MODULE_FILE)?.exports ?? [],
      hasStyle: Boolean(named(STYLE_FILE)),
      inputs,
    };
    return { compilation, problems: [] };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    return { problems: errors.map((message) => problemOf(message, job)) };
  }
}

/** Packages stay where they are installed, since they may hold native code or programs. */
async function compileBackend(
  job: CompileJob,
  entry: string,
  inputs: Record<string, string>,
): Promise<void> {
  await build({
    absWorkingDir: job.folder,
    entryPoints: [path.join(job.folder, entry)],
    outfile: path.join(job.outputFolder, BACKEND_FILE),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node18',
    format: 'cjs',
    logLevel: 'silent',
    plugins: [sources(inputs)],
  });
}

function workbenchImports(requires: readonly string[]): Plugin {
  return {
    name: 'workbench-imports',
    setup(bundler) {
      bundler.onResolve({ filter: /^mullion$/ }, () => ({ path: '/mullion.js', external: true }));
      bundler.onResolve({ filter: /^plugin:/ }, (request) => {
        const id = request.path.slice('plugin:'.length);
        if (requires.includes(id)) return { path: `./${REQUIRES_FOLDER}/${id}.js`, external: true };
        return {
          errors: [
            { text: `To import "${request.path}", add "${id}" to "requires" in plugin.json.` },
          ],
        };
      });
    },
  };
}

/** Reads every input itself, so that the digests are of exactly what was compiled. */
function sources(inputs: Record<string, string>): Plugin {
  return {
    name: 'sources',
    setup(bundler) {
      bundler.onLoad({ filter: /./, namespace: 'file' }, async ({ path: file }) => {
        const bytes = await fs.readFile(file);
        inputs[file] = digestOf(bytes);
        const loader = TEXT_LOADERS[path.extname(file)];
        if (!loader || file.includes(`${path.sep}node_modules${path.sep}`))
          return { contents: bytes, loader: 'default' };
        const { text } = await decodeText(bytes);
        const decorated = /\.[cm]?[jt]sx?$/.test(file) && MAY_HAVE_DECORATORS.test(text);
        const contents = decorated ? await withDecoratorMetadata(text, file) : text;
        return { contents, loader: loader === 'js' ? 'jsx' : loader };
      });
    },
  };
}

/** esbuild cannot emit the parameter types that injection reads, and swc can. */
async function withDecoratorMetadata(text: string, file: string): Promise<string> {
  const { transform } = await import('@swc/core');
  const parser = /\.[cm]?tsx?$/.test(file)
    ? ({ syntax: 'typescript', tsx: file.endsWith('x'), decorators: true } as const)
    : ({
        syntax: 'ecmascript',
        jsx: true,
        decorators: true,
        decoratorsBeforeExport: true,
      } as const);
  try {
    const { code } = await transform(text, {
      filename: file,
      swcrc: false,
      sourceMaps: 'inline',
      jsc: {
        parser,
        target: 'es2022',
        transform: {
          legacyDecorator: true,
          decoratorMetadata: true,
          useDefineForClassFields: false,
          react: { runtime: 'preserve' },
        },
      },
    });
    return code;
  } catch (error) {
    // swc's errors are drawings. Where esbuild sees the fault too, it gives the line and column.
    const { transform: check } = await import('esbuild');
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    const loader = parser.syntax === 'typescript' ? (parser.tsx ? 'tsx' : 'ts') : 'jsx';
    await check(text, { loader, sourcefile: file, tsconfigRaw, logLevel: 'silent' });
    throw error;
  }
}

function problemOf(message: Message, job: CompileJob): Problem {
  const { text, location } =
    (message.detail as Partial<BuildFailure> | undefined)?.errors?.[0] ?? message;
  return {
    severity: 'error',
    file: path.resolve(job.folder, location?.file ?? job.main),
    line: location?.line ?? 1,
    column: (location?.column ?? 0) + 1,
    message: isBuiltin(/^Could not resolve "(.*)"$/.exec(text)?.[1] ?? '')
      ? `${text}. Node is there only for the plugin's "backend".`
      : text,
  };
}
