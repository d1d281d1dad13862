import { BUILT_IN_COMMANDS } from '../../shared/commands/built-in-commands';
import type { Problem } from '../../shared/manifests/manifest';
import { suggestion } from '../../shared/base/suggestion';
import type { PluginFolder } from './plugin-folder';
import { kindOf, KINDS, pointOf, withEntries } from '../../shared/manifests/points';
import { BUILT_IN_THEMES } from '../../shared/preferences/themes';
import { packageOfShare } from './named-in-manifest';
import { withoutWrongEntries } from './point-schemas';
import { VERSION } from '../installation';
import { satisfiesRange, supportsThisVersion } from './versions';
import type { ManifestCache } from './manifest-cache';

/** Saves a start the checking of entries that it has checked before. */
export type CheckCache = Pick<ManifestCache, 'haveBeenChecked' | 'markChecked'>;

/**
 * Keeps the plugins whose requirements are met, each after those it requires. An entry whose id
 * is taken, or that breaks its point's schema, is left out.
 */
export function resolvePlugins(
  found: readonly PluginFolder[],
  checkCache?: CheckCache,
): {
  plugins: PluginFolder[];
  problems: Problem[];
} {
  const byId = new Map(found.map((plugin) => [plugin.manifest.id, plugin]));
  const accepted = new Map<string, boolean>();
  const plugins: PluginFolder[] = [];
  const problems: Problem[] = [];

  const objection = (
    id: string,
    range: string,
    chain: readonly string[],
    bundled: boolean,
  ): string | undefined => {
    const required = byId.get(id);
    if (!required) return `the plugin ${id} is not installed.${suggestion(id, byId.keys())}`;
    if (chain.includes(id)) {
      return `these plugins require each other: ${[...chain.slice(chain.indexOf(id)), id].join(' → ')}.`;
    }
    const { version } = required.manifest;
    // Bundled plugins are released together, and a start with no others needs no reading of ranges.
    if (!(bundled && required.bundled) && !satisfiesRange(version, range)) {
      return `needs ${id} ${range}, but version ${version} is installed.`;
    }
    return accept(required, chain) ? undefined : `the plugin ${id} cannot run.`;
  };

  const accept = (plugin: PluginFolder, chain: readonly string[]): boolean => {
    const { id, requires = {}, engines } = plugin.manifest;
    const known = accepted.get(id);
    if (known !== undefined) return known;
    const faults = Object.entries(requires).flatMap(([other, range]) => {
      const message = objection(other, range, [...chain, id], plugin.bundled);
      return message ? plugin.problem(['requires', other], message) : [];
    });
    if (engines?.mullion && !supportsThisVersion({ engines }))
      faults.push(
        plugin.problem(
          ['engines', 'mullion'],
          `needs Mullion ${engines.mullion}, but this is ${VERSION}.`,
        ),
      );
    problems.push(...faults);
    accepted.set(id, faults.length === 0);
    if (faults.length === 0) plugins.push(plugin);
    return faults.length === 0;
  };

  for (const plugin of found) accept(plugin, []);
  const borrowing = plugins.map((plugin) => ({ ...plugin, borrowed: borrowedBy(plugin, byId) }));
  if (checkCache?.haveBeenChecked(plugins)) return { plugins: borrowing, problems };

  const owners = new Map(OWN_IDS.map((key) => [key, 'the workbench']));
  const unique = borrowing.map((plugin) => withoutTakenIds(plugin, owners, problems));
  const checked = withoutWrongEntries(unique, problems);
  if (problems.length === 0) checkCache?.markChecked(plugins);
  return { plugins: checked, problems };
}

const OWN_IDS = [
  ...BUILT_IN_COMMANDS.map(({ id }) => `commands ${id}`),
  ...KINDS.map((kind) => `extensionPoints ${pointOf(kind)}`),
  ...Object.keys(BUILT_IN_THEMES).map((id) => `themes ${id}`),
];

/** What an id means in the entries for a plugin's point is for that plugin to say. */
function withoutTakenIds(
  plugin: PluginFolder,
  owners: Map<string, string>,
  problems: Problem[],
): PluginFolder {
  const manifest = withEntries(plugin.manifest, ({ data, at }, point) => {
    const kind = kindOf(point);
    const field = kind === 'fileSystems' ? 'scheme' : 'id';
    const id = data[field];
    if (!kind || typeof id !== 'string') return true;
    const key = `${kind === 'submenus' ? 'commands' : kind} ${id}`;
    const owner = owners.get(key);
    if (owner)
      problems.push(plugin.problem([...at, field], `"${id}" is already used by ${owner}.`));
    else owners.set(key, `the plugin ${plugin.manifest.id}`);
    return !owner;
  });
  return { ...plugin, manifest };
}

function borrowedBy({ manifest }: PluginFolder, byId: ReadonlyMap<string, PluginFolder>) {
  return Object.fromEntries(
    Object.keys(manifest.requires ?? {}).flatMap((id) =>
      (byId.get(id)?.manifest.shares ?? []).map((share) => [packageOfShare(share), id] as const),
    ),
  );
}
