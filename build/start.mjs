import { electronRuntime } from './electron-runtime.mjs';
import { installAndBuild } from './prepare.mjs';
import { root, run, script, SetupError } from './script.mjs';
import { ensureSystemPackages, hasDisplay, isRoot } from './system-packages.mjs';

const NEEDS_NO_DISPLAY = /^--(help|version|new-plugin|check-plugin)(=|$)/;

await script(async () => {
  const args = process.argv.slice(2);
  await installAndBuild();
  const { executable } = await electronRuntime();
  await ensureSystemPackages(executable);
  if (!hasDisplay() && !args.some((argument) => NEEDS_NO_DISPLAY.test(argument))) {
    throw new SetupError(
      'There is no display to open a window on. Start Mullion from a desktop session, set ' +
        'DISPLAY, or use a virtual display (Debian: xvfb and xauth):\n\n  xvfb-run -a npm start\n',
    );
  }
  // Editors built on Electron leave this in their terminals, and it turns Electron into Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  // npm moves to the project's folder; relative paths mean the folder that the user is in.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const flags = isRoot ? ['--no-sandbox'] : [];
  return run(executable, [root, ...flags, ...args], { cwd, env, stdio: 'inherit' });
});
