import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * The display on which a test worker's apps show. On Linux it is an X server of the worker's own,
 * if Xvfb is installed.
 */
export interface Display {
  /** The environment variables that make a process show on this display. */
  env: NodeJS.ProcessEnv;
  /** Ends the X server, if one was started. The fixture calls it when the worker ends. */
  stop(): void;
}

const isInstalled = (program: string): boolean =>
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .some((folder) => existsSync(path.join(folder, program)));

/** Tests find menus and buttons by their English names, whatever language their author's machine has. */
function inEnglish(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const language = env.LANGUAGE || new Intl.DateTimeFormat().resolvedOptions().locale;
  return /^(en|C)(\b|_)/.test(language) ? env : { ...env, LANGUAGE: 'en' };
}

/** Gives the program and its output, once that has this in it. */
function started(program: string, args: string[], env: NodeJS.ProcessEnv, sign: RegExp) {
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
  return new Promise<[ChildProcess, string]>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      if (sign.test(String(text))) resolve([child, String(text)]);
    });
    child
      .once('error', reject)
      .once('exit', (code) => reject(new Error(`${program} ended with code ${code}.`)));
  });
}

/** On Linux, an X server of its own, which leaves the desktop alone. With a window manager, focus and frames are real. */
export async function startDisplay(): Promise<Display> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform !== 'linux' || !isInstalled('Xvfb')) {
    if (process.platform !== 'linux' || DISPLAY || WAYLAND_DISPLAY)
      return { env: inEnglish(process.env), stop: () => undefined };
    throw new Error(
      'There is no display. On Debian or Ubuntu, run: sudo apt-get install xvfb openbox',
    );
  }
  const options = [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1920x1200x24',
    '-nolisten',
    'tcp',
    '-noreset',
  ];
  const [server, number] = await started('Xvfb', options, process.env, /\d/);
  const env = {
    ...inEnglish(process.env),
    DISPLAY: `:${number.trim()}`,
    WAYLAND_DISPLAY: '',
    XDG_SESSION_TYPE: 'x11',
  };
  try {
    const [manager] = isInstalled('openbox')
      ? await started('openbox', ['--startup', 'echo ready'], env, /ready/)
      : [];
    return { env, stop: () => [manager, server].forEach((each) => each?.kill()) };
  } catch (error) {
    server.kill();
    throw error;
  }
}
