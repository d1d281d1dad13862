// What each call of the renderer's does.
import fs from 'node:fs/promises';
import { openInSystem, showInSystem } from '../files/desktop';
import type { FileWriter } from '../files/file-writer';
import * as operations from '../files/file-operations';
import * as files from '../files/workspace-files';
import { LogFile } from '../store/log-file';
import { Inbox } from './inbox';
import { UserData } from '../store/user-data';
import { PluginSet } from '../plugins/plugin-set';
import { Windows, workAreas } from '../windows/windows';
import { MenuBar } from '../menus/menu-bar';
import type { Watcher } from '../watching/watcher';
import type { WindowWatches } from '../watching/window-watches';
import { Backends } from '../backends/backends';
import { Watchdog } from '../windows/watchdog';
import type { Handlers } from './ipc-server';
import { withSourcePositions } from '../plugins/source-positions';
import type { Installs } from '../sharing/installs';
import type { Product } from '../../shared/product';
import type { KeptCopies } from '../files/kept-copies';
import { unpackManual } from '../products/manual';
import type { LivePreferences } from './live-preferences';
import type { FilePicker } from '../pickers/file-picker';
import { userPluginsFolder } from '../plugins/plugin-places';
import { isFallbackRuntime } from '../installation';
import { Transfers } from './transfers';
import type { CarriedSnapshot, StartupData } from '../../shared/ipc';
import { checkPerspectives } from '../store/exported-perspectives';
import type { Secrets } from '../store/secrets';
import { holdsMatch } from '../files/globs';
import { DrawnMenus } from '../menus/drawn-menus';
import { decodeText, encodeText } from '../files/text-codec';

interface Services {
  /** The user data folder. */
  folder: string;
  product: Product;
  installs: Installs;
  log: LogFile;
  inbox: Inbox;
  data: UserData;
  loaded(): ReturnType<UserData['load']>;
  plugins: PluginSet;
  windows: Windows;
  menuBar: MenuBar;
  writer: FileWriter;
  picker: FilePicker;
  watcher: Watcher;
  watches: WindowWatches;
  backends: Backends;
  watchdog: Watchdog;
  preferences: LivePreferences;
  copies: KeptCopies;
  secrets: Secrets;
  /** Has the app start again once it has quit. */
  relaunch(): Promise<void>;
  /** What can wait until the first window has been on screen for a moment. */
  settle(): Promise<void>;
}

