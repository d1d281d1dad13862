import fs from 'node:fs';
import { expect, test } from './support/test';

const VIEW = { views: [{ id: 'acme.view', name: 'View', class: 'View' }] };
/** Exports add(a, b). */
const WASM = Buffer.from(
  '0061736d0100000001070160027f7f017f030201000707010361646400000a09010700200020016a0b',
  'hex',
);
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

const PACKAGES = {
  'node_modules/only-esm/package.json': { type: 'module', exports: { import: './index.js' } },
  'node_modules/only-esm/index.js':
    "export const late = await Promise.resolve('late'); export default (text) => text.toUpperCase();",
  'node_modules/hidden-names/index.js':
    "Object.assign(module.exports, { ['hid' + 'den']: 'found' });",
  'node_modules/dual/package.json': { exports: { import: './index.mjs', require: './index.cjs' } },
  'node_modules/dual/index.mjs': "export default 'as a module';",
  'node_modules/dual/index.cjs': "module.exports = 'as CommonJS';",
  'node_modules/universal/index.js': `(function (root, make) { typeof module === 'object' ? module.exports = make() : root.u = make(); })(this,
    () => typeof window === 'object' ? 'window' : require('fs').existsSync('.') && 'node');`,
  'node_modules/with-wasm/package.json': { type: 'module', main: 'lib/index.js' },
  'node_modules/with-wasm/lib/index.js':
    "export const load = () => WebAssembly.instantiateStreaming(fetch(new URL('add.wasm', import.meta.url)));",
  'node_modules/with-wasm/lib/add.wasm': WASM,
};

const results = (app) =>
  app.run(async ({ page }) => {
    await page.showView('acme.view');
    return globalThis.results;
  });

test('packages of any format, top-level await, WebAssembly and workers run in the window', async ({
  start,
  scratch,
}) => {
  const code = `
    import { injectable } from 'mullion';
    import shout, { late } from 'only-esm';
    import { hidden } from 'hidden-names';
    import dual from 'dual';
    import universal from 'universal';
    import { load } from 'with-wasm';
    import { add } from './add.wasm';
    import init from './add.wasm?init';
    import raw from './data/a.txt?raw';
    import url from './data/a.txt?url';
    import Suffixed from './workers/module.ts?worker';
    import { isToken } from './common.cjs';
    const answer = (worker) => new Promise((resolve, reject) => ((worker.onmessage = (event) => resolve(event.data)), (worker.onerror = reject)));
    const text = async (from) => (await fetch(from)).text();
    const name = 'a';
    globalThis.results = {
      packages: [shout(late), hidden, dual, universal, isToken],
      wasm: [add(1, 2), (await init()).exports.add(2, 3), (await load()).instance.exports.add(3, 4)],
      files: [raw, await text(url), await text(new URL('./data/a.txt', import.meta.url)), await text(new URL(\`./data/\${name}.txt\`, import.meta.url))],
      workers: [
        await answer(new Worker(new URL('./workers/classic.ts', import.meta.url))),
        await answer(new Worker(new URL('./workers/module.ts', import.meta.url), { type: 'module' })),
        await answer(new Suffixed()),
      ],
    };
    @injectable() export class View {}`;
  const app = await start(
    scratch.plugin('acme.modern', VIEW, code, {
      ...PACKAGES,
      'add.wasm': WASM,
      'data/a.txt': 'data',
      'common.cjs': "exports.isToken = typeof require('mullion').Composite;",
      'workers/classic.ts':
        "import { hidden } from 'hidden-names'; const said: string = hidden; postMessage(said);",
      'workers/module.ts':
        "import { add } from '../add.wasm'; postMessage(add(20, await Promise.resolve(22 as number)));",
    }),
  );
  expect(await results(app)).toEqual({
    packages: ['LATE', 'found', 'as a module', 'window', 'function'],
    wasm: [3, 5, 7],
    files: ['data', 'data', 'data', 'data'],
    workers: ['found', 42, 42],
  });
  fs.writeFileSync(scratch.path('acme.modern/workers/classic.ts'), "postMessage('saved');");
  await expect.poll(async () => (await results(app)).workers[0]).toBe('saved');
});

test('what a worker throws is logged against its plugin and line', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/acme\.modern .*no work today/);
  const code =
    "export class View { worker = new Worker(new URL('./worker.ts', import.meta.url)); }";
  const files = { 'worker.ts': "type A = 1;\n\nthrow new Error('no work today');" };
  const app = await start(scratch.plugin('acme.modern', VIEW, code, files));
  await results(app);
  await expect.poll(() => app.log()).toMatch(/ERROR acme\.modern [^]*worker\.ts:3:/);
});

