import path from 'node:path';
import { resolveLinks, targetOfLink } from './disk';
import { unlessMissing } from './file-error';

/** The path with every symbolic link resolved. The file, or a link's target, need not exist. */
export async function realPath(file: string): Promise<string> {
  const resolved = await unlessMissing(resolveLinks(file));
  if (resolved !== undefined || path.dirname(file) === file) return resolved ?? file;
  const folder = await realPath(path.dirname(file));
  const target = await targetOfLink(file).catch(() => undefined);
  return target ? realPath(path.resolve(folder, target)) : path.join(folder, path.basename(file));
}
