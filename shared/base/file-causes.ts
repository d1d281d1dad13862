/** What each of the system's error codes means, in the words that follow "Cannot read a.txt:". */
export const FILE_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  EEXIST: 'there is something of that name already',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  EBUSY: 'another program is using it',
};

export const MEGABYTE = 1024 * 1024;
/** No larger file is read whole. */
export const MAX_FILE_BYTES = 128 * MEGABYTE;
