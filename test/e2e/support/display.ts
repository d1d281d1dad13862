import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

export const SCREEN = { width: 1920, height: 1200 };

/** An X server with a window manager, so that focus and window frames are real and the desktop is left alone. */
export async function startDisplay() {
  if (process.platform !== 'linux') return { env: process.env, stop() {} };
  const options = [
    '-displayfd',
    '1',
    '-screen',
    '0',
    `${SCREEN.width}x${SCREEN.height}x24`,
    '-nolisten',
    'tcp',
    '-noreset',
  ];
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  const env = {
    ...process.env,
    DISPLAY: `:${String(number).trim()}`,
    WAYLAND_DISPLAY: '',
    XDG_SESSION_TYPE: 'x11',
  };
  const manager = spawn('openbox', ['--startup', 'echo ready'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await new Promise((resolve) =>
    manager.stdout.on('data', (text) => String(text).includes('ready') && resolve(undefined)),
  );
  return {
    env,
    stop() {
      manager.kill();
      server.kill();
    },
  };
}

/** Drives the X server's own pointer and keyboard. */
export const xdotool = (display, ...args) =>
  execFileSync('xdotool', args.map(String), { env: display.env });
