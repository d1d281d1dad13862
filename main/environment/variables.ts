// How the app's own variables and the login shell's become the environment of the user's programs.
import path from 'node:path';

export type Variables = Record<string, string>;

/** These describe Electron or this one start of it. */
const OF_THE_APP =
  /^(ELECTRON_.*|CHROME_DESKTOP|ORIGINAL_XDG_CURRENT_DESKTOP|DESKTOP_STARTUP_ID|XDG_ACTIVATION_TOKEN)$/i;
/** These describe the shell that was asked, so the app's values stay. */
const OF_THE_SHELL = /^(_|PWD|OLDPWD|SHLVL|TERM|PS[0-4]|PROMPT_COMMAND)$/;
/** A shell may drop a variable of any other name, such as npm's for a registry's token. */
const SHELL_NAME = /^[a-z_]\w*$/i;

const entriesOf = (env: NodeJS.ProcessEnv): [string, string][] =>
  Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined);

/** Without what Electron has added. The PATH goes by that name also on Windows, where it is usually `Path`. */
export function withoutElectron(env: NodeJS.ProcessEnv, platform = process.platform): Variables {
  const isPath = (name: string): boolean => platform === 'win32' && name.toUpperCase() === 'PATH';
  const kept = entriesOf(env)
    .filter(([name]) => !OF_THE_APP.test(name))
    // Chromium sets this where there is no bus, which would keep other programs from starting one.
    .filter(([name, value]) => name !== 'DBUS_SESSION_BUS_ADDRESS' || value !== 'disabled:')
    .map(([name, value]) => [isPath(name) ? 'PATH' : name, value] as const);
  const desktop = env.ORIGINAL_XDG_CURRENT_DESKTOP;
  return { ...Object.fromEntries(kept), ...(desktop && { XDG_CURRENT_DESKTOP: desktop }) };
}

/** Each once. A relative one is left out, since it would lead into whichever folder a program runs in. */
export function foldersOf(searchPath = '', platform = process.platform): string[] {
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const folders = searchPath
    .split(paths.delimiter)
    .map((folder) => (platform === 'win32' ? folder.replaceAll('"', '') : folder));
  return [...new Set(folders)].filter((folder) => paths.isAbsolute(folder));
}

/** The shell's order holds. A folder that only the app has stays ahead of the one that it was ahead of. */
function interleaved(own: readonly string[], shells: readonly string[]): string[] {
  const all = [...shells];
  let place = all.length;
  for (const folder of [...own].reverse()) {
    if (all.includes(folder)) place = all.indexOf(folder);
    else all.splice(place, 0, folder);
  }
  return all;
}

/**
 * A terminal has given the app what the user wants, perhaps with a virtual environment or a variable for this one
 * run, so the shell only adds folders to the end of the PATH. A desktop has given it next to nothing, so the shell wins.
 * @param shells undefined if the shell has not answered
 */
export function merged(
  own: Variables,
  shells: Variables | undefined,
  startedFrom: 'terminal' | 'desktop',
): Variables {
  const ownFolders = foldersOf(own.PATH);
  const shellsFolders = foldersOf(shells?.PATH);
  if (!shells || startedFrom === 'terminal')
    return { ...own, PATH: [...new Set([...ownFolders, ...shellsFolders])].join(path.delimiter) };
  return {
    ...Object.fromEntries([
      ...entriesOf(own).filter(([name]) => OF_THE_SHELL.test(name) || !SHELL_NAME.test(name)),
      ...entriesOf(withoutElectron(shells)).filter(([name]) => !OF_THE_SHELL.test(name)),
    ]),
    PATH: interleaved(ownFolders, shellsFolders).join(path.delimiter),
  };
}
