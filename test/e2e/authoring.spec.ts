import fs from 'node:fs';
import { mullion } from './support/command';
import { expect, PROJECT, test } from './support/test';

const commandIn =
  (scratch) =>
  (...args) =>
    mullion(['--user-data-dir', scratch.path('user-data'), ...args]);

const IMPORTS = (id) => `
import { CounterView } from 'plugin:${id}';
import { viewInHand } from 'plugin:mullion.text';
import { EditorView } from '@codemirror/view';
export const wrong: number[] = [CounterView, viewInHand, EditorView.lineWrapping];`;

/** None would be reported for an import that had become `any`. */
const THREE_ERRORS = Array(3).fill(expect.stringMatching(/more\.ts:5:\d+ warning TS2322/));
const warningsIn = (said) => said.split('\n').filter((line) => line.includes(' warning TS'));

test('a new plugin has the types of itself, of the bundled plugins and of the packages that they share', async ({
  scratch,
}) => {
  const [command, folder] = [commandIn(scratch), scratch.path('tool')];
  await command('--new-plugin', folder);
  fs.writeFileSync(`${folder}/more.ts`, IMPORTS('my.tool'));
  expect(warningsIn((await command('--check-plugin', folder)).said)).toEqual(THREE_ERRORS);
});

test('a plugin of a new product has them too', async ({ scratch }) => {
  const [command, folder] = [commandIn(scratch), scratch.path('studio/plugins/studio')];
  await command('--new-product', scratch.path('studio'));
  fs.writeFileSync(`${folder}/more.ts`, IMPORTS('my.studio'));
  scratch.folder('studio/plugins/other', { 'index.ts': 'export const elsewhere: number = "";' });
  expect(warningsIn((await command('--check-plugin', folder)).said)).toEqual(THREE_ERRORS);
});

test('a plugin inside a product is checked against that product', async ({ scratch }) => {
  const check = (folder) => commandIn(scratch)('--check-plugin', folder);
  const cards = `${PROJECT}/samples/flashcards/plugins/cards`;
  expect(await check(cards)).toMatchObject({ code: 0, said: `${cards}: no problems.\n` });
  fs.cpSync(cards, scratch.path('alone'), { recursive: true });
  expect(await check(scratch.path('alone'))).toMatchObject({
    code: 1,
    said: expect.stringContaining('Mod+N is already the key of New File'),
  });

  const inProduct = (own) => {
    const product = {
      id: 'acme.app',
      name: 'App',
      version: '1.0.0',
      plugins: ['../alone'],
      ...own,
    };
    const folder = scratch.folder('product', { 'product.json': product });
    return commandIn(scratch)('--product', folder, '--check-plugin', scratch.path('alone'));
  };
  expect((await inProduct({})).code).toBe(1);
  expect((await inProduct({ hiddenCommands: ['mullion.newFile'] })).code).toBe(0);
  expect((await inProduct({ preferences: { 'keys.mullion.newFile': 'Mod+Alt+9' } })).code).toBe(0);
});
