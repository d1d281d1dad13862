import { Paths } from '../../shared/base/paths';

/** Where a file picker opens. Without an absolute path, Electron 43 and later open in Downloads. */
export function startingPath(asked: string | undefined, usualFolder: string): string {
  return asked !== undefined && Paths.isAbsolute(asked)
    ? asked
    : Paths.join(usualFolder, asked ?? '');
}
