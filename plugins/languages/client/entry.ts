// An entry of the point `mullion.languages.servers`, with what the preferences make of it.
import { parse, type ParseError } from 'jsonc-parser';
import { Paths, t, type IExtension, type IPreferenceStore, type IWorkspace } from 'mullion';
import type { Launch } from '../backend/protocol';

export const SERVERS = 'mullion.languages.servers';

export interface ServerEntry {
  id: string;
  name: string;
  languages: string[];
  command?: string;
  args?: string[];
  /** Has `getLaunch(root)` or `connect(root)`, in place of a command. */
  class?: string;
  rootFiles?: string[];
  /** These mark the projects that one server tells apart by itself. */
  projectFiles?: string[];
  settings?: Settings;
  initializationOptions?: object;
  needsTrust?: boolean;
  /** False if the text is all that it needs, so that it can serve one that is not on the disk. */
  needsFiles?: boolean;
  install?: string;
  /** It runs beside the language's main server. */
  additional?: boolean;
  /** Nothing is said if its program is missing. */
  optional?: boolean;
}

export type Source = IExtension<ServerEntry>;
export type Settings = Record<string, unknown>;

/** No folder's trust covers such a text. */
export const servesTextsOffDisk = ({ data }: Source): boolean =>
  data.needsFiles === false && data.needsTrust === false;

export const preferenceOf = ({ data }: Source, what: 'command' | 'settings'): string =>
  `mullion.languages.${data.id}.${what}`;

/** Quotes hold words together. A backslash is a character like any other, as Windows' paths need. */
export const wordsOf = (line: string): string[] =>
  line
    .match(/(?:"[^"]*"|'[^']*'|\S)+/g)
    ?.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')) ?? [];

/** @param folder the plugin's, from which a path that begins with `./` counts */
export async function launchOf(
  source: Source,
  root: string,
  folder: string,
  preferences: IPreferenceStore,
): Promise<Launch> {
  const { command = '', args = [] } = source.data;
  const [chosen, ...chosenArgs] = wordsOf(
    preferences.getString(preferenceOf(source, 'command'), { folder: root }),
  );
  if (chosen !== undefined)
    return { command: chosen, args: chosenArgs.length > 0 ? chosenArgs : args };
  const inPlugin = (word: string): string =>
    word.startsWith('./') ? Paths.join(folder, word) : word;
  if (source.data.class === undefined)
    return { command: inPlugin(command), args: args.map(inPlugin) };
  const controller = new AbortController();
  try {
    const provider = await source.create<{ getLaunch?(root: string): Promise<Partial<Launch>> }>(
      'class',
      controller.signal,
    );
    if (!provider.getLaunch) return { command: source.data.name, args: [], isHosted: true };
    return { command, args, ...(await provider.getLaunch(root)) };
  } finally {
    controller.abort();
  }
}

const isObject = (value: unknown): value is Settings =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A key such as `python.analysis` means the same as the objects written out. */
export function merged(base: Settings, more: Settings, splitsKeys = true): Settings {
  return Object.entries(more).reduce((all, [key, value]) => {
    const [first = '', ...rest] = splitsKeys ? key.split('.') : [key];
    const added = rest.reduceRight<unknown>((inner, name) => ({ [name]: inner }), value);
    const known = Object.hasOwn(all, first) ? all[first] : undefined;
    return {
      ...all,
      [first]: isObject(known) && isObject(added) ? merged(known, added, false) : added,
    };
  }, base);
}

/** @throws if the preference is no JSON object */
export function settingsOf(source: Source, root: string, preferences: IPreferenceStore): Settings {
  const id = preferenceOf(source, 'settings');
  const errors: ParseError[] = [];
  const text = preferences.getString(id, { folder: root });
  const own: unknown = parse(text.trim() ? text : '{}', errors, { allowTrailingComma: true });
  const [fault] = errors;
  if (fault) {
    const lines = text.slice(0, fault.offset).split('\n');
    throw new Error(
      t(
        'The preference {id} must be a JSON object, but has a mistake at line {line}, column {column}.',
        {
          id,
          line: lines.length,
          column: (lines.at(-1)?.length ?? 0) + 1,
        },
      ),
    );
  }
  if (!isObject(own)) throw new Error(t('The preference {id} must be a JSON object.', { id }));
  return merged(merged({}, source.data.settings ?? {}), own);
}

/** Puts that path in the place of each text `${python}`, or leaves the setting out. */
export const withPython = (settings: Settings, python: string | undefined): Settings =>
  JSON.parse(JSON.stringify(settings), (_, value: unknown) =>
    value === '${python}' ? python : value,
  ) as Settings;

/**
 * The protocol has null for what is not set, but servers that were written for VS Code count on an object for their own
 * section. A name with a dot may be a single value, for which an object would count as true.
 */
export function sectionOf(settings: Settings, section: string | undefined): unknown {
  const names = section ? section.split('.') : [];
  const value = names.reduce<unknown>(
    (outer, name) => (isObject(outer) && Object.hasOwn(outer, name) ? outer[name] : undefined),
    settings,
  );
  return value ?? (names.length === 1 ? {} : null);
}

/**
 * The nearest folder above the file that has the first of the root files, else the second, and so on. Else the page's folder.
 * @param folder the page's, if the file is in it. The search goes no higher.
 */
export async function rootOf(
  path: string,
  folder: string | undefined,
  rootFiles: readonly string[],
  workspace: Pick<IWorkspace, 'stat'>,
): Promise<string | undefined> {
  const levels =
    Paths.segments(path).length - (folder === undefined ? 1 : Paths.segments(folder).length);
  const above = Array.from({ length: levels }, (_, index) =>
    Paths.join(path, '../'.repeat(index + 1)),
  );
  for (const name of rootFiles) {
    const found = await Promise.all(
      above.map((each) => workspace.stat(Paths.join(each, name)).catch(() => undefined)),
    );
    const nearest = above.find((_, index) => found[index]);
    if (nearest !== undefined) return nearest;
  }
  return folder;
}
