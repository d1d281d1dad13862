import type { IExtensionRegistry, IPluginRegistry, IPreferenceStore } from 'mullion';
import { distinct } from './distinct';
import { SERVERS, type ServerEntry, type Source } from './entry';

export const DISABLED = 'mullion.languages.disabledServers';

/**
 * The entries that serve a text: one main server, and then the additional ones. The user's own plugin takes the place
 * of the bundled main server, and of a bundled additional one with its id.
 */
export function sourcesFor(
  { path, languageId }: { path: string; languageId: string },
  registry: IExtensionRegistry,
  plugins: IPluginRegistry,
  preferences: IPreferenceStore,
): Source[] {
  const disabled = preferences
    .getString(DISABLED, { folder: path, language: languageId })
    .split(/[\s,]+/);
  const all = registry
    .getExtensions<ServerEntry>(SERVERS)
    .filter(({ data }) => data.languages.includes(languageId) && !disabled.includes(data.id));
  if (all.length < 2) return all;
  const isOwn = ({ pluginId }: Source): boolean =>
    plugins.getPlugins().some(({ id, bundled }) => id === pluginId && !bundled);
  const ordered = [...all.filter(isOwn), ...all.filter((each) => !isOwn(each))];
  const main = ordered.filter(({ data }) => !data.additional).slice(0, 1);
  return distinct(
    [...main, ...ordered.filter(({ data }) => data.additional)],
    ({ data }) => data.id,
  );
}
