import { Paths } from 'mullion';

/** A relative path counts from the folder. */
export const wholePath = (folder: string, path: string): string =>
  Paths.isAbsolute(path) ? path : Paths.join(folder, path);
