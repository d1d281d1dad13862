// What is wrong with a plugin's help in each language that it has a catalogue for.
import path from 'node:path';
import type { Problem } from '../../shared/manifests/manifest';
import { helpProblemsIn } from '../manifests/help-problems';
import type { PluginFolder } from '../manifests/plugin-folder';
import {
  cataloguesIn,
  cataloguesListedBy,
  thoseServing,
  translatedFilesOf,
} from './catalogue-files';

/**
 * A fault of a topic that is not translated comes again with each language.
 * @param installed every plugin that was found
 */
export function translatedHelpProblems(
  plugin: PluginFolder,
  installed: readonly PluginFolder[],
): Problem[] {
  const listed = cataloguesListedBy(plugin);
  const tags = new Set([...cataloguesIn(plugin.folder), ...listed].map(({ tag }) => tag));
  return [...tags].flatMap((tag) => {
    const foldersOf = ({ manifest, folder }: PluginFolder): string[] =>
      [listed.filter(({ owner }) => owner === manifest.id), cataloguesIn(folder)]
        .flatMap((group) => thoseServing(tag, group))
        .map((each) => path.join(each.root, translatedFilesOf(each)));
    return helpProblemsIn(foldersOf, plugin, installed);
  });
}
