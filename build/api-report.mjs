// api/ holds the plugin API as the build last gave it, so that no change to it goes unnoticed, and
// docs/reference is generated from the same types. This checks both, and with --update rewrites them.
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

/**
 * @param {Map<string, string>} files the text of each page, by its name
 * @param {boolean} update whether to write the pages first
 */
function checkReference(files, update) {
  const folder = path.join(root, 'docs/reference');
  if (update) {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder);
    for (const [name, text] of files) fs.writeFileSync(path.join(folder, name), text);
  }
  const present = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const stale = [...files.keys(), ...present.filter((name) => name.endsWith('.md'))].find(
    (name) =>
      !present.includes(name) ||
      fs.readFileSync(path.join(folder, name), 'utf8') !== files.get(name),
  );
  if (stale) throw new SetupError(`docs/reference/${stale} is out of date. Run "npm run api".`);
}

await script(async () => {
  const update = process.argv.includes('--update');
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
    const built = path.join(root, 'dist', name);
    const report = path.join(root, 'api', name);
    if (update) fs.cpSync(built, report);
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
  // Its packages are there only now that the dependencies are installed.
  const { makeReference } = await import('./api-reference.mjs');
  const { files, undocumented } = await makeReference();
  checkReference(files, update);
  if (undocumented.length > 0) {
    throw new SetupError(
      `The API has no doc comment for ${undocumented.join(', ')}. Give each one that says what it is.`,
    );
  }
});
