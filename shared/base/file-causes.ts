import { t } from '../l10n/translate';

/** What each of the system's error codes means, in the words that follow "Cannot read a.txt:". */
export function fileCauseOf(code: string): string | undefined {
  switch (code) {
    case 'ENOENT':
      return t('it does not exist');
    case 'EACCES':
    case 'EPERM':
      return t('permission is denied');
    case 'EROFS':
      return t('the disk is read-only');
    case 'ENOSPC':
      return t('the disk is full');
    case 'EDQUOT':
      return t('the disk quota is used up');
    case 'EFBIG':
      return t('the file would be too large');
    case 'EEXIST':
      return t('there is something of that name already');
    case 'EISDIR':
      return t('it is a folder');
    case 'ENOTDIR':
      return t('a part of its path is not a folder');
    case 'ELOOP':
      return t('its symbolic links form a loop');
    case 'ENAMETOOLONG':
      return t('its name is too long');
    case 'EBUSY':
      return t('another program is using it');
    default:
      return undefined;
  }
}
