import path from 'node:path';
import type { PluginInfo } from '../../shared/ipc/plugins';
import type { JsonPath, Problem } from '../../shared/manifests/manifest';
import { JsonDocument, JsonError } from '../files/json-document';
import { namedExports } from './named-in-manifest';

export const MANIFEST_FILE = 'plugin.json';

export interface PluginFolder extends PluginInfo {
  /** The packages that the plugins which it requires share, each with its plugin's id. */
  borrowed?: Record<string, string>;
  /** Makes a problem that points into the manifest. */
  problem(path: JsonPath, message: string, severity?: Problem['severity']): Problem;
}

export interface PluginReadResult {
  plugin?: PluginFolder;
  problems: Problem[];
  /** Of the manifest. */
  text?: string;
}

/** Reads and checks a folder's manifest. Without a plugin, the problems say why. */
export async function readPluginFolder(
  folder: string,
  bundled: boolean,
): Promise<PluginReadResult> {
  let document: JsonDocument;
  try {
    document = await JsonDocument.read(path.join(folder, MANIFEST_FILE));
  } catch (error) {
    if (error instanceof JsonError) return { problems: [error.problem] };
    throw error;
  }
  const { checkManifest } = await import('./manifest-check');
  const { manifest, problems } = checkManifest(document);
  if (!manifest) return { problems };
  const problem: PluginFolder['problem'] = (...args) => ({
    ...document.problem(...args),
    pluginId: manifest.id,
  });
  return { plugin: { manifest, folder, bundled, problem }, problems, text: document.text };
}

/** What the compiler must know of the manifest. */
export function jobFor({ manifest, folder, borrowed = {} }: PluginFolder) {
  const { id, main = '', backend, requires = {}, shares = [] } = manifest;
  const exports = namedExports(manifest);
  return {
    id,
    folder,
    main,
    backend,
    shares,
    borrowed,
    requires: Object.keys(requires),
    named: exports.map(({ name }) => name),
    injected: exports.flatMap(({ name, isInjected }) => (isInjected ? name : [])),
  };
}
