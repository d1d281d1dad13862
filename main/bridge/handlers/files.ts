import fs from 'node:fs/promises';
import * as z from 'zod/mini';
import { CLOSED_FOLDERS, type FileCalls } from '../../../shared/ipc/files';
import { openInSystem, showInSystem, trash } from '../../desktop/system-files';
import * as operations from '../../files/file-operations';
import type { FileWriter } from '../../files/file-writer';
import type { UndoCopies } from '../../files/undo-copies';
import * as files from '../../files/reading';
import type { Watcher } from '../../watching/watcher';
import type { WindowWatches } from '../../watching/window-watches';
import type { Handlers } from '../ipc-server';
import { texts, absolutePath, bytes } from './arguments';

interface FileServices {
  writer: FileWriter;
  watcher: Watcher;
  watches: WindowWatches;
  copies: UndoCopies;
  /** Where the user's plugins are installed. */
  pluginsFolder: string;
}

export function fileHandlers({
  writer,
  watcher,
  watches,
  copies,
  pluginsFolder,
}: FileServices): Handlers<FileCalls> {
  return {
    listFolder: {
      args: z.tuple([absolutePath]),
      answer: async (folder) => JSON.stringify(await files.listFolder(folder)),
    },
    holdsMatch: {
      args: z.tuple([absolutePath, texts]),
      async answer(folder, globs) {
        const { containsMatch } = await import('../../files/globs');
        for (const glob of globs) if (await containsMatch(folder, glob)) return true;
        return false;
      },
    },
    fileInfo: {
      args: z.tuple([absolutePath]),
      answer: files.fileInfo,
    },
    realPaths: {
      args: z.tuple([z.array(absolutePath)]),
      answer: (paths) => Promise.all(paths.map(files.canonicalPath)),
    },
    readBytes: {
      args: z.tuple([absolutePath]),
      answer: files.readBytes,
    },
    writeBytes: {
      args: z.tuple([absolutePath, bytes]),
      answer: (...args) => writer.writeBytes(...args),
    },
    createFile: {
      args: z.tuple([absolutePath]),
      answer: operations.createFile,
    },
    createFolder: {
      args: z.tuple([absolutePath]),
      answer: operations.createFolder,
    },
    move: {
      args: z.tuple([absolutePath, absolutePath]),
      async answer(from, to) {
        await writer.idle();
        await watcher.releasing(from, () => operations.move(from, to));
      },
    },
    copy: {
      args: z.tuple([absolutePath, absolutePath]),
      answer: operations.copy,
    },
    remove: {
      args: z.tuple([absolutePath, z.boolean()]),
      answer: (file, permanently) =>
        watcher.releasing(file, () => operations.remove(file, permanently ? undefined : trash)),
    },
    keepCopy: {
      args: z.tuple([absolutePath]),
      answer: (file) => copies.keep(file),
    },
    watch: {
      args: z.tuple([
        z.int(),
        absolutePath,
        z.union([z.literal('entry'), z.object({ inside: z.array(z.enum(CLOSED_FOLDERS)) })]),
      ]),
      answer: (...args) => watches.start(...args),
    },
    unwatch: {
      args: z.tuple([z.int()]),
      answer: (watch) => watches.stop(watch),
    },
    showInSystem: {
      args: z.tuple([absolutePath]),
      answer: showInSystem,
    },
    openInSystem: {
      args: z.tuple([absolutePath]),
      async answer(file) {
        if (file === pluginsFolder) await fs.mkdir(file, { recursive: true });
        await openInSystem(file);
      },
    },
  };
}
