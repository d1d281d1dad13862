// Hands files to the system's trash, editors and file manager. Electron's own calls would lose the
// bytes of a name that is not UTF-8, and so could reach another file; a URL keeps them.
import { shell } from 'electron';
import path from 'node:path';
import { promisify } from 'node:util';
import { t } from '../../shared/l10n/translate';
import { fileUrlOf, hasRawBytes } from '../files/disk';

export async function trash(file: string): Promise<void> {
  if (!hasRawBytes(file)) return shell.trashItem(file);
  const { execFile } = await import('node:child_process');
  await promisify(execFile)('gio', ['trash', fileUrlOf(file)]);
}

export async function openInSystem(file: string): Promise<void> {
  if (hasRawBytes(file)) return shell.openExternal(fileUrlOf(file));
  const failure = await shell.openPath(file);
  if (failure)
    throw new Error(t('The system cannot open {file}: {cause}', { file, cause: failure }));
}

export async function showInSystem(file: string): Promise<void> {
  if (hasRawBytes(file)) await shell.openExternal(fileUrlOf(path.dirname(file)));
  else shell.showItemInFolder(path.normalize(file));
}
