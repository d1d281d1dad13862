import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { App } from './support/app';
import { expect, test } from './support/test';

function searchView(app) {
  const view = app.part('mullion.search');
  const field = (name) => view.getByRole('textbox', { name });
  return {
    view,
    term: field('Search for'),
    include: field('Include files'),
    exclude: field('Exclude files'),
    button: (name) => view.getByRole('button', { name }),
    rows: view.getByRole('treeitem'),
    lines: view.getByRole('treeitem', { level: 2 }),
    description: app.window.locator('.m-description:visible'),
  };
}

async function showSearch(app) {
  await app.choose('Edit', 'Find in Files');
  const search = searchView(app);
  await expect(search.term).toBeFocused();
  return search;
}

const addWorkingSet = (app, name, paths) =>
  app.run(({ workbench }, set) => workbench.getWorkingSetManager().addWorkingSet(set), {
    name,
    paths,
  });

async function chooseWorkingSet(app, name) {
  await app.window.getByRole('button', { name: 'Filter by Working Set' }).click();
  await app.window.getByRole('menu').getByText(name, { exact: true }).click();
}

test('a search is typed, walked and opened with the keyboard alone', async ({ start, scratch }) => {
  const app = await start(
    scratch.folder('w', {
      'a.txt': 'needle and needle\n',
      'src/b.txt': 'hay\n\tgrößer 😀 needle\n',
    }),
  );
  const { keyboard } = app.window;
  const { term, rows, description } = searchView(app);
  const selection = () =>
    app.run(({ page, m }) =>
      page.getSelection().map((each) => each instanceof m.FileResource && each.path),
    );
  await expect(app.window.getByRole('tree')).toBeFocused();
  await keyboard.press('ControlOrMeta+Shift+F');
  await expect(term).toBeFocused();
  expect(await app.stacks()).toContainEqual(['Explorer', 'Search']);

  await keyboard.type('needle');
  await expect(rows).toHaveText([
    'a.txt(2)',
    '1: needle and needle',
    'b.txt(1) src',
    '2: größer 😀 needle',
  ]);
  await expect(description).toHaveText('3 matches in 2 files');
  await keyboard.press('ArrowDown');
  await keyboard.press('Home');
  await expect.poll(selection).toEqual([scratch.path('w/a.txt')]);
  await keyboard.press('End');
  await keyboard.press('Enter');
  await expect(app.window.getByRole('textbox', { name: 'b.txt' })).toBeFocused();
  await expect(app.position()).toHaveText('Line 2, column 18 (6 selected)');

  await keyboard.press('ControlOrMeta+Shift+F');
  await expect(term).toBeFocused();
  await keyboard.type('straw');
  await expect(term).toHaveValue('straw');
  await expect(description).toHaveText('No matches');
  await expect.poll(selection).toEqual([]);
  fs.writeFileSync(scratch.path('w/late.txt'), 'straw');
  await keyboard.press('Enter');
  await expect(rows).toHaveText(['late.txt(1)', '1: straw']);
});

test('the options change what matches, and a bad pattern is explained', async ({
  start,
  scratch,
}) => {
  const odd = `--files "$(x)" <b>'`;
  const app = await start(
    scratch.folder('w', { '-a b.txt': `Cat\r\ncat\r\ncats\r\nc.t\r\n${odd}\r\n` }),
  );
  const { view, term, include, exclude, button, lines } = await showSearch(app);
  await term.fill(odd);
  await expect(lines).toHaveText([`5: ${odd}`]);
  await term.fill('cat');
  await expect(lines).toHaveText(['1: Cat', '2: cat', '3: cats']);
  await button('Match Case').click();
  await expect(lines).toHaveText(['2: cat', '3: cats']);
  await button('Whole Word').click();
  await expect(lines).toHaveText(['2: cat']);
  await term.fill('c.t');
  await expect(lines).toHaveText(['4: c.t']);
  await button('Regular Expression').click();
  await expect(lines).toHaveText(['2: cat', '4: c.t']);

  const alert = view.getByRole('alert');
  await term.fill('(cat');
  await expect(alert).toHaveText('Not a valid regular expression: unterminated group.');
  await expect(term).toHaveAttribute('aria-invalid', 'true');
  await expect(lines).toHaveCount(0);
  await term.fill('cat\\n');
  await expect(lines).toHaveText(['2: cat↵']);
  await term.fill('cats$');
  await expect(lines).toHaveText(['3: cats']);
  await expect(alert).toHaveCount(0);
  await exclude.fill('*.md, *.{ts');
  await expect(alert).toHaveText('"*.{ts" is not a valid glob: unclosed alternate group.');
  await expect(exclude).toHaveAttribute('aria-invalid', 'true');
  await exclude.fill('');
  await include.fill('[z-a]');
  await expect(alert).toContainText('"[z-a]" is not a valid glob');
  await expect(include).toHaveAttribute('aria-invalid', 'true');
});