export function handlersOf(services: Services): Handlers {
  const { log, inbox, data, plugins, windows, menuBar, watches, backends, watchdog } = services;
  const { writer, picker, watcher, secrets, installs } = services;
  const pluginsFolder = userPluginsFolder(services.folder);
  const drawnMenus = new DrawnMenus();
  const transfers = new Transfers();
  const received = ({ text, ...rest }: CarriedSnapshot) => ({
    ...rest,
    text: transfers.take(text),
  });
  return {
    async startup() {
      const loaded = await services.loaded();
      transfers.clear();
      windows.isListening = true;
      return JSON.stringify({
        ...loaded,
        recovered: loaded.recovered.map((copy) => ({
          ...copy,
          snapshot: { ...copy.snapshot, text: transfers.carry(copy.snapshot.text) },
        })),
        ...plugins.toData(),
        ...inbox.deliverTo(windows),
        trustedFolders: data.trust.folders,
        product: services.product,
        electronVersion: process.versions.electron,
        fallbackRuntime: isFallbackRuntime(),
        safeMode: plugins.safeMode,
        userPluginsFolder: pluginsFolder,
        logFile: log.file,
        preferencesFile: data.preferences.file,
        menuTitles: menuBar.titles,
        workAreas: workAreas(),
      } satisfies StartupData);
    },
    made: () => windows.showFirst(),
    settled: () => services.settle(),
    async quit(restart) {
      await Promise.all([writer.idle(), secrets.idle(), data.idle()]);
      if (restart) await services.relaunch();
      windows.quit();
    },
    log(text) {
      const mapped = withSourcePositions(text, plugins.host);
      log.append(mapped);
      return mapped;
    },
    entering: (pluginId) => watchdog.entering(pluginId),
    pong: () => watchdog.answered(),
    echo: (token) => windows.send('echo', token),

    loadPlugin: (id) => plugins.host.load(id),
    reloadPlugin: (id) => plugins.refresh([plugins.host.folderOf(id) ?? pluginsFolder], id),
    prepareInstall: (...args) => installs.prepare(...args),
    finishInstall: (...args) => installs.finish(...args),
    uninstallPlugin: (id) => installs.uninstall(id),
    newPlugin: (folder) => installs.create(folder),
    problemAt: (...args) => plugins.problemAt(...args),
    streamToBackend: (...args) => backends.stream(...args),
    callBackend: (...call) => backends.call(...call),
    cancelBackendCall: (pluginId, call) => backends.cancel(pluginId, call),
    stopBackend: (pluginId) => backends.stop(pluginId),

    setPreference: (id, value) => services.preferences.set(id, value),
    ensurePreferencesFile: () => data.preferences.ensure(),
    unpackManual: () => unpackManual(services.folder),
    readValue: (plugin, folder, key) => data.storage.of(plugin, folder).get(key),
    writeValue: (plugin, folder, key, json) => data.storage.of(plugin, folder).set(key, json),
    readSecret: (...args) => secrets.get(...args),
    writeSecret: (...args) => secrets.set(...args),
    setTrust: (...args) => data.trust.set(...args),
    addRecentFolder: (folder) => data.recent.add(folder),
    store: (name, json) => data.workbench.write(name, JSON.parse(json)),
    checkPerspectives,
    readFolderState: (folder) => data.workbench.readFolder(folder),
    writeFolderState: (folder, page) => data.workbench.writeFolder(folder, page),
    writeRecovery: (id, snapshot) => data.recovery.write(id, received(snapshot)),
    appendRecovery: (id, changes) => data.recovery.append(id, changes),
    removeRecovery: (id) => data.recovery.remove(id),

    listFolder: async (folder) => JSON.stringify(await files.listFolder(folder)),
    async holdsMatch(folder, globs) {
      for (const glob of globs) if (await holdsMatch(folder, glob)) return true;
      return false;
    },
    fileInfo: files.fileInfo,
    fileStamp: files.fileStamp,
    realPaths: (paths) => Promise.all(paths.map(files.canonicalPath)),
    readBytes: files.readBytes,
    decodeText: (bytes, encoding) => decodeText(Buffer.from(bytes), encoding),
    encodeText,
    writeBytes: (...args) => writer.writeBytes(...args),
    readText: (file, encoding) =>
      files.readText(file, encoding, (pieces) => transfers.offer(pieces)),
    writeText: (file, text, options) => writer.writeText(file, transfers.take(text), options),
    nextPiece: (transfer) => transfers.next(transfer),
    addPiece: (transfer, text) => transfers.add(transfer, text),
    dropTransfer: (transfer) => transfers.drop(transfer),
    beginEdit(edit, label, writes) {
      const taken = writes.map(({ text, ...rest }) => ({
        ...rest,
        text: text === undefined ? undefined : transfers.take(text),
      }));
      return writer.alone(() => data.edits.begin(edit, label, taken));
    },
    finishEdit: (edit, copies) =>
      data.edits.finish(
        edit,
        copies.map(({ id, snapshot }) => ({ id, snapshot: snapshot && received(snapshot) })),
      ),
    cancelEdit: (edit) => writer.alone(() => data.edits.cancel(edit)),
    createFile: operations.createFile,
    createFolder: operations.createFolder,
    async move(from, to) {
      await writer.idle();
      await watcher.releasing(from, () => operations.move(from, to));
    },
    copy: operations.copy,
    keepCopy: (file) => services.copies.keep(file),
    remove: (file, permanently) =>
      watcher.releasing(file, () => operations.remove(file, permanently)),
    watch: (...args) => watches.start(...args),
    unwatch: (watch) => watches.stop(watch),

    async openInSystem(file) {
      if (file === pluginsFolder) await fs.mkdir(file, { recursive: true });
      await openInSystem(file);
    },
    showInSystem,

    updateMenu: (state) => menuBar.update(state),
    readMenus: () => drawnMenus.read(),
    clickMenuItem: (name, place) => drawnMenus.click(place, windows.get(name)),
    workAreas,
    reportBounds: (name) => windows.reportBounds(name),
    focusWindow: (name) => windows.focus(name),
    maximizeWindow: (name) => windows.get(name)?.maximize(),
    closeWindow: (name) => windows.close(name),
    nativeEdit: (name, action) => windows.get(name)?.webContents[action](),
    toggleDeveloperTools: () => windows.first.webContents.toggleDevTools(),
    pick: (name, options) => picker.pick(windows.get(name) ?? windows.first, options),
  };
}
