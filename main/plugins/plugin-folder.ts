import path from 'node:path';
import type * as z from 'zod/mini';
import type { PluginInfo } from '../../shared/ipc';
import type { Manifest, Problem } from '../../shared/manifest';
import { suggestion } from '../../shared/suggestion';
import { JsonDocument, JsonError, type JsonPath } from '../files/json-document';

export const MANIFEST_FILE = 'plugin.json';
export const KEYS_WITH_ICONS = ['views', 'editors', 'commands'] as const;

export interface PluginFolder extends PluginInfo {
  /** Makes a problem that points into the manifest. */
  problem(path: JsonPath, message: string, severity?: Problem['severity']): Problem;
}

export interface Reading {
  plugin?: PluginFolder;
  problems: Problem[];
  /** Of the manifest. */
  text?: string;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

/** Reads and checks a folder's manifest. With an error among the problems, there is no plugin. */
export async function readPluginFolder(folder: string, bundled: boolean): Promise<Reading> {
  let document: JsonDocument;
  try {
    document = await JsonDocument.read(path.join(folder, MANIFEST_FILE));
  } catch (error) {
    if (error instanceof JsonError) return { problems: [error.problem] };
    throw error;
  }
  const { manifest, problems } = await checkManifest(document);
  if (!manifest) return { problems };
  const problem: PluginFolder['problem'] = (...args) => ({
    ...document.problem(...args),
    pluginId: manifest.id,
  });
  return { plugin: { manifest, folder, bundled, problem }, problems, text: document.text };
}

/** Every export of the plugin's module that the manifest names, with the field that names it. */
export function namedExports(manifest: Manifest): { name: string; path: JsonPath }[] {
  return Object.entries(manifest).flatMap(([key, entries]) => {
    if (!Array.isArray(entries)) return [];
    return entries.flatMap((entry: Record<string, unknown>, index) =>
      ['class', 'interface', 'implementation'].flatMap((field) => {
        const name = entry[field];
        return typeof name === 'string' ? { name, path: [key, index, field] } : [];
      }),
    );
  });
}

/** What the compiler must know of the manifest. */
export function jobFor({ manifest, folder }: PluginFolder) {
  const { id, main = '', backend, requires = {} } = manifest;
  const exports = namedExports(manifest);
  // A token is never made, and an editor's input is made by its own `restore`.
  const injected = exports.filter(
    ({ path: [key, , field] }) =>
      field !== 'interface' && key !== 'editorInputs' && key !== 'presentations',
  );
  return {
    id,
    folder,
    main,
    backend,
    requires: Object.keys(requires),
    named: exports.map(({ name }) => name),
    injected: injected.map(({ name }) => name),
  };
}

async function checkManifest(
  document: JsonDocument,
): Promise<{ manifest?: Manifest; problems: Problem[] }> {
  // A start whose manifests are all in the cache does without it.
  const { manifestSchema } = await import('./manifest-schema');
  const problems: Problem[] = [];
  let result = manifestSchema.safeParse(document.value, { error: wordIssue });

  // An unknown key is only a warning, so that a manifest for a later release still loads.
  for (const issue of result.error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys') continue;
    const owner = issue.path.reduce(
      (value, key) => Reflect.get(value, key) as object,
      document.value as object,
    );
    for (const key of issue.keys) {
      const message = `is not a known key.${suggestion(key, issue.message.split(' '))}`;
      problems.push(document.problem([...(issue.path as JsonPath), key], message, 'warning'));
      Reflect.deleteProperty(owner, key);
    }
  }
  if (problems.length > 0) result = manifestSchema.safeParse(document.value, { error: wordIssue });
  if (!result.success) {
    const errors = result.error.issues.map((issue) =>
      document.problem(issue.path as JsonPath, issue.message),
    );
    return { problems: [...errors, ...problems] };
  }

  const manifest: Manifest = result.data;
  const [named] = namedExports(manifest);
  if ((named || manifest.backend) && !manifest.main) {
    const purpose = named ? `exports "${named.name}"` : 'calls the backend';
    const message = `is missing. It must name the file that ${purpose}.`;
    return { problems: [document.problem(['main'], message), ...problems] };
  }
  manifest.main &&= withSlashes(manifest.main);
  manifest.backend &&= withSlashes(manifest.backend);
  for (const key of KEYS_WITH_ICONS) {
    for (const entry of manifest[key] ?? []) entry.icon &&= withSlashes(entry.icon);
  }
  return { manifest, problems: problems.map((problem) => ({ ...problem, pluginId: manifest.id })) };
}

const withSlashes = (file: string): string => path.posix.normalize(file.replaceAll('\\', '/'));

function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing.';
  if (issue.code === 'invalid_type')
    return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}.`;
  if (issue.code !== 'invalid_value') return undefined;
  return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}.`;
}
