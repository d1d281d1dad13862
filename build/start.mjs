import { launch } from './launch.mjs';
import { installAndBuild } from './prepare.mjs';
import { script } from './script.mjs';

await script(async () => {
  await installAndBuild();
  // npm moves to the project's folder; relative paths mean the folder that the user is in.
  return launch(process.argv.slice(2), {
    cwd: process.env.INIT_CWD ?? process.cwd(),
    installed: false,
  });
});
