// Wires the main process together. Everything on disk is read while Chromium starts.
import { app, Menu, nativeTheme, protocol, session, shell } from 'electron';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { OpenRequest, StartupData } from '../shared/ipc';
import { formatProblem, type PreferenceValue } from '../shared/manifest';
import { serve } from './app-scheme';
import { Backends } from './backends/backends';
import type { CommandLine } from './cli/command-line';
import { pick } from './file-picker';
import * as files from './files/workspace-files';
import { codeCacheIn, distFolder, pluginSources, userPluginsFolder } from './installation';
import { serveCalls, type Handlers } from './ipc-server';
import { LogFile } from './log-file';
import { MenuBar } from './menu-bar';
import { discoverPlugins } from './plugins/discovery';
import { PluginHost } from './plugins/plugin-host';
import { openLink, restrictContents, restrictSession } from './security';
import { PreferenceFile } from './store/preference-file';
import { RecentFolders } from './store/recent-folders';
import { WorkbenchStore } from './store/workbench-store';
import { Windows, workAreas } from './windows';

const THEME_PREFERENCE = 'mullion.theme';

export async function startApplication(line: CommandLine): Promise<void> {
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  protocol.registerSchemesAsPrivileged([{ scheme: 'mullion', privileges }]);
  Menu.setApplicationMenu(null);
  app.on('web-contents-created', (_event, contents) => restrictContents(contents));

  const userData = app.getPath('userData');
  const log = new LogFile(path.join(userData, 'logs', 'mullion.log'));
  const notices: string[] = [];
  let deliver = (notice: string): void => void notices.push(notice);
  const tellUser = (notice: string): void => deliver(notice);
  const store = new WorkbenchStore(userData, tellUser);
  const preferenceFile = new PreferenceFile(userData);
  const recent = new RecentFolders(userData, tellUser);
  const loading = Promise.all([
    preferenceFile.load(tellUser),
    recent.load(),
    store.load(line.request),
  ]);
  const catalogue = discoverPlugins(pluginSources(line, userData));
  const pluginHost = catalogue.then(
    ({ plugins }) => new PluginHost(plugins, codeCacheIn(path.join(userData, 'plugin-cache'))),
  );

  // A second start may come before the renderer listens.
  let open = (request: OpenRequest): void => {
    line.request.folders.push(...request.folders);
    line.request.files.push(...request.files);
  };
  app.on('second-instance', (_event, _argv, _cwd, data) =>
    open(JSON.parse((data as { request: string }).request) as OpenRequest),
  );
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open({ folders: [], files: [{ path: file }] });
  });

  const [[preferences, recentFolders, stored]] = await Promise.all([loading, app.whenReady()]);
  applyTheme(preferences[THEME_PREFERENCE]);
  restrictSession(session.defaultSession);
  protocol.handle('mullion', (request) =>
    serve(request.url, path.join(distFolder, 'renderer'), pluginHost),
  );
  const windows = new Windows(stored.workbench.windows[0]?.place);

  const handlers = Promise.all([catalogue, pluginHost]).then(
    ([{ plugins, problems, notes }, host]): Handlers => {
      for (const note of notes) log.append(`INFO mullion ${note}`);
      for (const problem of problems) process.stderr.write(`${formatProblem(problem)}\n`);
      const menuBar = new MenuBar(
        plugins.map((plugin) => plugin.manifest),
        windows,
      );
      const backends = new Backends(host, {
        event: (call, event) => windows.send('backendEvent', call, event),
        crashed(message) {
          log.append(`ERROR mullion ${message}`);
          tellUser(message);
        },
      });
      return {
        startup(): StartupData {
          windows.rendererStarted();
          open = (request) => windows.send('open', request);
          deliver = (notice) => windows.send('notice', notice);
          return {
            version: app.getVersion(),
            electronVersion: process.versions.electron,
            platform: process.platform,
            userPluginsFolder: userPluginsFolder(userData),
            plugins: plugins.map(({ manifest, folder, bundled }) => ({
              manifest,
              folder,
              bundled,
            })),
            problems,
            notices,
            request: line.request,
            recentFolders,
            preferences,
            stored,
            workAreas: workAreas(),
          };
        },
        quit: async (restart) => {
          await Promise.all([files.writesDone(), store.idle(), preferenceFile.idle()]);
          windows.quit(restart);
        },
        log: (text) => log.append(text),
        loadPlugin: (id) => host.load(id),
        callBackend: (...call) => backends.call(...call),
        cancelBackendCall: (pluginId, call) => backends.cancel(pluginId, call),
        setPreference(id, value) {
          if (id === THEME_PREFERENCE) applyTheme(value);
          return preferenceFile.set(id, value);
        },
        addRecentFolder: (folder) => recent.add(folder),
        store: (name, data) => store.write(name, data),
        readFolderState: (folder) => store.readFolder(folder),
        writeFolderState: (folder, page) => store.writeFolder(folder, page),
        updateMenu: (state) => menuBar.update(state),

        listFolder: files.listFolder,
        fileInfo: files.fileInfo,
        realPath: files.canonicalPath,
        readBytes: files.readBytes,
        writeBytes: files.writeBytes,
        readText: files.readText,
        writeText: files.writeText,
        openLink,
        async openInSystem(file) {
          if (file === userPluginsFolder(userData)) await fs.mkdir(file, { recursive: true });
          const failure = await shell.openPath(file);
          if (failure) throw new Error(`The system cannot open ${file}: ${failure}`);
        },

        workAreas,
        focusWindow: (name) => windows.focus(name),
        maximizeWindow: (name) => windows.get(name)?.maximize(),
        closeWindow: (name) => windows.close(name),
        nativeEdit: (name, action) => windows.get(name)?.webContents[action](),
        toggleDeveloperTools: () => windows.first.webContents.toggleDevTools(),
        pick: (name, options) => pick(windows.get(name) ?? windows.first, options),
      };
    },
  );
  serveCalls(windows.first.webContents, handlers);
  await handlers;
}

/** The stylesheets of all windows follow `prefers-color-scheme`, which this sets. */
function applyTheme(theme: PreferenceValue | undefined): void {
  nativeTheme.themeSource = theme === 'light' || theme === 'dark' ? theme : 'system';
}
