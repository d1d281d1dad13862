// Which program a terminal runs, where, and with what environment.
import { Paths, t, type BackendCall } from 'mullion';
import fs from 'node:fs';
import os from 'node:os';
import type { ShellRequest } from './protocol';

/** These describe the terminal that Mullion itself was started from. */
const NOT_INHERITED = /^(COLUMNS|LINES|TERMCAP|TERM_PROGRAM_VERSION|TMUX|TMUX_PANE|STY|WINDOWID)$/i;

/** On macOS only a login shell gets the user's PATH. */
const SHELL_ARGUMENTS = process.platform === 'darwin' ? ['-l'] : [];
/** A shell believes the PWD that it is given, and would show an alias and go up from there. */
const LEAVE_ALIAS = 'cd -P . && unset OLDPWD && exec "$0" "$@"';

export async function launchOf(
  request: ShellRequest,
  call: Pick<BackendCall, 'aliasOf' | 'findProgram'>,
): Promise<{ file: string; args: string[]; cwd: string }> {
  const program = request.command?.file ?? (await programFor(request.program, call));
  const args = [...(request.command?.args ?? SHELL_ARGUMENTS)];
  const folder = startingFolder(request);
  const cwd = call.aliasOf(folder);
  return cwd === folder
    ? { file: program, args, cwd }
    : { file: '/bin/sh', args: ['-c', LEAVE_ALIAS, program, ...args], cwd };
}

/** A shell may start in the home folder instead. A program may not, since it would act on the files there. */
function startingFolder({ folder, command }: ShellRequest): string {
  if (folder !== undefined && isFolder(folder)) return folder;
  if (!command) return os.homedir();
  throw new Error(
    t('There is no folder {folder} to run {program} in.', {
      folder,
      program: Paths.basename(command.file),
    }),
  );
}

function isFolder(path: string): boolean {
  try {
    return fs.statSync(Buffer.from(Paths.toBytes(path))).isDirectory();
  } catch {
    return false;
  }
}

async function programFor(
  preferred: string,
  call: Pick<BackendCall, 'findProgram'>,
): Promise<string> {
  if (preferred === '') return usualShell();
  const found = await call.findProgram(preferred);
  if (found) return found.file;
  throw new Error(
    t('There is no program "{program}". Change the terminal\'s Shell in Preferences.', {
      program: preferred,
    }),
  );
}

export function shellEnvironment(
  user: Record<string, string>,
  appName: string,
): Record<string, string> {
  return {
    // An app that the Finder starts has no locale.
    ...(process.platform === 'darwin' && !user.LANG ? { LC_CTYPE: 'UTF-8' } : {}),
    ...Object.fromEntries(Object.entries(user).filter(([name]) => !NOT_INHERITED.test(name))),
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
