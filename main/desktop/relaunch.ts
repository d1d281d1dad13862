import { app } from 'electron';
import { once } from 'node:events';
import { spawnWithoutOpenFiles } from '../environment/open-files';

/**
 * Has the app start again once it has quit. On Linux, `app.relaunch` would set `no_new_privs`, which every descendant
 * inherits: `sudo` would fail in the terminal, and so would the helper that Chromium's sandbox needs on some systems.
 * @param given the environment that the app was started with
 */
export async function relaunchAfterQuit(given: NodeJS.ProcessEnv): Promise<void> {
  if (process.platform !== 'linux') return app.relaunch();
  // Its input ends with this process.
  const script = 'read -r _; exec "$0" "$@" </dev/null';
  const args = ['-c', script, process.execPath, ...process.argv.slice(1)];
  const waiter = spawnWithoutOpenFiles('/bin/sh', args, {
    env: { ...given, DESKTOP_STARTUP_ID: undefined },
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  await once(waiter, 'spawn');
}
