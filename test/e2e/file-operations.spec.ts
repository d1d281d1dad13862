import fs from 'node:fs';
import { answer, editorPaths, select } from './support/explorer';
import { serverStatus, smallServer } from './support/languages';
import { expect, test } from './support/test';

const filesIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .map((name) => [
        name,
        fs.statSync(`${folder}/${name}`).isFile() && fs.readFileSync(`${folder}/${name}`, 'utf8'),
      ]),
  );

const apply = (app, folder, steps) =>
  app.run(
    ({ m, get }, [folder, steps]) => {
      const whole = ([key, value]) => [
        key,
        typeof value === 'string' ? `${folder}/${value}` : value,
      ];
      const files = steps.map((step) => Object.fromEntries(Object.entries(step).map(whole)));
      return get(m.IDocuments)
        .applyEdits('Refactor', files)
        .catch(({ message }) => message);
    },
    [folder, steps],
  );

test('an edit that changes, makes, moves and deletes files is one step, or changes nothing', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    'open.txt': 'open',
    'old/a.txt': 'a',
    'old/junk/b.bin': '\0',
    'taken.txt': 't',
  });
  const before = filesIn(folder);
  const app = await start(folder, `${folder}/open.txt`);
  await expect(app.text()).toHaveText('open');
  const edits = [{ from: 0, to: 0, insert: '+' }];
  const steps = [
    { file: 'open.txt', edits },
    { file: 'old/a.txt', edits },
    { file: 'made.txt', edits, create: true },
    { move: 'old/a.txt', to: 'new/deep/a.txt' },
    { delete: 'old' },
    { move: 'open.txt', to: 'renamed.txt' },
  ];
  expect(await apply(app, folder, [...steps, { move: 'made.txt', to: 'taken.txt' }])).toMatch(
    /taken\.txt exists already\. No file was changed\.$/,
  );
  expect([filesIn(folder), await editorPaths(app)]).toEqual([before, [`${folder}/open.txt`]]);
  await expect(app.text()).toHaveText('open');

  await apply(app, folder, steps);
  const after = {
    'renamed.txt': 'open',
    'made.txt': '+',
    new: false,
    'new/deep': false,
    'new/deep/a.txt': '+a',
    'taken.txt': 't',
  };
  expect([filesIn(folder), await editorPaths(app)]).toEqual([after, [`${folder}/renamed.txt`]]);
  await expect(app.text()).toHaveText('+open');
  await app.text().press('ControlOrMeta+z');
  await expect(app.text()).toHaveText('open');
  expect([filesIn(folder), await editorPaths(app)]).toEqual([before, [`${folder}/open.txt`]]);
  await app.choose('Edit', 'Redo');
  await expect(app.text()).toHaveText('+open');
  expect(filesIn(folder)).toEqual(after);
});

test('a server’s edit that renames and deletes files is one step', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'old.txt': 'word', 'unused.txt': 'x' });
  const servers = { 'mullion.languages.servers': [smallServer('Modules', ['rename'])] };
  const app = await start(
    folder,
    `${folder}/old.txt`,
    scratch.plugin('acme.modules', { extensions: servers }),
  );
  await expect(serverStatus(app)).toHaveText('Modules: running');
  await app.text().press('F2');
  await answer(app, 'new');
  await expect(app.text()).toHaveText('new word');
  await expect(
    app.window.getByText('Modules has moved old.txt to new.txt. Modules has deleted unused.txt.'),
  ).toBeVisible();
  expect(filesIn(folder)).toEqual({ 'new.txt': 'word' });
  await app.text().press('ControlOrMeta+z');
  await expect(app.text()).toHaveText('word');
  expect(filesIn(folder)).toEqual({ 'old.txt': 'word', 'unused.txt': 'x' });
});

test('renaming a file in the Explorer offers to mend its imports, and so does its Undo', async ({
  start,
  scratch,
}) => {
  const importing = (name) => `import { one } from './${name}';\nexport const two = one + 1;\n`;
  const folder = scratch.folder('w', {
    'tsconfig.json': { compilerOptions: { module: 'preserve', moduleResolution: 'bundler' } },
    'one.ts': 'export const one = 1;\n',
    'two.ts': importing('one'),
  });
  const app = await start(folder, `${folder}/one.ts`);
  await expect(serverStatus(app)).toHaveText('TypeScript: running');
  await select(app, 'one.ts');
  await app.window.keyboard.press('F2');
  await answer(app, 'first.ts');
  await expect(app.window.getByRole('alertdialog')).toContainText('This changes two.ts.');
  await app.answer('Update Imports');
  await expect.poll(() => scratch.read('w/two.ts')).toBe(importing('first'));

  await expect(app.part('mullion.explorer').getByRole('treeitem', { selected: true })).toHaveText(
    /first\.ts/,
  );
  await app.run(({ m, get }) =>
    get(m.IPreferenceStore).setValue('mullion.languages.updateImports', 'always'),
  );
  await app.part('mullion.explorer').getByRole('tree').press('ControlOrMeta+z');
  await expect.poll(() => scratch.read('w/two.ts')).toBe(importing('one'));
});
