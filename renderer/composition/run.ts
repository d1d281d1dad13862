import { t } from '../../shared/l10n/translate';
import { IStatus } from '../platform/status';
import { notify, runForUser } from '../widgets/notifications';
import { recoverTexts } from '../workspace/recovered-texts';
import type { TextModel } from '../workspace/text-model';
import type { Workbench } from './compose';

/** Brings back what was stored and opens what was asked for. From then on it answers the main process. */
export async function run(workbench: Workbench): Promise<void> {
  const { main, startup, texts, windows, openRequests, hostWindows } = workbench;
  answerMain(workbench);
  main.on('open', (request) => openRequests.open(request));

  showStartupNotices(workbench);
  void workbench.firstPaint.settled.then(() => workbench.appUpdates.checkRegularly());
  let recovered: TextModel[] = [];
  await openRequests.openFirst(async () => {
    recovered = await recoverTexts(startup.recovered, texts, workbench.textFiles, main);
    await workbench.opener.restore(startup.stored.workbench.windows);
    workbench.stateSaver.start();
  }, startup.request);
  // A tab that does not show would leave the text of a deleted file to be dropped.
  for (const { input } of recovered.filter(({ isLeftBehind }) => isLeftBehind))
    for (const { editors } of windows.allPages())
      editors
        .find(input)
        ?.restore()
        .catch(() => undefined);
  if (recovered.some((model) => model.isDirty()))
    notify(hostWindows.activeDocument(), 'info', t('Your unsaved changes have been recovered.'));
  main.send('remoteReady');
  await Promise.all([
    workbench.emptyAreas.start(),
    ...windows.allPages().map(({ parts }) => parts.whenNoneIsLoading()),
  ]);
  workbench.runtime.styles.dropUnused();
  texts.releaseRetainedSoon();
}

function answerMain({
  main,
  log,
  hostWindows,
  commands,
  closer,
  plugins,
  texts,
  stateSaver,
}: Workbench): void {
  main.on('command', (id, argument, name) =>
    commands.runForUser(
      id,
      hostWindows.all().find((each) => each.name === name),
      argument,
    ),
  );
  main.on('quitRequested', () =>
    runForUser(hostWindows.activeDocument(), () => closer.quit(false)),
  );
  main.on('storeNow', () => Promise.all([texts.flushCopies(), stateSaver.saveNow()]));
  main.on('notice', (text) => notify(hostWindows.activeDocument(), 'warning', text));
  main.on('backendCrashed', (pluginId, message) => {
    log.add({ severity: IStatus.ERROR, pluginId, message });
    const restart = {
      id: 'restart',
      label: t('Restart Plugin'),
      run: () => plugins.reload(pluginId),
    };
    notify(hostWindows.activeDocument(), 'error', message, undefined, [restart]);
  });
}

function showStartupNotices({ startup, hostWindows, keys, firstPaint }: Workbench): void {
  const page = hostWindows.activeDocument();
  for (const notice of startup.notices) notify(page, 'warning', notice);
  if (startup.safeMode) notify(page, 'info', t('Safe mode: only the bundled plugins are loaded.'));
  void firstPaint.drawn.then(() => {
    const clashes = keys.clashes();
    if (clashes.length > 0)
      notify(
        page,
        'warning',
        t('Some keys clash. You can change them in the preferences.'),
        clashes.join('\n'),
      );
  });
}
