import fs from 'node:fs';
import { expectAccessible, pick, row } from './support/explorer';
import { numbered, prefer, sizeWindow } from './support/habits';
import { expect, test } from './support/test';
import { withoutServers } from './support/languages';

const lines = (app) => app.text().locator('.cm-line');

test('Find goes to a match as one types, counts, and replaces', async ({ start, scratch }) => {
  const text = numbered(300, (number) => (number % 100 === 0 ? `Needle ${number} C:\\new` : 'hay'));
  const app = await start(scratch.folder('w', { 'a.txt': text }), scratch.path('w/a.txt:150'));
  const { keyboard } = app.window;
  const bar = app.part('mullion.text').getByRole('search');
  const [term, status] = [bar.getByRole('textbox', { name: 'Find' }), bar.getByRole('status')];
  await expect(app.position()).toContainText('Line 150');
  await keyboard.press('ControlOrMeta+f');
  await keyboard.type('nee');
  await expect(status).toHaveText('2 of 3');
  await expect(app.text().getByText('200')).toBeInViewport();
  for (const [key, result] of [
    ['Enter', '3 of 3'],
    ['F3', '1 of 3'],
    ['Shift+Enter', '3 of 3'],
  ]) {
    await keyboard.press(key);
    await expect(status).toHaveText(result);
  }
  await expect(term).toBeFocused();
  await bar.getByRole('button', { name: 'Match Case' }).click();
  await expect(status).toHaveText('No results');
  await term.fill('C:\\new');
  await expect(status).toHaveText('3 of 3');
  await bar.getByRole('button', { name: 'Regular Expression' }).click();
  await term.fill('Needle (');
  await expect(status).toHaveText('Invalid pattern');
  await term.fill('Needle (\\d+)');
  await bar.getByRole('button', { name: 'Toggle Replace' }).click();
  await bar.getByRole('textbox', { name: 'Replace with' }).fill('$1 pins');
  await expectAccessible(app);
  await bar.getByRole('button', { name: 'Replace All' }).click();
  await expect(status).toHaveText('No results');
  await keyboard.press('Escape');
  await expect(app.text()).toBeFocused();
  await keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/a.txt')).toBe(text.replace(/Needle (\d+)/g, '$1 pins'));
});

test('code has a context menu, commands with keys, completion, guides and breadcrumbs', async ({
  start,
  scratch,
}) => {
  withoutServers(scratch);
  const code = 'class Shop {\n  open() {\n    weekdays();\n  }\n  close() {}\n}\n';
  const folder = scratch.folder('w', { 'src/a.ts': code, 'src/b.ts': 'other' });
  const app = await start(folder, `${folder}/src/a.ts:3:16`);
  const { keyboard } = app.window;
  const crumbs = app.window.getByRole('toolbar', { name: 'Breadcrumbs' }).getByRole('button');
  await expect(crumbs).toHaveText(['src', 'a.ts', 'Shop', 'open']);
  await expect(app.text().locator('.text-guides')).toHaveCount(4);
  await keyboard.press('Enter');
  await keyboard.type('wee');
  await expect(app.window.getByRole('option')).toHaveText(['weekdays']);
  // A list that has only just opened takes no key.
  await expect(async () => {
    await app.window.getByRole('option').click();
    await expect(lines(app).nth(3)).toHaveText('    weekdays');
  }).toPass();
  await keyboard.press('Alt+ArrowUp');
  await expect(lines(app).nth(2)).toHaveText('    weekdays');
  await prefer(app, 'keys.mullion.text.moveLineDown', 'F7');
  await keyboard.press('Alt+ArrowDown');
  await keyboard.press('F7');
  await expect(lines(app).nth(3)).toHaveText('    weekdays');

  await app.text().getByText('Shop').dblclick();
  await app.text().getByText('Shop').click({ button: 'right' });
  await expect(app.window.getByRole('menuitem', { name: 'Copy' })).toHaveAttribute(
    'data-key',
    /\+C$/,
  );
  await pick(app, 'Cut');
  await expect(lines(app).first()).toHaveText('class  {');
  await expect.poll(() => app.copied()).toBe('Shop');
  await keyboard.press('ControlOrMeta+z');
  await app.choose('View', 'Show White Space');
  await expect(lines(app).first().locator('.cm-highlightSpace')).toHaveCount(2);

  await lines(app).nth(2).click();
  await crumbs.getByText('open').click();
  await app.window.getByRole('option', { name: 'close' }).click();
  await expect(app.position()).toContainText('Line 6,');
  await crumbs.getByText('a.ts').click();
  await app.window.getByRole('option', { name: 'b.ts' }).click();
  await expect(app.text()).toHaveText('other');
});

test('.editorconfig sets the indentation, and tidies a text as it is saved', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    '.editorconfig':
      'root = true\n[*]\nindent_style = tab\ntab_width = 8\ninsert_final_newline = true\ntrim_trailing_whitespace = true\nend_of_line = crlf\n',
    'a.py': 'if a:  \n  b',
  });
  const app = await start(folder, `${folder}/a.py`);
  await expect(app.window.getByRole('button', { name: 'Tabs: 8' })).toBeVisible();
  await app.text().press('Tab');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/a.py')).toBe('\tif a:\r\n  b\r\n');
  await expect(app.tab('a.py')).not.toHaveAttribute('data-dirty');
});

test('auto-save writes after a pause or on leaving, and never over another’s change', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': 'beta' });
  const app = await start(folder, `${folder}/b.txt`);
  await app.retype('mine');
  fs.writeFileSync(`${folder}/b.txt`, 'theirs');
  await app.choose('File', 'Auto Save', 'After a pause in typing');
  await app.open(`${folder}/a.txt`);
  await app.retype('paused');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('paused');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');

  await app.choose('File', 'Auto Save', 'On leaving the editor');
  await app.retype('left');
  await row(app, 'b.txt').click();
  await expect.poll(() => scratch.read('w/a.txt')).toBe('left');
  await expect(app.tab('b.txt')).toHaveAttribute('data-dirty');
  await expect(app.window.getByRole('alertdialog')).toHaveCount(0);
  expect(scratch.read('w/b.txt')).toBe('theirs');
});

test('Markdown colours fenced code, scrolls both sides together, and stacks them when narrow', async ({
  start,
  scratch,
}) => {
  const text = `\`\`\`py\nimport os\n\`\`\`\n\n${numbered(80, (number) => `## Part ${number}\n\n${'word '.repeat(number)}\n`)}`;
  const app = await start(scratch.folder('w', { 'a.md': text }), scratch.path('w/a.md'));
  const [source, preview] = [
    app.part('mullion.text'),
    app.window.getByRole('document', { name: 'Preview' }),
  ];
  await expect(source.getByText('import', { exact: true })).toHaveCSS('color', 'rgb(138, 43, 194)');
  const toTop = (heading) => heading.evaluate((each) => each.scrollIntoView({ block: 'start' }));
  await toTop(source.locator('.cm-line', { hasText: /Part 7$/ }));
  await expect(preview.getByText('Part 8', { exact: true })).toBeInViewport();
  await expect(preview.getByText('Part 5', { exact: true })).not.toBeInViewport();
  await preview.press('Shift');
  await toTop(preview.getByText('Part 60', { exact: true }));
  await expect(source.locator('.cm-line', { hasText: /Part 61$/ })).toBeInViewport();

  await sizeWindow(app, 800, 600);
  await expect(async () => {
    const [above, below] = [await source.boundingBox(), await preview.boundingBox()];
    expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
    expect(below.width).toBeGreaterThan(420);
  }).toPass();
});
