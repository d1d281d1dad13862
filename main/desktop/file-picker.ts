import { dialog, type BrowserWindow } from 'electron';
import os from 'node:os';
import path from 'node:path';
import type { PickOptions } from '../../shared/ipc/windows';
import { t } from '../../shared/l10n/translate';
import { spellingsOf } from '../files/spellings';
import { startingPath } from './picker-start';

/** The system's dialogs for files and folders. */
export class FilePicker {
  private lastFolder: string | undefined;

  constructor(
    private readonly menus: { whileNative<T>(action: () => Promise<T>): Promise<T> },
    private readonly recentFolder: () => string | undefined,
  ) {}

  /** The paths that the user chose: none if they cancelled. */
  async pick(window: BrowserWindow, options: PickOptions): Promise<string[]> {
    const usual = this.lastFolder ?? this.recentFolder() ?? os.homedir();
    const defaultPath = startingPath(options.defaultPath, usual);
    const chosen = await this.menus.whileNative(() => show(window, { ...options, defaultPath }));
    const paths = chosen.flatMap(spellingsOf);
    if (options.kind !== 'files' && paths.length > 1)
      throw new Error(
        t('Several names look like {path}, and the system’s dialog does not tell them apart.', {
          path: chosen[0],
        }),
      );
    if (paths[0] !== undefined) this.lastFolder = path.dirname(paths[0]);
    return paths;
  }
}

async function show(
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
