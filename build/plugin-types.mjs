// Writes the types of what a plugin can import from the bundled ones: each `plugin:<id>`, and the packages that they share.
import fs from 'node:fs';
import path from 'node:path';
import { mustRun, root } from './script.mjs';
import { unlessUpToDate } from './stamp.mjs';

const SOURCES = path.join(root, 'plugins');
const TARGET = path.join(root, 'dist/plugin-types');
const WORK = path.join(root, 'dist/.declarations');
const OWN = path.join(WORK, 'own');

/** @typedef {{ id: string, main?: string, shares?: (string | { package: string })[] }} Manifest */
/** @typedef {{ id: string, entry: string }} Plugin */

/** @param {string} file @param {string} content */
function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

/** Writes `plugins/<id>.d.ts` and `packages/<name>.d.ts` under dist/plugin-types. dist/mullion.d.ts must be there. */
export async function writePluginTypes() {
  const plugins = fs.readdirSync(SOURCES).flatMap((name) => {
    /** @type {Manifest} */
    const manifest = JSON.parse(fs.readFileSync(path.join(SOURCES, name, 'plugin.json'), 'utf8'));
    const { id, main, shares = [] } = manifest;
    return main ? { id, shares, entry: path.join(name, main) } : [];
  });
  await writeDeclarations(plugins);
  // Joining them takes far longer than writing them.
  const inputs = ['dist/.declarations/own', 'dist/mullion.d.ts', 'package-lock.json'];
  await unlessUpToDate('dist/.plugin-types-stamp', inputs, async () => {
    const bundles = await joinDeclarations(plugins);
    fs.rmSync(TARGET, { recursive: true, force: true });
    plugins.forEach(({ id }, index) =>
      write(path.join(TARGET, 'plugins', `${id}.d.ts`), bundles[index] ?? ''),
    );
    const shared = plugins.flatMap(({ shares }) =>
      shares.map((each) => (typeof each === 'string' ? each : each.package)),
    );
    copyPackageTypes(shared, path.join(TARGET, 'packages'));
  });
  fs.rmSync(WORK, { recursive: true });
}

/**
 * Writes a tsconfig.json for the plugins, and gives its path.
 * @param {Plugin[]} plugins
 * @param {(entry: string) => string} placeOf where `plugin:<id>` leads
 * @param {object} [options]
 */
function configure(plugins, placeOf, options) {
  const paths = {
    mullion: [path.join(WORK, 'node_modules/mullion/index.d.ts')],
    'mullion/backend': [path.join(root, 'dist/mullion-backend.d.ts')],
    ...Object.fromEntries(plugins.map(({ id, entry }) => [`plugin:${id}`, [placeOf(entry)]])),
  };
  const config = {
    extends: path.join(root, 'build/tsconfig.api.json'),
    compilerOptions: { types: ['node', path.join(root, 'renderer/assets')], paths, ...options },
    include: plugins.map(({ entry }) => path.join(SOURCES, entry)),
  };
  write(path.join(WORK, 'tsconfig.json'), JSON.stringify(config));
  return path.join(WORK, 'tsconfig.json');
}

/** One for each source file, by the native compiler. @param {Plugin[]} plugins */
async function writeDeclarations(plugins) {
  fs.cpSync(
    path.join(root, 'dist/mullion.d.ts'),
    path.join(WORK, 'node_modules/mullion/index.d.ts'),
  );
  const config = configure(plugins, (entry) => path.join(SOURCES, entry), {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: SOURCES,
    outDir: OWN,
  });
  await mustRun(process.execPath, [
    path.join(root, 'node_modules/typescript-7/bin/tsc'),
    '-p',
    config,
  ]);
}

/** Gives one text for each plugin. @param {Plugin[]} plugins */
async function joinDeclarations(plugins) {
  const declarationOf = (/** @type {string} */ entry) => entry.replace(/\.ts$/, '.d.ts');
  // What lies under node_modules stays an import.
  const others = path.join(WORK, 'node_modules/others');
  fs.cpSync(OWN, others, { recursive: true });
  const { generateDtsBundle } = await import('dts-bundle-generator');
  return generateDtsBundle(
    plugins.map(({ entry }) => ({
      filePath: path.join(OWN, declarationOf(entry)),
      output: { noBanner: true, exportReferencedTypes: false },
    })),
    { preferredConfigPath: configure(plugins, (entry) => path.join(others, declarationOf(entry))) },
  );
}

/**
 * Each of these has its types in one file. The packages that those import come too.
 * @param {string[]} names
 * @param {string} folder
 */
function copyPackageTypes(names, folder) {
  // A set's iterator also visits what is added on the way.
  const all = new Set(names);
  for (const name of all) {
    const home = path.join(root, 'node_modules', name);
    const { types } = JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8'));
    const text = fs.readFileSync(path.join(home, types), 'utf8');
    write(path.join(folder, `${name}.d.ts`), text);
    for (const [, other = ''] of text.matchAll(/^import .* from ['"]([^.].*)['"];?$/gm))
      all.add(other);
  }
}
