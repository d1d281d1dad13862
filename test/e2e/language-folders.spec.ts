import { goToWord, serverStatus, smallServer, underlined } from './support/languages';
import { MIRROR, mirrorFiles } from './support/mirror-files';
import { expect, test } from './support/test';

const CONFIG = { compilerOptions: { module: 'preserve', moduleResolution: 'bundler' } };

/** Until the server has the text, the list holds only the text's words. */
const expectCompletion = (app, name) =>
  expect(async () => {
    await app.window.keyboard.press('Control+Space');
    await expect(app.window.getByRole('option', { name })).toBeVisible({ timeout: 3000 });
  }).toPass();

test('TypeScript serves each folder and checkout of a page, as folders come and go', async ({
  start,
  scratch,
}) => {
  const shop = scratch.folder('shop', {
    'tsconfig.json': CONFIG,
    'cart.ts':
      "import { priceOf } from '../core/src/price';\nexport const sum: string = priceOf(2);\n",
  });
  const core = scratch.folder('core', {
    'tsconfig.json': CONFIG,
    'src/price.ts': 'export const priceOf = (count: number) => count;\n',
  });
  scratch.folder('checkouts', {
    'one/tsconfig.json': CONFIG,
    'one/src/a.ts': 'export const priceInOne = 1;\n',
    'two/tsconfig.json': CONFIG,
    'two/src/b.ts': 'export const priceInTwo = 2;\n',
  });
  const folders = ['shop', 'gone', 'checkouts'].map((path) => ({ path }));
  scratch.folder('.', { 'all.code-workspace': { folders } });
  const app = await start(scratch.path('all.code-workspace'));
  const { keyboard } = app.window;
  await app.open(`${shop}/cart.ts`);
  await expect(underlined(app)).toHaveText(['sum']);
  await app.run(({ page }, path) => page.addFolder(path), core);
  await app.open(`${core}/src/price.ts`);
  await expect(serverStatus(app)).toHaveText('TypeScript: running (2)');

  await goToWord(app, 'priceOf');
  await keyboard.press('Shift+F12');
  const references = app.part('mullion.languages.references');
  await expect(references.getByRole('treeitem', { level: 1 })).toHaveText([
    /price\.ts.*core\/src$/,
    /cart\.ts.*shop$/,
  ]);
  await expect(references.locator('mark')).toHaveCount(3);
  const answer = await app.call('mullion.languages.references', {
    file: `${core}/src/price.ts`,
    line: 1,
    symbol: 'priceOf',
  });
  expect(answer.locations.map(({ file }) => file)).toEqual([
    `${core}/src/price.ts`,
    'cart.ts',
    'cart.ts',
  ]);

  await goToWord(app, 'priceOf');
  await keyboard.press('ControlOrMeta+t');
  // A server that is still starting is left out of one answer.
  await expect(serverStatus(app)).toHaveText('TypeScript: running (3)');
  await expect(async () => {
    await app.window.getByPlaceholder('Name of a symbol').fill('');
    await keyboard.type('priceIn');
    await expect(app.window.getByRole('option')).toHaveText(
      [/checkouts\/one\/src\/a\.ts:1/, /checkouts\/two\/src\/b\.ts:1/],
      { timeout: 4000 },
    );
  }).toPass();
  await keyboard.press('Escape');

  await app.run(({ page }, path) => page.removeFolder(path), scratch.path('checkouts'));
  await expect(serverStatus(app)).toHaveText('TypeScript: running (2)');
  await app.run(({ page }, path) => page.removeFolder(path), core);
  await serverStatus(app).click();
  await expect(app.window.getByRole('option')).toHaveText([/shop$/, /core\/src$/]);
});

test('a text that is not on the disk gets only a server that needs no files', async ({
  start,
  scratch,
}) => {
  const { args } = mirrorFiles(scratch, {
    'my notes.txt': 'alpha\n',
    'a.ts': 'const a: string = 1;',
    'plugin.json': '{ "id": "acme.a", "extensionP" }',
  });
  const entry = smallServer('Small', ['completion', 'codeAction'], { needsFiles: false });
  const plugin = scratch.plugin('acme.small', {
    extensions: { 'mullion.languages.servers': [entry] },
  });
  const app = await start(scratch.folder('w'), args, plugin);
  const { keyboard } = app.window;
  await app.open(`${MIRROR}a.ts`);
  await app.runCommand('mullion.languages.goToDefinition');
  await expect(app.window.getByText('There is no language server for this text.')).toBeVisible();

  await app.open(`${MIRROR}my notes.txt`);
  await expect(underlined(app)).toHaveText(['a']);
  await expect(serverStatus(app)).toHaveText('Small: running');
  await keyboard.press('ControlOrMeta+.');
  await app.window.getByRole('menuitem', { name: 'Small fixes: Small objects' }).click();
  await expect(app.text()).toContainText('Small fixed alpha');

  await app.open(`${MIRROR}plugin.json`);
  await expect(serverStatus(app).getByText('JSON: running')).toBeVisible();
  await goToWord(app, 'P"');
  await expectCompletion(app, 'extensionPoints');

  await app.run(({ m, page }) => page.openEditor(new m.UntitledEditorInput('Untitled')));
  await expectCompletion(app, 'fromSmall');
});

test('a rename reaches a folder in which no file is open, and one Undo takes it back', async ({
  start,
  scratch,
}) => {
  const cart = "import { priceOf } from '../core/price';\nexport const sum = priceOf(2);\n";
  const tax = "import { priceOf } from './price';\nexport const tax = priceOf(1);\n";
  scratch.folder('shop', { 'tsconfig.json': CONFIG, 'cart.ts': cart });
  const core = scratch.folder('core', {
    'tsconfig.json': CONFIG,
    'price.ts': 'export const priceOf = (count: number) => count;\n',
    'tax.ts': tax,
  });
  scratch.folder('.', { 'all.code-workspace': { folders: [{ path: 'shop' }, { path: 'core' }] } });
  const app = await start(scratch.path('all.code-workspace'));
  await app.open(`${core}/price.ts`);
  await expect(serverStatus(app)).toHaveText('TypeScript: running');
  await goToWord(app, 'priceOf');
  await app.window.keyboard.press('F2');
  await app.window.getByRole('dialog').getByRole('textbox').fill('cost');
  await app.window.keyboard.press('Enter');
  await expect(app.window.getByText('priceOf is now cost in 3 files.')).toBeVisible();
  const closed = () => [scratch.read('shop/cart.ts'), scratch.read('core/tax.ts')];
  expect(closed()).toEqual([cart, tax].map((text) => text.replaceAll('priceOf', 'cost')));
  await expect(app.text()).toContainText('export const cost =');
  await app.text().press('ControlOrMeta+z');
  await expect.poll(closed).toEqual([cart, tax]);
});
