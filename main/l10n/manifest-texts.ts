// Which texts of a manifest a person reads. Translating a manifest and extracting its texts both go this way.
import type { GroupKind } from '../../shared/l10n/language';
import type { Entry, EntryData, Manifest } from '../../shared/manifests/manifest';
import { dataOf, kindOf, type Kind } from '../../shared/manifests/points';
import { menuPathOf } from '../../shared/menus/menu-items';
import { pathOfCategory } from '../../shared/preferences/preference-rules';
import { withMessages, withSchemaTexts, type Reword } from './schema-texts';

/** @param id of the entry that has the text */
export type RewordLabel = (text: string, id?: string) => string;

/** In an entry for a plugin's point, `name` may well be an id. */
const ANYWHERE = ['label', 'title', 'description'];
const IN_OWN_POINTS = [...ANYWHERE, 'name', 'help'];
const NESTED = ['choices', 'pages'];
/** A point's schema is for the authors of other plugins, and an editor's is a file. */
const SCHEMAS: Partial<Record<Kind, string>> = { commands: 'parameters', preferences: 'schema' };

function withFields(data: EntryData, fields: readonly string[], reword: Reword): EntryData {
  const copy = { ...data };
  for (const field of fields)
    if (typeof data[field] === 'string') copy[field] = reword(data[field]);
  return copy;
}

function ownEntryWith(data: EntryData, kind: Kind, reword: Reword): EntryData {
  const copy = withFields(data, IN_OWN_POINTS, reword);
  for (const field of NESTED)
    copy[field] &&= (data[field] as EntryData[]).map((each) => withFields(each, ANYWHERE, reword));
  const schema = SCHEMAS[kind];
  if (schema) copy[schema] &&= withSchemaTexts(data[schema], reword);
  const keywords = data.keywords as string[] | undefined;
  if (keywords) copy.keywords = [...new Set([...keywords.map(reword), ...keywords])];
  return copy;
}

/** The schemas of the points that these plugins declare, by the points' ids. */
export const pointSchemasOf = (manifests: readonly Manifest[]): Map<string, unknown> =>
  new Map(
    manifests
      .flatMap((each) => dataOf(each, 'extensionPoints'))
      .map(({ id, schema }) => [id, schema]),
  );

/** A copy of the manifest with other texts. The paths of menus and categories are ids, and stay. */
export function withManifestTexts(
  manifest: Manifest,
  pointSchemas: ReadonlyMap<string, unknown>,
  rewordLabel: RewordLabel,
): Manifest {
  const entryWith = (entry: Entry, point: string): Entry => {
    const { data } = entry;
    const reword: Reword = (text) =>
      rewordLabel(text, typeof data.id === 'string' ? data.id : undefined);
    const kind = kindOf(point);
    if (!kind) {
      const marked = withMessages(data, pointSchemas.get(point), reword);
      const rest = ANYWHERE.filter((field) => marked[field] === data[field]);
      return { ...entry, data: withFields(marked, rest, reword) };
    }
    const copy = ownEntryWith(data, kind, reword);
    const name = (data.name ?? data.label) as string | undefined;
    const english = name === (copy.name ?? copy.label) ? undefined : name;
    return { ...entry, data: copy, english, written: data.expose ? data : undefined };
  };
  const name = rewordLabel(manifest.name, manifest.id);
  const lists = Object.entries(manifest.entries).map(
    ([point, list]) => [point, list.map((entry) => entryWith(entry, point))] as const,
  );
  return {
    ...manifest,
    name,
    english: name === manifest.name ? undefined : manifest.name,
    description: manifest.description && rewordLabel(manifest.description, manifest.id),
    entries: Object.fromEntries(lists),
  };
}

/** The names in the paths of its menus and categories. */
export function groupNamesOf(manifest: Manifest): [name: string, kind: GroupKind][] {
  const menus = [...dataOf(manifest, 'commands'), ...dataOf(manifest, 'submenus')].flatMap(
    menuPathOf,
  );
  const categories = [
    ...dataOf(manifest, 'views').flatMap(({ category }) => category ?? []),
    ...dataOf(manifest, 'preferences').flatMap(({ category }) =>
      category === undefined ? manifest.name : pathOfCategory(category),
    ),
  ];
  return [
    ...[...new Set(menus)].map((name): [string, GroupKind] => [name, 'menu']),
    ...[...new Set(categories)].map((name): [string, GroupKind] => [name, 'category']),
  ];
}
