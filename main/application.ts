// Wires the main process together, while the first window's process is starting.
import electron, { app, type NativeImage } from 'electron';
import path from 'node:path';
import { type CommandLine } from './arguments/command-line';
import { write } from './arguments/output';
import { LogFile } from './store/log-file';
import { Inbox } from './bridge/inbox';
import { UserData } from './store/user-data';
import { PluginSet } from './plugins/plugin-set';
import type { Theme } from './windows/theme';
import { LOCALE, THEME, PLUGIN_PREFIX } from '../shared/preferences/preference-ids';
import { Windows } from './windows/windows';
import { MenuBar } from './menus/menu-bar';
import { FileWriter } from './files/file-writer';
import { distFolder, startingProgram } from './installation';
import type { Watcher } from './watching/watcher';
import { composeWatching } from './bridge/compose-watching';
import { Standby } from './bridge/standby';
import { readStartupHints } from './store/startup-hints';
import { FilePicker } from './desktop/file-picker';
import { Backends } from './backends/backends';
import { Watchdog, type RecoveryActions } from './windows/watchdog';
import { messageOf } from '../shared/base/unexpected-error';
import { createDispatcher, type CallDispatcher } from './bridge/ipc-server';
import { appHandlers } from './bridge/handlers/app';
import { pluginHandlers } from './bridge/handlers/plugins';
import { backendHandlers } from './bridge/handlers/backends';
import { storageHandlers } from './bridge/handlers/storage';
import { fileHandlers } from './bridge/handlers/files';
import { textHandlers } from './bridge/handlers/texts';
import { menuHandlers } from './bridge/handlers/menus';
import { windowHandlers } from './bridge/handlers/windows';
import { Transfers } from './bridge/transfers';
import { remoteHandlers } from './bridge/handlers/remote';
import { WINDOWLESS_HANDLERS } from './bridge/handlers/without-window';
import { RendererRequests } from './bridge/renderer-requests';
import type { AppSocket, LocalWorkbench } from './remote/app-socket';
import { withoutSecrets } from './remote/secret-filter';
import { formatProblem, type Manifest } from '../shared/manifests/manifest';
import {
  pluginSources,
  userPluginsFolder,
  codeCacheIn,
  manifestCacheIn,
  newCompiler,
} from './plugins/plugin-locations';
import { PluginHost } from './plugins/plugin-host';
import { safeWrite } from './files/safe-write';
import { dataOf } from '../shared/manifests/points';
import { Secrets } from './store/secrets';
import fs from 'node:fs';
import type { Product } from '../shared/manifests/product';
import { Installs } from './sharing/installs';
import { finishInterrupted } from './sharing/staging';
import { LivePreferences } from './bridge/live-preferences';
import { UndoCopies } from './files/undo-copies';
import { loadCrypto } from './files/digest';
import { UserEnvironment } from './environment/user-environment';
import { updateHandlers } from './bridge/handlers/updates';
import type { Updater } from './desktop/updater';
import { MemoryTrimmer } from './bridge/memory-trimmer';
import { t } from '../shared/l10n/translate';
import { CATALOGUE_FOLDER, PRODUCT_FOLDER } from './l10n/catalogue-files';
import { Translations } from './l10n/translations';

/** What is there before the application is. */
export interface StartupContext {
  line: CommandLine;
  product: Product;
  /** While the product runs from its source. */
  productFile: string | undefined;
  /** Only for a run without a window: where it keeps what is its own. */
  runFolder: string | undefined;
  /** The variables that the app was started with. */
  givenEnvironment: NodeJS.ProcessEnv;
  /** By a first look at the preferences. Reading them properly may already need texts. */
  likelyLocale: string;
  localeFor(preference: unknown): string;
  windows: Windows;
  inbox: Inbox;
  theme: Theme;
  icon(): NativeImage;
}

/** What the page's requests and calls wait for. */
export interface Application {
  plugins: PluginHost;
  answer: CallDispatcher;
  workbench: LocalWorkbench;
  manifests(): Manifest[];
  tellCaller(text: string): void;
  /** Ends the programs of a run without a window, and finishes its writes. */
  endRun(): Promise<void>;
}

