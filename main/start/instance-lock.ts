import { app } from 'electron';
import fs from 'node:fs';
import path from 'node:path';
import type { OpenRequest } from '../../shared/ipc/app';

/** Says whether this is the first instance with this user data folder. If it is not, the first has been given the request. */
export function claimUserData(
  userData: string,
  request: OpenRequest,
  isPortable: boolean,
): boolean {
  const runtime = process.env.XDG_RUNTIME_DIR;
  // On Linux the lock is a symbolic link, which the FAT of most sticks cannot hold.
  if (isPortable && runtime && !canHoldLinks(userData)) {
    const lockFolder = path.join(runtime, 'mullion-locks', userData);
    fs.mkdirSync(lockFolder, { recursive: true });
    app.setPath('userData', lockFolder);
  }
  const isFirst = app.requestSingleInstanceLock({ request: JSON.stringify(request) });
  app.setPath('userData', userData);
  return isFirst;
}

function canHoldLinks(folder: string): boolean {
  const link = path.join(folder, `.link-${process.pid}`);
  try {
    fs.symlinkSync('.', link);
    fs.unlinkSync(link);
    return true;
  } catch {
    return false;
  }
}
