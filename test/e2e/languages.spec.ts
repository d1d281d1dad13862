// With the real servers.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { startFromDesktop } from './support/desktop';
import { expectAccessible } from './support/explorer';
import { prefer } from './support/habits';
import { goToWord, serverStatus, underlined } from './support/languages';
import { expect, PROJECT, test } from './support/test';

const lines = (app) => app.text().locator('.cm-line');
const option = (app, name) => app.window.getByRole('option').filter({ hasText: name }).first();
const tooltip = (app) => app.window.getByRole('tooltip');

const PRICES =
  '\ufeff/* 😀 */ export function total(net: number, rate: number) {\r\n  return net * rate;\n}\r\n/** The **usual** rate. <b>Bold</b> ![logo](https://example.com/a.png) */\r\nexport const usualRate = 1.2;\r\n';
const TYPESCRIPT = {
  'tsconfig.json': {
    compilerOptions: { strict: true, module: 'preserve', moduleResolution: 'bundler' },
  },
  'größe #1/prices.ts': PRICES,
  'main.ts':
    "import { total } from './größe #1/prices';\r\nexport const sum: string = /* 😀 */ total(1, 2);\r\n",
};

test('TypeScript has errors, completion with imports, documentation and formatting, with nothing installed', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', TYPESCRIPT);
  const app = await start(folder, `${folder}/main.ts`);
  const { keyboard } = app.window;
  await expect(serverStatus(app)).toHaveText('TypeScript: running');
  await expect(underlined(app)).toHaveText(['sum']);
  await expect(await app.showView('mullion.problems')).toContainText(
    "Type 'number' is not assignable to type 'string'",
  );

  await app.text().press('ControlOrMeta+End');
  await keyboard.type('total(1,   ');
  await expect(tooltip(app).locator('strong')).toHaveText('rate: number');
  await keyboard.type('usualR');
  await expect(option(app, 'usualRate')).toHaveAttribute('aria-selected', 'true');
  await expect(app.window.locator('.cm-completionInfo')).toContainText('prices');
  await expectAccessible(app);
  await keyboard.press('Enter');
  await expect(lines(app).first()).toContainText('{ total, usualRate }');
  await expect(lines(app).last()).toHaveText('total(1,   usualRate)');
  await keyboard.press('ControlOrMeta+z');
  await expect(app.text()).not.toContainText('usualRate');
  await app.runCommand('mullion.redo');
  await keyboard.press('Escape');

  // A word that is drawn again under a resting pointer gets no tooltip, so its colours and underline come first.
  await expect(underlined(app)).toHaveText(['sum']);
  await lines(app).last().locator('.languages-plain-token', { hasText: 'usualRate' }).hover();
  await expect(tooltip(app)).toContainText('The usual rate. <b>Bold</b> logo');
  await expect(tooltip(app).locator('img, b')).toHaveCount(0);
  await goToWord(app, 'total');
  await expect(app.text().locator('.languages-occurrence')).toHaveText(['total', 'total', 'total']);
  await expect(lines(app).nth(1).locator('.languages-function-token')).toHaveText('total');
  await prefer(app, 'mullion.languages.formatOnSave', true);
  await keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/main.ts')).toMatch(/\r\ntotal\(1, usualRate\)/);
});

test('TypeScript goes to definitions and back, lists references and symbols, fixes, and renames in closed files', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    ...TYPESCRIPT,
    'other.ts': 'export const double = usualRate * 2;\n',
  });
  const app = await start(folder, `${folder}/main.ts`);
  const { keyboard } = app.window;
  await expect(underlined(app)).toHaveCount(1);
  await goToWord(app, 'total(');
  await keyboard.press('F12');
  await expect(app.tab('prices.ts')).toHaveAttribute('aria-selected', 'true');
  await expect(app.position()).toHaveText('Line 1, column 26');
  await app.choose('Navigate', 'Back');
  await expect(app.position()).toHaveText('Line 2, column 38');
  await lines(app)
    .nth(1)
    .getByText('total')
    .click({ modifiers: ['ControlOrMeta'] });
  await expect(app.position()).toHaveText('Line 1, column 26');
  await keyboard.press('ControlOrMeta+p');
  await keyboard.type('@');
  await expect(app.window.getByRole('option')).toHaveText([/^total/, /^usualRate/]);
  await keyboard.press('Escape');
  await keyboard.press('ControlOrMeta+w');
  await expect(app.window.getByRole('textbox', { name: 'main.ts' })).toBeFocused();

  await keyboard.press('Shift+F12');
  await expect(app.part('mullion.languages.references').locator('mark')).toHaveText([
    'total',
    'total',
    'total',
  ]);
  await goToWord(app, 'total }');
  await app.open(`${folder}/größe #1/prices.ts`);
  await goToWord(app, 'total');
  await app.run(({ page }) => page.closeEditor(page.getEditorReferences()[0], true));
  await keyboard.press('F2');
  await app.window.getByRole('dialog').getByRole('textbox').fill('gross');
  await keyboard.press('Enter');
  await expect
    .poll(() => scratch.read('w/main.ts'))
    .toBe(TYPESCRIPT['main.ts'].replaceAll('total', 'gross'));
  await expect(lines(app).first()).toContainText('/* 😀 */ export function gross(');
  await keyboard.press('ControlOrMeta+z');
  await expect.poll(() => scratch.read('w/main.ts')).toBe(TYPESCRIPT['main.ts']);

  await keyboard.press('ControlOrMeta+t');
  await keyboard.type('double');
  await option(app, 'other.ts').click();
  await expect(underlined(app)).toHaveText(['usualRate']);
  await keyboard.press('ControlOrMeta+.');
  await app.window
    .getByRole('menuitem', { name: /Add import/ })
    .first()
    .click();
  await expect(lines(app).first()).toContainText('import { usualRate }');
  await expect(underlined(app)).toHaveCount(0);
});