/** Files whose one line is `hit` and their own name. */
const hits = (...names) => Object.fromEntries(names.map((name) => [name, `hit ${name}`]));
const hitsIn = (...names) => names.map((name) => `1: hit ${name}`);

test('globs narrow the search, and never bring back what is ignored', async ({
  start,
  scratch,
}) => {
  const app = await start(
    scratch.folder('w', {
      ...hits('.hidden', 'a.ts', 'b.js', 'lib/src/c.md', 'src/d.ts', 'src/out/e.ts', 'gen.ts'),
      ...hits('lib/.git/config'),
      '.gitignore': 'out/\ngen.ts\n',
    }),
  );
  const { term, include, exclude, lines } = await showSearch(app);
  await term.fill('hit');
  await expect(lines).toHaveText(hitsIn('.hidden', 'a.ts', 'b.js', 'lib/src/c.md', 'src/d.ts'));
  await include.fill('*.{ts,js}');
  await expect(lines).toHaveText(hitsIn('a.ts', 'b.js', 'src/d.ts'));
  await exclude.fill('src, b.*');
  await expect(lines).toHaveText(hitsIn('a.ts'));
  await exclude.fill('');
  await include.fill('src/');
  await expect(lines).toHaveText(hitsIn('lib/src/c.md', 'src/d.ts'));
  await include.fill('./src, .hidden');
  await expect(lines).toHaveText(hitsIn('.hidden', 'src/d.ts'));
});

test('neither a ripgrep config nor a .gitignore above the repository counts', async ({
  scratch,
  display,
}) => {
  scratch.folder('home', {
    '.gitignore': '*.txt',
    rc: '--glob=!*.txt',
    'w/.git/HEAD': '',
    'w/a.txt': 'hit',
  });
  const env = { ...display.env, RIPGREP_CONFIG_PATH: scratch.path('home/rc') };
  const app = await App.start(scratch.path('user-data'), [scratch.path('home/w')], env);
  try {
    const { term, lines } = await showSearch(app);
    await term.fill('hit');
    await expect(lines).toHaveText(['1: hit']);
  } finally {
    await app.kill();
  }
});

test('a working set filters the results, and comes back with the query', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', hits('-', 'a/1.ts', 'a/2.md', 'b/3.ts', 'b/4.md', 'c/5.ts'));
  const outside = scratch.folder('elsewhere', hits('6.ts'));
  const members = ['-', 'a', 'a/1.ts', 'b/4.md', 'gone'].map((name) => scratch.path('w', name));
  const app = await start(folder);
  const { view, term, include, exclude, button, lines, description } = await showSearch(app);
  await term.fill('hit');
  await expect(description).toHaveText('6 matches in 6 files');
  await addWorkingSet(app, 'Core', [...members, outside]);
  await chooseWorkingSet(app, 'Core');
  await expect(lines).toHaveText(hitsIn('-', 'a/1.ts', 'a/2.md', 'b/4.md'));
  await expect(description).toHaveText('4 matches in 4 files · Working set: Core');
  await expect(view).not.toContainText('could not be read');
  await include.fill('*.ts');
  await expect(lines).toHaveText(hitsIn('a/1.ts'));
  await addWorkingSet(app, 'Core', [outside]);
  await expect(description).toHaveText('No matches · Working set: Core');
  await addWorkingSet(app, 'Core', [scratch.path('w/b'), scratch.path('w/c/5.ts')]);
  await expect(lines).toHaveText(hitsIn('b/3.ts', 'c/5.ts'));
  await exclude.fill('c');
  await button('Whole Word').click();
  await expect(lines).toHaveText(hitsIn('b/3.ts'));
  await app.quit();

  const next = await start(folder);
  const restored = searchView(next);
  await expect(restored.description).toHaveText('1 match in 1 file · Working set: Core');
  await expect(restored.term).toHaveValue('hit');
  await expect(restored.exclude).toHaveValue('c');
  await expect(restored.button('Whole Word')).toHaveAttribute('aria-pressed', 'true');
  await expect(restored.button('Match Case')).toHaveAttribute('aria-pressed', 'false');
  await chooseWorkingSet(next, 'All Files');
  await expect(restored.lines).toHaveText(hitsIn('a/1.ts', 'b/3.ts'));
});

