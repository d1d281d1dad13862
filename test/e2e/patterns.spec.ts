import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { startWith, terminal } from './support/debug';
import { expectAccessible } from './support/explorer';
import { numbered } from './support/habits';
import { anyQuery, anyText, BACKTRACKING, PROSE, searchBackend } from './support/patterns';
import { expect, test } from './support/test';

const LINE_ENDS = { lf: '\n', crlf: '\r\n', cr: '\r' };

/** The bar of the text editor or the form of Search, set to regular expressions. */
async function show(app, where) {
  await app.choose('Edit', where === 'Find' ? 'Replace' : 'Replace in Files');
  const part = app.part(where === 'Find' ? 'mullion.text' : 'mullion.search');
  const form = part.getByRole('search');
  const button = (name) => form.getByRole('button', { name, exact: true });
  await button('Regular Expression').click();
  const [term, replacement] = [0, 1].map((index) => form.getByRole('textbox').nth(index));
  const [status, alert] = [form.getByRole('status'), form.getByRole('alert')];
  const lines = part.getByRole('treeitem', { level: 2 });
  return { part, button, term, replacement, status, alert, lines };
}

const REPLACEMENTS = [
  ['(?<=j)u', 'o'],
  [',\\n\\)', ')'],
  ['quokka (\\w+)\\r\\n', '\\U$1\\n\\n'],
];
const [BEFORE, AFTER] = ['jug mug\ncall(a,\n)\nquokka one\n', 'jog mug\ncall(a)\nONE\n\n'];

test('Find and Search replace alike, with any line ends', async ({ start, scratch }) => {
  const withEnds = (text) =>
    Object.entries(LINE_ENDS).map(([name, end]) => [`${name}.txt`, text.replaceAll('\n', end)]);
  const folder = scratch.folder('w', Object.fromEntries(withEnds(BEFORE)));
  const outside = scratch.folder('other', { 'a.txt': BEFORE.replaceAll('\n', '\r\n') });
  const app = await start(folder, `${outside}/a.txt`);
  await expect(app.text()).toBeFocused();
  const find = await show(app, 'Find');
  for (const [term, replacement] of REPLACEMENTS) {
    await find.term.fill(term);
    await find.replacement.fill(replacement);
    await expect(find.status).toHaveText('1 of 1');
    await find.button('Replace All').click();
    await expect(find.status).toHaveText('No results');
  }
  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read('other/a.txt')).toBe(AFTER.replaceAll('\n', '\r\n'));

  const search = await show(app, 'Search');
  await search.term.fill(',\\n\\)');
  await expect(search.lines).toHaveText(Array(3).fill('2: call(a,↵)'));
  await search.lines.first().dblclick();
  await expect(app.position()).toHaveText('Line 3, column 2 (3 selected)');
  for (const [index, [term, replacement]] of REPLACEMENTS.entries()) {
    await search.term.fill(term);
    await search.replacement.fill(replacement);
    await expect(search.lines.locator('ins')).toHaveText(Array(3).fill(['o', ')', /^ONE/][index]));
    await expect(search.lines.first().locator('del')).toHaveText(
      ['u', ',↵)', 'quokka one↵'][index],
    );
    await search.button('Replace All').click();
    await expect(search.lines).toHaveCount(0);
  }
  await app.choose('File', 'Save All');
  for (const [name, text] of withEnds(AFTER))
    await expect.poll(() => scratch.read(`w/${name}`)).toBe(text);
});

test('Find gives up on a pattern that backtracks, and goes on with the next', async ({
  start,
  scratch,
}) => {
  const app = await start(path.join(scratch.folder('w', { 'a.txt': PROSE }), 'a.txt'));
  await expect(app.text()).toBeFocused();
  const { term, button, status, alert } = await show(app, 'Find');
  await term.fill(BACKTRACKING);
  await term.press('Enter');
  await button('Replace All').click();
  await expect(alert).toHaveText('The pattern takes too long.');
  await expect(status).toHaveText('Stopped');
  await expectAccessible(app);
  await term.fill('(');
  await expect(alert).toHaveText('Not a valid regular expression: unterminated group.');

  await term.fill(BACKTRACKING);
  await expect(status).toHaveText('Searching');
  await term.fill('w\\w+');
  await expect(status).toHaveText('1 of 3');
  await expect(alert).toBeHidden();
  await expect(app.text().locator('.cm-searchMatch')).toHaveText(['words', 'while', 'with']);

  await term.fill(BACKTRACKING);
  await term.press('Escape');
  await app.window.keyboard.press('ControlOrMeta+Home');
  await app.runCommand('mullion.text.findNext');
  await expect(alert).toHaveText('The pattern takes too long.');
  await expect(app.text()).toHaveText(PROSE);
});