test('a rename that starts in a TSX file reads a closed TypeScript file as TypeScript', async ({
  start,
  scratch,
}) => {
  // As TSX, all after the cast is an element's text. With CRLF, the server parses the text that it is lent anew.
  const use = "import { total } from './view';\r\nexport const sum = <number>total + total;\r\n";
  const folder = scratch.folder('w', {
    'tsconfig.json': { compilerOptions: { jsx: 'preserve' } },
    'view.tsx': 'export const total = 1;\n',
    'use.ts': use,
  });
  const app = await start(folder, `${folder}/view.tsx`);
  await expect(serverStatus(app)).toHaveText('TypeScript: running');
  await goToWord(app, 'total');
  await app.window.keyboard.press('F2');
  await app.window.getByRole('dialog').getByRole('textbox').fill('gross');
  await app.window.keyboard.press('Enter');
  await expect.poll(() => scratch.read('w/use.ts')).toBe(use.replaceAll('total', 'gross'));
});

test('a new plugin’s author gets the API’s types in the editor', async ({ start }) => {
  const app = await start();
  await app.runCommand('mullion.firstPlugin');
  await expect(serverStatus(app)).toHaveText('TypeScript: running');
  await app.retype("import { Paths } from 'mullion';\nPaths.basename(1);\nPaths");
  await app.window.keyboard.type('.conta');
  await expect(app.window.locator('.cm-completionInfo code').first()).toHaveText('path');
  await expect(underlined(app).first()).toHaveText('1');

  // In a narrow editor too, the explanation leaves the list in sight.
  await app.resize(640, 700);
  await app.retype("import { Paths } from 'mullion';\nPaths");
  await app.window.keyboard.type('.');
  const info = app.window.locator('.cm-completionInfo[class*="-narrow"]');
  await expect(info).toBeVisible();
  const list = await app.window.getByRole('listbox', { name: 'Completions' }).boundingBox();
  expect((await info.boundingBox()).y).toBeGreaterThanOrEqual(list.y + list.height - 1);
});

