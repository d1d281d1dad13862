// All of this uses Mullion as npm installs it, far from the checkout.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { App } from './support/app';
import { onOldElectron } from './support/automation';
import { runProgram } from './support/command';
import { expect, PROJECT, test } from './support/test';

test.describe.configure({ mode: 'serial', timeout: 600_000 });

let place;
async function must(program, args, cwd = place) {
  // What npm and Playwright have set for this run would mislead another.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_local)|PW_|PLAYWRIGHT_|TEST_|MULLION_TEST)/.test(name),
    ),
  );
  const { code, said, last } = await runProgram(program, args, { cwd, env });
  expect(code, said).toBe(0);
  return { said, last };
}
const mullion = (...args) => must(`${place}/node_modules/.bin/mullion`, args);
const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];

test.beforeAll(async () => {
  test.setTimeout(600_000);
  place = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-from-npm-')));
  fs.writeFileSync(`${place}/package.json`, '{}');
  const { last } = await must('npm', ['pack', '--silent', '--pack-destination', place], PROJECT);
  await must('npm', ['install', ...QUIETLY, `./${last}`]);
});
test.afterAll(() => fs.rmSync(place, { recursive: true, force: true }));

test('it packages the sample product, whose installer holds only what that needs, and works', async ({
  scratch,
  display,
}) => {
  fs.cpSync(`${PROJECT}/samples/flashcards`, scratch.path('source'), { recursive: true });
  const { last: deb } = await mullion(
    '--package-product',
    scratch.path('source'),
    '--out',
    scratch.path('out'),
  );
  fs.renameSync(scratch.path('source/decks'), scratch.path('decks'));
  fs.rmSync(scratch.path('source'), { recursive: true });
  execFileSync('dpkg-deb', ['--extract', deb, scratch.path('root')]);
  expect(path.basename(deb)).toMatch(/^flashcards_1\.0\.0_/);
  expect(scratch.read('root/usr/share/applications/flashcards.desktop')).toMatch(
    /^Name=Flashcards$[^]*^Exec=flashcards %F$[^]*^MimeType=application\/x-flashcards-deck;$/m,
  );
  expect(scratch.read('root/usr/share/mime/packages/flashcards.xml')).toContain('"*.deck"');
  const inside = 'root/usr/lib/flashcards/resources/app';
  expect(fs.readdirSync(scratch.path(inside, 'dist/plugins'))).toEqual([
    'mullion.help',
    'mullion.preferences',
    'sample.cards',
  ]);
  expect(
    fs
      .readdirSync(scratch.path(inside), { recursive: true })
      .filter((name) => /esbuild|swc|compiler|ripgrep|pty|\.ts$/.test(name)),
  ).toEqual([]);
  const licences = scratch.read(inside, 'dist/third-party-licences.txt');
  expect(
    [/^inversify /m, /^mullion /m, /codemirror\/view|xterm|^tar /m].map((each) =>
      each.test(licences),
    ),
  ).toEqual([true, true, false]);

  // An unpacked chrome-sandbox is not root's, as an installed one is.
  const command = [scratch.path('root/usr/bin/flashcards'), '--no-sandbox'];
  const { DISPLAY: _, ...env } = process.env;
  const flashcards = (...args) =>
    runProgram(command[0], [...args, '--no-sandbox', '--user-data-dir', '../user-data'], {
      cwd: scratch.path('decks'),
      env,
    });
  expect((await flashcards('--help')).said).toMatch(/^ {2}add {2}Adds a card/m);
  expect((await flashcards('add', '--help')).said).toContain(
    'Usage: flashcards add [folder] --deck FILE --question TEXT --answer TEXT',
  );
  if (!onOldElectron()[0]) {
    const added = await flashcards(
      'add',
      '--deck',
      'new.deck',
      '--question=Chile',
      '--answer',
      'Santiago',
    );
    expect([added.code, scratch.read('decks/new.deck')]).toEqual([0, 'Chile\tSantiago\n']);
    expect(added.said).toContain('{"cards":1}');
  }

  let app = await App.start(
    scratch.path('user-data'),
    [scratch.path('decks/capitals.deck')],
    display.env,
    command,
  );
  try {
    await expect(app.window).toHaveTitle(/Flashcards$/);
    await app.window.getByRole('button', { name: 'Show Answer' }).click();
    await expect(app.part('sample.cards.study')).toContainText('Lisbon');
    await app.window.keyboard.press('Enter');
    await expect(app.part('sample.cards.progress')).toHaveText('1 of 5 known');
    app = await app.restart();
    await expect(app.part('sample.cards.progress')).toHaveText('1 of 5 known');
    await app.tab('Study').click();
    await app.window.keyboard.press('F1');
    await expect(app.part('mullion.help')).toContainText('The Study view asks');
    expect(app.log()).not.toMatch(/ERROR|WARNING/);
  } finally {
    await app.kill();
  }
});

