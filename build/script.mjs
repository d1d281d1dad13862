// What every script in this folder stands on. It runs before any dependency is installed.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..');

/** @type {{ devDependencies: Record<string, string> }} */
export const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
export const cacheFolder = path.join(
  process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'),
  'mullion',
);

/** A failure whose message is all that the reader needs. */
export class SetupError extends Error {}

/**
 * Progress goes to standard error, which keeps standard output for results.
 * @param {string} message
 */
export function say(message) {
  process.stderr.write(`mullion: ${message}\n`);
}

/** @param {string} program */
export function isOnPath(program) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.some((folder) => fs.existsSync(path.resolve(folder, program)));
}

/**
 * Runs a program to its end, and gives its exit code: as in a shell, 128 plus the number of a signal that ended it.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @param {NodeJS.Signals[]} [forwarded] the signals that go to the program, and do not end this process
 * @returns {Promise<number>}
 */
export function run(command, args, options = {}, forwarded = ['SIGTERM']) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
    /** @param {NodeJS.Signals} signal */
    const forward = (signal) => child.kill(signal);
    for (const signal of forwarded) process.once(signal, forward);
    child.once('error', (error) => reject(new SetupError(`${command}: ${error.message}`)));
    child.once('close', (code, signal) => {
      for (const each of forwarded) process.off(each, forward);
      resolve(signal ? 128 + os.constants.signals[signal] : (code ?? 1));
    });
  });
}

/**
 * Like `run`, but a failure ends the script.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export async function mustRun(command, args, options) {
  const code = await run(command, args, options);
  if (code !== 0) throw new SetupError(`"${command} ${args.join(' ')}" ended with code ${code}.`);
}

/**
 * Runs the npm that started this script, which needs no shell on Windows.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function npm(args, options) {
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js')) return mustRun(process.execPath, [cli, ...args], options);
  return mustRun('npm', args, { shell: process.platform === 'win32', ...options });
}

/**
 * Runs a script's body. A number that it returns is the exit code.
 * @param {() => Promise<number | void>} body
 */
export async function script(body) {
  try {
    process.exitCode = (await body()) ?? 0;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}
