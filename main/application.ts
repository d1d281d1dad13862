// Wires the main process together. Everything on disk is read while Chromium starts.
import { app, Menu, protocol, session } from 'electron';
import path from 'node:path';
import { type CommandLine, parseCommandLine } from './cli/command-line';
import { restrictContents, restrictSession } from './security';
import { LogFile } from './log-file';
import { Inbox } from './inbox';
import { UserData } from './store/user-data';
import { PluginSet } from './plugins/plugin-set';
import { pluginSources, codeCacheIn, distFolder } from './installation';
import type { OpenRequest } from '../shared/ipc';
import { applyTheme } from './theme';
import { THEME, PLUGIN_PREFIX } from '../shared/preference-ids';
import { serve } from './app-scheme';
import { Windows } from './windows';
import { MenuBar } from './menu-bar';
import { Watches } from './files/watching';
import { Backends } from './backends/backends';
import { Watchdog } from './watchdog';
import { messageOf } from '../shared/unexpected-error';
import { serveCalls } from './ipc-server';
import { handlersOf } from './handlers';
import { formatProblem } from '../shared/manifest';

export async function startApplication(line: CommandLine): Promise<void> {
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  protocol.registerSchemesAsPrivileged([{ scheme: 'mullion', privileges }]);
  Menu.setApplicationMenu(null);
  app.on('web-contents-created', (_event, contents) => restrictContents(contents));

  const folder = app.getPath('userData');
  const log = new LogFile(path.join(folder, 'logs', 'mullion.log'));
  const inbox = new Inbox(line.request);
  const data = new UserData(folder, (notice) => inbox.tell(notice));
  let loading = data.load(line.request);
  const plugins = new PluginSet(
    pluginSources(line, folder),
    codeCacheIn(path.join(folder, 'plugin-cache')),
  );
  const found = plugins.load(loading.then(({ preferences }) => preferences));

  app.on('second-instance', (_event, _argv, _cwd, handed) =>
    inbox.open(JSON.parse((handed as { request: string }).request) as OpenRequest),
  );
  app.on('open-file', (event, file) => {
    event.preventDefault();
    inbox.open(parseCommandLine(['--', file], '/').request);
  });

  const [{ preferences, stored }] = await Promise.all([loading, app.whenReady()]);
  applyTheme(preferences[THEME]);
  restrictSession(session.defaultSession);
  protocol.handle('mullion', (request) =>
    serve(
      request.url,
      path.join(distFolder, 'renderer'),
      found.then(() => plugins.host),
    ),
  );

  const windows = new Windows(stored.workbench.windows[0]?.place);
  const menuBar = new MenuBar(
    () => plugins.catalogue.plugins.map(({ manifest }) => manifest),
    windows,
  );
  const watches = new Watches((watch, changes) => windows.send('filesChanged', watch, changes));
  const backends = new Backends(plugins.host, {
    message: (message) => windows.send('backendMessage', message),
    crashed: (pluginId, message) => windows.send('backendCrashed', pluginId, message),
  });
  const watchdog = new Watchdog(windows, {
    restart(prepare) {
      inbox.close();
      watches.stopAll();
      backends.stopAll();
      log.append('WARNING mullion The window crashed or hung, and starts again.');
      loading = Promise.resolve(prepare?.())
        .catch((error: unknown) => inbox.tell(messageOf(error)))
        .then(() => data.load({ folders: [], files: [] }));
      void windows.restartRenderer();
    },
    async disable(id) {
      await plugins.setEnabled(id, false);
      inbox.tell(`The plugin ${id} is turned off. The Plugins view can turn it on again.`);
      await data.preferences.set(PLUGIN_PREFIX + id, false);
    },
    enterSafeMode: () => plugins.enterSafeMode(),
    quit: () => windows.quit(false),
  });
  plugins.changed.add((stale) => {
    menuBar.build();
    windows.send('pluginsChanged', plugins.toData(), stale);
  });

  const services = {
    folder,
    log,
    inbox,
    data,
    plugins,
    windows,
    menuBar,
    watches,
    backends,
    watchdog,
    loaded: () => loading,
  };
  serveCalls(
    windows.first.webContents,
    found.then(() => handlersOf(services)),
  );
  await found;
  menuBar.build();
  for (const note of plugins.catalogue.notes) log.append(`INFO mullion ${note}`);
  for (const problem of plugins.catalogue.problems)
    process.stderr.write(`${formatProblem(problem)}\n`);
}
