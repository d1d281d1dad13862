import path from 'node:path';
import { electronRuntime } from './electron-runtime.mjs';
import { installAndBuild } from './prepare.mjs';
import { root, run, script, SetupError } from './script.mjs';
import { ensureSystemPackages } from './system-packages.mjs';

await script(async () => {
  if (process.platform !== 'linux')
    throw new SetupError('The benchmark reads /proc, and so needs Linux.');
  await installAndBuild();
  await ensureSystemPackages((await electronRuntime()).executable, {
    Xvfb: 'xvfb',
    openbox: 'openbox',
  });
  const playwright = path.join(root, 'node_modules/@playwright/test/cli.js');
  return run(
    process.execPath,
    [playwright, 'test', '--config=test/bench', ...process.argv.slice(2)],
    { stdio: 'inherit' },
  );
});
