import { Paths } from '../../shared/base/paths';
import { guarded } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { isWorkspaceFile, WORKSPACE_EXTENSION } from '../../shared/stored/stored-state';
import type { IFileDialogs } from '../contracts/site-interfaces';
import type { Files } from '../files/files';
import type { HostWindow } from '../native-windows/host-window';
import type { Page } from '../pages/page';
import { plainNameOf } from '../pages/folder-names';
import { failure } from '../platform/status';
import type { FileOpener } from '../workbench/file-opener';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { RecentFolders } from '../workbench/recent-folders';
import type { CommandHandler } from './command';

export interface FolderCommandServices {
  files: Files;
  fileOpener: FileOpener;
  pages: PageLifecycle;
  recentFolders: RecentFolders;
  pickersIn: (host: HostWindow) => IFileDialogs;
}

function suggestedFile({ folders: { workspaceFile, first = '' } }: Page): string {
  return workspaceFile ?? Paths.join(first, plainNameOf(first) + WORKSPACE_EXTENSION);
}

export const folderCommands = ({
  files,
  fileOpener,
  pages,
  recentFolders,
  pickersIn,
}: FolderCommandServices) =>
  ({
    'mullion.openFolder': {
      async run({ host, window, page }) {
        const folder = await pickersIn(host).openFolder(t('Open Folder'), page?.folders.first);
        if (folder !== undefined) await fileOpener.openFolder(window, folder);
      },
    },
    'mullion.openWorkspace': {
      async run({ host, window, page }) {
        const [file] = await pickersIn(host).openFiles(t('Open Workspace'), page?.folders.first);
        if (file === undefined) return;
        if (!isWorkspaceFile(file))
          throw failure(
            t('{file} is not a workspace file. The name of one ends with {extension}.', {
              file,
              extension: WORKSPACE_EXTENSION,
            }),
          );
        await fileOpener.openFolder(window, file);
      },
    },
    'mullion.openRecent': {
      choices: () =>
        recentFolders
          .getFolders()
          .map((folder) => ({ argument: folder, label: Paths.readable(folder) })),
      run: ({ window }, folder) => (folder ? fileOpener.openFolder(window, folder) : undefined),
    },
    'mullion.addFolder': {
      async run({ host, window, page }) {
        const last = page?.folders.paths.at(-1);
        const folder = await pickersIn(host).openFolder(
          t('Add Folder'),
          last && Paths.dirname(last),
        );
        if (folder !== undefined) await (await pages.activeIn(window)).folders.add(folder);
      },
    },
    'mullion.removeFolder': {
      isEnabled: ({ page }) => page?.folders.first !== undefined,
      choices: ({ page }) =>
        page?.folders.paths.map((path) => ({ argument: path, label: page.folders.nameOf(path) })) ??
        [],
      run: ({ page }, folder) => (folder ? page?.folders.remove(folder) : undefined),
    },
    'mullion.saveWorkspaceAs': {
      isEnabled: ({ page }) => page?.folders.home !== undefined,
      async run({ host, page }) {
        const chosen =
          page && (await pickersIn(host).saveFile(t('Save Workspace As'), suggestedFile(page)));
        if (!page || chosen === undefined) return;
        const file = isWorkspaceFile(chosen) ? chosen : chosen + WORKSPACE_EXTENSION;
        // The picker has asked about replacing only the name that was typed.
        if (file !== chosen && (await files.stat(file)))
          throw failure(t('{file} exists already. To replace it, give its whole name.', { file }));
        await page.folders.saveAs(file);
        void guarded(() => recentFolders.add(file));
      },
    },
  }) satisfies Record<string, CommandHandler>;
