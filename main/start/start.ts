// The shortest way to the first window. All else loads while that window's process is starting.
import { app, ipcMain, Menu, nativeImage, protocol, session } from 'electron';
import { CALLER_VARIABLE } from '../arguments/handed-over';
import { type CommandLine, parseCommandLine, runsWithoutWindow } from '../arguments/command-line';
import { restrictContents, restrictSession } from '../windows/security';
import { Inbox } from '../bridge/inbox';
import { APP_ORIGIN, type OpenRequest, PAGE_URL } from '../../shared/ipc/app';
import { CALL_CHANNEL } from '../../shared/ipc/contract';
import { readStartupHints, type StartupHints } from '../store/startup-hints';
import { Theme } from '../windows/theme';
import path from 'node:path';
import type { Application, StartupContext } from '../application';
import { Windows } from '../windows/windows';
import { serve, respond } from '../serving/app-scheme';
import { firstPage } from '../serving/first-page';
import { distFolder, type SourceProduct } from '../installation';
import { chooseLocale, languagesIn } from '../l10n/choose-locale';
import { LOCALE, THEME } from '../../shared/preferences/preference-ids';
import { ICON_PATH, type Product } from '../../shared/manifests/product';
import { stayInside } from './portable-use';
import { setTimeout as pauseFor } from 'node:timers/promises';

/** The page asks for its files in one burst, which a pause of this length ends. */
const PAUSE_MS = 8;
/** In case it never asks. */
const LONGEST_WAIT_MS = 400;

/** @param portable the user data folder, if that lies beside the executable */
export async function start(
  line: CommandLine,
  product: Product,
  source: SourceProduct | undefined,
  portable: string | undefined,
): Promise<void> {
  // Once it is ready, Chromium has added variables of its own.
  const { [CALLER_VARIABLE]: callerAddress, ...givenEnvironment } = process.env;
  delete process.env[CALLER_VARIABLE];
  if (portable) stayInside(portable);
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: 'mullion', privileges }]);
  Menu.setApplicationMenu(null);
  app.on('web-contents-created', (_event, contents) => restrictContents(contents));

  const inbox = new Inbox(line.request);
  app.on('second-instance', (_event, _argv, _cwd, handed) =>
    inbox.open(JSON.parse((handed as { request: string }).request) as OpenRequest),
  );
  app.on('open-file', (event, file) => {
    event.preventDefault();
    inbox.open(parseCommandLine(['--', file], '/').request);
  });
  app.on('open-url', (event, link) => {
    event.preventDefault();
    inbox.open({ folders: [], files: [], links: [link] });
  });

  const stored = readStartupHints(app.getPath('userData'));
  const localeFor = (preference: unknown): string =>
    chooseLocale(
      [line.locale, preference, product.preferences[LOCALE]],
      process.platform === 'linux' || givenEnvironment.LANGUAGE
        ? languagesIn(givenEnvironment)
        : app.getPreferredSystemLanguages(),
      product.locales,
    );
  // For what Chromium words itself, such as the date picker. Left alone, it follows the system.
  if (line.locale ?? stored.locale ?? product.preferences[LOCALE] ?? product.locales)
    app.commandLine.appendSwitch('lang', localeFor(stored.locale));

  const run = runsWithoutWindow(line)
    ? new (await import('./windowless-run')).WindowlessRun(line, product, callerAddress)
    : undefined;

  await app.whenReady();
  const hints: StartupHints = run ? { visiblePlugins: [] } : stored;
  const theme = new Theme(product.preferences[THEME]);
  theme.choose(hints.theme);
  run?.keepSessionApart();
  restrictSession(session.defaultSession);
  let begin = (): void => undefined;
  // Once the page has its scripts, its process is busy compiling them, and this one has time.
  const application = new Promise<void>((resolve) => (begin = resolve)).then(() =>
    loadApplication({
      line,
      product,
      productFile: source?.file,
      runFolder: run?.folder,
      givenEnvironment,
      likelyLocale: localeFor(stored.locale),
      localeFor,
      windows,
      inbox,
      theme,
      icon: () => icon ?? nativeImage.createFromPath(iconFile),
    }),
  );
  const plugins = application.then((loaded) => loaded.plugins);
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, args: unknown) => {
    begin();
    return (await application).answer(event, name, args);
  });
  setTimeout(begin, LONGEST_WAIT_MS);
  const iconFile = path.join(distFolder, ICON_PATH);
  const drawn = source && Buffer.from(source.icon, 'base64');
  let isFirstLoad = true;
  /** A later page is prepared before anyone knows whether it will show a file. */
  const nextPage = (): string => {
    const { visiblePlugins } = isFirstLoad ? hints : readStartupHints(app.getPath('userData'));
    const showsText = !isFirstLoad || line.request.files.length > 0;
    isFirstLoad = false;
    return firstPage(product, visiblePlugins, showsText);
  };
  let pause: NodeJS.Timeout | undefined;
  // protocol.handle would load Node's whole fetch implementation on the way to the first paint.
  protocol.registerBufferProtocol('mullion', ({ url }, answer) => {
    if (url === PAGE_URL) return answer(respond(nextPage(), '.html'));
    if (drawn && url === APP_ORIGIN + ICON_PATH) return answer(respond(drawn, '.png'));
    void serve(url, plugins).then(answer);
    pause = pause?.refresh() ?? setTimeout(begin, PAUSE_MS);
  });
  const icon = drawn && nativeImage.createFromBuffer(drawn);
  if (icon) app.dock?.setIcon(icon);
  // Elsewhere, a packaged app's windows have the icon of its executable.
  const windows = new Windows(
    hints.place,
    theme,
    icon ?? (process.platform === 'linux' ? iconFile : undefined),
    run !== undefined,
  );
  await plugins;
  await run?.runToEnd(await application, windows.first.webContents);
}

/** The application is a file of its own, so that nothing of it is read before the window opens. */
async function loadApplication(beginnings: StartupContext): Promise<Application> {
  const { loadCached } = await import('./cached-module');
  const cacheFile = path.join(app.getPath('userData'), 'application-code.cache');
  const { exports, newCache } = loadCached<typeof import('../application')>(
    path.join(distFolder, 'application.js'),
    cacheFile,
  );
  // The last of the page's scripts wait for this thread.
  await pauseFor(1);
  return exports.startApplication(beginnings, { file: cacheFile, renew: newCache });
}
