import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import { promisify } from 'node:util';

export interface Process {
  pid: number;
  parent: number;
  command: string;
}

const ON_WINDOWS =
  'Get-CimInstance Win32_Process | % { "$($_.ProcessId) $($_.ParentProcessId) $($_.Name)" }';

/** The newest first. */
export async function listProcesses(): Promise<Process[]> {
  const [file, ...args] =
    process.platform === 'win32'
      ? ['powershell.exe', '-NoProfile', '-Command', ON_WINDOWS]
      : ['ps', '-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'args='];
  const { stdout } = await promisify(execFile)(file ?? '', args, {
    maxBuffer: 64_000_000,
    windowsHide: true,
  });
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(.*)/gm)]
    .map(([, pid, parent, command = '']) => ({
      pid: Number(pid),
      parent: Number(parent),
      command: command.slice(0, 300),
    }))
    .reverse();
}

/** Whether the process is one of these, or descends from one. False where the system will not say. */
export async function isUnder(
  pid: number,
  ancestors: readonly (number | undefined)[],
): Promise<boolean> {
  const all = process.platform === 'linux' ? undefined : await listProcesses().catch(() => []);
  const parentOf = async (child: number): Promise<number | undefined> =>
    all
      ? all.find((each) => each.pid === child)?.parent
      : Number(
          /^PPid:\s*(\d+)/m.exec(
            await fs.readFile(`/proc/${child}/status`, 'latin1').catch(() => ''),
          )?.[1],
        );
  const seen = new Set<number>();
  for (let at: number | undefined = Number(pid); at && !seen.has(at); at = await parentOf(at)) {
    if (ancestors.includes(at)) return true;
    seen.add(at);
  }
  return false;
}
