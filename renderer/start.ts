// The renderer's entry. It is also the file that plugins get as the module `mullion`.
import './styles/index.css';
import { Turns } from '../shared/turns';
import { guarded, messageOf, setUnexpectedErrorHandler } from '../shared/unexpected-error';
import { Commands } from './commands/commands';
import { keepEarlyKeys } from './commands/early-keys';
import { handleKeys } from './commands/keyboard';
import { showCommands } from './commands/surfaces';
import { showWelcome } from './commands/welcome';
import { Composite } from './components/composite';
import { factoryOf } from './components/container';
import { ICommandService } from './contracts/actions';
import { builtIn, registerBuiltInTypes } from './parts/built-in-types';
import { setPageChooser } from './parts/page-binding';
import { confirmClosing } from './parts/saving';
import { callHost, onHostEvent } from './platform/host';
import { logError, log } from './platform/log';
import { installPlugins } from './plugins/catalogue';
import { createRegistries } from './registries/registries';
import { HostWindow } from './widgets/host-window';
import { notify, runForUser } from './widgets/notifications';
import { setShellGuard } from './widgets/shell';
import { followAppearance } from './workbench/appearance';
import { followTexts } from './workbench/follow-texts';
import { openRequested } from './workbench/opening';
import { reportPluginProblems } from './workbench/plugin-problems';
import { Workbench } from './workbench/workbench';
import {
  discardingChanges,
  flushRecoveryCopies,
  releaseRetainedSoon,
} from './workspace/open-texts';
import { openDroppedFiles } from './commands/dropped-files';
import { followPlugins } from './workbench/follow-plugins';
import { setComparer } from './workspace/save-questions';
import { showComparison } from './commands/compare-dialog';
import { IStatus } from './platform/status';
import { recoverTexts } from './workspace/recovered-texts';
import { showFirstWindow } from './platform/settling';
import type { StartupData } from '../shared/ipc';
import { dropUnusedStyles } from './plugins/plugin-styles';

export * from './index';

const activeDocument = (): Document => HostWindow.all()[0]?.view.document ?? document;

function connect(workbench: Workbench, commands: Commands): void {
  setPageChooser(({ element }) => {
    const window = workbench.windowOf(HostWindow.of(element));
    // What is in no window serves the whole workbench, and must not end with a page.
    return window && (window.activePage ?? workbench.allPages()[0])?.front;
  });
  setShellGuard(async (shell) => {
    if (await confirmClosing([shell], shell)) discardingChanges(() => shell.dispose());
  });
  builtIn(
    ICommandService,
    factoryOf((container) => ({
      getCommands: () => commands.describe(HostWindow.of(container.get(Composite).element)),
      execute: (id, argument) =>
        commands.execute(id, HostWindow.of(container.get(Composite).element), argument),
    })),
  );
  HostWindow.opened.add((host) => {
    keepEarlyKeys(host, commands);
    handleKeys(host, commands);
    openDroppedFiles(host, workbench);
  });
  workbench.windowAdded.add((window) => showWelcome(window.emptyArea, undefined, commands));
  workbench.pageAdded.add((page) => showWelcome(page.layout.emptyArea, page.folder, commands));
  showCommands(commands);
  followTexts(workbench);
  followPlugins(workbench);
  setComparer(showComparison);
}

async function start(): Promise<void> {
  setUnexpectedErrorHandler(logError);
  onHostEvent('ping', () => callHost('pong'));
  const startup = JSON.parse(await callHost('startup')) as StartupData;
  installPlugins(startup);
  registerBuiltInTypes();
  const registries = createRegistries(startup);
  followAppearance(registries.preferences);
  const workbench = new Workbench(startup, registries);
  const commands = new Commands(workbench);
  connect(workbench, commands);

  const requests = new Turns();
  onHostEvent('command', (id, argument, name) =>
    commands.runForUser(
      id,
      HostWindow.all().find((each) => each.name === name),
      argument,
    ),
  );
  onHostEvent('quitRequested', () => runForUser(activeDocument(), () => workbench.close(false)));
  onHostEvent('storeNow', () => Promise.all([flushRecoveryCopies(), workbench.saver.saveNow()]));
  onHostEvent('backendCrashed', (pluginId, message) => {
    log({ severity: IStatus.ERROR, pluginId, message });
    const restart = {
      id: 'restart',
      label: 'Restart Plugin',
      run: () => registries.plugins.reload(pluginId),
    };
    notify(activeDocument(), 'error', message, undefined, [restart]);
  });
  onHostEvent('notice', (text) => notify(activeDocument(), 'warning', text));
  onHostEvent('open', (request) =>
    requests.take(async () => {
      workbench.activeWindow?.host.focus();
      await openRequested(workbench, request);
    }),
  );

  void HostWindow.learnScreens(startup.workAreas);
  for (const notice of startup.notices) notify(document, 'warning', notice);
  guarded(() => reportPluginProblems(startup.problems));
  if (startup.safeMode) notify(document, 'info', 'Safe mode: only the bundled plugins are loaded.');
  const clashes = commands.keys.clashes();
  if (clashes.length > 0)
    notify(
      document,
      'warning',
      'Some keys clash. You can change them in the preferences.',
      clashes.join('\n'),
    );
  await requests.take(async () => {
    const recovered = await recoverTexts(startup.recovered);
    await workbench.restore(startup.stored.workbench.windows);
    workbench.saver.start();
    await openRequested(workbench, startup.request);
    if (recovered > 0)
      notify(activeDocument(), 'info', 'Your unsaved changes have been recovered.');
  });
  await Promise.all(workbench.allPages().map(({ parts }) => parts.whenNoneIsLoading()));
  dropUnusedStyles();
  releaseRetainedSoon();
  await showFirstWindow();
}

start().catch((error: unknown) => {
  logError(error);
  notify(document, 'error', 'Mullion could not start.', messageOf(error));
});
