import { DisposableStore } from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import type { AvailableUpdate } from '../../shared/ipc/updates';
import { t } from '../../shared/l10n/translate';
import type { Product } from '../../shared/manifests/product';
import { CHECK_FOR_UPDATES } from '../../shared/preferences/preference-ids';
import type { IPreferenceStore } from '../contracts/registries';
import type { HostWindows } from '../native-windows/host-windows';
import { listen } from '../platform/dom';
import type { Log } from '../platform/log';
import type { MainProcess } from '../platform/main-process';
import { IStatus, WORKBENCH_ID } from '../platform/status';
import type { IAction } from '../widgets/action';
import { ask } from '../widgets/message-dialog';
import { notify } from '../widgets/notifications';
import { ProgressRow } from '../widgets/progress';
import type { StatusItems } from '../workbench/status-items';
import type { WindowCloser } from '../workbench/window-closer';
import { megabytesOf, offerUpdate, whileInstalling } from './update-dialog';

const DAY_MS = 24 * 60 * 60 * 1000;

/** Takes the user through an update: it is found, they have it downloaded, and they choose when to restart. */
export class Updates {
  private found: AvailableUpdate | undefined;
  private stage: 'downloading' | 'downloaded' | undefined;
  /** The notification and the status item of the current stage. */
  private readonly shown = new DisposableStore();

  constructor(
    private readonly product: Product,
    private readonly main: MainProcess,
    private readonly preferences: IPreferenceStore,
    private readonly windows: HostWindows,
    private readonly statusItems: StatusItems,
    private readonly closer: WindowCloser,
    private readonly log: Log,
  ) {}

  /** Checks now and then once a day, unless the user has turned that off. A failure is only logged. */
  checkRegularly(): void {
    if (!this.product.updates) return;
    void this.checkQuietly();
    setInterval(() => void this.checkQuietly(), DAY_MS);
  }

  async checkForUser(): Promise<void> {
    const { name, version } = this.product;
    if (this.stage === 'downloading') {
      notify(this.windows.activeDocument(), 'info', t('The update is being downloaded.'));
      return;
    }
    const row = new ProgressRow(this.windows.activeDocument(), t('Checking for updates'));
    const cancelled = new Promise<undefined>((resolve) =>
      listen(row.signal, 'abort', () => resolve(undefined)),
    );
    row.showSoon();
    try {
      const checking = this.stage ? this.found : this.main.call('checkForUpdate');
      const found = await Promise.race([checking, cancelled]).finally(() => row.dispose());
      if (row.signal.aborted) return;
      this.found = found;
    } catch (error) {
      return this.showFailure(t('The check for updates has failed.'), error);
    }
    if (this.found) return this.offer(this.found);
    await this.tell(
      'info',
      t('{name} is up to date.', { name }),
      t('You have version {version}.', { version }),
    );
  }

  private async checkQuietly(): Promise<void> {
    if (this.stage || this.preferences.getValue(CHECK_FOR_UPDATES) === false) return;
    try {
      const update = await this.main.call('checkForUpdate');
      // The user may have asked meanwhile.
      if (!update || this.stage || update.version === this.found?.version) return;
      this.found = update;
      const details = { id: 'details', label: t('See What Is New'), run: () => this.offer(update) };
      this.announce(
        t('{name} {version} is available.', { name: this.product.name, version: update.version }),
        details,
      );
    } catch (error) {
      // Not translated: it is only logged.
      const message = `The check for updates has failed. ${messageOf(error)}`;
      this.log.add({ severity: IStatus.INFO, pluginId: WORKBENCH_ID, message });
    }
  }

  private async offer(update: AvailableUpdate): Promise<void> {
    const isDownloaded = this.stage === 'downloaded';
    if (!isDownloaded) this.shown.clear();
    if (!(await offerUpdate(this.windows.active().shell, this.product, update, isDownloaded)))
      return;
    if (isDownloaded) await this.restart(update);
    else if (!this.stage && 'size' in update.way) await this.download(update, update.way.size);
  }

  private async download(update: AvailableUpdate, size: number): Promise<void> {
    const { name } = this.product;
    const { version } = update;
    const row = new ProgressRow(
      this.windows.activeDocument(),
      t('Downloading {name} {version}', { name, version }),
    );
    const following = this.main.on('updateDownloading', (received) =>
      row.report(
        t('{received, number} of {size, number} MB', {
          received: megabytesOf(received),
          size: megabytesOf(size),
        }),
        received / size,
      ),
    );
    listen(row.signal, 'abort', () => this.main.send('cancelUpdateDownload'));
    row.showSoon();
    this.stage = 'downloading';
    try {
      await this.main.call('downloadUpdate');
    } catch (error) {
      this.stage = undefined;
      if (row.signal.aborted) return;
      // The user is at other work by now, so this is no dialog.
      const message = t('The update could not be downloaded. Nothing has changed.');
      const again = { id: 'again', label: t('Try Again'), run: () => this.checkForUser() };
      this.logFailure(message, error);
      this.shown.add(
        notify(this.windows.activeDocument(), 'warning', message, messageOf(error), [again]),
      );
      return;
    } finally {
      following.dispose();
      row.dispose();
    }
    this.stage = 'downloaded';
    const now = { id: 'restart', label: t('Restart Now'), run: () => this.restart(update) };
    this.announce(t('{name} {version} is ready to install.', { name, version }), now, {
      id: 'later',
      label: t('Later'),
      run: () => undefined,
    });
    const item = {
      id: 'mullion.update',
      label: t('Restart to Update'),
      run: () => this.offer(update),
    };
    this.shown.add(this.statusItems.addTo(undefined, item));
  }

  private async restart({ version }: AvailableUpdate): Promise<void> {
    const { name, version: running } = this.product;
    const install = (): Promise<void> =>
      whileInstalling(
        this.windows.active().shell,
        t('Installing {name} {version}…', { name, version }),
        this.main.call('installUpdate'),
      );
    try {
      await this.closer.restartKeepingTexts(install);
    } catch (error) {
      await this.showFailure(
        t('The update could not be installed. You still have version {version}.', {
          version: running,
        }),
        error,
      );
    }
  }

  private announce(message: string, ...actions: IAction[]): void {
    this.shown.clear();
    this.shown.add(notify(this.windows.activeDocument(), 'info', message, undefined, actions));
  }

  private async showFailure(message: string, error: unknown): Promise<void> {
    this.logFailure(message, error);
    await this.tell('error', message, messageOf(error));
  }

  private logFailure(message: string, error: unknown): void {
    this.log.add({
      severity: IStatus.WARNING,
      pluginId: WORKBENCH_ID,
      message: `${message} ${messageOf(error)}`,
    });
  }

  private async tell(kind: 'info' | 'error', message: string, detail: string): Promise<void> {
    await ask(this.windows.active().shell, {
      kind,
      title: t('Update', {}, 'title of a dialog'),
      message,
      detail,
      answers: { ok: t('OK') },
    });
  }
}