test('columns are right in every encoding, and a long line is cut', async ({ start, scratch }) => {
  const app = await start(
    scratch.folder('w', {
      'binary.bin': Buffer.from('\0needle'),
      'bom.txt': '\ufeffä needle',
      'latin.txt': Buffer.from('äöü needle', 'latin1'),
      'long.txt': `${'é'.repeat(100_000)}needle${'z'.repeat(100_000)}`,
      'utf16.txt': Buffer.from('\ufeff\r\n日本 needle\r\n', 'utf16le'),
    }),
  );
  const { term, lines } = await showSearch(app);
  await term.fill('needle');
  await expect(lines).toHaveText([
    '1: ä needle',
    '1: äöü needle',
    /^1: …é{12}needlez{194}…$/,
    '2: 日本 needle',
  ]);
  await expect(app.part('mullion.search').locator('mark').first()).toHaveText('needle');
  const places = ['1, column 9', '1, column 11', '1, column 100007', '2, column 10'];
  for (const [index, place] of places.entries()) {
    await lines.nth(index).dblclick();
    await expect(app.position()).toHaveText(`Line ${place} (6 selected)`);
  }
});

test('the limit is told only when there are more matches', async ({ start, scratch }) => {
  const files = Array.from({ length: 2500 }, (_, index) => [`f${index}.txt`, 'ab\nab a\n']);
  const app = await start(scratch.folder('w', Object.fromEntries(files)));
  const { view, term, lines, description } = await showSearch(app);
  await term.fill('a');
  await expect(view).toContainText('The list stops at 5,000 matches.');
  await expect(description).toHaveText('7,500 matches in 2,500 files');
  await term.fill('b');
  await expect(description).toHaveText('5,000 matches in 2,500 files');
  await expect(view).not.toContainText('limit');
  await app.window.getByRole('button', { name: 'Collapse All' }).click();
  await expect(lines).toHaveCount(0);
});

test('a folder that cannot be read is counted, and the rest is searched', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'It relies on the longest path that Linux takes.');
  // Permissions do not stop root, but a path that is too long stops everyone.
  const half = Array(12).fill('d'.repeat(200)).join('/');
  scratch.folder(`w/${half}`);
  scratch.folder(`rest/${half}`);
  const app = await start(scratch.folder('w', hits('a.txt')));
  fs.renameSync(scratch.path('rest'), scratch.path('w', half, 'rest'));
  try {
    const { view, term, lines } = await showSearch(app);
    await term.fill('hit');
    await expect(view).toContainText('1 file or folder could not be read.');
    await expect(lines).toHaveText(hitsIn('a.txt'));
  } finally {
    fs.renameSync(scratch.path('w', half, 'rest'), scratch.path('rest'));
  }
});

test('a slow search shows results as they come, and each way of stopping it ends ripgrep', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform === 'win32', 'It needs a named pipe.');
  const app = await start(scratch.folder('w', { ...hits('fast.txt'), 'slow/a.txt': '' }));
  // ripgrep reads an ignore file to its end, and a pipe has none while it is held open.
  const pipe = scratch.path('w/slow/.gitignore');
  execFileSync('mkfifo', [pipe]);
  const expectToEndRipgrep = async (action) => {
    let held;
    const flags = fs.constants.O_WRONLY | fs.constants.O_NONBLOCK;
    await expect(() => (held = fs.openSync(pipe, flags))).toPass();
    await action();
    await expect(() => expect(() => fs.writeSync(held, '\n')).toThrow(/EPIPE/)).toPass();
    fs.closeSync(held);
  };
  const { view, term, button, lines } = await showSearch(app);
  const progress = view.getByRole('progressbar', { name: 'Searching' });

  await term.fill('hit');
  await expect(progress).toBeVisible();
  await expect(lines).toHaveText(hitsIn('fast.txt'));
  await expectToEndRipgrep(() => button('Cancel').click());
  await expect(view).toContainText('The search was cancelled.');
  await expect(progress).toBeHidden();
  await expect(lines).toHaveText(hitsIn('fast.txt'));
  await expect(term).toBeFocused();

  await term.press('Enter');
  await expectToEndRipgrep(() => term.press('Escape'));
  await term.press('Enter');
  await expectToEndRipgrep(() => term.fill(''));
  await term.fill('hit');
  await expectToEndRipgrep(() =>
    app.run(({ page }) => page.hideView(page.findView('mullion.search'))),
  );
});

test('without a folder, the view says so and offers to open one', async ({ start, scratch }) => {
  const app = await start();
  await app.choose('Edit', 'Find in Files');
  const { view, button } = searchView(app);
  await expect(view).toContainText('No folder is open.');
  await app.answerPicker(scratch.folder('w', hits('a.txt')));
  await button('Choose a Folder').click();
  await expect(app.window.getByRole('treeitem', { name: 'a.txt' })).toBeVisible();
  const { term, lines } = await showSearch(app);
  await term.fill('hit');
  await expect(lines).toHaveText(hitsIn('a.txt'));
});
