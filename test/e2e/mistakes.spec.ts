import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, PROJECT, test } from './support/test';

const VIEW = { views: [{ id: 'acme.view', name: 'View', class: 'View' }] };
const GOOD = 'export class View {}';
const command = (more) => ({
  ...VIEW,
  commands: [{ id: 'acme.go', label: 'Go', class: 'View', ...more }],
});

function mullion(scratch, ...args) {
  const script = path.join(PROJECT, 'dist/windowless.js');
  const all = [script, '--user-data-dir', scratch.path('user-data'), ...args];
  const { status, stderr } = spawnSync(process.execPath, all, { encoding: 'utf8' });
  return {
    status,
    lines: stderr
      .replaceAll(scratch.root + path.sep, '')
      .replaceAll('\\', '/')
      .split('\n')
      .filter(Boolean),
  };
}

const MISTAKES = {
  unresolved: [
    `/* é */ import { x } from './nowhere';\nimport { Composite, injectable } from 'mullion';\n@injectable()\nexport class View { constructor(c: Composite) { x(); } }`,
    'index.ts:1:27 Could not resolve "./nowhere". There is no such file: check the path.',
  ],
  uninstalled: [
    `import 'left-out/style';\n${GOOD}`,
    'index.ts:1:8 Could not resolve "left-out/style". Run "npm install left-out"',
  ],
  brackets: [
    `import { Composite, injectable } from 'mullion';\n@injectable\nexport class View { constructor(c: Composite) {} }`,
    'index.ts:2:1 @injectable needs its brackets: write @injectable().',
  ],
  misspelt: [
    `import { Composit } from 'mullion';\nexport class View { static inject = [Composit]; }`,
    'index.ts:1:10 "mullion" exports no "Composit". Did you mean "Composite"?',
  ],
  forgotten: [
    `import { Composite } from 'mullion';\nclass Mine { constructor(c: Composite) {} }\nexport { Mine as View };`,
    'index.ts:2:7 Mine does not say what its constructor needs. Put @injectable() before the class.',
  ],
  'import-type': [
    `import { injectable } from 'mullion';\nimport type { Composite } from 'mullion';\n@injectable()\nexport class View { constructor(private c: Composite) {} }`,
    'index.ts:2:15 Composite is injected, so it is needed when the code runs. Import it without "type".',
  ],
  'no-token': [
    `import { injectable, type ISite } from 'mullion';\n@injectable()\nexport class View { constructor(site: ISite) {} }`,
    'index.ts:3:39 ISite is only a type, and cannot be injected.',
  ],
  worker: [
    `export class View { go() { new Worker(new URL('./wroker.ts', import.meta.url)); } }`,
    'index.ts:1:47 The worker\'s script "./wroker.ts" does not exist.',
  ],
  layout: [
    GOOD,
    'perspectives[0].layout.row[1].views[0]: there is no view "mullion.exlporer". Did you mean "mullion.explorer"?',
    {
      ...VIEW,
      perspectives: [
        {
          id: 'acme.p',
          name: 'P',
          layout: { row: [{ views: ['acme.view:2'] }, { views: ['mullion.exlporer'] }] },
        },
      ],
    },
  ],
  enablement: [
    GOOD,
    'commands[0].enabledWhen.activePart: there is no view or editor "acme.veiw". Did you mean "acme.view"?',
    command({ enabledWhen: { activePart: 'acme.veiw' } }),
  ],
  key: [
    GOOD,
    'commands[0].key: mod+p is already the key of Quick Open (mullion.quickOpen). Choose another.',
    command({ key: 'mod+p' }),
  ],
};

test('the check names each usual mistake, with its place and its cure', ({ scratch }) => {
  for (const [id, [code, message, manifest = VIEW]] of Object.entries(MISTAKES)) {
    const [, folder] = scratch.plugin(id, manifest, code);
    expect(mullion(scratch, '--check-plugin', folder), id).toEqual({
      status: 1,
      lines: [expect.stringContaining(message)],
    });
  }
});

