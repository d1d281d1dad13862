// What is wrong with the catalogues of a plugin or a product, in all their languages.
import fs from 'node:fs';
import { WORKBENCH } from '../../shared/l10n/language';
import { suggestion } from '../../shared/base/suggestion';
import type { Problem } from '../../shared/manifests/manifest';
import { entriesOf } from '../../shared/manifests/points';
import type { PluginFolder } from '../manifests/plugin-folder';
import { checkCatalogue } from './catalogue-check';
import { cataloguesIn, cataloguesListedBy, pathOf, type CatalogueFile } from './catalogue-files';

export async function problemsOfCatalogues(files: readonly CatalogueFile[]): Promise<Problem[]> {
  const readings = await Promise.all([...new Set(files.map(pathOf))].map(checkCatalogue));
  return readings.flatMap(({ problems }) => problems);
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
  const ofFiles = await problemsOfCatalogues([...cataloguesIn(plugin.folder), ...present]);
  return [...ofEntries, ...ofFiles.map((each) => ({ ...each, pluginId: plugin.manifest.id }))];
}
