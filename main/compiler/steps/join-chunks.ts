// The bundler cuts a plugin wherever its lazy parts and its shared packages differ in what they need. At a start, each
// piece would cost a request.
import { build } from 'esbuild';
import fs from 'node:fs/promises';
import path from 'node:path';
import { COMPILE_AT_ONCE } from '../compilation';

const JOINED = 'chunk-start.js';
/** As the bundler writes them when it minifies. */
const IMPORT = /import(?:\{([^}]*)\}from)?"\.\/(chunk-\w+\.js)";/g;

/** Makes one file of the chunks that the module imports before it runs, and gives its name. */
export async function joinChunks(folder: string, chunks: readonly string[]): Promise<string> {
  const exported = new Map(chunks.map((chunk) => [chunk, new Set<string>()]));
  const aliasOf = (chunk: string, name: string): string => `${name}$${chunks.indexOf(chunk)}`;
  const redirected = (whole: string, list: string | undefined, chunk: string): string => {
    const names = exported.get(chunk);
    if (!names) return whole;
    const imports = (list?.split(',') ?? []).map((each) => {
      const [name = '', local = name] = each.split(' as ');
      names.add(name);
      return `${aliasOf(chunk, name)} as ${local}`;
    });
    return `import{${imports.join()}}from"./${JOINED}";`;
  };
  for (const name of await fs.readdir(folder)) {
    if (!name.endsWith('.js') || exported.has(name)) continue;
    const file = path.join(folder, name);
    await fs.writeFile(file, (await fs.readFile(file, 'utf8')).replace(IMPORT, redirected));
  }
  const contents = [...exported].map(
    ([chunk, names]) =>
      `export{${[...names].map((name) => `${name} as ${aliasOf(chunk, name)}`).join()}}from"./${chunk}";`,
  );
  await build({
    stdin: { contents: contents.join(''), resolveDir: folder },
    outfile: path.join(folder, JOINED),
    bundle: true,
    format: 'esm',
    target: 'chrome114',
    minify: true,
    logLevel: 'silent',
    banner: { js: COMPILE_AT_ONCE },
    // They are shaken already, and a package.json around the folder must have no say.
    ignoreAnnotations: true,
    plugins: [
      {
        name: 'only-chunks',
        setup: (bundler) =>
          bundler.onResolve({ filter: /./ }, (request) =>
            exported.has(path.basename(request.path))
              ? undefined
              : { path: request.path, external: true },
          ),
      },
    ],
  });
  for (const chunk of chunks) await fs.rm(path.join(folder, chunk));
  return JOINED;
}