test('the check finds nothing in what is right', ({ scratch }) => {
  const code = `
    import { Composite, Image, inject, type Highlight, type INameable as Name, INameable } from 'mullion';
    class Helper { constructor(parent: Composite) {} }
    export class View { constructor(@inject(INameable) name: Name, parent: Composite) {} }
    export class Listed { static inject = [Composite]; constructor(parent) {} }
    export class Later { constructor(parent) {} }
    Later.inject = [Composite];
    export class Heir extends Listed {}
    // new Worker(new URL('./only-words.ts', import.meta.url))`;
  const commands = ['Listed', 'Later', 'Heir'].map((name, index) => ({
    ...{ id: `acme.${name}`, label: name, class: name, key: 'F2' },
    enabledWhen: { activePart: ['acme.view', 'mullion.text', 'mullion.terminal'][index] },
  }));
  const folders = [scratch.plugin('right', { ...VIEW, commands }, code)[1]];
  folders.push(...['starter', 'sizes', 'tasks'].map((name) => path.join(PROJECT, 'samples', name)));
  for (const folder of folders)
    expect(mullion(scratch, '--check-plugin', folder), folder).toEqual({ status: 0, lines: [] });
});

test('Problems lists them too, and they go when they are mended', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/ forgotten /, / import-type /);
  const ids = [
    'unresolved',
    'brackets',
    'misspelt',
    'forgotten',
    'import-type',
    'enablement',
    'key',
  ];
  const plugins = ids.map((id) => {
    const [code, , { commands = [] } = {}] = MISTAKES[id];
    const own = commands.map((each) => ({ ...each, id }));
    return scratch.plugin(id, { views: [{ id, name: id, class: 'View' }], commands: own }, code);
  });
  const app = await start(...plugins);
  await app.run(async ({ page }, views) => {
    for (const id of views) await page.showView(id).catch(() => {});
    await page.showView('mullion.problems');
  }, ids);
  const problems = () =>
    app.run(({ m, page }) =>
      page
        .findView('mullion.problems')
        .getSite()
        .getAdapter(m.IMarkers)
        .getMarkers()
        .map(({ path, line, column, message }) => `${path}:${line}:${column} ${message}`),
    );
  const expected = ids.map((id) =>
    expect.stringContaining(MISTAKES[id][1].replace(/ Did you mean "acme.*/, '')),
  );
  await expect.poll(problems).toEqual(expect.arrayContaining(expected));
  await app.tab('misspelt').click();
  await expect(app.window.getByRole('tabpanel', { name: 'misspelt' })).toContainText(
    'Did you mean "Composite"?',
  );

  scratch.plugin('key', VIEW, GOOD);
  fs.writeFileSync(scratch.path('forgotten/index.ts'), GOOD);
  await expect.poll(problems).toHaveLength(ids.length - 2);
});

test('the check knows every export of the module', async ({ start, scratch }) => {
  const names = await (await start()).run(({ m }) => Object.keys(m));
  const code = `import { ${names} } from 'mullion';\n${GOOD}`;
  expect(mullion(scratch, '--check-plugin', scratch.plugin('all', VIEW, code)[1]).lines).toEqual(
    [],
  );
});

test('a new plugin’s tsconfig accepts the imports that run', ({ scratch }) => {
  const folder = scratch.path('made');
  expect(mullion(scratch, '--new-plugin', folder).status).toBe(0);
  fs.cpSync(path.join(PROJECT, 'node_modules/preact'), `${folder}/node_modules/preact`, {
    recursive: true,
  });
  scratch.folder('made', {
    ...{ 'a.css': '', 'b.module.css': '.box {}', 'c.svg': '', 'd.json': { n: 1 } },
    'more.tsx': `/** @jsxImportSource preact */
      import './a.css';
      import classes from './b.module.css';
      import icon from './c.svg';
      import raw from './c.svg?raw';
      import data from './d.json';
      export const made = <img class={classes.box} src={icon} alt={raw.trim()} width={data.n} />;`,
  });
  const tsc = path.join(PROJECT, 'node_modules/typescript/bin/tsc');
  const check = () => spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' }).stdout;
  expect(check()).toBe('');
  fs.appendFileSync(`${folder}/more.tsx`, 'const wrong: number = icon;');
  expect(check()).toContain("Type 'string' is not assignable to type 'number'");
});
