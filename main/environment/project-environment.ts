// The environment of a project: the user's, with the project's Python virtual environment activated.
import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Paths } from '../../shared/base/paths';
import { lookUp } from './find-program';
import type { Variables } from './variables';

export interface Project {
  folder: string;
  upTo?: string;
}

const USUAL_NAMES = ['.venv', 'venv', 'env', '.env', '.conda'];
/** These keep a project's environment outside it, and print where. */
const TOOLS = [
  { sign: 'poetry.lock', command: 'poetry', args: ['env', 'info', '--path'] },
  // Not translated: it is the name of a file.
  { sign: 'Pipfile', command: 'pipenv', args: ['--venv'] },
];
const MAX_EXAMINED = 200;
const LONGEST_ANSWER_MS = 15_000;

const exists = (file: string): Promise<boolean> =>
  fs.access(file).then(
    () => true,
    () => false,
  );

/** What activating it sets. Undefined unless it has a Python, which one whose own has been removed has not. */
export async function activationVariables(
  prefix: string,
  env: Variables,
  platform = process.platform,
): Promise<Variables | undefined> {
  const isConda = await exists(path.join(prefix, 'conda-meta'));
  // Not translated: they are the names of folders.
  const onWindows = isConda ? ['.', 'Library/bin', 'Scripts'] : ['Scripts'];
  const inside = platform === 'win32' ? onWindows : ['bin'];
  const folders = inside.map((each) => path.join(prefix, each));
  const python = path.join(folders[0] ?? prefix, platform === 'win32' ? 'python.exe' : 'python');
  if (!(await exists(python))) return undefined;
  const { PYTHONHOME: _home, VIRTUAL_ENV: _other, ...rest } = env;
  return {
    ...rest,
    [isConda ? 'CONDA_PREFIX' : 'VIRTUAL_ENV']: prefix,
    PATH: [...folders, env.PATH].join(path.delimiter),
  };
}

/** The usual names first, and then any other folder that says that it is one. */
async function* candidatesIn(folder: string, env: Variables, mayAsk: boolean) {
  const names = await fs.readdir(folder).catch((): string[] => []);
  for (const name of USUAL_NAMES) if (names.includes(name)) yield path.join(folder, name);
  for (const name of names.sort().slice(0, MAX_EXAMINED))
    if (await exists(path.join(folder, name, 'pyvenv.cfg'))) yield path.join(folder, name);
  for (const { sign, command, args } of TOOLS) {
    const tool = mayAsk && names.includes(sign) && (await lookUp(command, env.PATH));
    // Asked from an activated environment, they would name that.
    const { VIRTUAL_ENV: _other, ...own } = env;
    if (tool) yield await lastLineOf(tool, args, folder, own);
  }
}

function lastLineOf(file: string, args: string[], cwd: string, env: Variables): Promise<string> {
  const options = { cwd, env, timeout: LONGEST_ANSWER_MS, windowsHide: true };
  return new Promise<string>((resolve) =>
    execFile(file, args, options, (error, output) =>
      resolve(error ? '' : (output.trim().split('\n').at(-1) ?? '')),
    ).stdin?.end(),
  ).catch(() => '');
}

/**
 * See `BackendCall.getEnvironment`.
 * @param trustedFolder programs may be run in it, and may then run what its files name
 */
export async function projectEnvironment(
  env: Variables,
  { folder, upTo = folder }: Project,
  trustedFolder: string | undefined,
): Promise<Variables> {
  for (let place = folder; ; place = path.dirname(place)) {
    const mayAsk = trustedFolder !== undefined && Paths.contains(trustedFolder, place);
    for await (const prefix of candidatesIn(place, env, mayAsk)) {
      const found = path.isAbsolute(prefix) && (await activationVariables(prefix, env));
      if (found) return found;
    }
    if (Paths.contains(place, upTo) || !Paths.contains(upTo, place)) return env;
  }
}
