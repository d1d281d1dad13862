import path from 'node:path';
import { electronRuntime } from './electron-runtime.mjs';
import { sandboxAdvice } from './sandbox-advice.mjs';
import { root, run, SetupError } from './script.mjs';
import { ensureSystemPackages, hasDisplay, isRoot } from './system-packages.mjs';

/** By SIGTRAP or SIGABRT. */
const ABORTED = [128 + 5, 128 + 6];
const WINDOWLESS =
  /^(-h|--help|--version|--(new|check|pack|install|uninstall)-plugin|--(list|update)-plugins|--(new|package)-product)(=|$)/;

/**
 * Runs the built app, and gives its exit code.
 * @param {string[]} args
 * @param {{ cwd: string, installed: boolean }} options An installed copy never turns the sandbox
 *   off, and never installs system packages, by itself.
 */
export async function launch(args, { cwd, installed }) {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (flags.some((flag) => WINDOWLESS.test(flag)))
    return run(process.execPath, [path.join(root, 'dist/windowless.js'), ...args], {
      cwd,
      stdio: 'inherit',
    });

  const command = installed ? 'mullion' : 'npm start';
  const needsFlag = isRoot && !flags.includes('--no-sandbox');
  if (installed && needsFlag) {
    throw new SetupError(
      'Chromium’s sandbox does not work for root. Run Mullion as another user, or add --no-sandbox.',
    );
  }
  const { executable } = await electronRuntime();
  await ensureSystemPackages(executable, {}, !installed);
  if (!hasDisplay()) {
    throw new SetupError(
      'There is no display to open a window on. Start Mullion from a desktop session, set ' +
        `DISPLAY, or use a virtual display (Debian: xvfb and xauth):\n\n  xvfb-run -a ${command}\n`,
    );
  }
  // Editors built on Electron leave this in their terminals, and it turns Electron into Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const code = await run(executable, [root, ...(needsFlag ? ['--no-sandbox'] : []), ...args], {
    cwd,
    env,
    stdio: 'inherit',
  });
  const wasSandboxed = process.platform === 'linux' && !isRoot && !flags.includes('--no-sandbox');
  const advice = wasSandboxed && ABORTED.includes(code) ? sandboxAdvice(executable) : undefined;
  if (advice) throw new SetupError(advice);
  return code;
}
