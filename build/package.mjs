// Makes this platform's app in release/, or in the folder that is named on the command line.
import path from 'node:path';
import { launch } from './launch.mjs';
import { installAndBuild } from './prepare.mjs';
import { root, script } from './script.mjs';

await script(async () => {
  await installAndBuild();
  const output = path.resolve(
    process.env.INIT_CWD ?? root,
    process.argv[2] ?? path.join(root, 'release'),
  );
  return launch(['--package-product', root, '--out', output], { cwd: root, installed: false });
});
