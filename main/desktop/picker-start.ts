import { Paths } from '../../shared/base/paths';

/** Where a file picker opens. Without an absolute path, Electron 43 and later open in Downloads. */
export function startingPath(asked: string | undefined, usualFolder: string): string {
  if (asked === undefined || !Paths.isAbsolute(asked)) return Paths.join(usualFolder, asked ?? '');
  if (Paths.schemeOf(asked) === undefined) return asked;
  // The system's picker knows only the disk.
  return Paths.join(usualFolder, Paths.segments(asked).at(-1) ?? '');
}
