import * as z from 'zod/mini';
import { whatIsNotJson } from '../../../shared/base/json-value';
import type { StorageCalls } from '../../../shared/ipc/storage';
import { FORMATS, pageSchema } from '../../../shared/stored/stored-formats';
import type { FileWriter } from '../../files/file-writer';
import { readWorkspaceFile, writeWorkspaceFile } from '../../files/workspace-file';
import { checkPerspectives } from '../../store/exported-perspectives';
import type { Secrets } from '../../store/secrets';
import type { UserData } from '../../store/user-data';
import type { Handlers } from '../ipc-server';
import type { LivePreferences } from '../live-preferences';
import { text, absolutePath, anyPath, pluginId, nothing } from './arguments';

/** Empty for the pages that have no folder. */
const valueFolder = z.optional(z.union([anyPath, z.literal('')]));

const jsonValue = z.custom((value) => whatIsNotJson(value) === undefined);

interface StorageServices {
  data: UserData;
  preferences: LivePreferences;
  secrets: Secrets;
  writer: FileWriter;
}

export function storageHandlers({
  data,
  preferences,
  secrets,
  writer,
}: StorageServices): Handlers<StorageCalls> {
  return {
    setPreference: {
      args: z.tuple([text, z.optional(jsonValue), z.optional(text)]),
      answer: (...change) => preferences.set(...change),
    },
    readFolderPreferences: {
      args: z.tuple([absolutePath]),
      answer: (folder) => data.folderPreferences.read(folder),
    },
    setFolderPreference: {
      args: z.tuple([absolutePath, text, z.optional(jsonValue), z.optional(text)]),
      answer: (...args) => data.folderPreferences.set(...args),
    },
    ensurePreferencesFile: {
      args: nothing,
      answer: () => data.preferences.ensure(),
    },
    readValue: {
      args: z.tuple([pluginId, valueFolder, text]),
      answer: (plugin, folder, key) => data.storage.of(plugin, folder).get(key),
    },
    writeValue: {
      args: z.tuple([pluginId, valueFolder, text, z.optional(text)]),
      answer: (plugin, folder, key, json) => data.storage.of(plugin, folder).set(key, json),
    },
    readSecret: {
      args: z.tuple([pluginId, text]),
      answer: (...args) => secrets.get(...args),
    },
    hasSecret: {
      args: z.tuple([pluginId, text]),
      answer: (...args) => secrets.has(...args),
    },
    writeSecret: {
      args: z.tuple([pluginId, text, z.optional(text)]),
      answer: (...args) => secrets.set(...args),
    },
    setTrust: {
      args: z.tuple([anyPath, z.boolean()]),
      answer: (...args) => data.trust.set(...args),
    },
    addRecentFolder: {
      args: z.tuple([anyPath]),
      answer: (folder) => data.recent.add(folder),
    },
    // The store checks the data against the file's own format.
    store: {
      args: z.tuple([z.enum(Object.keys(FORMATS)), text]),
      answer: (name, json) => data.workbench.write(name, JSON.parse(json)),
    },
    checkPerspectives: {
      args: z.tuple([text]),
      answer: checkPerspectives,
    },
    readWorkspaceFile: {
      args: z.tuple([absolutePath]),
      async answer(file) {
        const folders = await readWorkspaceFile(file);
        data.trust.passOn(
          file,
          folders.map(({ path }) => path),
        );
        return folders;
      },
    },
    writeWorkspaceFile: {
      args: z.tuple([absolutePath, z.array(anyPath), z.optional(absolutePath)]),
      answer: (...args) => writeWorkspaceFile(writer, ...args),
    },
    readFolderState: {
      args: z.tuple([anyPath]),
      answer: (folder) => data.workbench.readFolder(folder),
    },
    writeFolderState: {
      args: z.tuple([anyPath, pageSchema]),
      answer: (folder, page) => data.workbench.writeFolder(folder, page),
    },
  };
}
