// Which paths on Linux depend on a server or on another program, so that any call about them can hang.
import fs from 'node:fs/promises';
import { Paths } from '../../shared/base/paths';
import { realPath } from '../files/real-path';

const SERVED_TYPES = /^(nfs|cifs|smb|9p|ceph|afs|lustre|autofs|virtiofs|vboxsf|davfs|fuse)/;

/** @param table the text of /proc/self/mounts, which writes a space in a path as `\040` */
export function servedMountsIn(table: string): string[] {
  return table.split('\n').flatMap((line) => {
    const [, place = '', type = ''] = line.split(' ');
    const unescaped = (_: string, octal: string): string => String.fromCharCode(parseInt(octal, 8));
    return SERVED_TYPES.test(type) ? place.replace(/\\([0-7]{3})/g, unescaped) : [];
  });
}

/** Whether the path is on such a mount, leads to one, or has one inside it. */
export async function touchesMount(file: string, mounts: readonly string[]): Promise<boolean> {
  const touches = (each: string): boolean =>
    mounts.some((mount) => Paths.contains(mount, each) || Paths.contains(each, mount));
  // Following links asks the mount itself, so the path as it is written comes first.
  return mounts.length > 0 && (touches(file) || touches(await realPath(file).catch(() => file)));
}

/** Never rejects. Without the table of mounts, any path may hang. */
export function mayHang(file: string): Promise<boolean> {
  return fs.readFile('/proc/self/mounts', 'utf8').then(
    (table) => touchesMount(file, servedMountsIn(table)),
    () => true,
  );
}
