// All that a file has beside its content: owner, mode, access control list and extended attributes.
import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import os from 'node:os';

const ACCESS_LIST = 'system.posix_acl_access';
/** They vouch for the old content, and the system drops or renews them at any write. */
const OF_THE_CONTENT = ['security.capability', 'security.ima', 'security.evm'];

/** The library's errors have no code, and the system words them in the user's language, but they end with its number. */
function isUnsupportedBySystem(error: unknown): boolean {
  const { ENOTSUP, ENOSYS } = os.constants.errno;
  return [ENOTSUP, ENOSYS].some((number) => String(error).includes(`(os error ${number})`));
}

/** Asks only for what differs, since FAT, SMB and many FUSE mounts refuse any change. */
export async function copyOwnerAndMode(old: Stats, to: FileHandle): Promise<void> {
  const made = await to.stat();
  if (made.uid !== old.uid || made.gid !== old.gid) await to.chown(old.uid, old.gid);
  if (made.mode !== old.mode) await to.chmod(old.mode);
}

/** For Linux, where the access control list is one of them. */
export async function copyExtendedAttributes(from: string, to: string): Promise<void> {
  const { getAttribute, listAttributes, removeAttribute, setAttribute } =
    await import('@napi-rs/xattr');
  const namesOf = (file: string): Promise<string[]> =>
    listAttributes(file).catch((error: unknown) => {
      if (isUnsupportedBySystem(error)) return [];
      throw error;
    });
  const [wanted, present] = await Promise.all([namesOf(from), namesOf(to)]);
  // A new file inherits its folder's default list, which the old one may never have had.
  if (present.includes(ACCESS_LIST) && !wanted.includes(ACCESS_LIST))
    await removeAttribute(to, ACCESS_LIST);
  for (const name of wanted.filter((each) => !OF_THE_CONTENT.includes(each))) {
    const value = await getAttribute(from, name);
    // Not translated: the caller writes the file in place instead, and shows no error.
    if (!value) throw new Error(`The attribute ${name} cannot be read.`);
    if (!(present.includes(name) && (await getAttribute(to, name))?.equals(value)))
      await setAttribute(to, name, value);
  }
}
