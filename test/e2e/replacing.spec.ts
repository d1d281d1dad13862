import iconv from 'iconv-lite';
import fs from 'node:fs';
import { expectAccessible } from './support/explorer';
import { expect, test } from './support/test';

async function search(app, term, replacement) {
  await app.choose('Edit', 'Replace in Files');
  const view = app.part('mullion.search');
  await view.getByRole('textbox', { name: 'Search for' }).fill(term);
  await view.getByRole('textbox', { name: 'Replace' }).fill(replacement);
  return { view, lines: view.getByRole('treeitem', { level: 2 }) };
}

const FILES = {
  'crlf.txt': Buffer.from('\ufeff😀 cat1 cat2\r\nmixed\ncat3'),
  'latin.txt': Buffer.from('gr\xf6\xdfer cat4\n', 'latin1'),
  'mac.txt': Buffer.from('one\rcat5\r'),
  'wide.txt': Buffer.from('\ufeffü cat6\n', 'utf16le'),
};

test('a replacement is previewed, keeps each file’s format, sees unsaved text and is undone as one', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    'open.txt': 'cat0',
    'skip.log': '',
    '.gitignore': '*.log',
    'keep.txt': 'cat8\ncat9\n',
  });
  for (const [name, bytes] of Object.entries(FILES)) fs.writeFileSync(`${folder}/${name}`, bytes);
  const app = await start(folder, `${folder}/skip.log`);
  await app.retype('cat1');
  await app.open(`${folder}/open.txt`);
  await app.retype('new\nunsaved cat7');
  const { view, lines } = await search(app, 'cat(\\d)', '$1st $dog');
  await view.getByRole('button', { name: 'Regular Expression' }).click();
  await expect(view.locator('del')).toHaveText(
    [1, 2, 3, 8, 9, 4, 5, 7, 6].map((digit) => `cat${digit}`),
  );
  await expect(lines.first().locator('ins')).toHaveText(['1st $dog', '2st $dog']);
  await expectAccessible(app);

  await lines.filter({ hasText: 'cat8' }).click();
  await expect(app.text().locator('.text-revealed')).toHaveText('cat8');
  await app.window.keyboard.press('Delete');
  await expect(lines).toHaveCount(7);
  await app.window.getByRole('button', { name: 'Close keep.txt' }).click();
  await app.runCommand('mullion.search.replaceAll');
  await expect(app.window.getByRole('region', { name: 'Notifications' })).toContainText(
    'Replaced 8 matches in 6 files. 1 open file is not saved yet.',
  );
  const read = (name, encoding) => fs.readFileSync(`${folder}/${name}`, encoding);
  expect(read('crlf.txt', 'utf8')).toBe('\ufeff😀 1st $dog 2st $dog\r\nmixed\n3st $dog');
  expect(read('latin.txt', 'latin1')).toBe('größer 4st $dog\n');
  expect(read('mac.txt', 'utf8')).toBe('one\r5st $dog\r');
  expect(read('wide.txt', 'utf16le')).toBe('\ufeffü 6st $dog\n');
  expect([read('keep.txt', 'utf8'), read('open.txt', 'utf8')]).toEqual([
    'cat8\n9st $dog\n',
    'cat0',
  ]);
  await expect(app.text()).toContainText('unsaved 7st $dog');

  await app.window.getByRole('button', { name: 'Undo' }).click();
  await expect(app.text()).toContainText('unsaved cat7');
  for (const [name, bytes] of Object.entries(FILES)) expect(read(name)).toEqual(bytes);
  await expect(lines).toHaveCount(8);
  await app.retype('gone');
  await expect(lines).toHaveCount(7);
});

