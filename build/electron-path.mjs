import { electronRuntime } from './electron-runtime.mjs';
import { installDependencies } from './prepare.mjs';
import { script } from './script.mjs';

await script(async () => {
  await installDependencies();
  console.log((await electronRuntime()).executable);
});
