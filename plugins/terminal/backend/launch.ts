// Which program a terminal runs, where, and with what environment.
import { Paths, type BackendCall } from 'mullion';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { ShellRequest } from './protocol';

/** These describe Electron, or the terminal that Mullion itself was started from. */
const NOT_INHERITED =
  /^(ELECTRON_.*|CHROME_DESKTOP|ORIGINAL_XDG_CURRENT_DESKTOP|COLUMNS|LINES|TERMCAP|TERM_PROGRAM_VERSION|TMUX|TMUX_PANE|STY|WINDOWID)$/i;

/** On macOS only a login shell gets the user's PATH. */
const SHELL_ARGUMENTS = process.platform === 'darwin' ? ['-l'] : [];
/** A shell believes the PWD that it is given, and would show an alias and go up from there. */
const LEAVE_ALIAS = 'cd -P . && unset OLDPWD && exec "$0" "$@"';

export function launchOf(
  request: ShellRequest,
  call: Pick<BackendCall, 'aliasOf'>,
): { file: string; args: string[]; cwd: string } {
  const program = request.command?.file ?? programFor(request.program);
  const args = [...(request.command?.args ?? SHELL_ARGUMENTS)];
  const folder = startingFolder(request.folder);
  const cwd = call.aliasOf(folder);
  return cwd === folder
    ? { file: program, args, cwd }
    : { file: '/bin/sh', args: ['-c', LEAVE_ALIAS, program, ...args], cwd };
}

function startingFolder(folder: string | undefined): string {
  const isThere = folder !== undefined && fs.existsSync(Buffer.from(Paths.toBytes(folder)));
  return isThere ? folder : os.homedir();
}

function programFor(preferred: string): string {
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

export function shellEnvironment(appName: string): NodeJS.ProcessEnv {
  const desktop = process.env.ORIGINAL_XDG_CURRENT_DESKTOP;
  return {
    // An app that the Finder starts has no locale.
    ...(process.platform === 'darwin' && !process.env.LANG ? { LC_CTYPE: 'UTF-8' } : {}),
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name)),
    ),
    ...(desktop ? { XDG_CURRENT_DESKTOP: desktop } : {}),
    COLORTERM: 'truecolor',
    TERM_PROGRAM: appName,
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
