import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { tabMenu } from './support/layout';
import { ask, enter, field, line, lines, prompt, rows, test, view } from './support/terminal';
import { centre, drag, expect } from './support/test';
import { prefer } from './support/habits';

test.skip(process.platform === 'win32', 'The commands are those of a Unix shell.');

const gone = (pid) =>
  expect(async () => expect(() => process.kill(Number(pid), 0)).toThrow()).toPass({
    timeout: 15_000,
  });

test('shells run in the folder, in numbered tabs, and end with their tab and the app', async ({
  app,
  scratch,
}) => {
  const { window } = app;
  expect(await ask(window, '$PWD $TERM $(env | grep -c ^ELECTRON_) é')).toBe(
    `${scratch.path('w')} xterm-256color 0 é`,
  );
  const pids = [await ask(window, '$$')];
  await window.keyboard.press('Control+Shift+Backquote');
  await expect(window.getByRole('textbox', { name: 'Terminal 2' })).toBeFocused();
  pids.push(await ask(window, '$$'));
  await enter(window, `trap '' HUP; echo deaf; while :; do read -t 1; done`);
  await expect(line(window, /^deaf/)).toBeVisible();
  await window.getByRole('button', { name: 'New Terminal' }).click();
  await expect(window.getByRole('textbox', { name: 'Terminal 3' })).toBeFocused();
  pids.push(await ask(window, '$$'));
  expect(new Set(pids).size).toBe(3);

  await tabMenu(app, 'Terminal 2', 'Close');
  await gone(pids[1]);
  await app.tab('Terminal 3').click();
  await app.tab('Explorer').click();
  await window.keyboard.press('Control+Backquote');
  expect(await ask(window, '$$')).toBe(pids[2]);
  await app.choose('View', 'New Terminal');
  await expect(app.tab('Terminal 2')).toBeVisible();

  await app.quit();
  await gone(pids[0]);
  await gone(pids[2]);
});

test('an exit, a crash and a bad shell are told, and another shell can start', async ({
  app,
  expectedErrors,
}) => {
  const { window } = app;
  const notice = view(window).getByRole('status');
  const restart = async () => {
    await expect(window.getByRole('button', { name: 'Start New Shell' })).toBeFocused();
    await window.keyboard.press('Enter');
  };
  await enter(window, 'seq 200000; exit 3');
  await expect(notice).toHaveText('The shell exited with code 3.');
  await expect(line(window, /^200000/)).toBeVisible();
  const { violations } = await new AxeBuilder({ page: window })
    .setLegacyMode()
    .include('.terminal-view')
    .analyze();
  expect(violations).toEqual([]);

  await restart();
  await enter(window, 'kill -9 $$');
  await expect(notice).toHaveText('The shell was ended by SIGKILL.');

  await restart();
  expectedErrors.push(/backend of the plugin mullion.terminal ended/);
  const [shell, backend] = (await ask(window, '$$ $PPID')).split(' ');
  process.kill(Number(backend), 'SIGKILL');
  await expect(notice).toContainText('The backend of the plugin mullion.terminal ended');
  await gone(shell);

  await prefer(app, 'mullion.terminal.shell', 'no-such-shell');
  await restart();
  await expect(notice).toContainText('There is no program "no-such-shell".');
  await prefer(app, 'mullion.terminal.shell', '');
  await restart();
  expect(await ask(window, '$((6 * 7))')).toBe('42');
  await expect(notice).toBeHidden();
});

