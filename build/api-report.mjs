// api/ holds the plugin API as the build last gave it, so that no change to it goes unnoticed.
import fs from 'node:fs';
import path from 'node:path';
import { installAndBuild } from './prepare.mjs';
import { root, script, SetupError } from './script.mjs';

/** @param {string} declarations */
function unexportedTypes(declarations) {
  return [...declarations.matchAll(/^(?:interface|type|declare (?:abstract )?class) ([\w$]+)/gm)]
    .map(([, name]) => name)
    .filter((name) => !declarations.includes(`\t${name} as `));
}

await script(async () => {
  await installAndBuild();
  const filesIn = (/** @type {string} */ folder) =>
    fs.readdirSync(path.join(root, 'dist', folder)).map((each) => `${folder}/${each}`);
  const names = [
    'mullion.d.ts',
    'mullion-backend.d.ts',
    'plugin.schema.json',
    'product.schema.json',
  ];
  for (const name of [...names, ...filesIn('testing-types'), ...filesIn('plugin-types/plugins')]) {
    const [built, report] = [path.join(root, 'dist', name), path.join(root, 'api', name)];
    if (process.argv.includes('--update')) fs.cpSync(built, report);
    if (!fs.existsSync(report) || !fs.readFileSync(built).equals(fs.readFileSync(report))) {
      throw new SetupError(
        `The plugin API is not that of api/${name}. If that is meant, run "npm run api" and look at ` +
          'the difference: whatever has been released must go on working.',
      );
    }
  }
  const unnamed = unexportedTypes(fs.readFileSync(path.join(root, 'api/mullion.d.ts'), 'utf8'));
  if (unnamed.length > 0) {
    throw new SetupError(
      `The API mentions ${unnamed.join(', ')}, which a plugin cannot import. Export each from renderer/index.ts.`,
    );
  }
});
