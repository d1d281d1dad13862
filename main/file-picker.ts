import { dialog, type BrowserWindow } from 'electron';
import type { PickOptions } from '../shared/ipc';

/** The paths that the user chose: none if they cancelled. */
export async function pick(
  window: BrowserWindow,
  { kind, title, defaultPath }: PickOptions,
): Promise<string[]> {
  if (kind === 'save') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      defaultPath,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled || !filePath ? [] : [filePath];
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath,
    properties:
      kind === 'folder' ? ['openDirectory', 'createDirectory'] : ['openFile', 'multiSelections'],
  });
  return canceled ? [] : filePaths;
}
