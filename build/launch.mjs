import { createRequire } from 'node:module';
import path from 'node:path';
import { electronRuntime } from './electron-runtime.mjs';
import { sandboxAdvice } from './sandbox-advice.mjs';
import { root, run, SetupError } from './script.mjs';
import { ensureSystemPackages, hasDisplay, isRoot } from './system-packages.mjs';

/** By SIGTRAP or SIGABRT. */
const ABORTED = [128 + 5, 128 + 6];
const WINDOWLESS =
  /^(-h|--help|--version|--(new|check|pack|install|uninstall)-plugin|--(list|update)-plugins|--list-commands|--extract-messages|--(new|package)-product|--new-update-key|--check-for-updates)(=|$)/;
/** A product may have been given one of its subcommands. */
const MAY_LACK_DISPLAY = /^--(run|args?|mcp|wait|product)(=|$)/;

/** @returns {typeof import('../main/cli/hand-over')} */
const builtHandOver = () => createRequire(import.meta.url)('../dist/hand-over.js');

/**
 * Runs the built app, and gives its exit code.
 * @param {string[]} args
 * @param {{ cwd: string, installed: boolean }} options An installed copy never turns the sandbox
 *   off, and never installs system packages, by itself.
 */
export async function launch(args, { cwd, installed }) {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (flags.some((flag) => WINDOWLESS.test(flag))) {
    const script = path.join(root, 'dist/windowless.js');
    const code = await run(process.execPath, [script, ...args], { cwd, stdio: 'inherit' });
    // With that code, the flag has turned out to be a parameter of a product's subcommand.
    if (code !== builtHandOver().NEEDS_ELECTRON) return code;
  }

  const command = installed ? 'mullion' : 'npm start';
  const needsFlag = isRoot && !flags.includes('--no-sandbox');
  if (installed && needsFlag) {
    throw new SetupError(
      'Chromium’s sandbox does not work for root. Run Mullion as another user, or add --no-sandbox.',
    );
  }
  const { executable } = await electronRuntime();
  await ensureSystemPackages(executable, {}, !installed);
  if (!hasDisplay() && !flags.some((flag) => MAY_LACK_DISPLAY.test(flag))) {
    throw new SetupError(
      'There is no display to open a window on. Start Mullion from a desktop session, set ' +
        `DISPLAY, or use a virtual display (Debian: xvfb and xauth):\n\n  xvfb-run -a ${command}\n`,
    );
  }
  // Editors built on Electron leave this in their terminals, and it turns Electron into Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const isRun = process.platform === 'linux' && flags.some((flag) => /^--run(=|$)/.test(flag));
  // The app would otherwise start itself again to get them.
  const headless = isRun ? builtHandOver().HEADLESS_FLAGS : [];
  const own = [...(needsFlag ? ['--no-sandbox'] : []), ...headless];
  // On Windows the app gets Ctrl+C from the console, and passing it on would end the app at once.
  /** @type {NodeJS.Signals[]} */
  const forwarded = process.platform === 'win32' ? ['SIGTERM'] : ['SIGTERM', 'SIGINT'];
  const code = await run(
    executable,
    [root, ...own, ...args],
    { cwd, env, stdio: 'inherit' },
    forwarded,
  );
  const wasSandboxed = process.platform === 'linux' && !isRoot && !flags.includes('--no-sandbox');
  const advice = wasSandboxed && ABORTED.includes(code) ? sandboxAdvice(executable) : undefined;
  if (advice) throw new SetupError(advice);
  return code;
}
