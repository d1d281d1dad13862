import { suggestion } from '../../shared/base/suggestion';
import type { Problem } from '../../shared/manifests/manifest';
import { dataOf, entriesOf } from '../../shared/manifests/points';
import { declaredPreferences } from '../../shared/preferences/preference-rules';
import { entriesAmong } from './entries-among';
import type { PluginFolder } from './plugin-folder';

/** Warns of each preference page whose `parent` does not exist, or leads back to the page itself. */
export function wrongPageParents(
  plugin: PluginFolder,
  installed: readonly PluginFolder[],
): Problem[] {
  const manifests = installed.map(({ manifest }) => manifest);
  const pages = manifests.flatMap((manifest) => dataOf(manifest, 'preferencePages'));
  const parents = new Map(pages.map(({ id, parent }) => [id, parent]));
  const categories = declaredPreferences(entriesAmong(manifests), []).flatMap(({ path }) =>
    path.map((_, index) => path.slice(0, index + 1).join('/')),
  );
  const known = [...parents.keys(), ...categories];

  return entriesOf(plugin.manifest, 'preferencePages').flatMap(({ data: { id, parent }, at }) => {
    if (parent === undefined) return [];
    const warn = (message: string) => plugin.problem([...at, 'parent'], message, 'warning');
    if (!known.includes(parent))
      return warn(
        `there is no preference page or category "${parent}".${suggestion(parent, known)}`,
      );
    // A set's iterator also visits what is added on the way.
    const ancestors = new Set([parent]);
    for (const ancestor of ancestors) ancestors.add(parents.get(ancestor) ?? ancestor);
    return ancestors.has(id) ? warn('leads back to this page, which cannot be under itself.') : [];
  });
}
