import { app } from 'electron';
import { once } from 'node:events';
import type { Product } from '../../shared/manifests/product';
import { isLink } from '../arguments/command-line';
import { spawnWithoutOpenFiles } from '../environment/open-files';

/**
 * Has the app start again once it has quit. On Linux, `app.relaunch` would set `no_new_privs`, which every descendant
 * inherits: `sudo` would fail in the terminal, and so would the helper that Chromium's sandbox needs on some systems.
 * @param program what starts the newest version
 * @param given the environment that the app was started with
 */
export async function relaunchAfterQuit(
  product: Product,
  program: string,
  given: NodeJS.ProcessEnv,
  dropsLocale: boolean,
): Promise<void> {
  // A link that has started the app is not followed again.
  const args = process.argv.slice(1).filter((arg, index, all) => {
    const isLocale = /^--locale(=|$)/.test(arg) || all[index - 1] === '--locale';
    return !isLink(arg, product) && !(dropsLocale && isLocale);
  });
  if (process.platform !== 'linux') return app.relaunch({ args });
  // Its input ends with this process.
  const script = 'read -r _; exec "$0" "$@" </dev/null';
  const waiter = spawnWithoutOpenFiles('/bin/sh', ['-c', script, program, ...args], {
    env: { ...given, DESKTOP_STARTUP_ID: undefined },
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  await once(waiter, 'spawn');
}