test('Find steps, marks and replaces one by one, also beyond what it counts', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': numbered(30_000, (number) => `item ${number}`) });
  const app = await start(`${folder}/a.txt:29998`);
  await expect(app.text()).toBeFocused();
  const { term, replacement, status } = await show(app, 'Find');
  const selected = app.text().locator('.cm-searchMatch-selected');
  await term.fill('(?<=m )\\d+');
  await expect(status).toHaveText('10,000+ results');
  await expect(selected).toHaveText('29998');
  await replacement.fill('<$&>');
  for (let count = 0; count < 3; count++) await replacement.press('Enter');
  await expect(selected).toHaveText('1');
  await term.press('Shift+Enter');
  await expect(selected).toHaveText('29997');
  await expect(app.text()).toContainText('item <29998>item <29999>item <30000>');

  await term.fill('^');
  for (let count = 0; count < 2; count++) await term.press('Enter');
  await expect(app.position()).toHaveText('Line 30000, column 1');
});

test('Search leaves out a file in which the pattern gets stuck, and stops at the third', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'key: 1', 'b.txt': `${PROSE}, a:` }));
  const { part, term, lines, alert } = await show(app, 'Search');
  await term.fill(BACKTRACKING);
  await expect(part).toContainText('The pattern takes too long in b.txt');
  await expect(lines).toHaveText(['1: key: 1']);
  for (const name of ['c', 'd']) fs.copyFileSync(scratch.path('w/b.txt'), scratch.path('w', name));
  await term.press('Enter');
  await expect(alert).toHaveText('The pattern takes too long.', { timeout: 60_000 });
});

test('the terminal’s Find takes the same patterns, follows the output, and gives up too', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform === 'win32', 'The commands are those of a Unix shell.');
  const task = {
    label: 'say',
    type: 'process',
    command: 'sh',
    args: ['say.sh'],
    group: { kind: 'build', isDefault: true },
  };
  const app = await startWith(start, scratch, {
    'say.sh': `printf '日本 é%d.\\n' 1 2; printf '%0300dé3.\\n'; echo ${PROSE}
      until [ -e go ]; do sleep 0.1; done; echo é4.`,
    '.vscode/tasks.json': { version: '2.0.0', tasks: [task] },
  });
  const { keyboard } = app.window;
  const bar = terminal(app).getByRole('search');
  const [term, status] = [bar.getByRole('textbox'), bar.getByRole('status')];
  await app.text().press('ControlOrMeta+Shift+B');
  await expect(terminal(app)).toContainText('no sign in it');
  await terminal(app).locator('.xterm-screen').click();
  await keyboard.press('ControlOrMeta+f');
  await bar.getByRole('button', { name: 'Regular Expression' }).click();
  await term.fill(BACKTRACKING);
  await expect(bar.getByRole('alert')).toHaveText('The pattern takes too long.');

  await term.fill('(?<![a-z])é\\d(?=\\.)');
  await expect(status).toHaveText('3 of 3');
  for (const [key, result] of [
    ['Enter', '1 of 3'],
    ['Shift+Enter', '3 of 3'],
    ['Shift+Enter', '2 of 3'],
  ]) {
    await term.press(key);
    await expect(status).toHaveText(result);
  }
  await term.press('Escape');
  await keyboard.press(process.platform === 'darwin' ? 'Meta+c' : 'Control+Shift+C');
  await expect.poll(() => app.copied()).toBe('é2');

  await keyboard.press('ControlOrMeta+f');
  await term.fill('^é4');
  await expect(status).toHaveText('No results');
  fs.writeFileSync(scratch.path('w/go'), '');
  await expect(status).toHaveText('1 result');
});

