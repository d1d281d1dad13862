// What a script imports that is no script, and what a stylesheet refers to.
import type { OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { decodeAddress } from '../../files/decode-address';
import { decodeText } from '../../files/text-codec';
import { COPIED, INLINED } from '../importable';
import type { CompileContext } from './compile-context';

const extensionOf = (file: string): string => path.extname(file).slice(1).toLowerCase();
const QUERY = /\?(url|raw|inline|init|(?:shared)?worker(?:&(?:url|inline))?)$/;

/** How the code gets at the files beside it. Each is given and gives an expression. */
export interface AssetAccess {
  urlOf(name: string): string;
  instantiate(url: string, imports: string): string;
}

export const IN_WINDOW: AssetAccess = {
  urlOf: (name) => `new URL(${name}, import.meta.url).href`,
  instantiate: (url, imports) => `WebAssembly.instantiateStreaming(fetch(${url}), ${imports})`,
};

export const IN_NODE: AssetAccess = {
  urlOf: (name) => `__mullion.beside(${name})`,
  instantiate: (url, imports) =>
    `WebAssembly.instantiate(require('node:fs').readFileSync(new URL(${url})), ${imports})`,
};

/** WebAssembly, media, and the endings `?url`, `?raw`, `?inline`, `?init` and `?worker`. */
export function assetImports(context: CompileContext, fetching: AssetAccess): Plugin {
  const urlOf = (name: string): string => fetching.urlOf(JSON.stringify(`./${name}`));
  const load = async (file: string, form: string): Promise<OnLoadResult> => {
    if (form === 'raw' || (form === 'inline' && extensionOf(file) === 'css'))
      return { contents: (await decodeText(await context.read(file))).text, loader: 'text' };
    if (form === 'inline') return { contents: await context.read(file), loader: 'dataurl' };
    if (form.includes('worker')) {
      const url = urlOf(context.addScript({ file, kind: 'module' }));
      const type = form.startsWith('shared') ? 'SharedWorker' : 'Worker';
      const maker = `function (options) { return new ${type}(${url}, { ...options, type: 'module' }); }`;
      return { contents: `export default ${form.endsWith('url') ? url : maker};` };
    }
    const url = urlOf(await context.addAsset(file));
    if (form === 'url') return { contents: `export default ${url};` };
    const contents =
      form === 'init'
        ? `export default async (imports) => (await ${fetching.instantiate(url, 'imports')}).instance;`
        : await asModule(await context.read(file), (imports) => fetching.instantiate(url, imports));
    return { contents, resolveDir: path.dirname(file) };
  };
  return {
    name: 'asset-imports',
    setup(bundler) {
      bundler.onResolve({ filter: QUERY }, async ({ path: request, resolveDir, kind }) => {
        if (kind === 'url-token') return undefined;
        const found = await bundler.resolve(request.replace(QUERY, ''), { resolveDir, kind });
        if (found.errors.length > 0) return { errors: found.errors.map(({ text }) => ({ text })) };
        return { path: found.path, namespace: 'asset', suffix: QUERY.exec(request)?.[0] };
      });
      bundler.onLoad({ filter: /./, namespace: 'asset' }, (request) =>
        load(request.path, request.suffix.slice(1)),
      );
      bundler.onLoad({ filter: /\.\w+$/, namespace: 'file' }, ({ path: file }) => {
        const extension = extensionOf(file);
        if (extension === 'wasm') return load(file, '');
        if (INLINED.includes(extension)) return load(file, 'inline');
        return COPIED.includes(extension) ? load(file, 'url') : undefined;
      });
    },
  };
}

/** A module that imports what the WebAssembly does, and exports what it does. */
async function asModule(bytes: Buffer, instantiate: (imports: string) => string): Promise<string> {
  const compiled = await WebAssembly.compile(new Uint8Array(bytes));
  const sources = [...new Set(WebAssembly.Module.imports(compiled).map((each) => each.module))].map(
    (source) => JSON.stringify(source),
  );
  const imports = `{ ${sources.map((source, index) => `${source}: import${index}`).join(', ')} }`;
  return [
    ...sources.map((source, index) => `import * as import${index} from ${source};`),
    `const { instance } = await ${instantiate(imports)};`,
    ...WebAssembly.Module.exports(compiled).map(({ name }, index) => {
      const quoted = JSON.stringify(name);
      return `const export${index} = instance.exports[${quoted}]; export { export${index} as ${quoted} };`;
    }),
  ].join('\n');
}

/** `url(…)` may name a file of any type, with a query or a fragment. One that is missing is only a warning. */
export function styleReferences(context: CompileContext): Plugin {
  return {
    name: 'style-references',
    setup(bundler) {
      bundler.onResolve({ filter: /./, namespace: 'file' }, async (request) => {
        const { path: url, kind, resolveDir } = request;
        if (kind !== 'url-token' || /^([a-z][\w+.-]*:|\/\/|#)/i.test(url)) return undefined;
        const [, name = '', ending = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
        const from = name.startsWith('/') ? context.job.folder : resolveDir;
        const beside = path.join(from, decodeAddress(name));
        const file = fs.existsSync(beside) ? beside : await inPackage(name, resolveDir, bundler);
        if (file === undefined) {
          context.missing(beside);
          return { external: true, warnings: [{ text: `The file "${name}" does not exist.` }] };
        }
        if (ending === '' && INLINED.includes(extensionOf(file))) return { path: file };
        return { path: `./${await context.addAsset(file)}${ending}`, external: true };
      });
    },
  };
}

async function inPackage(
  name: string,
  resolveDir: string,
  bundler: PluginBuild,
): Promise<string | undefined> {
  const found = await bundler.resolve(name.replace(/^~/, ''), { resolveDir, kind: 'import-rule' });
  return found.path || undefined;
}
