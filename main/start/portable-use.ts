// Keeps the system's libraries from writing into the home folder of a computer that the app only visits.
import { app } from 'electron';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Tells backends where to keep what they download. */
const PORTABLE_VARIABLE = 'MULLION_PORTABLE_FOLDER';

/** The launcher of a .tar.gz has changed it for Chromium's first helpers, which have started by now. */
export function restoreUsersCache(): void {
  const users = process.env.MULLION_USERS_CACHE;
  delete process.env.MULLION_USERS_CACHE;
  delete process.env[PORTABLE_VARIABLE];
  if (users !== undefined) setCacheFolder(users);
}

/** Call it before the app is ready. */
export function stayInside(data: string): void {
  process.env[PORTABLE_VARIABLE] = data;
  if (process.platform !== 'linux') return;
  const system = path.join(data, 'system');
  // GTK and fontconfig read it once. A browser that the app opens later must get the user's own.
  const users = process.env.XDG_CACHE_HOME;
  setCacheFolder(system);
  app.once('browser-window-created', (_event, { webContents }) =>
    webContents.once('did-finish-load', () => setCacheFolder(users)),
  );
  // Chromium makes a database of certificates at the first https request. One that the user has is still used.
  const dataHome = process.env.XDG_DATA_HOME || path.join(os.homedir(), '.local/share');
  const databases = [path.join(os.homedir(), '.pki/nssdb'), path.join(dataHome, 'pki/nssdb')];
  if (databases.some((each) => fs.existsSync(each))) return;
  fs.mkdirSync(path.join(system, '.pki/nssdb'), { recursive: true });
  app.setPath('home', system);
}

function setCacheFolder(folder: string | undefined): void {
  if (folder) process.env.XDG_CACHE_HOME = folder;
  else delete process.env.XDG_CACHE_HOME;
}
