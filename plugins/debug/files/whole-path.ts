import { Paths, t } from 'mullion';

/** A relative path counts from the folder. */
export const wholePath = (folder: string, path: string): string =>
  Paths.isAbsolute(path) ? path : Paths.join(folder, path);

export const isOnDisk = (path: string): boolean => Paths.schemeOf(path) === undefined;

export const notOnDisk = (path: string): Error =>
  new Error(t('{path} is not on the disk, so it cannot be run.', { path: Paths.readable(path) }));
