import { Paths } from '../base/paths';

/** A page waits this long for its folder's preferences. If they take longer, they arrive as changes. */
export const LONGEST_FOLDER_WAIT_MS = 200;

export const folderPreferencesFile = (folder: string): string =>
  Paths.join(folder, '.mullion', 'preferences.json');
