import * as z from 'zod/mini';
import type { PluginCalls } from '../../../shared/ipc/plugins';
import type { PluginSet } from '../../plugins/plugin-set';
import type { Installs } from '../../sharing/installs';
import type { Handlers } from '../ipc-server';
import { text, absolutePath, pluginId } from './arguments';

interface PluginHandlerServices {
  installs: Installs;
  plugins: PluginSet;
  /** Where the user's plugins are installed. */
  pluginsFolder: string;
}

export function pluginHandlers({
  installs,
  plugins,
  pluginsFolder,
}: PluginHandlerServices): Handlers<PluginCalls> {
  return {
    loadPlugin: {
      args: z.tuple([text]),
      answer: (id) => plugins.host.load(id),
    },
    reloadPlugin: {
      args: z.tuple([text]),
      answer: (id) => plugins.refresh([plugins.host.folderOf(id) ?? pluginsFolder], id),
    },
    prepareInstall: {
      args: z.tuple([z.int(), z.optional(text)]),
      answer: (...args) => installs.prepare(...args),
    },
    finishInstall: {
      args: z.tuple([z.int(), z.boolean()]),
      answer: (...args) => installs.finish(...args),
    },
    uninstallPlugin: {
      args: z.tuple([pluginId]),
      answer: (id) => installs.uninstall(id),
    },
    newPlugin: {
      args: z.tuple([absolutePath]),
      answer: (folder) => installs.create(folder),
    },
    problemAt: {
      args: z.tuple([text, z.array(z.union([text, z.int()])), text]),
      answer: (...args) => plugins.problemAt(...args),
    },
  };
}