test('a packaged backend has its packages, and the product has a user data folder of its own', async ({
  scratch,
  display,
}) => {
  const source = scratch.folder('source', {
    'product.json': {
      id: 'acme.studio',
      name: 'Acme Studio',
      version: '2.1.0',
      plugins: ['a'],
      bundled: [],
    },
    'a/plugin.json': {
      ...{ id: 'acme.a', name: 'A', version: '1.0.0', main: 'index.ts', backend: 'backend.ts' },
      views: [{ id: 'acme.view', name: 'Own', class: 'View' }],
      perspectives: [{ id: 'acme.work', name: 'Work', layout: { views: ['acme.view'] } }],
    },
    'a/index.ts': `
      import { Composite, IBackend, injectable } from 'mullion';
      @injectable() export class View {
        constructor(parent: Composite, backend: IBackend) { backend.connect().word().then((word) => parent.element.append(word)); }
      }`,
    'a/backend.ts': `import read from 'word'; export const word = () => read();`,
    'a/node_modules/word/package.json': { name: 'word', version: '1.0.0', license: 'ISC' },
    'a/node_modules/word/index.js': `module.exports = () => require('fs').readFileSync(__dirname + '/word.txt', 'utf8');`,
    'a/node_modules/word/word.txt': 'Hello',
    'a/out/earlier.deb': '',
  });
  const { last } = await mullion(
    '--package-product',
    source,
    '--out',
    `${source}/a/out`,
    '--unpacked',
  );
  fs.renameSync(path.dirname(last), scratch.path('moved'));
  fs.rmSync(source, { recursive: true });
  const program = scratch.path('moved', path.basename(last));
  expect(fs.readdirSync(scratch.path('moved/resources/app/dist/plugins/acme.a'))).not.toContain(
    'out',
  );
  expect(path.basename(program)).toBe('acme-studio');
  expect(
    fs.readFileSync(`${path.dirname(program)}/resources/app/dist/third-party-licences.txt`, 'utf8'),
  ).toMatch(/^word /m);

  const env = { ...display.env, XDG_CONFIG_HOME: scratch.path('config') };
  expect(
    (
      await runProgram(
        program,
        ['--no-sandbox', '--install-plugin', scratch.plugin('acme.b', {})[1]],
        { env: { ...env, DISPLAY: '' } },
      )
    ).code,
  ).toBe(0);
  expect(fs.readdirSync(scratch.path('config'))).toEqual(['Acme Studio']);
  const app = await App.start(scratch.path('config/Acme Studio'), [], env, [
    program,
    '--no-sandbox',
  ]);
  try {
    await expect(app.part('acme.view')).toHaveText('Hello');
    expect(
      await app.run(({ m, get }) =>
        get(m.IPluginRegistry)
          .getPlugins()
          .map(({ id }) => id),
      ),
    ).toEqual(['acme.a', 'acme.b']);
  } finally {
    await app.kill();
  }
});

test('it packages the sample product in German only', async ({ scratch, display }) => {
  const source = scratch.path('source');
  fs.cpSync(`${PROJECT}/samples/flashcards`, source, { recursive: true });
  const catalogue = scratch.read('source/plugins/cards/l10n/de.json');
  scratch.folder('source', {
    'product.json': { ...JSON.parse(scratch.read('source/product.json')), locales: ['de'] },
    'plugins/cards/l10n/de.json': `\ufeff// As a translator saves it.\r\n${catalogue}`,
  });
  const { last: deb } = await mullion('--package-product', source, '--out', scratch.path('out'));
  execFileSync('dpkg-deb', ['--extract', deb, scratch.path('root')]);
  expect(scratch.read('root/usr/share/applications/flashcards.desktop')).toContain(
    '\nComment[de]=Karteikarten schreiben und lernen.\n',
  );
  expect(scratch.read('root/usr/share/mime/packages/flashcards.xml')).toContain(
    '<comment xml:lang="de">Stapel von Karteikarten</comment>',
  );
  const files = fs.readdirSync(scratch.path('root/usr/lib/flashcards/resources/app'), {
    recursive: true,
  });
  expect(files.filter((name) => name.includes('zh-CN'))).toEqual([]);

  const command = [scratch.path('root/usr/bin/flashcards'), '--no-sandbox'];
  const env = { ...display.env, LANGUAGE: 'zh_CN:en' };
  const app = await App.start(
    scratch.path('user-data'),
    [`${source}/decks/capitals.deck`],
    env,
    command,
  );
  try {
    await expect(app.part('sample.cards.progress')).toHaveText('0 von 5 gewusst');
    expect((await app.menu('Datei')).items).toEqual(
      expect.arrayContaining(['Stapel öffnen', 'Neuer Stapel', 'Beenden']),
    );
    await app.tab('Lernen').click();
    await app.window.keyboard.press('F1');
    await expect(app.part('mullion.help')).toContainText('Die Ansicht „Lernen“ stellt die Fragen');
    await app.choose('Datei', 'Einstellungen');
    await expect(app.part('mullion.preferences')).toContainText('Farbdesign');
    await expect(app.part('mullion.preferences').getByLabel('Anzeigesprache')).toBeHidden();
    expect(app.log()).not.toMatch(/ERROR|WARNING/);
  } finally {
    await app.kill();
  }
});

for (const kind of ['plugin', 'product'])
  test(`a new ${kind} passes its own test`, async ({ scratch }) => {
    const folder = scratch.path('first-try');
    await mullion(`--new-${kind}`, folder);
    await must('npm', ['install', ...QUIETLY], folder);
    expect((await must('npm', ['test'], folder)).said).toContain('1 passed');
  });
