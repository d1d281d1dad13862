// What is wrong with the catalogues of a plugin or a product, in all their languages.
import fs from 'node:fs';
import path from 'node:path';
import { WORKBENCH } from '../../shared/l10n/language';
import { canonicalTag } from '../../shared/l10n/tags';
import { suggestion } from '../../shared/base/suggestion';
import type { Problem } from '../../shared/manifests/manifest';
import { entriesOf } from '../../shared/manifests/points';
import type { PluginFolder } from '../manifests/plugin-folder';
import { checkCatalogue } from './catalogue-check';
import {
  CATALOGUE_FOLDER,
  cataloguesIn,
  cataloguesListedBy,
  pathOf,
  translatedFilesOf,
  type CatalogueFile,
} from './catalogue-files';

/** @param listed further catalogues, beside those that the names in its `l10n` folder make known */
export async function problemsOfCatalogues(
  root: string,
  listed: readonly CatalogueFile[] = [],
): Promise<Problem[]> {
  const files = [...cataloguesIn(root), ...listed];
  const readings = await Promise.all([...new Set(files.map(pathOf))].map(checkCatalogue));
  return [...readings.flatMap(({ problems }) => problems), ...overlooked(root, files)];
}

/** What looks like a translation and is never read, such as `german.json`, or `de/` without `de.json`. */
function overlooked(root: string, catalogues: readonly CatalogueFile[]): Problem[] {
  const folder = path.join(root, CATALOGUE_FOLDER);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const used = catalogues.flatMap((each) => [each.name, translatedFilesOf(each)]);
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry): Problem[] => {
    const { name } = entry;
    const looksRead = entry.isDirectory() ? canonicalTag(name) : /^[^.]+\.json/i.test(name);
    const isRead = used.some((each) => `${each}/`.startsWith(`${CATALOGUE_FOLDER}/${name}/`));
    if (!looksRead || isRead) return [];
    const message = entry.isDirectory()
      ? `is not used without the catalogue ${name}.json beside it, which may be just {}.`
      : 'is not read. Name a catalogue by the tag of its language, as in de.json or zh-CN.json.';
    return [{ severity: 'warning', file: path.join(folder, name), line: 1, column: 1, message }];
  });
}

/** @param installed every plugin that was found */
export async function catalogueProblems(
  plugin: PluginFolder,
  installed: readonly PluginFolder[],
): Promise<Problem[]> {
  const listed = cataloguesListedBy(plugin);
  const present = listed.filter((each) => fs.existsSync(pathOf(each)));
  const ids = [WORKBENCH, ...installed.map(({ manifest }) => manifest.id)];
  const ofEntries = entriesOf(plugin.manifest, 'translations').flatMap(({ data, at }, index) => {
    if (!present.some((each) => each === listed[index]))
      return plugin.problem([...at, 'file'], `the file ${data.file} does not exist.`);
    // A language pack may well translate plugins that its author does not have.
    const advice = ids.includes(data.plugin) ? '' : suggestion(data.plugin, ids);
    const message = `there is no plugin "${data.plugin}".${advice}`;
    return advice ? plugin.problem([...at, 'plugin'], message, 'warning') : [];
  });
  const ofFiles = await problemsOfCatalogues(plugin.folder, present);
  return [...ofEntries, ...ofFiles.map((each) => ({ ...each, pluginId: plugin.manifest.id }))];
}
