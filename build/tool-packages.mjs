// Large packages that only some uses need. A checkout has them, and an installed copy keeps them in the user's cache.
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder, manifest, npm, root, say } from './script.mjs';

/**
 * Gives the package's folder.
 * @param {string} name one of the devDependencies
 */
export async function toolPackage(name) {
  const own = path.join(root, 'node_modules', name);
  if (fs.existsSync(own)) return own;
  const range = manifest.devDependencies[name] ?? '';
  const prefix = path.join(cacheFolder, `${name}-package-${range.replace(/[^\d.]/g, '')}`);
  const done = path.join(prefix, 'node_modules/.package-lock.json');
  if (!fs.existsSync(done)) {
    say(`fetching ${name}`);
    fs.mkdirSync(prefix, { recursive: true });
    fs.writeFileSync(
      path.join(prefix, 'package.json'),
      JSON.stringify({ dependencies: { [name]: range } }),
    );
    const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
    await npm(['install', '--ignore-scripts', '--global=false', '--prefix=.', ...quiet], {
      cwd: prefix,
    });
  }
  return path.join(prefix, 'node_modules', name);
}
