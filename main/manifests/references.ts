// What a manifest says of others' contributions. A slip here shows only as something that never happens.
import { BUILT_IN_COMMANDS, hasLowPriorityKey } from '../../shared/commands/built-in-commands';
import { excludeEachOther } from '../../shared/manifests/enablement';
import { firstStroke, keysClash, normalizeKeys } from '../../shared/commands/keys';
import { parseViewKey } from '../../shared/layout/arrangement';
import {
  EDITOR_TAB,
  type Enablement,
  type JsonPath,
  type LayoutDeclaration,
  type Manifest,
  type Problem,
} from '../../shared/manifests/manifest';
import { dataOf, entriesOf } from '../../shared/manifests/points';
import { editorFor } from '../../shared/manifests/roles';
import { KEY_PREFIX, TABS_PRESENTATION } from '../../shared/preferences/preference-ids';
import type { Product } from '../../shared/manifests/product';
import { withheldCommands } from '../../shared/commands/withheld-commands';
import { suggestion } from '../../shared/base/suggestion';
import type { PluginFolder } from './plugin-folder';

type ReferenceKind =
  'commands' | 'views' | 'editors' | 'perspectives' | 'actionSets' | 'presentations';
type IdReference = [path: JsonPath, id: string | boolean | undefined, ...kinds: ReferenceKind[]];

const NOUNS: Record<ReferenceKind, string> = {
  commands: 'command',
  views: 'view',
  editors: 'editor',
  perspectives: 'perspective',
  actionSets: 'action set',
  presentations: 'presentation',
};

/**
 * Warnings, since what is named may belong to a plugin that is yet to be installed.
 * @param installed every plugin that was found, also those that are turned off
 */
export function unknownIds(
  checked: readonly PluginFolder[],
  installed: readonly PluginFolder[],
): Problem[] {
  const known = new Map<ReferenceKind, Set<string>>();
  const idsOf = (kind: ReferenceKind): Set<string> => {
    const ids =
      known.get(kind) ??
      new Set([
        ...(kind === 'presentations' ? [TABS_PRESENTATION] : []),
        ...(kind === 'commands' ? BUILT_IN_COMMANDS.map(({ id }) => id) : []),
        ...installed.flatMap(({ manifest }) => dataOf(manifest, kind).map(({ id }) => id)),
      ]);
    known.set(kind, ids);
    return ids;
  };
  return checked.flatMap((plugin) =>
    referencesIn(plugin.manifest).flatMap(([path, key, ...kinds]) => {
      if (typeof key !== 'string' || key === EDITOR_TAB) return [];
      const id = parseViewKey(key).viewId;
      if (kinds.some((kind) => idsOf(kind).has(id))) return [];
      const advice =
        suggestion(
          id,
          kinds.flatMap((kind) => [...idsOf(kind)]),
        ) || ' Correct the id, or install the plugin that has it.';
      const noun = kinds.map((kind) => NOUNS[kind]).join(' or ');
      return plugin.problem(path, `there is no ${noun} "${id}".${advice}`, 'warning');
    }),
  );
}

/** An error for each editor with a `schema`, if none of the plugins has an editor with the role `model`. */
export function lackOfModelEditor(
  checked: readonly PluginFolder[],
  plugins: readonly PluginFolder[],
): Problem[] {
  const manifests = plugins.map(({ manifest }) => manifest);
  if (editorFor(manifests, 'model')) return [];
  const message =
    'needs the plugin that makes forms from schemas, which is turned off or not part of this product.';
  return checked.flatMap((plugin) =>
    entriesOf(plugin.manifest, 'editors')
      .filter(({ data }) => data.schema !== undefined)
      .map(({ at }) => plugin.problem([...at, 'schema'], message)),
  );
}