test('a flood is held back and can be interrupted, and a long paste arrives whole', async ({
  app,
  scratch,
}) => {
  const { window } = app;
  await enter(window, 'yes');
  await expect(line(window, /^y\s*$/)).toBeVisible();
  await window.keyboard.press('Control+c');
  await prompt(window);

  // While the page stands still and shows nothing, a writer gets only so far.
  await enter(
    window,
    `echo waiting; until [ -e go ]; do sleep 0.1; done; (yes | tee written & sleep 1; kill $!; touch done; wait); echo`,
  );
  await expect(line(window, /^waiting/)).toBeVisible();
  const debugging = await window.context().newCDPSession(window);
  await debugging.send('Debugger.enable');
  const paused = new Promise((resolve) => debugging.once('Debugger.paused', resolve));
  const stopping = debugging.send('Runtime.evaluate', { expression: 'debugger' });
  await paused;
  scratch.folder('w', { go: '' });
  await expect.poll(() => scratch.read('w/done')).toBe('');
  expect(fs.statSync(scratch.path('w/written')).size).toBeLessThan(256 * 1024);
  await debugging.send('Debugger.resume');
  await stopping;
  await prompt(window);

  const text = Array.from({ length: 20_000 }, (_, index) => `line ${index} é\n`).join('');
  await app.inMain(({ clipboard }, pasted) => clipboard.writeText(pasted), text);
  await enter(window, 'echo reading; tee pasted');
  await expect(line(window, /^reading/)).toBeVisible();
  await app.choose('Edit', 'Paste');
  await expect.poll(() => scratch.read('w/pasted') === text).toBe(true);
});

test('the shell gets its keys, the workbench keeps its own, and text is copied and pasted', async ({
  app,
}) => {
  const { window } = app;
  const clipboard = () => app.inMain((electron) => electron.clipboard.readText());
  const editKey = (letter) =>
    window.keyboard.press(`${process.platform === 'darwin' ? 'Meta' : 'Control+Shift'}+${letter}`);
  const menu = async (name) => {
    await view(window).click({ button: 'right' });
    await window.getByRole('menuitem', { name }).click();
  };
  const letters = [...'abceghnoqsvwxz\\'];
  await enter(window, `stty raw -echo; echo raw; head -c 19 | cat -v; stty sane; echo`);
  await expect(line(window, /^raw/)).toBeVisible();
  for (const letter of letters) await window.keyboard.press(`Control+${letter}`);
  await window.keyboard.press('Delete');
  await expect(view(window)).toContainText(
    `${letters.map((letter) => `^${letter.toUpperCase()}`).join('')}^[[3~`,
  );
  await prompt(window);

  for (const key of ['Mod+P', 'Mod+Shift+P']) {
    await prefer(app, 'keys.mullion.about', key);
    await window.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
    await expect(window.locator('dialog[open]')).toContainText('Mullion');
    await window.keyboard.press('Escape');
    await expect(field(window)).toBeFocused();
  }
  await window.keyboard.press('F6');
  await expect(field(window)).not.toBeFocused();
  await window.keyboard.press('Control+Backquote');

  await enter(window, 'clear; echo first; echo second');
  const select = async (word) => {
    const { x, y } = await centre(line(window, new RegExp(`^${word}`)), 0.01);
    await window.mouse.dblclick(x, y);
  };
  await select('first');
  await editKey('C');
  await expect.poll(clipboard).toBe('first');
  await editKey('V');
  await expect(line(window, /^\$ first\s*$/)).toBeVisible();
  await select('second');
  await app.choose('Edit', 'Copy');
  await expect.poll(clipboard).toBe('second');
  await menu('Paste');
  await expect(line(window, /^\$ firstsecond\s*$/)).toBeVisible();
  await menu('Select All');
  await menu('Copy');
  await expect.poll(clipboard).toMatch(/^first\nsecond\n\$ firstsecond/);
  await menu('Clear');
  await expect.poll(() => lines(window)).toEqual(['$ firstsecond']);
});