test.describe('the user’s own servers', () => {
  test.skip(process.platform !== 'linux', 'The tests install them only there.');

  test('pyright is found on the login shell’s PATH, waits for trust, and takes settings', async ({
    start,
    scratch,
    display,
  }) => {
    const folder = scratch.folder('my wörk', {
      'shapes.py': '\ufeffdef area(side):\r\n    return side * side\r\n',
      'main.py': 'from shapes import area\nprint("😀", area(2), missing)\nimport colours\n',
      'src/colours.py': '',
    });
    const home = scratch.folder('home', {
      '.profile': `echo Welcome\nPATH=${scratch.folder('bin')}:$PATH\n`,
    });
    fs.symlinkSync(
      `${PROJECT}/node_modules/.bin/pyright-langserver`,
      scratch.path('bin/pyright-langserver'),
    );
    const before = { ...display.env };
    Object.assign(display.env, {
      HOME: home,
      SHELL: '/bin/sh',
      PATH: before.PATH.replace(/[^:]*node_modules[^:]*:/g, ''),
    });
    const app = await start(folder, `${folder}/main.py`).finally(() =>
      Object.assign(display.env, { SHELL: '' }, before),
    );
    await expect(serverStatus(app)).toHaveText('Pyright: not trusted');
    await app.window.getByRole('button', { name: 'Trust Folder' }).click();
    await expect(underlined(app)).toHaveText(['missing']);

    await goToWord(app, 'area(');
    await app.window.keyboard.press('F2');
    await app.window.getByRole('dialog').getByRole('textbox').fill('square');
    await app.window.keyboard.press('Enter');
    await expect
      .poll(() => fs.readFileSync(`${folder}/shapes.py`, 'utf8'))
      .toBe('\ufeffdef square(side):\r\n    return side * side\r\n');
    await expect(lines(app).nth(1)).toHaveText('print("😀", square(2), missing)');
    await prefer(
      app,
      'mullion.languages.pyright.settings',
      '{ "python.analysis.diagnosticSeverityOverrides": { "reportUndefinedVariable": "warning" } }',
    );
    await expect(app.text().locator('[data-severity=warning]')).toHaveText(['missing']);
    await expect(underlined(app)).toHaveCount(1);
    await app.choose('File', 'Folder Trust', `Withdraw Trust from ${folder}`);
    await expect(serverStatus(app)).toHaveText('Pyright: not trusted');
    await expect(underlined(app)).toHaveCount(0);
  });

  test('clangd pushes errors, fixes them, completes with a snippet and formats', async ({
    start,
    scratch,
  }) => {
    const values = { 'mullion.languages.clangd.command': 'no-such-clangd' };
    scratch.folder('user-data', { 'preferences.json': { values } });
    const folder = scratch.folder('w', {
      'a.c':
        'int multiply(int left, int right);\r\nint main(void) {\r\n/* 😀 */ int   one = 1\r\nreturn one;\r\n}\r\n',
    });
    const app = await start(folder, `${folder}/a.c`, '--trust-folder');
    const { keyboard } = app.window;
    await expect(app.window.getByRole('alert')).toContainText(
      'needs the program no-such-clangd, which was not found. Install',
    );
    await expect(serverStatus(app)).toHaveText('clangd: not installed');
    await prefer(app, 'mullion.languages.clangd.command', 'clangd-19');
    await expect(underlined(app)).toHaveText(['return']);
    const problems = await app.showView('mullion.problems');
    await problems.getByRole('treeitem', { level: 2 }).first().click({ button: 'right' });
    await app.window.getByRole('menuitem', { name: "insert ';'" }).click();
    await expect(underlined(app)).toHaveCount(0);

    await goToWord(app, ' one;');
    await keyboard.type('multip');
    await option(app, 'multiply').click();
    await keyboard.type('2');
    await keyboard.press('Tab');
    await keyboard.type('3');
    await keyboard.press('ArrowRight');
    await keyboard.type('+');
    // Keys wait while a snippet is being inserted, and a command that is run directly does not.
    await expect(lines(app).nth(3)).toHaveText('return multiply(2, 3)+one;');
    await app.runCommand('mullion.languages.format');
    await expect(lines(app).nth(2)).toHaveText('  /* 😀 */ int one = 1;');
    await expect(lines(app).nth(3)).toHaveText('  return multiply(2, 3) + one;');
  });

  test('clangd runs in the profile’s environment, and its completion replaces the closing quote', async ({
    scratch,
    display,
  }) => {
    const values = { 'mullion.languages.clangd.command': 'clangd-19' };
    scratch.folder('user-data', { 'preferences.json': { values } });
    const folder = scratch.folder('w', { 'a.c': '#include "f" // why\n' });
    const profile = `export CPATH=${scratch.folder('include', { 'foobar.h': '' })}`;
    const args = [folder, `${folder}/a.c`, '--trust-folder'];
    const app = await startFromDesktop({ scratch, display }, profile, args);
    try {
      await expect(underlined(app)).toHaveText(['"f"']);
      await goToWord(app, 'f"');
      await app.window.keyboard.type('o');
      await option(app, 'foobar.h').waitFor();
      await app.window.keyboard.type('ob');
      await option(app, 'foobar.h').click();
      await expect(lines(app).first()).toHaveText('#include "foobar.h" // why');
    } finally {
      await app.kill();
    }
  });

  test('a stand-in for a program gives the install hint, and does not run before the folder is trusted', async ({
    start,
    scratch,
  }) => {
    const folder = scratch.folder('w', { 'Cargo.toml': '', 'a.rs': '' });
    const script = `#!/bin/sh\npwd >> '${scratch.path('ran')}'\necho "error: Unknown binary" >&2\necho Backtrace >&2\nexit 1\n`;
    const standIn = `${scratch.folder('bin', { proxy: script })}/proxy`;
    fs.chmodSync(standIn, 0o755);
    const values = { 'mullion.languages.rust-analyzer.command': standIn };
    scratch.folder('user-data', { 'preferences.json': { values } });
    const app = await start(folder, `${folder}/a.rs`);
    await expect(serverStatus(app)).toHaveText('rust-analyzer: not trusted');
    expect(scratch.read('ran')).toBeUndefined();
    await app.window.getByRole('button', { name: 'Trust Folder' }).click();
    await expect(app.window.getByRole('alert')).toContainText(
      'exited with code 1, saying “error: Unknown binary”. Install it with "rustup component add',
    );
    await expect(serverStatus(app)).toHaveText('rust-analyzer: not installed');
    expect(scratch.read('ran')).toBe(`${folder}\n`);
  });
});

test('--check-plugin prints type errors as warnings', async ({ scratch }) => {
  const mullion = (...args) =>
    spawnSync(
      process.execPath,
      [`${PROJECT}/build/mullion.mjs`, '--user-data-dir', scratch.path('user-data'), ...args],
      { encoding: 'utf8' },
    );
  const folder = scratch.path('my tool');
  mullion('--new-plugin', folder);
  expect(mullion('--check-plugin', folder)).toMatchObject({
    status: 0,
    stdout: `${folder}: no problems.\n`,
  });
  fs.writeFileSync(`${folder}/more.ts`, "import { Paths } from 'mullion';\nPaths.basename(1);\n");
  const { status, stderr } = mullion('--check-plugin', folder);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/more\.ts:2:16 warning TS2345/)]);
});
