import satisfies from 'semver/functions/satisfies';
import { BUILT_IN_COMMANDS } from '../../shared/built-in-commands';
import type { Problem } from '../../shared/manifest';
import { suggestion } from '../../shared/suggestion';
import type { PluginFolder } from './plugin-folder';

/**
 * Keeps the plugins whose requirements are met, each after those it requires. A contribution whose
 * id is taken is left out.
 */
export function resolvePlugins(found: readonly PluginFolder[]): {
  plugins: PluginFolder[];
  problems: Problem[];
} {
  const byId = new Map(found.map((plugin) => [plugin.manifest.id, plugin]));
  const verdicts = new Map<string, boolean>();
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
    if (!(bundled && required.bundled) && !satisfies(version, range, { includePrerelease: true })) {
      return `needs ${id} ${range}, but version ${version} is installed.`;
    }
    return accept(required, chain) ? undefined : `the plugin ${id} cannot run.`;
  };

  const accept = (plugin: PluginFolder, chain: readonly string[]): boolean => {
    const { id, requires = {} } = plugin.manifest;
    const known = verdicts.get(id);
    if (known !== undefined) return known;
    const faults = Object.entries(requires).flatMap(([other, range]) => {
      const message = objection(other, range, [...chain, id], plugin.bundled);
      return message ? plugin.problem(['requires', other], message) : [];
    });
    problems.push(...faults);
    verdicts.set(id, faults.length === 0);
    if (faults.length === 0) plugins.push(plugin);
    return faults.length === 0;
  };

  for (const plugin of found) accept(plugin, []);
  const owners = new Map(BUILT_IN_COMMANDS.map(({ id }) => [`commands ${id}`, 'the workbench']));
  return { plugins: plugins.map((plugin) => withoutTakenIds(plugin, owners, problems)), problems };
}

function withoutTakenIds(
  plugin: PluginFolder,
  owners: Map<string, string>,
  problems: Problem[],
): PluginFolder {
  const manifest = { ...plugin.manifest };
  for (const [key, entries] of Object.entries(manifest)) {
    if (!Array.isArray(entries)) continue;
    const kept = (entries as { id?: string }[]).filter(({ id }, index) => {
      if (id === undefined) return true;
      const owner = owners.get(`${key} ${id}`);
      if (owner)
        problems.push(plugin.problem([key, index, 'id'], `"${id}" is already used by ${owner}.`));
      else owners.set(`${key} ${id}`, `the plugin ${manifest.id}`);
      return !owner;
    });
    Reflect.set(manifest, key, kept);
  }
  return { ...plugin, manifest };
}
