import { MAX_STORED_LENGTH } from '../../shared/ipc/storage';
import { toJsonText } from '../../shared/base/json-text';
import { Paths } from '../../shared/base/paths';
import type { Consumer } from '../components/type-registry';
import type { ISecrets, IStorage } from '../contracts/plugin-state';
import { pageOf } from '../parts/consumer-location';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';

export function storageFor(consumer: Consumer, main: MainProcess): IStorage {
  const { pluginId } = consumer;
  // A part may store something as it ends, when it has left its page.
  const page = pageOf(consumer);
  // Not translated: it is for the plugin's author.
  const folderOf = (scope: unknown = 'user'): string | undefined => {
    if (scope === 'user') return undefined;
    const { folder } = Object(scope) as { folder?: unknown };
    if (typeof folder === 'string' && Paths.isAbsolute(folder)) return Paths.join(folder);
    if (scope !== 'folder')
      throw failure(
        `The scope must be "user", "folder" or { folder: path }, not ${JSON.stringify(scope)}.`,
        pluginId,
      );
    if (!page)
      throw failure('What serves the whole workbench has no folder to store for.', pluginId);
    return page.getFolders()[0] ?? '';
  };
  return {
    async get<T>(key: string, scope?: unknown) {
      const json = await main.call('readValue', pluginId, folderOf(scope), String(key));
      return json === undefined ? undefined : (JSON.parse(json) as T);
    },
    async set(key, value, scope) {
      const json = value === undefined ? undefined : jsonOf(key, value, pluginId);
      await main.call('writeValue', pluginId, folderOf(scope), String(key), json);
    },
  };
}

// Not translated: it is for the plugin's author.
function jsonOf(key: string, value: unknown, pluginId: string): string {
  const refusal = (cause: string): Error => failure(`"${key}" was not stored: ${cause}`, pluginId);
  const json = toJsonText(value, refusal);
  if (json.length > MAX_STORED_LENGTH)
    throw refusal(`it is larger than ${MAX_STORED_LENGTH / 2 ** 20} MB.`);
  return json;
}

export const secretsFor = ({ pluginId }: Consumer, main: MainProcess): ISecrets => ({
  get: (key) => main.call('readSecret', pluginId, key),
  set: (key, secret) => main.call('writeSecret', pluginId, key, secret),
});
