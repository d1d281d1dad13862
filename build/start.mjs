import { launch } from './launch.mjs';
import { installAndBuild } from './prepare.mjs';
import { script } from './script.mjs';

await script(async () => {
  await installAndBuild();
  // The user's terminals and programs would inherit these, and nvm refuses to run with npm's prefix.
  for (const name of Object.keys(process.env))
    if (/^npm_(package_|lifecycle_|command$|config_(local_|global_)?prefix$)/.test(name))
      delete process.env[name];
  // npm moves to the project's folder; relative paths mean the folder that the user is in.
  return launch(process.argv.slice(2), {
    cwd: process.env.INIT_CWD ?? process.cwd(),
    installed: false,
  });
});
