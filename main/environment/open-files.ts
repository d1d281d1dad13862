import type { ChildProcess, IOType, SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import { loadBuiltIn } from '../files/built-in-modules';

/**
 * Like `spawn`, for a program of the main process's that may outlast the app. On Linux, Chromium leaves its locks and
 * its connections to the display open to every child. Node cannot close them there, but it can put /dev/null in their places.
 */
export function spawnWithoutOpenFiles(
  file: string,
  args: readonly string[],
  options: SpawnOptions & { stdio: [IOType, IOType, IOType] },
): ChildProcess {
  const { spawn } = loadBuiltIn('node:child_process');
  if (process.platform !== 'linux') return spawn(file, args, options);
  const nothing = fs.openSync('/dev/null', 'r');
  try {
    const open = fs.readdirSync('/proc/self/fd').map(Number).filter(isInherited);
    const stdio = Array.from(
      { length: Math.max(2, ...open) + 1 },
      (_, descriptor) =>
        options.stdio[descriptor] ?? (open.includes(descriptor) ? nothing : 'ignore'),
    );
    return spawn(file, args, { ...options, stdio });
  } finally {
    fs.closeSync(nothing);
  }
}

const CLOSE_ON_EXEC = 0o2000000;

function isInherited(descriptor: number): boolean {
  try {
    const [, flags = '0'] =
      /^flags:\s*(\d+)/m.exec(fs.readFileSync(`/proc/self/fdinfo/${descriptor}`, 'utf8')) ?? [];
    return (parseInt(flags, 8) & CLOSE_ON_EXEC) === 0;
  } catch {
    // It has been closed since.
    return false;
  }
}
