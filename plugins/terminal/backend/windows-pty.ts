import type { IWindowsPty } from '@xterm/xterm';

/**
 * What xterm.js must know to resize as the system's pseudo-terminal does. Outside Windows that is
 * nothing. This build of node-pty has no winpty, so the backend is ConPTY on every release.
 * @param release as `os.release()` gives it, such as `10.0.22631`
 */
export function windowsPtyOf(platform: NodeJS.Platform, release: string): IWindowsPty {
  if (platform !== 'win32') return {};
  const build = /^\d+\.\d+\.(\d+)/.exec(release)?.[1];
  return { backend: 'conpty', ...(build ? { buildNumber: Number(build) } : {}) };
}
