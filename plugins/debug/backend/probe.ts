import { execFile } from 'node:child_process';
import os from 'node:os';
import { startable } from './batch-file';
import type { Found } from './protocol';

const LONGEST_WAIT_MS = 10_000;

/** What a program prints, if it ends with the code 0. It runs outside the project. */
export function outputOf(found: Found, probe: readonly string[]): Promise<string | undefined> {
  const { file, args, shell } = startable(found.file, probe, process.platform);
  const options = {
    env: found.env,
    cwd: os.homedir(),
    timeout: LONGEST_WAIT_MS,
    windowsHide: true,
    shell,
  };
  return new Promise((resolve) =>
    execFile(file, args, options, (error, output) =>
      resolve(error ? undefined : output),
    ).stdin?.end(),
  );
}
