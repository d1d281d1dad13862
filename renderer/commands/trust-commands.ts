import { t } from '../../shared/l10n/translate';
import { isOnDisk } from '../files/files';
import type { FolderTrust } from '../registries/folder-trust';
import { notify } from '../widgets/notifications';
import type { CommandHandler } from './command';

/** An item says what it does, so that one which is out of date cannot do the opposite. */
const GRANT = 'grant:';
const WITHDRAW = 'withdraw:';

export const trustCommands = (trust: FolderTrust) =>
  ({
    'mullion.folderTrust': {
      choices: ({ page }) => [
        ...(page?.folders.paths ?? [])
          .filter((folder) => isOnDisk(folder) && !trust.isTrusted(folder))
          .map((folder) => ({ argument: GRANT + folder, label: t('Trust {folder}', { folder }) })),
        ...trust.folders.map((folder) => ({
          argument: WITHDRAW + folder,
          label: t('Withdraw Trust from {folder}', { folder }),
        })),
      ],
      async run({ host }, argument = '') {
        const grants = argument.startsWith(GRANT);
        const folder = argument.slice((grants ? GRANT : WITHDRAW).length);
        await trust.set(folder, grants);
        const message = grants
          ? t('{folder} is now trusted.', { folder })
          : t('{folder} is no longer trusted.', { folder });
        notify(host.view.document, 'info', message);
      },
    },
  }) satisfies Record<string, CommandHandler>;