function referencesIn(manifest: Manifest): IdReference[] {
  const items = [...entriesOf(manifest, 'commands'), ...entriesOf(manifest, 'submenus')];
  return [
    ...items.flatMap(({ data: { enabledWhen, actionSet }, at }): IdReference[] => [
      [[...at, 'enabledWhen', 'activePart'], enabledWhen?.activePart, 'views', 'editors'],
      [[...at, 'enabledWhen', 'activeEditor'], enabledWhen?.activeEditor, 'editors'],
      [[...at, 'actionSet'], actionSet, 'actionSets'],
    ]),
    ...entriesOf(manifest, 'commands').flatMap(({ data, at }): IdReference[] => [
      ...listed([...at, 'contextMenus'], data.contextMenus, 'views', 'editors'),
      [[...at, 'keyScope'], data.keyScope, 'views', 'editors'],
    ]),
    ...entriesOf(manifest, 'keyBindings').map(({ data, at }): IdReference => [
      [...at, 'command'],
      data.command,
      'commands',
    ]),
    ...entriesOf(manifest, 'keyMaps').flatMap(({ data, at }) =>
      data.keys.map(({ command }, index): IdReference => [
        [...at, 'keys', index, 'command'],
        command,
        'commands',
      ]),
    ),
    ...entriesOf(manifest, 'perspectives').flatMap(({ data, at }) => [
      ...inLayout([...at, 'layout'], data.layout),
      ...listed([...at, 'actionSets'], data.actionSets, 'actionSets'),
      ...listed([...at, 'viewBar'], data.viewBar, 'views'),
    ]),
    ...entriesOf(manifest, 'perspectiveExtensions').flatMap(({ data, at }): IdReference[] => [
      [[...at, 'perspective'], data.perspective, 'perspectives'],
      [[...at, 'view'], data.view, 'views'],
      [[...at, 'relative'], data.relative, 'views'],
    ]),
  ];
}

const listed = (
  path: JsonPath,
  ids: readonly string[] = [],
  ...kinds: ReferenceKind[]
): IdReference[] => ids.map((id, index) => [[...path, index], id, ...kinds]);

function inLayout(path: JsonPath, node: LayoutDeclaration): IdReference[] {
  return [
    ...listed([...path, 'views'], node.views, 'views'),
    ...listed([...path, 'placeholders'], node.placeholders, 'views'),
    [[...path, 'presentation'], node.presentation, 'presentations'],
    ...(['row', 'column'] as const).flatMap((key) =>
      (node[key] ?? []).flatMap((child, index) => inLayout([...path, key, index], child)),
    ),
  ];
}

/** A warning for each command whose key an earlier one has, on any platform, as this product has its commands and their keys. */
export function clashingKeys(plugins: readonly PluginFolder[], product: Product): Problem[] {
  const withheld = withheldCommands(
    product,
    plugins.map(({ manifest }) => manifest),
  );
  const keysOf = ({ id, key, macKey }: { id: string; key?: string; macKey?: string }) => {
    const own = withheld.has(id) ? '' : product.preferences[KEY_PREFIX + id];
    return own === undefined ? [key, macKey ?? key] : [String(own), String(own)];
  };
  type Owner = { id: string; label: string; enabledWhen?: Enablement };
  const owners = new Map<string, { owner: Owner; key: string }[]>();
  /** Gives the command that was there first. */
  const claim = (owner: Owner, text: string | undefined, mac: boolean): Owner | undefined => {
    const key = normalizeKeys(text ?? '', mac);
    if (key === undefined) return undefined;
    const place = `${mac} ${firstStroke(key)}`;
    const earlier = owners.get(place) ?? [];
    owners.set(place, [...earlier, { owner, key }]);
    return earlier.find(
      (each) =>
        keysClash(each.key, key) && !excludeEachOther(each.owner.enabledWhen, owner.enabledWhen),
    )?.owner;
  };
  for (const command of BUILT_IN_COMMANDS.filter((each) => !hasLowPriorityKey(each))) {
    const [key, macKey] = keysOf(command);
    claim(command, key, false);
    claim(command, macKey, true);
  }
  return plugins.flatMap((plugin) =>
    entriesOf(plugin.manifest, 'commands').flatMap(({ data: command, at }) => {
      if (hasLowPriorityKey(command)) return [];
      const [key, macKey] = keysOf(command);
      const other = claim(command, key, false);
      const mac = claim(command, macKey, true);
      const rival = other ?? mac;
      if (!rival) return [];
      let where = '';
      if (!other) where = ' on macOS';
      else if (!mac) where = ' on Linux and Windows';
      const message = `${other ? key : macKey} is already the key of ${rival.label} (${rival.id})${where}. Choose another.`;
      return plugin.problem([...at, 'key'], message, 'warning');
    }),
  );
}
