import { untilAborted } from '../../shared/base/until-aborted';
import { describeIncomingPlugins, titleOf } from '../../shared/ipc/install-wording';
import { Paths } from '../../shared/base/paths';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import type { IPluginDescriptor } from '../contracts/plugins';
import type { HostWindows } from '../native-windows/host-windows';
import type { MainProcess } from '../platform/main-process';
import { ask } from '../widgets/message-dialog';
import { notify } from '../widgets/notifications';
import { withProgress } from '../widgets/progress';

/** Installs, updates and uninstalls for the user, who is asked each time. */
export class PluginInstalls {
  constructor(
    private readonly folder: string,
    private readonly main: MainProcess,
    private readonly windows: HostWindows,
  ) {}

  holds(pluginFolder: string): boolean {
    return Paths.dirname(pluginFolder) === Paths.join(this.folder);
  }

  /** Without a `spec`, it updates. */
  async install(spec: string | undefined): Promise<boolean> {
    const { main, windows } = this;
    const request = main.newNumber();
    const showInfo = (message: string): void =>
      void notify(windows.activeDocument(), 'info', message);
    let isWanted = false;
    let names: string;
    try {
      const label = spec === undefined ? t('Looking for updates') : t('Fetching the plugin');
      const incoming = await withProgress(
        windows.activeDocument(),
        label,
        new AbortController().signal,
        ({ signal }) => untilAborted(() => main.call('prepareInstall', request, spec), signal),
      );
      const [first] = incoming;
      if (!first) {
        showInfo(t('All plugins are up to date.'));
        return false;
      }
      names = Locale.list(incoming.map(({ name }) => name));
      const answer = await ask(windows.active().shell, {
        kind: 'warning',
        title: spec === undefined ? t('Update Plugins') : t('Install Plugin'),
        message:
          incoming.length === 1
            ? t('Install {name}?', { name: titleOf(first) })
            : t('{count, plural, one {Install this plugin?} other {Install these # plugins?}}', {
                count: incoming.length,
              }),
        detail: describeIncomingPlugins(incoming),
        answers: { cancel: t('Cancel'), install: t('Install') },
      });
      isWanted = answer === 'install';
    } finally {
      await main.call('finishInstall', request, isWanted);
    }
    if (isWanted) showInfo(t('Installed {names}.', { names }));
    return isWanted;
  }

  async uninstall({ id, name }: IPluginDescriptor): Promise<boolean> {
    const answer = await ask(this.windows.active().shell, {
      kind: 'question',
      title: t('Uninstall Plugin'),
      message: t('Uninstall {name}?', { name }),
      detail: t('Its preferences and what it has stored are kept.'),
      answers: { cancel: t('Cancel'), uninstall: t('Uninstall') },
    });
    if (answer === 'uninstall') await this.main.call('uninstallPlugin', id);
    return answer === 'uninstall';
  }
}
