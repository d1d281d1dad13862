// Puts together the folder that Electron runs as a product: only what that product needs.
import fs from 'node:fs';
import path from 'node:path';
import { hasError, type Problem } from '../../shared/manifests/manifest';
import { isMullion, type Product } from '../../shared/manifests/product';
import { distFolder } from '../installation';
import {
  CATALOGUE_FOLDER,
  cataloguesIn,
  cataloguesListedBy,
  dropUnshipped,
  isShipped,
  PRODUCT_FOLDER,
} from '../l10n/catalogue-files';
import { LICENCES_FILE, licenceList, licenceOf, licencesOfFiles } from '../packages/licences';
import {
  copyPackages,
  findPackage,
  nameOfFolder,
  packageFolderOf,
  packageJsonIn,
} from '../packages/package-folders';
import type { PluginFolder } from '../manifests/plugin-folder';
import { API_FILES, newCompiler } from '../plugins/plugin-locations';
import { precompile, type Precompiled } from '../compiler/precompile';
import { CONTENTS_FILE, PIECES, type Contents } from './contents';
import type { PackagingJob } from './packaging-job';
import { makePlain } from './product-languages';
import type { ProductFolder } from './read-product';

const MULLION = path.dirname(distFolder);

/**
 * Of Mullion's own packages, what is only for building them, or a second copy. TypeScript's own
 * declarations stay, since its program reads them.
 */
const UNUSED =
  /^(node-addon-api|@swc\/types|[^ ]*-musl) |^@parcel\/watcher (src|scripts)$|^esbuild bin$|\.map$|^(?!@typescript\/).*\.d\.ts$/;

/** Gives what is wrong with the product's plugins. With an error among that, the folder is of no use. */
export async function stageApp(
  folder: ProductFolder,
  { app, output }: PackagingJob,
  icon: Buffer,
): Promise<Problem[]> {
  const { product, bundled, own } = folder;
  const dist = path.join(app, 'dist');
  const compiler = newCompiler();
  const earlierOutput = fs.existsSync(output) ? fs.realpathSync(output) : undefined;
  const compiled: [PluginFolder, Precompiled][] = [];
  for (const plugin of own) {
    const options = { api: API_FILES, keepNames: true };
    compiled.push([
      plugin,
      await precompile(
        plugin,
        path.join(dist, 'plugins'),
        options,
        (job) => compiler.compile(job),
        earlierOutput,
      ),
    ]);
  }
  const problems = compiled.flatMap(([, each]) => each.problems);
  if (hasError(problems)) return problems;

  const isKept: Record<keyof typeof PIECES, boolean> = {
    core: true,
    compiler: product.userPlugins,
    agents: product.agents,
    // Mullion needs it to run a product from its source.
    updates: product.updates !== undefined || isMullion(product),
    products: isMullion(product),
  };
  const pieces = (Object.keys(PIECES) as (keyof typeof PIECES)[]).filter((piece) => isKept[piece]);
  const tools = bundled.map(({ manifest }) => manifest.id);
  for (const name of [
    ...pieces.flatMap((piece) => PIECES[piece]),
    ...tools.map((id) => `plugins/${id}`),
  ])
    fs.cpSync(path.join(distFolder, name), path.join(dist, name), { recursive: true });

  await stageLanguages(folder, dist);

  const contents = JSON.parse(
    fs.readFileSync(path.join(distFolder, CONTENTS_FILE), 'utf8'),
  ) as Contents;
  const needs = [...pieces, ...tools].flatMap((name) => contents[name] ?? []);
  const names = [...new Set(needs.flatMap(({ packages }) => packages))].filter(isUsedHere);
  const licences = [
    ...(isMullion(product) ? [] : [licenceOf(MULLION)]),
    ...needs.flatMap((each) => each.licences),
    ...copyPackages(names, MULLION, app, (name, inside) => !UNUSED.test(`${name} ${inside}`)).map(
      licenceOf,
    ),
    ...compiled.flatMap(([plugin, result]) => addPackages(plugin, result)),
  ];
  const packaged: Product = {
    ...product,
    sources: [],
    bundled: [...product.bundled, ...own.map(({ manifest }) => manifest.id)],
  };
  fs.writeFileSync(path.join(dist, LICENCES_FILE), licenceList(licences));
  fs.writeFileSync(path.join(dist, 'product.json'), JSON.stringify(packaged));
  fs.writeFileSync(path.join(dist, 'icon.png'), icon);
  fs.writeFileSync(
    path.join(app, 'package.json'),
    JSON.stringify(packageJsonOf(product), undefined, 2),
  );
  return problems;
}

/** Mullion's own catalogues are the workbench's, and are there already. */
function stageLanguages(
  { file, product, bundled, own }: ProductFolder,
  dist: string,
): Promise<void> {
  const source = path.join(path.dirname(file), CATALOGUE_FOLDER);
  const ofProduct = path.join(dist, PRODUCT_FOLDER);
  if (!isMullion(product) && fs.existsSync(source))
    fs.cpSync(source, path.join(ofProduct, CATALOGUE_FOLDER), {
      recursive: true,
      dereference: true,
    });
  const ofPlugins = [...bundled, ...own].flatMap(({ manifest }) => {
    const folder = path.join(dist, 'plugins', manifest.id);
    return [...cataloguesIn(folder), ...cataloguesListedBy({ manifest, folder })];
  });
  const all = [...cataloguesIn(dist), ...cataloguesIn(ofProduct), ...ofPlugins];
  dropUnshipped(all, product);
  return makePlain(all.filter(({ tag }) => isShipped(tag, product)));
}

/** Linux has a watcher of Mullion's own, and is the only system where attributes are copied. */
const isUsedHere = (name: string): boolean =>
  name !== (process.platform === 'linux' ? '@parcel/watcher' : '@napi-rs/xattr');

/** Gives the licences of all that the plugin has brought. */
function addPackages(
  { manifest, folder }: PluginFolder,
  { target, inputs, packages }: Precompiled,
): string[] {
  const compiledIn = new Set(
    inputs.flatMap((file) => packageFolderOf(file) ?? []).map(nameOfFolder),
  );
  // A backend may also load a package by a name that it works out as it runs.
  const declared = Object.keys(
    manifest.backend ? (packageJsonIn(folder).dependencies ?? {}) : {},
  ).filter((name) => name !== 'mullion' && !compiledIn.has(name) && findPackage(name, folder));
  const copied = copyPackages(
    [...new Set([...packages, ...declared])],
    fs.realpathSync(folder),
    target,
  );
  return [...licencesOfFiles(inputs), ...copied.map(licenceOf)];
}

function packageJsonOf({
  executable,
  name,
  version,
  description,
  author,
  homepage,
  licence,
}: Product) {
  return {
    name: executable,
    productName: name,
    desktopName: `${executable}.desktop`,
    version,
    description: description ?? name,
    author: author ?? name,
    homepage,
    license: licence,
    main: 'dist/main.js',
  };
}
