import { t } from '../../shared/l10n/translate';
import { isWorkspaceFile, type FolderState } from '../../shared/stored/stored-state';
import type { IAdaptable } from '../components/container';
import { FolderInput } from '../contracts/editor-input';
import type { Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { Paths } from '../../shared/base/paths';

/** Opens a page on a `.code-workspace` file. The page does not keep it: its own input is its first folder. */
export class WorkspaceInput implements IAdaptable {
  constructor(readonly state: Required<Omit<FolderState, 'folder'>>) {}

  getAdapter(): undefined {
    return undefined;
  }
}

/** The input for a page on a folder or a workspace file. It rejects with the cause if the path is neither. */
export async function pageInputFor(
  path: string,
  files: Files,
  main: MainProcess,
): Promise<FolderInput | WorkspaceInput> {
  const input = new FolderInput(path);
  if ((await files.stat(input.path))?.kind === 'folder') return input;
  if (!isWorkspaceFile(path))
    throw failure(
      t('Cannot open {path}: there is no such folder.', { path: Paths.readable(path) }),
    );
  const folders = await main.call('readWorkspaceFile', input.path);
  // Reading it may have trusted its folders, as the command line asked.
  await main.eventsDelivered();
  return new WorkspaceInput({ workspaceFile: input.path, folders });
}
