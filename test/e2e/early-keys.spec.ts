import { expect, test } from './support/test';

/** Its module loads only when the test lets it. */
const SLOW = `
  import { Composite, element, IWorkbenchPage } from 'mullion';
  const fails = await new Promise((resolve) => (globalThis.kept.finishLoading = resolve));
  if (fails) throw new Error('no loading today');
  export class View {
    static inject = [Composite];
    constructor(parent) { this.field = parent.element.appendChild(element('input', { 'aria-label': 'slow' })); }
    setFocus() { this.field.focus(); }
  }
  export class Open {
    static inject = [IWorkbenchPage];
    constructor(private page) {}
    async run() { await this.page.showView('acme.slow'); }
  }
  export class Quiet { run() {} }`;

async function typeWhileLoading(start, scratch, key, fails = false) {
  const manifest = {
    views: [{ id: 'acme.slow', name: 'Slow', class: 'View' }],
    commands: [
      { id: 'acme.open', label: 'Open', class: 'Open', key: 'F7' },
      { id: 'acme.quiet', label: 'Quiet', class: 'Quiet', key: 'F8' },
    ],
  };
  const folder = scratch.folder('w', { 'a.txt': '.' });
  const app = await start(`${folder}/a.txt`, scratch.plugin('acme.slow', manifest, SLOW));
  await expect(app.text()).toBeFocused();
  await app.run(() => {});
  await (key ? app.window.keyboard.press(key) : app.choose('Window', 'Show View', 'Other', 'Slow'));
  await expect.poll(() => app.run(({ kept }) => 'finishLoading' in kept)).toBe(true);
  await app.window.keyboard.type('Helo x');
  for (const each of ['Backspace', 'Backspace', 'ArrowLeft', 'l'])
    await app.window.keyboard.press(each);
  await app.run(({ kept }, fail) => kept.finishLoading(fail), fails);
  return app;
}

for (const [way, key] of [
  ['a command', 'F7'],
  ['the menu', undefined],
]) {
  test(`keys that are typed while a view loads for ${way} reach that view`, async ({
    start,
    scratch,
  }) => {
    const app = await typeWhileLoading(start, scratch, key);
    await expect(app.window.getByRole('textbox', { name: 'slow' })).toHaveValue('Hello');
    await expect(app.text()).toHaveText('.');
  });
}

test('they stay with the editor if the command opens nothing', async ({ start, scratch }) => {
  const app = await typeWhileLoading(start, scratch, 'F8');
  await expect(app.text()).toHaveText('Hello.');
});

test('they reach no document if the command fails', async ({ start, scratch, expectedErrors }) => {
  expectedErrors.push(/no loading today/);
  const app = await typeWhileLoading(start, scratch, 'F7', true);
  await expect(app.window.getByRole('alert')).toContainText('no loading today');
  await app.window.keyboard.type('!');
  await expect(app.text()).toHaveText('!.');
});

test('one burst of keys goes through New File, Quick Open and the terminal, none of which has loaded', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform === 'win32', 'It types a POSIX shell’s command.');
  const folder = scratch.folder('w', { 'notes.md': '.' });
  const app = await start(folder);
  const { keyboard } = app.window;
  await keyboard.press('ControlOrMeta+n');
  await keyboard.type('one\ntwo');
  await keyboard.press('ControlOrMeta+p');
  await keyboard.type('notes\nNote');
  await keyboard.press('ControlOrMeta+s');
  await keyboard.press('Control+`');
  await keyboard.type('echo Typed >out\n');
  await expect
    .poll(() => [scratch.read('w/notes.md'), scratch.read('w/out')])
    .toEqual(['Note.', 'Typed\n']);
  await app.tab('Untitled-1').click();
  await expect(app.text().locator('.cm-line')).toHaveText(['one', 'two']);
});

test('Enter and Escape belong to an input method while it composes', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'に.txt': '' }));
  const session = await app.window.context().newCDPSession(app.window);
  const openers = [
    () => app.choose('Navigate', 'Quick Open'),
    () => app.choose('Window', 'Save Perspective As'),
  ];
  for (const open of openers) {
    await open();
    const field = app.window.getByRole('dialog').locator('input');
    await expect(field).toBeFocused();
    await session.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    for (const key of ['Enter', 'Escape'])
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        code: key,
        windowsVirtualKeyCode: 229,
      });
    await session.send('Input.insertText', { text: '日本' });
    await expect(field).toHaveValue('日本');
    await field.press('Escape');
    await expect(field).toBeHidden();
  }
});
