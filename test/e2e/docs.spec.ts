import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { parse } from 'jsonc-parser';
import { expect, PROJECT, sample, test } from './support/test';
import { pathToFileURL } from 'node:url';

/** The pages for plugin authors. Their code blocks are files, each with its path after its language. */
const GUIDES = [
  'tutorial',
  'parts',
  'manifest',
  'extending',
  'documents',
  'file-systems',
  'model-editors',
  'viewers',
  'forms',
  'automation',
  'services',
  'preferences',
  'layout',
  'styling',
  'help',
  'translating',
  'from-eclipse',
].map((name) => `docs/${name}.md`);

const TUTORIAL_STEPS = ['## 2.', '## 3.', '## 4.'];

/** What the manifest's page names, and does not show. */
const REST_OF_NOTES = {
  'notes/index-worker.ts': 'export {};',
  'notes/index.ts': [
    ...['cursor', 'show-notes', 'note-store', 'word-count', 'notes-view', 'draft-decorator']
      .concat('title-fixes', 'export-titles', 'online-note-input', 'workers', 'line-counter')
      .map((file) => `export * from './${file}';`),
    ...['NoteEditor', 'AttachNote', 'RenameNote', 'MergeNotes', 'CountWords', 'CardTabs']
      .concat('NoteReminders', 'NotesWelcome')
      .map((name) => `export class ${name} {}`),
  ].join('\n'),
};

function merged(whole, excerpt) {
  if (whole === undefined) return excerpt;
  if (Array.isArray(whole)) return [...whole, ...excerpt];
  const added = Object.entries(excerpt).map(([key, value]) => [key, merged(whole[key], value)]);
  return { ...whole, ...Object.fromEntries(added) };
}

/**
 * The files of a page's code blocks. A later block replaces an earlier one of the same path, unless the
 * word "excerpt" follows its path: its keys are then added to that manifest.
 */
function filesIn(page, upTo = '\0') {
  const [text] = fs.readFileSync(`${PROJECT}/${page}`, 'utf8').split(upTo);
  const files = {};
  for (const [, name, excerpt, code] of text.matchAll(/^```\w+ (\S+)( excerpt)?\n([^]*?)^```/gm))
    files[name] = excerpt ? JSON.stringify(merged(parse(files[name]), parse(code))) : code;
  return files;
}

const filesOfAllGuides = () =>
  Object.assign({}, REST_OF_NOTES, ...GUIDES.map((page) => filesIn(page)));

test('the README’s plugin gives a view', async ({ start, scratch }) => {
  const app = await start('--plugins', scratch.folder('docs', filesIn('README.md')));
  await app.choose('Window', 'Show View', 'Other', 'Clock');
  await expect(app.tab('Local time')).toBeVisible();
  await expect(app.part('acme.clock.view')).toHaveText(/\d:\d\d/);
});

test('the example of a command gives its result', async ({ start, scratch }) => {
  const docs = scratch.folder('docs', filesIn('docs/automation.md'));
  const app = await start('--plugins', docs, scratch.folder('w', { 'a.txt': 'one two three' }));
  expect(await app.call('acme.words.count', { file: 'a.txt', minLength: 4 })).toEqual({ words: 1 });
});

test('the example of a catalogue translates its view', async ({ start, scratch }) => {
  const app = await start(
    '--locale=de',
    '--plugins',
    scratch.folder('docs', filesIn('docs/translating.md')),
  );
  await app.choose('Fenster', 'Ansicht anzeigen', 'Sonstige', 'Aufträge');
  await expect(app.part('acme.orders.view')).toHaveText(/^3 Aufträge über 1\.234,50\s€$/);
});

test('the tutorial works from its first step to its last, without a restart', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  // Its files are saved one by one, and do not fit together in between.
  expectedErrors.push(/kitchen/);
  const docs = scratch.folder('docs', filesIn('docs/tutorial.md', '## 2.'));
  const app = await start(
    scratch.folder('w', { 'bread.recipe': 'Bread\n- flour\n- salt' }),
    '--plugins',
    docs,
  );
  await app.choose('Window', 'Show View', 'Other', 'Basket');
  await expect(app.part('my.kitchen.basket')).toHaveText('The basket is empty.');

  scratch.folder('docs', filesIn('docs/tutorial.md', '## 3.'));
  await expect(app.part('my.kitchen.basket')).toHaveText('Nothing yet.');

  scratch.folder('docs', filesIn('docs/tutorial.md'));
  await app.choose('Window', 'Open Perspective', 'Cooking');
  await expect(app.part('my.kitchen.basket')).toHaveText('Nothing yet.');
  await app.window.getByRole('treeitem', { name: 'bread.recipe' }).click();
  await app.text().click();
  await app.window.keyboard.type('\n- water');
  await app.window.getByRole('button', { name: 'Add to Basket' }).click();
  await expect(app.part('my.kitchen.basket')).toHaveText('flour, salt, water');
  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read('w/bread.recipe')).toBe('Bread\n- flour\n- salt\n- water');
});

