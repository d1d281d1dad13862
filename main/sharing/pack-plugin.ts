// Makes a plugin's npm-format archive, with the packages that it uses inside.
import fs from 'node:fs';
import path from 'node:path';
import listFiles from 'npm-packlist';
import { create } from 'tar';
import { Paths } from '../../shared/base/paths';
import {
  copyPackages,
  dependenciesOf,
  findPackage,
  nameOfFolder,
  packageFolderOf,
  packageJsonIn,
  type PackageJson,
} from '../packages/package-folders';
import type { Compilation } from '../compiler/compilation';
import { cataloguesIn, cataloguesListedBy, filesOf } from '../l10n/catalogue-files';
import { topicImages } from '../manifests/help-topics';
import { namedFiles } from '../manifests/named-in-manifest';
import { MANIFEST_FILE, type PluginFolder } from '../manifests/plugin-folder';
import { isDevelopmentFile } from '../compiler/shipped-files';

/** So that the same files give the same archive. */
const NO_TIME = new Date('2000-01-01');

/** Gives the archive's path. @param work an empty folder */
export async function packPlugin(
  plugin: PluginFolder,
  compilation: Compilation | undefined,
  work: string,
  output: string,
): Promise<string> {
  const folder = fs.realpathSync(plugin.folder);
  const target = path.join(work, 'package');
  const written = packageJsonIn(folder);
  const inputs = Object.keys(compilation?.inputs ?? {}).filter((file) => fs.existsSync(file));
  const packages = packagesOf(plugin, folder, written, inputs);
  const sources = copyPackages(packages, folder, target);
  const own = inputs.filter(
    (file) => !sources.some((source) => Paths.contains(source, fs.realpathSync(file))),
  );
  const outside = own.find(
    (file) => !Paths.contains(folder, file) && !packageFolderOf(path.relative(folder, file)),
  );
  if (outside)
    throw new Error(
      `${outside} is outside the plugin's folder, so an installed copy would lack it.`,
    );

  // npm's rules decide, as for any package, but what the plugin needs is in whatever they say.
  const listed = await listFiles({
    path: folder,
    package: { ...written, bundleDependencies: [] },
    isProjectRoot: true,
    edgesOut: new Map(),
  } as never);
  const needed = [
    MANIFEST_FILE,
    'tsconfig.json',
    ...namedFiles(plugin.manifest),
    ...topicImages(plugin),
    ...[...cataloguesIn(folder), ...cataloguesListedBy(plugin)].flatMap(filesOf),
    ...own.map((file) => path.relative(folder, file)),
  ];
  for (const name of new Set([...listed.filter((each) => !isDevelopmentFile(each)), ...needed])) {
    const file = path.join(folder, name);
    if (Paths.contains(folder, file) && fs.statSync(file, { throwIfNoEntry: false })?.isFile())
      fs.cpSync(file, path.join(target, name), { dereference: true });
  }
  const manifest = packageJsonFor(plugin, written, packages, target);
  fs.writeFileSync(
    path.join(target, 'package.json'),
    `${JSON.stringify(manifest, undefined, 2)}\n`,
  );

  const archive = path.join(
    output,
    `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`,
  );
  const files = fs
    .readdirSync(target, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(path.join(target, name)).isFile())
    .map((name) => path.join('package', name));
  fs.mkdirSync(output, { recursive: true });
  await create(
    { cwd: work, file: archive, gzip: true, portable: true, mtime: NO_TIME },
    files.sort(),
  );
  return archive;
}

/** Those that it declares, and those that it was seen to use. Another plugin is not packed with it. */
function packagesOf(
  { borrowed = {} }: PluginFolder,
  folder: string,
  written: PackageJson,
  inputs: string[],
): string[] {
  const seen = inputs
    .flatMap((file) => packageFolderOf(path.relative(folder, file)) ?? [])
    .map(nameOfFolder);
  const declared = dependenciesOf({ ...written, peerDependencies: {} }).map(({ name }) => name);
  return [...new Set([...declared, ...seen])].filter((name) => {
    const found = findPackage(name, folder);
    return (
      found && !Object.hasOwn(borrowed, name) && !fs.existsSync(path.join(found, MANIFEST_FILE))
    );
  });
}

function packageJsonFor(
  { manifest, borrowed = {} }: PluginFolder,
  written: PackageJson,
  packages: string[],
  target: string,
) {
  const { id, version, description, engines } = manifest;
  const {
    scripts,
    devDependencies,
    files,
    dependencies = {},
    ...kept
  } = written as PackageJson & Record<string, unknown>;
  const versions = packages.map(
    (name) =>
      [name, packageJsonIn(path.join(target, 'node_modules', name)).version ?? '*'] as const,
  );
  const unpacked = Object.entries(dependencies).filter(
    ([name]) => name !== 'mullion' && !Object.hasOwn(borrowed, name),
  );
  return {
    description,
    keywords: ['mullion-plugin'],
    ...kept,
    name: written.name ?? id.toLowerCase().replace(/^_+/, ''),
    version,
    engines,
    dependencies: Object.fromEntries([...unpacked, ...versions]),
    bundleDependencies: packages,
  };
}
