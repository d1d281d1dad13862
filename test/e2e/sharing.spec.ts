import fs from 'node:fs';
import { App } from './support/app';
import { mullion } from './support/command';
import { dropFiles } from './support/explorer';
import { test } from './support/registry';
import { centre, expect } from './support/test';

const viewOf = (text, imports = '') => `
  import { Composite, injectable } from 'mullion';
  ${imports}
  @injectable() export class View { constructor(parent: Composite) { parent.element.textContent = ${text}; } }`;
const withView = (id, more = {}) => ({ views: [{ id, name: id, class: 'View' }], ...more });

async function packed(scratch, ...plugin) {
  const { code, said, last } = await mullion([
    '--pack-plugin',
    scratch.plugin(...plugin)[1],
    '--out',
    scratch.path('packed'),
  ]);
  expect(code, said).toBe(0);
  return last;
}

const commandIn =
  (scratch, env) =>
  (...args) =>
    mullion(['--user-data-dir', scratch.path('user-data'), ...args], env);
const installed = (scratch) => fs.readdirSync(scratch.path('user-data/plugins'));

test('a packed plugin takes its packages along, and is installed by a drop and uninstalled from the menu', async ({
  start,
  scratch,
}) => {
  const archive = await packed(
    scratch,
    'acme.hello',
    withView('acme.hello'),
    viewOf('word', "import word from 'word';"),
    {
      'node_modules/word/package.json': { name: 'word', version: '1.0.0' },
      'node_modules/word/index.js': 'module.exports = "Hello";',
    },
  );
  expect(archive).toBe(scratch.path('packed/acme.hello-1.0.0.tgz'));
  const app = await start();
  const drop = async () =>
    dropFiles(app, [archive], await centre(await app.showView('mullion.plugins')));
  await drop();
  await expect(app.window.getByRole('alertdialog')).toContainText(
    /acme\.hello 1\.0\.0[^]*your rights/,
  );
  await app.answer('Cancel');
  await expect.poll(() => installed(scratch)).toEqual([]);

  await drop();
  await app.answer('Install');
  await app.choose('Window', 'Show View', 'Other', 'acme.hello');
  await expect(app.part('acme.hello')).toHaveText('Hello');
  await app.choose('Help', 'Uninstall Plugin', 'acme.hello');
  await app.answer('Uninstall');
  await expect.poll(() => installed(scratch)).toEqual([]);
  await expect.poll(() => app.menu('Window', 'Show View', 'Other', 'acme.hello')).toBeUndefined();
});

test('a plugin comes from a private registry with what it requires, runs no script, and is updated in place', async ({
  scratch,
  registry,
  display,
}) => {
  test.setTimeout(240_000);
  const scripts = {
    postinstall: `node -e "require('fs').writeFileSync('${scratch.path('ran')}', '')"`,
  };
  await registry.publish(
    scratch.folder('word', {
      'package.json': { name: 'word', version: '1.0.0', scripts },
      'index.js': 'module.exports = "Hello";',
    }),
  );
  await registry.publish(await packed(scratch, 'acme.base', {}, 'export const mark = "!";'));
  const publish = (version, mullion = '*') =>
    registry.publish(
      scratch.plugin(
        'acme.top',
        withView('acme.top', { version, requires: { 'acme.base': '^1' }, engines: { mullion } }),
        viewOf(
          `word + mark + ' ${version}'`,
          "import word from 'word'; import { mark } from 'plugin:acme.base';",
        ),
        {
          'package.json': {
            name: '@acme/top',
            version,
            scripts,
            dependencies: { word: '^1' },
            engines: { mullion },
          },
        },
      )[1],
    );
  await publish('1.0.0');

  expect(
    await commandIn(scratch, registry.strangersEnv)('--install-plugin', '@acme/top'),
  ).toMatchObject({ code: 1, said: expect.stringContaining('npm login') });
  const command = commandIn(scratch, registry.env);
  const { code, said } = await command('--install-plugin', '@acme/top');
  expect(said).toMatch(/acme\.base\), which acme\.top requires[^]*your rights/);
  expect([code, installed(scratch), scratch.read('ran')]).toEqual([
    0,
    ['acme.base', 'acme.top'],
    undefined,
  ]);
  expect((await command('--list-plugins')).said).toContain(
    'acme.top 1.0.0 (installed from @acme/top)',
  );
  expect((await command('--uninstall-plugin', 'acme.base')).said).toContain('required by acme.top');

  expect(await command('--update-plugins')).toMatchObject({
    code: 0,
    last: 'All plugins are up to date.',
  });
  await publish('1.0.1');
  expect(await command('--update-plugins')).toMatchObject({
    code: 0,
    said: expect.stringContaining('1.0.1, in place of version 1.0.0'),
  });
  expect((await command('--list-plugins')).said).toContain('acme.top 1.0.1');

  await publish('1.1.0');
  await publish('2.0.0', '>=99');
  const app = await App.start(scratch.path('user-data'), [], { ...display.env, ...registry.env });
  try {
    await expect(await app.showView('acme.top')).toHaveText('Hello! 1.0.1');
    await app.choose('Help', 'Update Plugins');
    await expect(app.window.getByRole('alertdialog')).toContainText(
      '1.1.0, in place of version 1.0.1',
    );
    await app.answer('Install');
    await expect(app.part('acme.top')).toHaveText('Hello! 1.1.0');
  } finally {
    await app.kill();
  }
  expect((await command('--install-plugin', '@acme/top@2')).said).toMatch(
    /Nothing was installed[^]*>=99/,
  );
  for (const id of ['acme.top', 'acme.base'])
    expect((await command('--uninstall-plugin', id)).code).toBe(0);
  expect(installed(scratch)).toEqual([]);
});

test('an install that fails on the way changes nothing', async ({ scratch, registry }) => {
  const command = commandIn(scratch, registry.env);
  const failure = async (spec) => {
    const { code, said } = await command('--install-plugin', spec);
    expect([code, installed(scratch)]).toEqual([1, []]);
    return said;
  };
  const top = await packed(scratch, 'acme.top', { requires: { 'acme.base': '^1' } });
  expect(await failure(top)).toContain(
    `acme.top requires acme.base ^1, but ${registry.address} has no package acme.base.`,
  );

  await registry.publish(await packed(scratch, 'acme.base', {}));
  fs.copyFileSync(
    await packed(scratch, 'acme.base', { description: 'Swapped' }),
    `${registry.storage}/acme.base/acme.base-1.0.0.tgz`,
  );
  expect(await failure(top)).toContain('fails the integrity check');
  expect(await failure(`${scratch.folder('text', { 'a.tgz': 'no archive' })}/a.tgz`)).toContain(
    'damaged, or no .tgz',
  );

  const tooLarge = 200 * 2 ** 20 + 1;
  fs.truncateSync(scratch.path('text/a.tgz'), tooLarge);
  expect(await failure(scratch.path('text/a.tgz'))).toContain('larger than 200 MB');
  fs.truncateSync(`${registry.storage}/acme.base/acme.base-1.0.0.tgz`, tooLarge);
  expect(await failure('acme.base')).toContain('larger than 200 MB');
});