/** Where the first match of each line is, and how many begin on it. */
function listed(text, matches) {
  const placeOf = (offset) => {
    const lines = text.slice(0, offset).split('\n');
    return [lines.length, lines.at(-1).length + 1];
  };
  const lines = new Map();
  for (const { from, to } of matches) {
    const [[line, column], [endLine, endColumn]] = [placeOf(from), placeOf(to)];
    const first = lines.get(line) ?? { line, column, endLine, endColumn, matches: 0 };
    lines.set(line, { ...first, matches: first.matches + 1 });
  }
  return [...lines.values()];
}

const placesIn = (lines, file) =>
  lines
    .filter((each) => path.basename(each.path) === file)
    .map(({ line, column, endLine, endColumn, matches }) => ({
      line,
      column,
      endLine,
      endColumn,
      matches,
    }));

test('any pattern has the matches of Find in Search, in closed files and in open ones', async ({
  start,
  scratch,
}) => {
  const texts = fc.sample(anyText, { seed: 2, numRuns: 60 });
  const forms = { ...LINE_ENDS, mixed: undefined };
  const withEnds = (text, end) => {
    let count = 0;
    return text.replaceAll('\n', () => end ?? ['\r', '\r\n', '\n'][count++ % 3]);
  };
  const files = texts.flatMap((text, index) =>
    Object.entries(forms).map(([name, end]) => [`${index}.${name}`, withEnds(text, end)]),
  );
  const folder = scratch.folder('w', Object.fromEntries(files));
  const [app, backend] = await Promise.all([start(), searchBackend()]);
  const inWindow = (query) =>
    app.run(
      async ({ m, kept }, { query, texts }) => {
        const worker = (kept.worker ??= new m.PatternWorker());
        const all = Promise.all(texts.map((text) => worker.find(query, text)));
        return all.then(
          (found) =>
            found.map(({ starts, ends, inserts }) =>
              inserts.map((insert, index) => ({ from: starts[index], to: ends[index], insert })),
            ),
          (error) => error.message,
        );
      },
      { query, texts },
    );
  const examples = String.raw`^[ab] [ab]$ \bk (?<=\n)a`
    .split(' ')
    .map((term) => [{ term, regex: true, matchCase: false, wholeWord: false, replacement: 'x' }]);
  await fc.assert(
    fc.asyncProperty(anyQuery, async (query) => {
      const [found, { lines, fault }] = await Promise.all([
        inWindow(query),
        backend.search(folder, query),
      ]);
      if (fault || typeof found === 'string') return expect(fault?.message).toBe(found);
      const expected = texts.map((text, index) => listed(text, found[index]));
      for (const name of Object.keys(forms))
        expect(texts.map((_, index) => placesIn(lines, `${index}.${name}`))).toEqual(expected);

      const open = await backend.findInTexts(
        query,
        texts.map((text, index) => ({ path: `${index}`, text })),
      );
      const editsIn = (text, index) =>
        open
          .filter((each) => each.path === `${index}`)
          .flatMap(({ line, edits }) => {
            const start = text.split('\n', line - 1).join('').length + line - 1;
            return edits.map(({ from, to, insert }) => ({
              from: start + from,
              to: start + to,
              insert,
            }));
          });
      expect(texts.map(editsIn)).toEqual(found);
    }),
    { seed: 1, numRuns: 80, examples },
  );
});

test('Search counts the lines of a long file with mixed line ends, and takes what ripgrep cannot', async ({
  scratch,
}) => {
  // One of these has a CR LF across any place where reading pauses.
  const long = (shift) => `${'-'.repeat(shift)}${'a\r\n'.repeat(50_000)}b\rc\nx hit\r\n`;
  const folder = scratch.folder('w', { 0: long(0), 1: long(1), 2: long(2) });
  const backend = await searchBackend();
  const place = { line: 50_003, column: 3, endLine: 50_003, endColumn: 6, matches: 1 };
  for (const term of ['hit', '(?<=c\\nx )hit', `${'(?:'.repeat(300)}hit${')'.repeat(300)}`]) {
    const { lines } = await backend.search(folder, { term, regex: true, replacement: '' });
    expect(['0', '1', '2'].map((file) => placesIn(lines, file))).toEqual(Array(3).fill([place]));
  }
});
