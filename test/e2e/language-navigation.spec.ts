// With the real servers.
import { expectAccessible } from './support/explorer';
import { prefer } from './support/habits';
import { goToWord, serverStatus } from './support/languages';
import { expect, test } from './support/test';

const PROJECT_FILES = {
  'tsconfig.json': { compilerOptions: { module: 'preserve', moduleResolution: 'bundler' } },
  'shapes.ts': `export interface Shape {
  area(): number;
}
export class Square implements Shape {
  area() { return power(3, 2); }
}
export function power(base: number, times: number): number {
  return times === 0 ? 1 : base * power(base, times - 1);
}
`,
  'main.ts': `import { Square, Shape, power } from './shapes';
const tile: Shape = new Square();
export function report() {
  return tile.area() + power(2, 8);
}
`,
};

async function startOnMain(start, scratch) {
  const folder = scratch.folder('w', PROJECT_FILES);
  const app = await start(folder, `${folder}/main.ts`);
  await expect(serverStatus(app)).toHaveText('TypeScript: running');
  return { app, keyboard: app.window.keyboard, main: `${folder}/main.ts` };
}

const rowsOf = (app) => app.part('mullion.languages.hierarchy').getByRole('treeitem');

test('TypeScript peeks at a definition and at references, by keyboard and mouse', async ({
  start,
  scratch,
}) => {
  const { app, keyboard, main } = await startOnMain(start, scratch);
  const peek = app.window.locator('.languages-peek');
  const editor = app.window.getByRole('textbox', { name: 'main.ts', exact: true });
  await goToWord(app, 'power(');
  await keyboard.press('Alt+F12');
  await expect(peek.getByRole('listbox', { name: '1 definition of power' })).toBeFocused();
  await expect(peek.getByRole('textbox')).toContainText('export function power(base');
  await expectAccessible(app);
  await keyboard.press('Escape');
  await expect(peek).toHaveCount(0);
  await expect(editor).toBeFocused();

  await app.runCommand('mullion.languages.peekReferences');
  await expect(peek.getByRole('option')).toHaveCount(5);
  await expect(peek.getByRole('option', { selected: true })).toContainText('main.ts:4');
  await keyboard.press('ArrowDown');
  await expect(peek.getByRole('textbox', { name: 'Preview of shapes.ts' })).toBeVisible();
  await keyboard.press('Enter');
  await expect(app.position()).toHaveText('Line 5, column 19');

  await app.open(main);
  await app.runCommand('mullion.languages.peekReferences');
  await peek.getByRole('option').first().dblclick();
  await expect(app.position()).toHaveText('Line 1, column 25');
  await expect(peek).toHaveCount(0);
});

test('TypeScript has implementations, type definitions, calls, inlay hints and Organize Imports', async ({
  start,
  scratch,
}) => {
  const { app, keyboard, main } = await startOnMain(start, scratch);
  await expect(app.window.getByRole('switch', { name: 'Hierarchy' })).toHaveCount(0);
  await goToWord(app, 'area()');
  await keyboard.press('ControlOrMeta+F12');
  await expect(app.position()).toHaveText('Line 5, column 3');
  await app.open(main);
  await goToWord(app, 'tile.');
  await app.runCommand('mullion.languages.goToTypeDefinition');
  await expect(app.position()).toHaveText('Line 1, column 18');

  await app.open(main);
  await goToWord(app, 'power(');
  await keyboard.press('Alt+Shift+h');
  await expect(rowsOf(app)).toHaveCount(4);
  await expect(rowsOf(app).filter({ hasText: 'recursive' })).toHaveText(/^power.*shapes\.ts:8/);
  await rowsOf(app).filter({ hasText: 'report' }).click();
  await keyboard.press('Enter');
  await expect(app.text()).toBeFocused();
  await goToWord(app, 'report');
  await keyboard.press('Alt+Shift+h');
  await expect(rowsOf(app)).toHaveText([/^report/]);
  await app.window.getByRole('button', { name: 'Callees' }).click();
  await expect(rowsOf(app)).toHaveText([/^report/, /^area|^power/, /^area|^power/]);
  await rowsOf(app).first().dblclick();
  await expect(app.text()).toBeFocused();

  await goToWord(app, 'tile.');
  await app.runCommand('mullion.text.expandSelection');
  await expect(app.position()).not.toHaveText('Line 4, column 11');
  await app.runCommand('mullion.text.shrinkSelection');
  await expect(app.position()).toHaveText('Line 4, column 11');
  await keyboard.press('Alt+Shift+o');
  await expect(app.text()).toContainText('import { Shape, Square, power }');

  const hints = app.text().locator('.languages-hint');
  await prefer(app, 'mullion.languages.inlayHints', true);
  await expect(hints).toHaveText([': number', 'base:', 'times:']);
  await prefer(app, 'mullion.languages.inlayHints', false);
  await expect(hints).toHaveCount(0);
});

test('clangd has a type hierarchy in both directions, and inlay hints', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'The tests install it only there.');
  const values = {
    'mullion.languages.clangd.command': 'clangd-19',
    'mullion.languages.inlayHints': true,
  };
  scratch.folder('user-data', { 'preferences.json': { values } });
  const folder = scratch.folder('w', {
    'a.cpp': `struct Shape {};
struct Polygon : Shape {};
struct Square : Polygon {};
int twice(int count);
int four = twice(2);
`,
  });
  const app = await start(folder, `${folder}/a.cpp`, '--trust-folder');
  await expect(app.text().locator('.languages-hint')).toHaveText(['count:']);
  // It finds subtypes in its index, which it fills after it has parsed the file.
  await expect(async () => {
    await goToWord(app, 'Polygon');
    await app.runCommand('mullion.languages.typeHierarchy');
    await expect(rowsOf(app)).toHaveText([/^Polygon/, /^Square/], { timeout: 3000 });
  }).toPass();
  await app.window.getByRole('button', { name: 'Supertypes' }).click();
  await expect(rowsOf(app)).toHaveText([/^Polygon/, /^Shape/]);
});