test('sashes snap to whole rows, in any font size, and the colours follow the theme', async ({
  app,
}) => {
  const { window } = app;
  const sash = window.locator('[role=separator][aria-orientation=horizontal]');
  const spare = async () =>
    (await view(window).boundingBox()).height -
    (await view(window).locator('.xterm-screen').boundingBox()).height;
  const dragBy = async (distance) => {
    const from = await centre(sash);
    await drag(window, from, { x: from.x, y: from.y + distance });
    await expect.poll(spare).toBe(8);
    return rows(window).count();
  };
  const counts = [await dragBy(-53), await dragBy(-31), await dragBy(47)];
  expect(counts[1]).toBeGreaterThan(counts[0]);
  expect(counts[2]).toBeLessThan(counts[1]);
  await prefer(app, 'mullion.terminal.fontSize', 19);
  await expect.poll(() => rows(window).count()).toBeLessThan(counts[2]);
  await expect.poll(spare).toBe(8);
  expect(await dragBy(400)).toBe(2);
  const count = await dragBy(-300);
  await view(window).click();
  expect(await ask(window, '$(stty size)')).toMatch(new RegExp(`^${count} \\d+$`));

  await enter(window, `printf '\\033[31mred\\033[0m\\n'`);
  const red = line(window, /^red/).locator('span').first();
  for (const [theme, colour] of [
    ['dark', 'rgb(255, 133, 137)'],
    ['high-contrast', 'rgb(255, 163, 163)'],
    ['light', 'rgb(198, 47, 53)'],
  ]) {
    await prefer(app, 'mullion.theme', theme);
    await expect(red).toHaveCSS('color', colour);
  }
});

test('a shell goes on in a window of its own, and after docking back', async ({ app }) => {
  const pid = await ask(app.window, '$$');
  const detached = await app.opening(() => tabMenu(app, 'Terminal', 'Detach'));
  await app.resize(500, 400, detached);
  expect(await ask(detached, '$$ $(stty size)')).toMatch(
    new RegExp(`^${pid} ${await rows(detached).count()} `),
  );
  await prefer(app, 'mullion.theme', 'dark');
  await expect(view(detached).locator('.xterm-rows')).toHaveCSS('color', 'rgb(223, 225, 230)');

  // With output under way, a frame is pending as the window closes.
  await enter(detached, 'yes');
  await expect(line(detached, /^y\s*$/)).toBeVisible();
  await Promise.all([
    detached.waitForEvent('close'),
    app.native(detached, (window) => window.close()),
  ]);
  await expect(field(app.window)).toBeFocused();
  await app.window.keyboard.press('Control+c');
  await prompt(app.window);
  expect(await ask(app.window, '$$')).toBe(pid);
});

test('characters take the cells that the shell counts, so columns line up', async ({
  app,
  scratch,
}) => {
  const fourCells = [
    'abcd',
    '🚀🧪',
    '🫠🫨',
    '日本',
    'ｱｲｳｴ',
    'e\u0301a\u0308o\u1ab0u',
    'e\x1b[1m\u0301\x1b[mbcd',
    '한글'.normalize('NFD'),
    '👩\u200d💻',
    '👍🏽',
    '🇩🇪🇫🇷',
    'किab',
    '❤\ufe0fabc',
  ];
  scratch.folder('w', {
    'widths.txt': fourCells.map((text) => `|${text}\x1b[31m|\x1b[m\n`).join(''),
  });
  const { window } = app;
  await window.keyboard.press('ControlOrMeta+m');
  await expect.poll(() => rows(window).count()).toBeGreaterThan(fourCells.length);
  await enter(window, 'clear; cat widths.txt');
  const bars = rows(window).locator('.xterm-fg-1');
  await expect(bars).toHaveCount(fourCells.length);
  const lefts = await bars.evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().left));
  expect(lefts.map((left, index) => [fourCells[index], Math.abs(left - lefts[0]) < 1.5])).toEqual(
    fourCells.map((text) => [text, true]),
  );

  // The screen itself says where its cursor is after each line.
  const report = `printf '%s\\e[6n' "$text"; read -rsd R at </dev/tty; all+=\${at#*;}; echo`;
  await enter(window, `all=; while read -r text; do ${report}; done <widths.txt; echo "at $all"`);
  await expect(line(window, /^at \d/)).toHaveText(`at ${'7'.repeat(fourCells.length)}`);
});

