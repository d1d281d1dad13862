import { expect } from '@playwright/test';
import fs from 'node:fs';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

/** Of the fixture's display. */
export const SCREEN = { width: 1920, height: 1200 };

/** A Wayland compositor in a window at the corner of an X display, whose pointer then drives it. */
export async function startWayland(display, runtimeFolder) {
  const env = { ...display.env, XDG_RUNTIME_DIR: runtimeFolder };
  const size = [`--width=${SCREEN.width}`, `--height=${SCREEN.height}`, '--fullscreen'];
  const options = [
    '--backend=x11-backend.so',
    '--use-pixman',
    '--socket=wayland-test',
    '--no-config',
  ];
  const compositor = spawn('weston', [...options, ...size], { env, stdio: 'ignore' });
  await expect.poll(() => fs.existsSync(`${runtimeFolder}/wayland-test`)).toBe(true);
  return {
    env: { ...env, DISPLAY: '', WAYLAND_DISPLAY: 'wayland-test', XDG_SESSION_TYPE: 'wayland' },
    async stop() {
      const ended = once(compositor, 'exit');
      compositor.kill();
      await ended;
    },
  };
}

/** Drives the X server's own pointer and keyboard. */
export const xdotool = (display, ...args) =>
  execFileSync('xdotool', args.map(String), { env: display.env });

/** Each step waits for the window to have seen the last, as a hand is slow enough to. */
export async function dragWithPointer(display, window, from, to) {
  xdotool(display, 'mousemove', ...from, 'mousedown', 1);
  await expect(window.locator('html')).toHaveClass(/m-pointer-down/);
  xdotool(display, 'mousemove', from[0] + 20, from[1] + 40);
  const label = window.locator('.m-drag-label');
  const before = await label.getAttribute('style');
  xdotool(display, 'mousemove', ...to);
  await expect(label).not.toHaveAttribute('style', before);
  xdotool(display, 'mouseup', 1);
}
