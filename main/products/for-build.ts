// Used by the build alone. It makes the bundled plugins and Mullion's own product as any other product's are made.
import fs from 'node:fs';
import path from 'node:path';
import { formatProblem } from '../../shared/manifests/manifest';
import { VERSION } from '../installation';
import { LICENCES_FILE, licenceList, licencesOfFiles } from '../packages/licences';
import { packageJsonIn } from '../packages/package-folders';
import { compilePlugin } from '../compiler/steps/compile-plugin';
import { findPlugins, runnable } from '../manifests/discovery';
import { manifestJsonSchema } from '../manifests/manifest-schema';
import { editorSchemas } from '../manifests/named-in-manifest';
import { precompile } from '../compiler/precompile';
import { CONTENTS_FILE, RESVG_FILE, type Contents, type PIECES } from './contents';
import { drawIcons } from './icons';
import { productJsonSchema } from './product-schema';
import { readProduct } from './read-product';
import { MANIFEST_LABELS, PRODUCT_LABELS, withLabels } from './schema-labels';

type Piece = { inputs: string[]; packages: string[] };

/** Gives what is wrong. @param pieces settles when the rest of dist/ is made */
export async function finishBuild(
  root: string,
  dist: string,
  pieces: Promise<Record<keyof typeof PIECES, Piece>>,
): Promise<string[]> {
  const write = (name: string, value: unknown, indent?: number): void =>
    fs.writeFileSync(path.join(dist, name), `${JSON.stringify(value, undefined, indent)}\n`);
  const { plugins, problems } = runnable(
    await findPlugins([{ folder: path.join(root, 'plugins') }]),
  );
  const options = {
    isOwn: true,
    api: {
      backend: path.join(root, 'main/backends/backend-api.ts'),
      backendTools: path.join(root, 'backend/index.ts'),
    },
    // CodeMirror would spend 13 ms of each start on making one, for commands that no key is bound to.
    define: { 'Intl.Segmenter': 'undefined' },
    installed: Object.keys(packageJsonIn(root).dependencies ?? {}),
  };
  const compiled = await Promise.all(
    plugins.map((each) => precompile(each, path.join(dist, 'plugins'), options, compilePlugin)),
  );
  const faults = [...problems, ...compiled.flatMap((each) => each.problems)].map(formatProblem);
  if (faults.length > 0) return faults;

  const all = [
    ...Object.entries(await pieces),
    ...compiled.map((each) => [path.basename(each.target), each] as const),
  ];
  const contents: Contents = Object.fromEntries(
    all.map(([name, { inputs, packages }]) => [
      name,
      { licences: licencesOfFiles(inputs), packages },
    ]),
  );
  write(CONTENTS_FILE, contents);
  fs.writeFileSync(
    path.join(dist, LICENCES_FILE),
    licenceList(Object.values(contents).flatMap(({ licences }) => licences)),
  );
  const schemas = {
    'plugin.schema.json': withLabels(manifestJsonSchema(), MANIFEST_LABELS),
    'product.schema.json': withLabels(productJsonSchema(), PRODUCT_LABELS),
  };
  for (const [name, schema] of Object.entries(schemas)) {
    write(name, schema, 2);
    // An editor's schema must lie in its plugin's folder, so a plugin that names one of these gets a copy.
    for (const { manifest } of plugins)
      if (editorSchemas(manifest).includes(name))
        write(path.join('plugins', manifest.id, name), schema, 2);
  }

  const own = await readProduct(root, path.join(dist, 'plugins'));
  write('product.json', own.product);
  const [icon = ''] = await drawIcons(own, [256], path.join(dist, RESVG_FILE));
  fs.writeFileSync(path.join(dist, 'icon.png'), icon);
  return own.product.version === VERSION
    ? []
    : [`${own.file} must have the version of package.json, ${VERSION}.`];
}
