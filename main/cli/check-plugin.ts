import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { withoutRepeats, type JsonPath, type Problem } from '../../shared/manifests/manifest';
import { allEntries, entriesOf, kindOf, KINDS, pointOf } from '../../shared/manifests/points';
import type { Product } from '../../shared/manifests/product';
import { suggestion } from '../../shared/base/suggestion';
import { type PluginSource, runnable, findPlugins } from '../manifests/discovery';
import { KINDS_WITH_ICONS, namedExports } from '../manifests/named-in-manifest';
import { MANIFEST_FILE, readPluginFolder, type PluginFolder } from '../manifests/plugin-folder';
import { codeCacheIn, newCompiler } from '../plugins/plugin-locations';
import { declaredPoints, withoutWrongEntries } from '../manifests/point-schemas';
import { wrongPageParents } from '../manifests/preference-pages';
import { editorSchemaProblems } from '../manifests/editor-schemas';
import { helpProblems } from '../manifests/help-problems';
import { catalogueProblems } from '../l10n/catalogue-problems';
import { translatedHelpProblems } from '../l10n/translated-help';
import { clashingKeys, lackOfModelEditor, unknownIds } from '../manifests/references';
import type { Compilation } from '../compiler/compilation';

type Points = ReturnType<typeof declaredPoints>;

/** What a plugin is checked against. */
export interface CheckEnvironment {
  product: Product;
  /** Where the plugins that it requires or extends may be, beside the folders next to it. */
  sources: readonly PluginSource[];
  /** The product's folder, if the plugin is one of its own. */
  productFolder?: string;
}

/** Everything that is wrong with one plugin, and notes on what could not be checked. */
export async function checkPlugin(
  folder: string,
  { product, sources }: CheckEnvironment,
): Promise<{ problems: Problem[]; notes: string[]; plugin?: PluginFolder; code?: Compilation }> {
  const { plugin, problems } = await readPluginFolder(folder, false);
  if (!plugin) return { problems, notes: [] };

  // The neighbours may have what it requires or names, but do not run beside it unless it requires them.
  const own = await findPlugins([...sources, { folder }]);
  const all = await findPlugins([...sources, { folder: path.dirname(folder) }, { folder }]);
  const { plugins, problems: unresolved } = runnable(plugin.manifest.requires ? all : own);
  const isIt = ({ manifest }: PluginFolder): boolean => manifest.id === plugin.manifest.id;
  const wrongEntries: Problem[] = [];
  withoutWrongEntries(all.plugins, wrongEntries);
  const points = declaredPoints(all.plugins);
  const clashes = clashingKeys([...plugins.filter((each) => !isIt(each)), plugin], product);
  const resolved = { ...plugin, borrowed: plugins.find(isIt)?.borrowed };
  const compiled = plugin.manifest.main ? await compile(resolved) : undefined;
  const found = [
    ...[...unresolved, ...wrongEntries, ...clashes].filter(
      ({ file }) => file === path.join(folder, MANIFEST_FILE),
    ),
    ...unknownIds([plugin], all.plugins),
    ...wrongPageParents(plugin, all.plugins),
    ...missingFiles(plugin, points),
    ...(await editorSchemaProblems(plugin)),
    ...helpProblems(plugin, all.plugins),
    ...translatedHelpProblems(plugin, all.plugins),
    ...(await catalogueProblems(plugin, all.plugins)),
    ...lackOfModelEditor([plugin], all.plugins),
    ...(compiled?.problems ?? classesWithoutCode(plugin, points)),
  ];
  return {
    problems: withoutRepeats(found),
    notes: unknownPoints(plugin, points),
    plugin: resolved,
    code: compiled?.code,
  };
}

async function compile(plugin: PluginFolder) {
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), 'mullion-check-'));
  try {
    return await codeCacheIn(scratch, newCompiler()).get(plugin);
  } finally {
    await fs.rm(scratch, { recursive: true, force: true });
  }
}

function classesWithoutCode(plugin: PluginFolder, points: Points): Problem[] {
  return namedExports(plugin.manifest)
    .filter(({ path: [, point] }) => points.has(String(point)))
    .map(({ name, path: at }) =>
      plugin.problem(at, `needs "main", to name the file that exports "${name}".`),
    );
}

/** Icons, and the fields to which a point's schema gives `"format": "file"`. */
function missingFiles(plugin: PluginFolder, points: Points): Problem[] {
  const icons = KINDS_WITH_ICONS.flatMap((kind) =>
    entriesOf(plugin.manifest, kind).map(({ data, at }): [JsonPath, unknown] => [
      [...at, 'icon'],
      data.icon,
    ]),
  );
  const others = allEntries(plugin.manifest).flatMap(({ point, data, at }) => {
    const fields = points.get(point)?.entry.data.schema?.properties ?? {};
    return Object.entries(fields as Record<string, { format?: string }>)
      .filter(([, { format }]) => format === 'file')
      .map(([key]): [JsonPath, unknown] => [[...at, key], data[key]]);
  });
  return [...icons, ...others].flatMap(([at, file]) =>
    typeof file === 'string' && !existsSync(path.join(plugin.folder, file.replaceAll('\\', '/')))
      ? plugin.problem(at, `the file ${file} does not exist.`)
      : [],
  );
}

function unknownPoints({ manifest }: PluginFolder, points: Points): string[] {
  return Object.keys(manifest.entries)
    .filter((id) => !kindOf(id) && !points.has(id))
    .map(
      (id) =>
        `No plugin that was found declares the point ${id}, so its entries were not checked.${suggestion(id, [...points.keys(), ...KINDS.map(pointOf)])}`,
    );
}