test('a terminal opens in a folder, has links and Find, hides by its key, and asks before it ends a program', async ({
  app,
  scratch,
}) => {
  const { window } = app;
  const { keyboard } = window;
  scratch.folder('w', { 'src/deep/b.txt': 'one\ntwo three' });
  await window.getByRole('treeitem', { name: 'src' }).click({ button: 'right' });
  await window.getByRole('menuitem', { name: 'Open in Terminal' }).click();
  await expect(app.tab('Terminal 2')).toHaveAttribute('aria-selected', 'true');
  await prompt(window);
  expect(await ask(window, '$PWD')).toBe(scratch.path('w/src'));
  await enter(window, `cd deep; clear; printf '%s\\n' b.txt:2:5 https://example.com/a`);
  await expect.poll(() => lines(window)).toEqual(['b.txt:2:5', 'https://example.com/a', '$']);

  await app.inMain(
    ({ shell }) => void (shell.openExternal = async (url) => (globalThis.browsed = url)),
  );
  const follow = async (text) => {
    const { x, y } = await centre(line(window, text), 0.02);
    const hint = view(window).locator('[title$="click to open"]');
    // xterm looks for a row's links once, and shows one only at a move after they are found.
    await expect(async () => {
      await window.mouse.move(x + 400, y);
      await expect(hint).toHaveCount(0);
      await window.mouse.move(x, y);
      expect(await hint.count()).toBe(1);
    }).toPass();
    await keyboard.down('ControlOrMeta');
    await window.mouse.click(x, y);
    await keyboard.up('ControlOrMeta');
  };
  await follow('https');
  await expect.poll(() => app.inMain(() => globalThis.browsed)).toBe('https://example.com/a');
  await follow('b.txt');
  await expect(app.position()).toHaveText('Line 2, column 5');

  await keyboard.press('Control+Backquote');
  await expect(field(window)).toBeFocused();
  await keyboard.press('ControlOrMeta+f');
  await keyboard.type('example');
  await expect(view(window).getByRole('search').getByRole('status')).toHaveText('1 of 1');
  await keyboard.type('s');
  await expect(view(window).getByRole('search').getByRole('status')).toHaveText('No results');
  await keyboard.press('Escape');

  await enter(window, `sh -c 'echo pid $$; exec sleep 600'`);
  const pid = /\d+/.exec(await line(window, /^pid \d/).textContent())[0];
  for (const key of ['Control+Backquote', 'ControlOrMeta+j']) {
    await keyboard.press(key);
    await expect(view(window)).toHaveCount(0);
    await expect(app.text()).toBeFocused();
    await keyboard.press(key);
    await expect(field(window)).toBeFocused();
  }
  const close = window.getByRole('button', { name: 'Close Terminal 2' });
  await close.click();
  await expect(window.getByRole('alertdialog')).toContainText('sleep is still running');
  await app.answer('Cancel');
  process.kill(Number(pid), 0);
  await close.click();
  await app.answer('Close Terminal');
  await gone(pid);
});

test('with several folders, a terminal starts in the chosen one, says so, and returns to it', async ({
  app,
  scratch,
}) => {
  const { window } = app;
  const other = scratch.folder('other', { 'a.txt': 'of the other' });
  const missing = scratch.folder('missing');
  for (const folder of [missing, other])
    await app.run(({ page }, path) => page.addFolder(path), folder);
  fs.rmdirSync(missing);
  await expect(app.tab('Terminal: w')).toBeVisible();
  await app.open(scratch.path('other/a.txt'));
  await window.keyboard.press('Control+Shift+Backquote');
  await expect(window.getByRole('option')).toHaveText([/^other/, /^w/]);
  await window.keyboard.press('Enter');
  await expect(app.tab('Terminal 2: other')).toHaveAttribute('aria-selected', 'true');
  await prompt(window);
  expect(await ask(window, '$PWD')).toBe(other);

  const openElsewhere = app.run(({ m, get }) =>
    get(m.ICommandService).call('mullion.terminal.openHere', undefined, {
      selection: [new m.FileResource('acme://host/src', 'folder')],
    }),
  );
  await expect(openElsewhere).rejects.toThrow('not enabled');

  await app.run(({ page }, path) => page.moveFolder(path, 0), other);
  await prefer(app, 'mullion.terminal.shell', scratch.path('shell'));
  const again = await app.restart();
  for (const [tab, folder] of [
    ['Terminal 2: other', other],
    ['Terminal: w', scratch.path('w')],
  ]) {
    await again.tab(tab).click();
    await prompt(again.window);
    expect(await ask(again.window, '$PWD')).toBe(folder);
  }
});
