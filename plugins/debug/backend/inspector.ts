import { t, type BackendCall } from 'mullion';
import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import { promisify } from 'node:util';
import { listProcesses } from './processes';

const NODE = /(^|[\\/])node(js)?(-?\d+)?(\.exe)?( \(deleted\))?$/i;

/** Has a running Node.js program listen for a debugger. Gives the port, if its command line names one. */
export async function openInspector(
  pid: number,
  call: Pick<BackendCall, 'findProgram'>,
): Promise<number | undefined> {
  const { command } = (await listProcesses()).find((each) => each.pid === pid) ?? {};
  if (command === undefined) throw new Error(t('There is no process {pid}.', { pid }));
  // A program can change its command line. The signal that Node.js waits for ends most other programs.
  const file = await fs.readlink(`/proc/${pid}/exe`).catch(() => command.split(' ', 1).join());
  if (!NODE.test(file))
    throw new Error(t('The process {pid} is not Node.js: {command}', { pid, command }));
  if (process.platform === 'win32') {
    const node = await call.findProgram('node');
    await promisify(execFile)(node?.file ?? 'node', ['-e', `process._debugProcess(${pid})`], {
      windowsHide: true,
    });
  } else process.kill(pid, 'SIGUSR1');
  const ports = command.matchAll(
    / --inspect(?:(?:-brk|-wait|-port)?=|-port )(?:\S*:)?(\d+)(?!\S)/g,
  );
  return Number([...ports].at(-1)?.[1]) || undefined;
}
