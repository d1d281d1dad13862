import fs from 'node:fs';
import { editorPaths } from './support/explorer';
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