test('a file that is not as it was listed stops the whole replacement', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'cost', 'b.txt': 'cost' });
  const app = await start(folder);
  const { view, lines } = await search(app, 'cost', '$1\\n');
  await expect(lines.locator('ins')).toHaveText(['$1\\n', '$1\\n']);
  fs.writeFileSync(`${folder}/b.txt`, 'cost, and a cost nobody has seen');
  await view.getByRole('button', { name: 'Replace All' }).click();
  await expect(app.window.getByRole('region', { name: 'Notifications' })).toContainText(
    'b.txt no longer has the matches that were listed',
  );
  expect(scratch.read('w/a.txt')).toBe('cost');
  await expect(lines.locator('ins')).toHaveCount(3);
  await view.getByRole('button', { name: 'Replace All' }).click();
  await expect.poll(() => scratch.read('w/a.txt')).toBe('$1\\n');
  await expect(lines).toHaveCount(0);
  await view.getByRole('textbox', { name: 'Replace' }).press('ControlOrMeta+z');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('cost');
});

test('what is dismissed stays so when a slip in the replacement is taken back at once', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'cat1\ncat2\n' }));
  const { view, lines } = await search(app, 'cat', 'dog');
  await expect(lines.locator('ins')).toHaveText(['dog', 'dog']);
  await lines.first().click({ button: 'right' });
  await app.window.getByRole('menuitem', { name: 'Dismiss' }).click();
  await expect(lines).toHaveCount(1);
  await view.getByRole('textbox', { name: 'Replace' }).evaluate((field: HTMLInputElement) => {
    for (const value of ['dogs', 'dog']) {
      field.value = value;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });
  await app.runCommand('mullion.search.replaceAll');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('cat1\ndog2\n');
});

test('Replace All covers the matches beyond the list, but none that were dismissed', async ({
  start,
  scratch,
}) => {
  const files = Array.from({ length: 30 }, (_, index) => [
    `f${index}.txt`,
    'cat cat\n'.repeat(100),
  ]);
  const app = await start(scratch.folder('w', Object.fromEntries(files)));
  const { view, lines } = await search(app, 'cat', 'dog');
  await expect(view).toContainText('6,000 matches in 30 files');
  await lines.first().click({ button: 'right' });
  await app.window.getByRole('menuitem', { name: 'Dismiss' }).click();
  await view.getByRole('button', { name: 'Replace All' }).click();
  await expect(app.window.getByRole('alertdialog')).toContainText(
    'Replace all 5,998 matches in 30 files?',
  );
  await app.answer('Replace');
  await expect(app.window.getByText('Replaced 5,998 matches in 30 files.')).toBeVisible();
  const all = files.map(([name]) => scratch.read('w', name)).join('');
  expect([all.split('cat').length - 1, all.split('dog').length - 1]).toEqual([2, 5998]);
});

test('a term that is not ASCII is found and replaced in closed files in code pages', async ({
  start,
  scratch,
}) => {
  const texts = {
    'windows-1251': ['Привет, мир! Это простой пример текста.\n', 'МИР', 'свет'],
    shift_jis: ['これは日本語のテキストです。\n', '日本語', '英語'],
    'windows-1252': ['Die Größe stimmt.\n', 'größe', 'Maße'],
  };
  const folder = scratch.folder('w');
  for (const [encoding, [text]] of Object.entries(texts))
    fs.writeFileSync(`${folder}/${encoding}.txt`, iconv.encode(text, encoding));
  const app = await start(folder);
  await app.choose('Edit', 'Replace in Files');
  const view = app.part('mullion.search');
  const field = (name) => view.getByRole('textbox', { name });
  await expect(view.locator('input:focus')).toBeVisible();
  for (const [encoding, [text, term, replacement]] of Object.entries(texts)) {
    await field('Search for').fill(term);
    await field('Replace').fill(replacement);
    await expect(view.locator('ins')).toHaveText([replacement]);
    await expect(view.locator('del')).toHaveText([new RegExp(term, 'i')]);
    await view.getByRole('button', { name: 'Replace All' }).click();
    await expect
      .poll(() => iconv.decode(fs.readFileSync(`${folder}/${encoding}.txt`), encoding))
      .toBe(text.replace(new RegExp(term, 'i'), replacement));
    await expect(view).toContainText('No matches');
  }
});
