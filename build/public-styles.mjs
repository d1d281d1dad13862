// The bundled plugins and the samples may use only those of the workbench's classes and variables that docs/styling.md lists.
import fs from 'node:fs';
import path from 'node:path';
import { root, script, SetupError } from './script.mjs';
import { filesOf } from './stamp.mjs';

const NAME = /(?<![\w-])(?:--)?m-[a-z][a-z-]*/g;

await script(async () => {
  const read = (/** @type {string} */ file) => fs.readFileSync(path.join(root, file), 'utf8');
  const listed = read('docs/styling.md').match(NAME) ?? [];
  // A name that ends in a hyphen is completed as the code runs.
  const isPublic = (/** @type {string} */ name) =>
    listed.some((each) => (name.endsWith('-') ? each.startsWith(name) : each === name));
  const faults = ['plugins', 'samples']
    .flatMap(filesOf)
    .filter((file) => /\.(css|tsx?|js)$/.test(file))
    .flatMap((file) =>
      read(file)
        .split('\n')
        .flatMap((line, index) =>
          (line.match(NAME) ?? [])
            .filter((name) => !isPublic(name))
            .map((name) => `${file}:${index + 1} ${name} is not listed in docs/styling.md.`),
        ),
    );
  if (faults.length > 0) throw new SetupError(faults.join('\n'));
});