/** @param ownCode the cache of this code, which is written once the start is over */
export async function startApplication(
  {
    line,
    product,
    productFile,
    runFolder,
    givenEnvironment,
    likelyLocale,
    localeFor,
    windows,
    inbox,
    theme,
    icon,
  }: StartupContext,
  ownCode: { file: string; renew(): Buffer | undefined },
): Promise<Application> {
  const folder = app.getPath('userData');
  const log = new LogFile(path.join(folder, 'logs', 'mullion.log'));
  const productFolder = productFile
    ? path.dirname(productFile)
    : path.join(distFolder, PRODUCT_FOLDER);
  const translations = new Translations(product, { workbench: distFolder, product: productFolder });
  translations.use(likelyLocale);

  const isWindowless = runFolder !== undefined;
  const data = new UserData(folder, (notice) => inbox.addNotice(notice), runFolder);
  const secrets = new Secrets(data.secrets, () => electron.safeStorage);
  /** Standard output is for the result alone. */
  const tellCaller = (text: string): void => write(2, withoutSecrets(text, secrets.known()));
  let loading = data.load(line.request);
  const cache = path.join(folder, 'plugin-cache');
  const sources = pluginSources(line, folder, product);
  const installedIn = userPluginsFolder(folder);
  const plugins = new PluginSet(
    product,
    sources,
    line.safeMode,
    codeCacheIn(cache, newCompiler(), isWindowless),
    manifestCacheIn(cache),
    translations,
  );
  const found = plugins.load(
    loading.then(({ preferences }) => {
      const locale = localeFor(preferences[LOCALE]);
      if (locale !== likelyLocale) translations.use(locale);
      return preferences;
    }),
  );
  void loading.then((loaded) => theme.choose(loaded.preferences[THEME]));
  const offerThemes = (): void =>
    theme.offer(plugins.catalogue.plugins.flatMap(({ manifest }) => dataOf(manifest, 'themes')));
  inbox.followTrusted((folders) => data.trust.addForThisRun(folders));
  data.trust.changed.add(() => windows.send('trustChanged', data.trust.folders));

  const manifests = (): Manifest[] => plugins.catalogue.plugins.map(({ manifest }) => manifest);
  const menuBar = new MenuBar(
    product,
    () => manifests().map((each) => translations.manifestOf(each)),
    windows,
  );
  const { watcher, localWatcher, ownFolderWatcher, watches, endWatching } = composeWatching(
    log,
    inbox,
    windows,
  );
  const standby = new Standby(product.name, icon, windows, menuBar, localWatcher);
  inbox.kept.add(() => standby.wake());
  const requests = new RendererRequests(windows, inbox, secrets, standby);
  windows.crashed.add(() => requests.rendererEnded());
  const environment = new UserEnvironment(givenEnvironment, (message) => log.warn(message));
  const backends = new Backends(plugins.host, data.trust, environment, {
    message: (message) => windows.send('backendMessage', message),
    crashed: (pluginId, message) => windows.send('backendCrashed', pluginId, message),
    printed: isWindowless ? tellCaller : undefined,
  });
  const writer = new FileWriter(
    (format) => data.journal.journalFor(format),
    () => data.workbench.idle(),
  );
  const recovery: RecoveryActions = {
    restart(prepare) {
      if (standby.isOn) return;
      inbox.close();
      requests.rendererEnded();
      watches.stopAll();
      backends.stopAll();
      // Not translated: it is only for the log.
      log.warn('The window crashed or hung, and starts again.');
      loading = Promise.resolve(prepare?.())
        .catch((error: unknown) => inbox.addNotice(messageOf(error)))
        .then(() => writer.alone(() => data.load({ folders: [], files: [] })));
      void windows.restartRenderer();
    },
    async disable(id) {
      await plugins.setEnabled(id, false);
      inbox.addNotice(
        t('The plugin {id} is turned off. The Plugins view can turn it on again.', { id }),
      );
      await data.preferences.set(PLUGIN_PREFIX + id, false);
    },
    enterSafeMode: () => plugins.enterSafeMode(),
    quit: () => windows.quit(),
  };
  // Nobody would answer its questions, and a script may well keep the renderer busy.
  const watchdog = isWindowless ? undefined : new Watchdog(windows, recovery);
  plugins.changed.add((stale) => {
    if (!isWindowless && !standby.isOn) menuBar.build();
    offerThemes();
    windows.send('pluginsChanged', plugins.toData(), stale);
  });

  const preferences = new LivePreferences(data.preferences, theme, plugins, windows);
  const copies = new UndoCopies(runFolder ?? folder);
  app.on('will-quit', () => copies.clear());
  const memoryTrimmer = new MemoryTrimmer(() => windows.send('releaseMemory'));
  windows.used.add(() => memoryTrimmer.trimSoon());
  /** The start settles again after a crash. */
  let hasSettled = false;
  let socket: Promise<AppSocket | undefined> | undefined;
  const openSocket = async (): Promise<AppSocket | undefined> => {
    try {
      return await (
        await import('./remote/remote-server')
      ).openAppSocket(folder, requests, product);
    } catch (error) {
      // Not translated: it is only for the log.
      log.warn(`--wait and agents cannot reach the app: ${messageOf(error)}`);
      return undefined;
    }
  };
  const closeSocket = async (): Promise<void> => (await socket)?.close();
  app.on('before-quit', () => standby.isOn && void closeSocket());
  const renewOwnCode = async (): Promise<void> => {
    const code = ownCode.renew();
    // Without it, the next start is only slower.
    if (code) await safeWrite(ownCode.file, code).catch(() => undefined);
  };
  // After an update, the files that tell it may be gone.
  const program = startingProgram(product);
  let updater: Promise<Updater> | undefined;
  const loadUpdater = async (): Promise<Updater | undefined> => {
    const setting = {
      product,
      productFile,
      userData: folder,
      env: givenEnvironment,
      flags: line.otherFlags,
    };
    if (product.updates)
      updater ??= import('./desktop/updater').then(({ Updater }) => new Updater(setting));
    return updater;
  };
  const services = {
    folder,
    product,
    manifests,
    loadUpdater,
    installs: new Installs(
      product,
      sources,
      installedIn,
      environment,
      () => import('./cli/plugin-tools'),
      (folders) => plugins.refresh(folders),
    ),
    log,
    inbox,
    data,
    plugins,
    windows,
    menuBar,
    writer,
    picker: new FilePicker(menuBar, () => data.recent.latest),
    watcher,
    watches,
    backends,
    watchdog,
    preferences,
    copies,
    secrets,
    isWindowless,
    requests,
    tellCaller: (message: string) => tellCaller(`${message}\n`),
    closeSocket,
    transfers: new Transfers(),
    pluginsFolder: installedIn,
    load: () => loading,
    async quitAndStartAgain() {
      const byInstaller = (await updater)?.restartByInstaller;
      if (!byInstaller)
        await (
          await import('./desktop/relaunch')
        ).relaunchAfterQuit(product, program, givenEnvironment, preferences.hasNewLocale);
      windows.quit(byInstaller);
    },
    async stayReady() {
      // The next start must then be a real one.
      const mustEnd = standby.isOutdated || preferences.hasNewLocale;
      windows.hideAll();
      inbox.close();
      watchdog?.answered();
      data.trust.endRun();
      if (!mustEnd) standby.begin();
      await Promise.all([requests.rendererClosed(), writer.idle(), secrets.idle(), data.idle()]);
      if (mustEnd) return closeSocket().then(() => windows.quit());
      watches.stopAll();
      backends.stopAll();
      copies.clear();
      plugins.host.forgetServed();
      const { place } = readStartupHints(folder);
      windows.prepare(place);
      loading = standby.whenOver().then(() => {
        windows.showPrepared(place);
        return data.load(inbox.waiting);
      });
    },
    async settle() {
      socket ??= openSocket();
      memoryTrimmer.trimWindowSoon();
      if (product.userPlugins) finishInterrupted(installedIn);
      if (productFile && !hasSettled) {
        followProductFile(productFile, localWatcher, inbox);
        const catalogues = path.join(productFolder, CATALOGUE_FOLDER);
        ownFolderWatcher.watch(catalogues, { inside: [] }, (changes) => {
          plugins
            .refresh(changes.map((change) => change.path))
            .catch((error: unknown) => inbox.addNotice(messageOf(error)));
        });
      }
      hasSettled = true;
      preferences.followFile(localWatcher, (notice) => inbox.addNotice(notice));
      void copies.clearStale();
      // Not translated: it is only for the log.
      await plugins.settle(ownFolderWatcher, (error) =>
        log.warn(`Plugins cannot be watched: ${messageOf(error)}`),
      );
      await data.tidy();
      await renewOwnCode();
      if (!isWindowless) await (await loadUpdater())?.tidy();
    },
  };
  await found;
  offerThemes();
  if (!isWindowless) menuBar.showTitles();
  // While the renderer is busy: the first file's stamp needs crypto, and a page without files is done before a window can show.
  const hasTexts = product.textPlugin !== undefined;
  inbox.delivered.add(() => setImmediate(() => (hasTexts ? loadCrypto() : windows.showFirst())));
  // Not translated: it is only for the log.
  for (const note of plugins.catalogue.notes) log.append(`INFO mullion ${note}`);
  for (const problem of plugins.catalogue.problems)
    process.stderr.write(`${formatProblem(problem)}\n`);
  const answer = createDispatcher(windows.first.webContents, {
    ...appHandlers(services),
    ...pluginHandlers(services),
    ...backendHandlers(services),
    ...storageHandlers(services),
    ...fileHandlers(services),
    ...textHandlers(services),
    ...menuHandlers(services),
    ...windowHandlers(services),
    ...remoteHandlers(services),
    ...updateHandlers(services),
    ...(isWindowless && WINDOWLESS_HANDLERS),
  });
  const endRun = async (): Promise<void> => {
    backends.stopAll();
    endWatching();
    await Promise.all([
      writer.idle(),
      secrets.idle(),
      data.idle(),
      plugins.saveCache(),
      renewOwnCode(),
    ]);
  };
  return {
    plugins: plugins.host,
    workbench: requests,
    manifests,
    tellCaller,
    endRun,
    answer(...call) {
      memoryTrimmer.trimSoon();
      return answer(...call);
    },
  };
}

/** Plugins reload in place, but the product decides too much for that. */
function followProductFile(file: string, watcher: Watcher, inbox: Inbox): void {
  const watching = watcher.watch(file, 'entry', () => {
    if ((fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < performance.timeOrigin)
      return;
    watching.dispose();
    inbox.addNotice(t('product.json has changed. File > Restart applies it.'));
  });
}
