// What the system knows of a running shell. Where it will not say, the answer is undefined.
import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { Paths } from 'mullion';

const MAX_WAIT_MS = 2000;

async function outputOf(program: string, ...args: string[]): Promise<string> {
  return (
    await promisify(execFile)(program, args, { timeout: MAX_WAIT_MS, windowsHide: true })
  ).stdout.trim();
}

async function foregroundOf(pid: number): Promise<string | undefined> {
  if (process.platform === 'win32') {
    const query = `(Get-CimInstance Win32_Process -Filter 'ParentProcessId=${pid}').Name`;
    const names = (await outputOf('powershell.exe', '-NoProfile', '-Command', query)).split(
      /\r?\n/,
    );
    return names.find((name) => name !== '' && name !== 'conhost.exe');
  }
  const isLinux = process.platform === 'linux';
  // The shell leads its own group, and hands the terminal to the group of what it runs.
  const group = isLinux
    ? Number((await fs.readFile(`/proc/${pid}/stat`, 'latin1')).split(') ').at(-1)?.split(' ')[5])
    : Number(await outputOf('ps', '-o', 'tpgid=', '-p', String(pid)));
  if (!(group > 0) || group === pid) return undefined;
  const name = isLinux
    ? fs.readFile(`/proc/${group}/comm`, 'utf8')
    : outputOf('ps', '-o', 'comm=', '-p', String(group));
  // The first program of a pipeline may have ended.
  return name.then(
    (text) => path.basename(text.trim()),
    () => '',
  );
}

async function currentFolderOf(pid: number): Promise<string | undefined> {
  if (process.platform === 'linux')
    return Paths.fromBytes(await fs.readlink(`/proc/${pid}/cwd`, 'buffer'));
  if (process.platform !== 'darwin') return undefined;
  return /^n(.*)$/m.exec(await outputOf('lsof', '-a', '-d', 'cwd', '-Fn', '-p', String(pid)))?.[1];
}

/** The name of the program that the shell is waiting for. It is empty for one whose name is not known. */
export const runningProgram = (pid: number): Promise<string | undefined> =>
  foregroundOf(Number(pid)).catch(() => undefined);

export const currentFolder = (pid: number): Promise<string | undefined> =>
  currentFolderOf(Number(pid)).catch(() => undefined);