test('a main file in CommonJS runs, and all that its styles refer to is there', async ({
  start,
  scratch,
}) => {
  const app = await start(
    scratch.plugin('acme.styled', { ...VIEW, main: 'main.cjs' }, undefined, {
      'main.cjs': `const { Composite } = require('mullion'); require('./a.css');
        exports.View = class { static inject = [Composite]; constructor({ element }) { element.classList.add('styled'); } };`,
      'a.css': `@import 'icons/all.css';
        .styled { background-image: url('my pictures/b%20c.svg#part'), url(/root.svg), url(plain.svg); cursor: url(gone.cur), auto; }`,
      'node_modules/icons/all.css':
        '.styled { mask-image: url(fonts/a.eot?#iefix), url("fonts/b.otf?v=4"); }',
      'node_modules/icons/fonts/a.eot': 'eot',
      'node_modules/icons/fonts/b.otf': 'otf',
      ...{ 'my pictures/b c.svg': SVG, 'root.svg': SVG, 'plain.svg': SVG },
    }),
  );
  await results(app);
  const fetched = (window) =>
    app.part('acme.view', window).evaluate((element) => {
      const style = getComputedStyle(element);
      const urls = `${style.backgroundImage} ${style.maskImage ?? style.webkitMaskImage}`.matchAll(
        /url\("((?:[^"\\]|\\.)*)"\)/g,
      );
      return Promise.all(
        [...urls].map(async ([, url]) => (await fetch(url.replaceAll('\\', ''))).text()),
      );
    });
  expect(await fetched(app.window)).toEqual([SVG, SVG, SVG, 'eot', 'otf']);
  const detached = await app.opening(() => app.choose('Window', 'Detach or Dock Tab'));
  expect(await fetched(detached)).toEqual([SVG, SVG, SVG, 'eot', 'otf']);
});

test('a backend runs as under Node, in either module format', async ({ start, scratch }) => {
  const code = `import { IBackend } from 'mullion';
    export class View { static inject = [IBackend]; constructor(backend) {
      const remote = backend.connect();
      globalThis.results = Promise.all([remote.look(), remote.fail().catch((error) => error.code)]);
    } }`;
  const files = {
    ...PACKAGES,
    'add.wasm': WASM,
    'tsconfig.json': { compilerOptions: { paths: { '@own/*': ['./lib/*'] } } },
    'backend.ts': `
      import fs, { readFileSync } from 'node:fs';
      import { once } from 'events';
      import { Worker } from 'node:worker_threads';
      import { Paths } from 'mullion';
      import shout, { late } from 'only-esm';
      import { hidden } from 'hidden-names';
      import dual from 'dual';
      import { add } from './add.wasm';
      import { beside, legacy } from '@own/inner';
      const computed = (await import(['only', 'esm'].join('-'))).late;
      export const look = async () => [
        shout(late), hidden, dual, require('dual'), require('universal'), computed, add(1, 2), beside, legacy,
        Paths.basename(__dirname), Paths.basename(require.resolve('dual')),
        (await once(new Worker(new URL('./lib/worker.ts', import.meta.url)), 'message'))[0],
      ];
      export const fail = () => readFileSync(__dirname + '/nowhere');`,
    'lib/inner.ts': `import fs from 'node:fs'; import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      export const beside = fs.readFileSync(new URL('./a.txt', import.meta.url), 'utf8');
      export const legacy = require('./b.json').n;`,
    'lib/worker.ts':
      "import { parentPort } from 'node:worker_threads'; import shout from 'only-esm'; parentPort!.postMessage(shout('worker'));",
    'lib/a.txt': 'beside',
    'lib/b.json': { n: 5 },
    'old.js':
      "const fs = require('fs'); module.exports = { look: () => require('hidden-names').hidden, fail() { throw Object.assign(new Error(), { code: 7 }); } };",
  };
  const app = await start(
    scratch.plugin('acme.node', { ...VIEW, backend: 'backend.ts' }, code, files),
  );
  expect(await results(app)).toEqual([
    [
      'LATE',
      'found',
      'as a module',
      'as CommonJS',
      'node',
      'late',
      3,
      'beside',
      5,
      'acme.node',
      'index.cjs',
      'WORKER',
    ],
    'ENOENT',
  ]);
  scratch.plugin('acme.node', { ...VIEW, backend: 'old.js' }, code);
  await expect.poll(() => results(app).catch(String)).toEqual(['found', 7]);
});

test('a plugin that is missing, half copied or half deleted logs no error, and runs once it is whole', async ({
  start,
  scratch,
}) => {
  const manifest = JSON.stringify({
    id: 'acme.half',
    name: 'Half',
    version: '1.0.0',
    main: 'index.ts',
    ...VIEW,
  });
  const plugins = scratch.folder('plugins');
  const app = await start('--plugins', plugins, '--plugins', scratch.path('not-there'));
  await expect.poll(() => app.log()).toContain('not-there');
  expect(app.log()).not.toContain(`${plugins}:`);
  const panel = app.window.getByRole('tabpanel', { name: 'View' });

  scratch.folder('plugins/half', { 'plugin.json': manifest.slice(0, 30) });
  await expect(app.window.getByRole('alert').filter({ hasText: 'half' })).toBeVisible();
  scratch.folder('plugins/half', { 'plugin.json': manifest });
  await expect(async () => {
    await results(app).catch(() => {});
    await expect(panel).toContainText('index.ts does not exist', { timeout: 1000 });
  }).toPass();
  const code = `import { Composite } from 'mullion'; import { hidden } from 'hidden-names';
    export class View { static inject = [Composite]; constructor({ element }) { element.append(hidden); } }`;
  scratch.folder('plugins/half/node_modules/hidden-names');
  scratch.folder('plugins/half', { 'index.ts': code });
  await expect(panel).toContainText('Could not resolve "hidden-names"');
  scratch.folder('plugins/half', PACKAGES);
  await expect(panel).toHaveText('found');

  fs.rmSync(`${plugins}/half/index.ts`);
  await expect(app.window.getByRole('alert').filter({ hasText: 'the old goes on' })).toBeVisible();
  fs.rmSync(plugins, { recursive: true });
  await expect(panel).toContainText('is not installed');
  expect(app.log()).not.toContain('ERROR');
});