test('the examples of parts do what their page says', async ({ start, scratch }) => {
  const app = await start('--plugins', scratch.folder('docs', filesIn('docs/parts.md')));
  const field = (within) => within.getByRole('textbox', { name: 'Greeting' });
  await app.choose('Window', 'Show View', 'Other', 'Pair');
  await field(app.part('examples.pair')).last().fill('Hi!');
  await expect(app.window.getByText('3 characters')).toBeVisible();
  await expect(app.tab('Greeting')).toHaveAttribute('data-dirty');
  await app.choose('File', 'Save');
  await expect(app.tab('Greeting')).not.toHaveAttribute('data-dirty');
  expect(await app.window.evaluate(() => localStorage.getItem('greeting'))).toBe('Hi!');

  await app.choose('Window', 'Show View', 'Other', 'Classic');
  await expect(app.part('examples.classic')).toHaveText('Active: Classic');
  await app.choose('Tools', 'Greet');
  await expect(field(app.window.getByRole('dialog', { name: 'A greeting' }))).toHaveValue('Hello');
});

test('every block of code in the guides is a file, and so is checked', () => {
  const unnamed = GUIDES.filter((page) =>
    /^```[jt]sx?$/m.test(fs.readFileSync(`${PROJECT}/${page}`, 'utf8')),
  );
  expect(unnamed).toEqual([]);
});

test('the guides’ plugins have no problems, and each of their views opens', async ({
  start,
  scratch,
}) => {
  const files = filesOfAllGuides();
  const views = Object.keys(files)
    .filter((name) => name.endsWith('/plugin.json'))
    .flatMap((name) => parse(files[name]).views ?? []);
  const app = await start('--plugins', scratch.folder('docs', files));
  for (const { id } of views) await expect(await app.showView(id)).toBeAttached();
  expect(await app.run(({ m, get }) => get(m.IMarkers).getMarkers())).toEqual([]);
});

test('the docs’ code and a new plugin type-check against the API’s one file', async ({
  scratch,
}) => {
  const folder = scratch.path('new');
  expect(
    spawnSync(process.execPath, [`${PROJECT}/build/mullion.mjs`, '--new-plugin', folder]).status,
  ).toBe(0);
  scratch.folder('new', { ...filesIn('README.md'), ...filesOfAllGuides() });
  for (const [index, step] of TUTORIAL_STEPS.entries())
    scratch.folder(`new/step-${index + 1}`, filesIn('docs/tutorial.md', step));
  // As the docs say, packages are installed for their types.
  fs.symlinkSync(`${PROJECT}/node_modules`, `${folder}/node_modules`, 'junction');
  const { status, stdout } = spawnSync(
    process.execPath,
    [`${PROJECT}/node_modules/typescript/bin/tsc`, '-p', folder, '--types', 'node'],
    { encoding: 'utf8' },
  );
  expect([status, stdout]).toEqual([0, '']);
});

test('the sample with a UI library, JSX and CSS works, and keeps its state', async ({ start }) => {
  let app = await start(sample('tasks'));
  await app.choose('Window', 'Show View', 'Samples', 'Tasks');
  await app.window.getByRole('textbox', { name: 'New task' }).fill('Water the plants');
  await app.window.keyboard.press('Enter');
  await app.window.getByRole('checkbox', { name: 'Water the plants' }).check();
  await app.quit();
  app = await start(sample('tasks'));
  await expect(app.window.getByText('Water the plants')).toHaveCSS(
    'text-decoration-line',
    'line-through',
  );
});

test('the examples of extending do what their page says', async ({ start, scratch }) => {
  const app = await start(
    `${scratch.folder('w', { 'a.txt': 'Stop!!! Now!' })}/a.txt`,
    '--plugins',
    scratch.folder('docs', filesIn('docs/extending.md')),
  );
  await expect(app.text().locator('.cm-lintRange-warning')).toHaveText('!!!');
  await app.choose('Window', 'Show View', 'Other', 'Greetings');
  await expect(app.part('acme.greeter.view')).toHaveText('Ahoy!');
});

test('the wizard of forms does what its page says', async ({ start, scratch }) => {
  const app = await start('--plugins', scratch.folder('docs', filesIn('docs/forms.md')));
  await app.choose('File', 'New', 'Connection');
  const dialog = app.window.getByRole('dialog', { name: 'New Connection' });
  await dialog.getByLabel('Name').fill('Sales');
  await dialog.getByLabel('Host').fill('localhost');
  await dialog.getByLabel('Port').press('Enter');
  await expect(dialog).toContainText('Sales will connect to localhost.');
  await dialog.getByRole('button', { name: 'Finish' }).click();
  await expect(dialog).toHaveCount(0);
});

test('the example of documents does what its page says', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': 'TODO a  ', 'b.txt': 'TODO b' });
  const app = await start(
    `${folder}/b.txt`,
    '--plugins',
    scratch.folder('docs', filesIn('docs/documents.md')),
  );
  await app.open(`${folder}/a.txt`);
  await expect(app.text()).toHaveText('TODO a');
  await app.choose('Edit', 'Remove Marks');
  await expect(app.tab('b.txt')).toHaveAttribute('data-dirty');
  await app.text().press('ControlOrMeta+z');
  await expect(app.tab('b.txt')).not.toHaveAttribute('data-dirty');
  await app.choose('Edit', 'Redo');
  await expect(app.tab('b.txt')).toHaveAttribute('data-dirty');
  // The startup class comes in its own time.
  await expect(async () => {
    await app.run(({ page }) => page.getActiveEditor().doSave());
    expect(scratch.read('w/a.txt')).toBe('a');
  }).toPass();
});

test('the editor, the markers and the comparison of documents do what their page says', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.checks': '\tNew.\n', 'a.checks.bak': 'Old.\n' });
  const app = await start(
    `${folder}/a.checks`,
    '--plugins',
    scratch.folder('docs', filesIn('docs/documents.md')),
  );
  await app.window.getByRole('button', { name: 'Add Entry' }).click();
  await expect(app.tab('a.checks')).toHaveAttribute('data-dirty');
  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read('w/a.checks')).toBe('\tNew.\nChecked.\n');
  // The startup class comes in its own time.
  await expect(async () => {
    await app.run(({ page }) => page.getActiveEditor().doSave());
    const markers = await app.run(({ m, get }) => get(m.IMarkers).getMarkers());
    expect(markers).toMatchObject([{ code: 'no-tabs', line: 1 }]);
  }).toPass();

  await app.runCommand('acme.tidy.backup');
  await expect(app.part('mullion.compare')).toContainText('Old.');

  const score = (await app.showView('acme.tidy.score')).getByRole('button');
  await score.click();
  await expect(score).toHaveText('Score: 1');
  await app.choose('Edit', 'Undo');
  await expect(score).toHaveText('Score: 0');
});

test('the examples of viewers do what their page says', async ({ start, scratch }) => {
  const app = await start('--plugins', scratch.folder('docs', filesIn('docs/viewers.md')));
  await app.choose('Window', 'Show View', 'Other', 'Shelves');
  await app.window.getByRole('treeitem', { name: 'Baking' }).click();
  const yeast = app.window.getByRole('treeitem', { name: /Yeast/ });
  await expect(yeast).toContainText('3 left');

  await app.choose('Window', 'Show View', 'Other', 'Articles');
  await app.window.getByRole('gridcell', { name: '3', exact: true }).dblclick();
  const field = app.part('stock.articles').getByRole('textbox');
  await field.fill('many');
  await field.press('Enter');
  await expect(app.window.getByText('A count is a whole number.')).toBeVisible();
  await field.fill('25');
  await field.press('Enter');
  await app.tab('Shelves').click();
  await expect(yeast).toContainText('25 left');

  const order = await app.showView('stock.order');
  await expect(order.getByRole('treeitem', { name: 'Fruit' })).toBeChecked();
  const receipts = await app.showView('stock.receipts');
  await receipts.getByRole('gridcell', { name: '1', exact: true }).click();
  await app.window.keyboard.press('Alt+ArrowDown');
  await expect(receipts.getByRole('gridcell').first()).toHaveText('100000000');
});

test('the examples of services do what their page says', async ({ start, scratch }) => {
  test.skip(process.platform === 'win32', 'It runs sh.');
  const args = [
    scratch.folder('w', { 'deploy.sh': 'echo Deployed' }),
    '--plugins',
    scratch.folder('docs', filesIn('docs/services.md')),
  ];
  let app = await start(args);
  await expect.poll(async () => (await app.menu('Tools', 'Deploy'))?.enabled).toBe(false);
  await app.choose('Tools', 'Target', 'Staging');
  await expect(app.window.getByRole('button', { name: 'Staging' })).toBeVisible();
  await app.window.keyboard.press('ControlOrMeta+k');
  await expect(app.window.getByText('Waiting for the second key')).toBeVisible();
  await app.window.keyboard.press('ControlOrMeta+d');
  await app.window.getByRole('button', { name: 'Trust Folder' }).click();
  await expect(app.window.getByText('Deployed')).toBeVisible();
  await app.quit();

  app = await start(args);
  await app.choose('Tools', 'Deploy');
  await expect(app.window.getByText('Deployed')).toBeVisible();
  await app.window.getByRole('button', { name: 'Staging' }).click();
  await expect.poll(async () => (await app.menu('Tools', 'Deploy')).enabled).toBe(false);
});

test('every link in the docs leads to a file, and to a heading that it has', () => {
  const pages = [
    'README.md',
    ...fs.readdirSync(`${PROJECT}/docs`, { recursive: true }).map((name) => `docs/${name}`),
  ].filter((name) => name.endsWith('.md'));
  const anchorsOf = (file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(
      ([, title]) =>
        `#${title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-')}`,
    );
  const broken = pages.flatMap((page) => {
    const own = pathToFileURL(`${PROJECT}/${page}`);
    return [...fs.readFileSync(own, 'utf8').matchAll(/\]\((?!https:|command:)([^)]+)\)/g)]
      .map(([, link]) => new URL(link, own))
      .filter((url) => !fs.existsSync(url) || (url.hash && !anchorsOf(url).includes(url.hash)))
      .map((url) => `${page}: ${url}`);
  });
  expect(broken).toEqual([]);
});
