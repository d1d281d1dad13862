import type { UpdateCalls } from '../../../shared/ipc/updates';
import { t } from '../../../shared/l10n/translate';
import type { Updater } from '../../desktop/updater';
import type { Windows } from '../../windows/windows';
import type { Handlers } from '../ipc-server';
import { nothing } from './arguments';

interface UpdateServices {
  windows: Windows;
  /** Undefined for a product without `updates`. */
  loadUpdater: () => Promise<Updater | undefined>;
}

export function updateHandlers({ windows, loadUpdater }: UpdateServices): Handlers<UpdateCalls> {
  const step = <T>(take: (updater: Updater) => T | Promise<T>) => ({
    args: nothing,
    async answer(): Promise<T> {
      const updater = await loadUpdater();
      if (!updater) throw new Error(t('This product has no updates.'));
      return take(updater);
    },
  });
  return {
    checkForUpdate: step((updater) => updater.check()),
    downloadUpdate: step((updater) =>
      updater.download((received) => windows.send('updateDownloading', received)),
    ),
    cancelUpdateDownload: step((updater) => updater.cancelDownload()),
    installUpdate: step((updater) => updater.install()),
  };
}
