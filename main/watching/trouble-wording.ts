import { fileCauseOf } from '../../shared/base/file-causes';
import { t } from '../../shared/l10n/translate';
import type { WatchTrouble } from './messages';

const LIMITS: Record<string, string> = {
  ENOSPC: 'max_user_watches=1048576',
  EMFILE: 'max_user_instances=1024',
};

export function describeTrouble(
  { folder, code = '', message }: WatchTrouble,
  platform: NodeJS.Platform,
): string {
  const limit = platform === 'linux' ? LIMITS[code] : undefined;
  const cause = limit
    ? t('the system\'s limit on watches is reached. "sudo sysctl fs.inotify.{limit}" raises it', {
        limit,
      })
    : (fileCauseOf(code) ?? message);
  return t(
    'Not all of {folder} can be watched: {cause}. Until then, changes show when you come back to the window.',
    { folder, cause },
  );
}
