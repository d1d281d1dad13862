// The workbench's own extension points. Each has a top-level key of the manifest as its short form.
import { english } from '../l10n/translate';
import type { Contributions, Entry, EntryData, JsonPath, Manifest } from './manifest';

export type Kind = keyof Contributions;
export type DataOf<K extends Kind> = Contributions[K][number];

export const KIND_NAMES: Record<Kind, string> = {
  extensionPoints: english('Extension points', 'extension point'),
  types: english('Types', 'extension point'),
  views: english('Views', 'extension point'),
  editors: english('Editors', 'extension point'),
  commands: english('Commands', 'extension point'),
  keyBindings: english('Key bindings', 'extension point'),
  keyMaps: english('Key maps', 'extension point'),
  submenus: english('Submenus', 'extension point'),
  actionSets: english('Action sets', 'extension point'),
  presentations: english('Presentations', 'extension point'),
  perspectives: english('Perspectives', 'extension point'),
  perspectiveExtensions: english('Perspective extensions', 'extension point'),
  preferences: english('Preferences', 'extension point'),
  preferencePages: english('Preference pages', 'extension point'),
  decorators: english('Decorators', 'extension point'),
  markerHelp: english('Marker help', 'extension point'),
  importWizards: english('Import wizards', 'extension point'),
  exportWizards: english('Export wizards', 'extension point'),
  editorInputs: english('Editor inputs', 'extension point'),
  fileSystems: english('File systems', 'extension point'),
  welcome: english('Welcome pages', 'extension point'),
  help: english('Help topics', 'extension point'),
  translations: english('Translations', 'extension point'),
  startup: english('Startup classes', 'extension point'),
  themes: english('Themes', 'extension point'),
};
export const KINDS = Object.keys(KIND_NAMES) as Kind[];

const PREFIX = 'mullion.';
const isKind = (key: string): key is Kind => Object.hasOwn(KIND_NAMES, key);

// Joined anew at each call, each id would also have to be hashed anew, thousands of times in a start.
const POINTS = Object.fromEntries(KINDS.map((kind) => [kind, PREFIX + kind])) as Record<
  Kind,
  string
>;

export const pointOf = (kind: Kind): string => POINTS[kind];

/** Undefined for a point that is a plugin's. */
export function kindOf(pointId: string): Kind | undefined {
  const key = pointId.slice(PREFIX.length);
  return pointId.startsWith(PREFIX) && isKind(key) ? key : undefined;
}

export function entriesAt({ entries }: Manifest, pointId: string): Entry[] {
  return (Object.hasOwn(entries, pointId) && entries[pointId]) || [];
}

export function entriesOf<K extends Kind>(manifest: Manifest, kind: K): Entry<DataOf<K>>[] {
  return entriesAt(manifest, pointOf(kind)) as unknown as Entry<DataOf<K>>[];
}

export function dataOf<K extends Kind>(manifest: Manifest, kind: K): DataOf<K>[] {
  return entriesOf(manifest, kind).map(({ data }) => data);
}

export function allEntries({ entries }: Manifest): (Entry & { point: string })[] {
  return Object.entries(entries).flatMap(([point, list]) =>
    list.map((entry) => ({ ...entry, point })),
  );
}

/** The manifest with only the entries that pass. */
export function withEntries(
  manifest: Manifest,
  keeps: (entry: Entry, pointId: string) => boolean,
): Manifest {
  const lists = Object.entries(manifest.entries).map(
    ([point, list]) => [point, list.filter((entry) => keeps(entry, point))] as const,
  );
  return { ...manifest, entries: Object.fromEntries(lists) };
}

/**
 * Brings both forms of entries together, in the order of the file. Nothing is checked.
 * @param onMalformed gets each place where a list should be, and is not
 */
export function foldEntries(
  written: object,
  onMalformed?: (at: JsonPath) => void,
): Record<string, Entry[]> {
  const entries = new Map<string, Entry[]>();
  const add = (point: string, list: unknown, at: JsonPath): void => {
    if (!Array.isArray(list)) return onMalformed?.(at);
    const found = (list as EntryData[]).map((data, index) => ({ data, at: [...at, index] }));
    entries.set(point, [...(entries.get(point) ?? []), ...found]);
  };
  for (const [key, value] of Object.entries(written) as [string, object][]) {
    if (isKind(key)) add(pointOf(key), value, [key]);
    else if (key === 'extensions')
      for (const [point, list] of Object.entries(value)) add(point, list, [key, point]);
  }
  return Object.fromEntries(entries);
}
