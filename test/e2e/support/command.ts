import { execFile } from 'node:child_process';
import { PROJECT } from './app';

/** Runs a program to its end. `said` is both of its outputs, and `last` the last line that it has printed. */
export function runProgram(program, args, options = {}) {
  return new Promise((resolve) =>
    execFile(program, args, options, (error, out, err) =>
      resolve({ code: error?.code ?? 0, said: out + err, last: out.trim().split('\n').at(-1) }),
    ),
  );
}

/** The command line, where there is no display. */
export const mullion = (args, env = {}) =>
  runProgram(process.execPath, [`${PROJECT}/build/mullion.mjs`, ...args], {
    env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', ...env },
  });
