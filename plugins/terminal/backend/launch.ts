// Which program a terminal runs, where, and with what environment.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** These describe Electron, or the terminal that Mullion itself was started from. */
const NOT_INHERITED =
  /^(ELECTRON_.*|CHROME_DESKTOP|ORIGINAL_XDG_CURRENT_DESKTOP|COLUMNS|LINES|TERMCAP|TERM_PROGRAM_VERSION|TMUX|TMUX_PANE|STY|WINDOWID)$/i;

export function programFor(preferred: string): string {
  if (preferred === '') return usualShell();
  // Windows completes the name by rules of its own, and says itself when that fails.
  if (process.platform === 'win32') return preferred;
  const folders = preferred.includes('/') ? [''] : (process.env.PATH ?? '').split(path.delimiter);
  const found = folders.map((folder) => path.resolve(folder, preferred)).find(canRun);
  if (found) return found;
  throw new Error(
    `There is no program "${preferred}". Change the terminal's Shell in Preferences.`,
  );
}

/** On macOS only a login shell gets the user's PATH. */
export const SHELL_ARGUMENTS = process.platform === 'darwin' ? ['-l'] : [];

export function startingFolder(folder: string | undefined): string {
  return folder !== undefined && fs.existsSync(folder) ? folder : os.homedir();
}

export function shellEnvironment(): NodeJS.ProcessEnv {
  const desktop = process.env.ORIGINAL_XDG_CURRENT_DESKTOP;
  return {
    // An app that the Finder starts has no locale.
    ...(process.platform === 'darwin' && !process.env.LANG ? { LC_CTYPE: 'UTF-8' } : {}),
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name)),
    ),
    ...(desktop ? { XDG_CURRENT_DESKTOP: desktop } : {}),
    COLORTERM: 'truecolor',
    TERM_PROGRAM: 'Mullion',
  };
}

function usualShell(): string {
  if (process.platform === 'win32') return 'powershell.exe';
  return [process.env.SHELL, accountShell()].find((file) => file && canRun(file)) ?? '/bin/sh';
}

function accountShell(): string | undefined {
  try {
    return os.userInfo().shell ?? undefined;
  } catch {
    // A container's user may have no account.
    return undefined;
  }
}

function canRun(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
