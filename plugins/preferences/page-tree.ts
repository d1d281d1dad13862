// The pages of the Preferences editor, and the search through them. Nothing here touches the DOM.
import {
  t,
  type IKeyBinding,
  type IPreferenceCategory,
  type JsonValue,
  type PreferenceContribution,
  type PreferencePageContribution,
  type PreferenceScope,
} from 'mullion';

export const KEYS_PAGE = 'keys';

export type Preference = Readonly<PreferenceContribution<JsonValue>>;

/** One row of a page. Its id is that of the preference which the row sets. */
export type Entry = { id: string; preference: Preference } | { id: string; binding: IKeyBinding };

export interface Page {
  /** Unique in the tree, and the same after a restart. */
  key: string;
  name: string;
  parent: Page | undefined;
  children: Page[];
  entries: Entry[];
  /** The id under `preferencePages`, if a plugin's part fills the page. */
  partId?: string;
  /** The category's path with slashes, if the page is a category's. It is the same in every language. */
  categoryId?: string;
}

/** A page, and those of its entries that are shown. */
export interface Section {
  page: Page;
  entries: Entry[];
}

export interface PageSources {
  categories: readonly IPreferenceCategory<JsonValue>[];
  /** Gives one segment of a category's path in the user's language. */
  nameOfCategory(id: string): string;
  pluginPages: readonly PreferencePageContribution[];
  bindings: readonly IKeyBinding[];
}

/** Returns the top pages. For a folder or a language, they hold only the preferences that can be set there. */
export function buildPages(sources: PageSources, target: PreferenceScope): Page[] {
  const roots: Page[] = [];
  for (const { path, preferences } of sources.categories) {
    const entries = preferences
      .filter((preference) => canBeSetAt(preference, target))
      .map((preference) => ({ id: preference.id, preference }));
    if (entries.length > 0) categoryPage(roots, path, sources).entries.push(...entries);
  }
  if (target.folder !== undefined || target.language !== undefined) return roots;

  addPluginPages(roots, sources.pluginPages);
  const keys = newPage(KEYS_PAGE, t('Keys'));
  keys.entries = sources.bindings.map((binding) => ({ id: binding.preference, binding }));
  return [...roots, keys];
}

export const flatten = (pages: readonly Page[]): Page[] =>
  pages.flatMap((page) => [page, ...flatten(page.children)]);

/** Returns the pages from the top of the tree down to this one. */
export const trailOf = (page: Page): Page[] =>
  page.parent ? [...trailOf(page.parent), page] : [page];

/** Returns the ids by which F1 finds a page's topic. A category has only a name, so its preferences stand for it. */
export function helpIdsOf({ key, partId, entries }: Page): string[] {
  if (key === KEYS_PAGE) return ['mullion.preferences.keys'];
  return partId === undefined ? entries.map(({ id }) => id) : [partId];
}

/** Returns the entries that have all the words of the query, and the plugins' pages whose names have them. */
export function search(roots: readonly Page[], query: string): Section[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return flatten(roots).flatMap((page) => {
    const names = trailOf(page).map(({ name }) => name);
    const matches = (texts: readonly (string | undefined)[]): boolean => {
      const text = [...names, ...texts].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    };
    const entries = page.entries.filter((entry) => matches(textsOf(entry)));
    const isFound = page.partId === undefined ? entries.length > 0 : matches([page.partId]);
    return isFound ? { page, entries } : [];
  });
}

function canBeSetAt({ scopes = [] }: Preference, { folder, language }: PreferenceScope): boolean {
  if (folder !== undefined && !scopes.includes('folder')) return false;
  return language === undefined || scopes.includes('language');
}

function newPage(key: string, name: string): Page {
  return { key, name, parent: undefined, children: [], entries: [] };
}

function attach(roots: Page[], parent: Page | undefined, page: Page): void {
  page.parent = parent;
  (parent?.children ?? roots).push(page);
}

/** Finds the page of a category, and adds it and the pages above it if they are not there yet. */
function categoryPage(roots: Page[], path: readonly string[], sources: PageSources): Page {
  const parent = path.length > 1 ? categoryPage(roots, path.slice(0, -1), sources) : undefined;
  // Not translated: it is an id.
  const key = `category ${JSON.stringify(path)}`;
  const known = (parent?.children ?? roots).find((page) => page.key === key);
  if (known) return known;
  const page = {
    ...newPage(key, sources.nameOfCategory(path.at(-1) ?? '')),
    categoryId: path.join('/'),
  };
  attach(roots, parent, page);
  return page;
}

/** A page whose parent is missing, or would close a circle, stands at the top. */
function addPluginPages(roots: Page[], entries: readonly PreferencePageContribution[]): void {
  const parents = new Map(flatten(roots).map((page) => [page.categoryId, page]));
  const added = entries.map(({ id, name, parent }) => {
    // Not translated: the key is an id.
    const page: Page = { ...newPage(`page ${id}`, name), partId: id };
    parents.set(id, page);
    return { page, parentId: parent };
  });
  for (const { page, parentId } of added) {
    const parent = parentId === undefined ? undefined : parents.get(parentId);
    attach(roots, parent && !trailOf(parent).includes(page) ? parent : undefined, page);
  }
}

function textsOf(entry: Entry): (string | undefined)[] {
  if ('binding' in entry) {
    const { commandId, label, english, menu, key } = entry.binding;
    return [commandId, label, english, ...menu, key];
  }
  const { id, label, description, choices = [], schema } = entry.preference;
  return [id, label, description, ...choices.map((choice) => choice.label), ...titlesIn(schema)];
}

/** Collects the words that a form shows for a schema. */
function titlesIn(schema: unknown): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  return Object.entries(schema).flatMap(([key, value]: [string, unknown]) => {
    const isShown = key === 'title' || key === 'description' || key === 'enum';
    const shown = isShown ? [value].flat().filter((each) => typeof each === 'string') : [];
    return [...shown, ...titlesIn(value)];
  });
}
