import fs from 'node:fs';
import { expect, PROJECT, test } from './support/test';

const withExtensions = (scratch, names, code, languages = []) =>
  scratch.plugin(
    'acme.more',
    {
      requires: { 'mullion.text': '*' },
      extensions: {
        'mullion.text.extensions': names.map((name) => ({ id: name, class: name })),
        'mullion.text.languages': languages,
      },
    },
    `import { EditorState, StateField } from '@codemirror/state';
     import { Decoration, EditorView, gutter, keymap, ViewPlugin, WidgetType } from '@codemirror/view';
     ${code}`,
  );
const marking = (value) =>
  `export class Mark { getExtension = (text) => EditorView.contentAttributes.of({ 'data-mark': '${value} ' + text.getInput().getName() }) }`;
const colorOf = (app, name) =>
  app.window.evaluate((variable) => {
    const probe = document.body.appendChild(document.createElement('i'));
    probe.style.color = `var(${variable})`;
    return getComputedStyle(probe).color;
  }, `--m-code-${name}`);

test('an extension reaches a nested editor that is open, reloads in place and goes', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.md': 'alpha' });
  const app = await start(`${folder}/a.md`, '--plugins', scratch.folder('acme.more'));
  await app.text().press('End');
  await app.window.keyboard.type('!');
  await app.text().evaluate((element) => (element.isFirst = true));
  withExtensions(scratch, ['Mark'], marking('one'));
  await expect(app.text()).toHaveAttribute('data-mark', 'one a.md');
  withExtensions(scratch, ['Mark'], marking('two'));
  await expect(app.text()).toHaveAttribute('data-mark', 'two a.md');
  fs.rmSync(scratch.path('acme.more/plugin.json'));
  await expect(app.text()).not.toHaveAttribute('data-mark');
  expect(await app.text().evaluate((element) => element.isFirst)).toBe(true);
  await app.window.keyboard.press('ControlOrMeta+z');
  await expect(app.text()).toHaveText('alpha');
});

test('whatever an extension throws in, it is dropped and typing goes on', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const when = (letter, state = 'state') =>
    `if (${state}.doc.toString().includes('${letter}')) throw new Error('at ${letter}');`;
  const faults = {
    Making: `{ throw new Error('at once'); }`,
    Value: `({ not: 'one' })`,
    Creating: `StateField.define({ create() { throw new Error('at first'); }, update: (value) => value })`,
    Field: `StateField.define({ create: () => 0, update(value, { newDoc: doc }) { ${when('1', '({ doc })')} return 0; } })`,
    Filter: `EditorState.transactionFilter.of((tr) => { ${when('2', 'tr.state')} return tr; })`,
    Plugin: `ViewPlugin.define(() => ({ update({ state }) { ${when('3')} } }))`,
    Listener: `EditorView.updateListener.of(({ state }) => { ${when('4')} })`,
    Input: `EditorView.inputHandler.of(({ state }) => { ${when('4')} return false; })`,
    Key: `keymap.of([{ key: '6', run() { throw new Error('at 6'); } }])`,
  };
  // These lead only to their plugin, so each has one of its own.
  const apart = {
    Gutter: `gutter({ lineMarker({ state }) { ${when('7')} return null; } })`,
    Widget: `EditorView.decorations.compute(['doc'], ({ doc }) => Decoration.set(doc.toString().includes('8') ? [Decoration.widget({ widget: new (class extends WidgetType { toDOM() { throw new Error('at 8'); } })() }).range(0)] : []))`,
  };
  const classOf = ([name, body]) => `export class ${name} { getExtension = () => ${body} }`;
  expectedErrors.push(/is dropped from the text editor/);
  const plugins = withExtensions(
    scratch,
    [...Object.keys(faults), 'Mark'],
    [...Object.entries(faults).map(classOf), marking('whole')].join('\n'),
  );
  for (const [name, body] of Object.entries(apart))
    plugins.push(
      ...scratch.plugin(
        `acme.${name}`,
        {
          requires: { 'mullion.text': '*' },
          extensions: { 'mullion.text.extensions': [{ id: name, class: name }] },
        },
        `import { Decoration, EditorView, gutter, WidgetType } from '@codemirror/view';
         export class ${name} { getExtension = () => [${body}, EditorView.contentAttributes.of({ 'data-${name}': '' })] }`,
      ),
    );
  const app = await start(`${scratch.folder('w', { 'a.txt': '' })}/a.txt`, plugins);
  for (const name of ['mark', 'gutter', 'widget'])
    await expect(app.text()).toHaveAttribute(`data-${name}`);
  await app.text().click();
  await app.window.keyboard.type('0123456789');
  await expect(app.text()).toHaveText('0123456789');
  const dropped = () =>
    [...app.log().matchAll(/ERROR acme\.\w+ (\w+) is dropped/g)].map((match) => match[1]).sort();
  await expect.poll(dropped).toEqual(Object.keys({ ...faults, ...apart }).sort());
  await expect(app.text()).toHaveAttribute('data-mark');
  await expect(app.part('mullion.text').locator('.cm-lineNumbers')).toContainText('1');
  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('0123456789');
});

test('Vim’s keymap from npm edits, and its undo is the document’s', async ({ start, scratch }) => {
  const plugin = withExtensions(
    scratch,
    ['Vim'],
    "import { vim } from '@replit/codemirror-vim'; export class Vim { getExtension = () => vim() }",
  );
  fs.cpSync(`${PROJECT}/node_modules/@replit`, scratch.path('acme.more/node_modules/@replit'), {
    recursive: true,
  });
  const app = await start(`${scratch.folder('w', { 'a.txt': 'one\ntwo\nthree' })}/a.txt`, plugin);
  const lines = app.text().locator('.cm-line');
  await expect(app.window.locator('.cm-vimMode')).toBeVisible();
  await app.text().press('j');
  await app.window.keyboard.type('ddAs');
  await app.window.keyboard.press('Escape');
  await expect(lines).toHaveText(['one', 'threes']);
  await app.window.keyboard.type('uu');
  await expect(lines).toHaveText(['one', 'two', 'three']);
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  await app.window.keyboard.press('Control+r');
  await expect(lines).toHaveText(['one', 'three']);
});

test('a language of a manifest and a grammar colours, comments, and follows its grammar', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/ledger is dropped.*pattern in ledger.tmLanguage.json is wrong/);
  fs.cpSync(`${PROJECT}/samples/ledger-language`, scratch.path('ledger'), { recursive: true });
  const text = '2026-01-05 Bakery\n  Food:Bread  4.50\ncomment\n\nhidden 7\nend comment\n';
  const app = await start(
    `${scratch.folder('w', { 'a.ledger': text })}/a.ledger`,
    '--plugins',
    scratch.path('ledger'),
  );
  const token = (name) => app.text().getByText(name, { exact: true });
  await expect(token('4.50')).toHaveCSS('color', await colorOf(app, 'number'));
  await expect(token('hidden 7')).toHaveCSS('color', await colorOf(app, 'comment'));
  await expect(app.window.getByRole('button', { name: 'Ledger', exact: true })).toBeVisible();
  await app.text().press('ControlOrMeta+/');
  await expect(token('; 2026-01-05 Bakery')).toHaveCSS('color', await colorOf(app, 'comment'));

  const withPattern = (match) =>
    scratch.folder('ledger', {
      'ledger.tmLanguage.json': `\ufeff// Mine.\r\n{ "patterns": [{ "name": "string", "match": "${match}" },] }`,
    });
  withPattern('(');
  await expect.poll(() => app.log()).toContain('is dropped');
  withPattern('Food');
  await expect(token('Food')).toHaveCSS('color', await colorOf(app, 'string'));
});

test('a language comes from a class, and markers reach their ends', async ({ start, scratch }) => {
  const code = `import { StreamLanguage } from '@codemirror/language';
    export class Words { getExtension = () => StreamLanguage.define({ token: (stream) => stream.match('let') ? 'keyword' : (stream.next(), null) }) }`;
  const plugin = withExtensions(scratch, [], code, [
    { id: 'words', name: 'Words', filenames: ['Wordfile'], class: 'Words' },
  ]);
  const file = `${scratch.folder('w', { Wordfile: 'let a b c\nd e' })}/Wordfile`;
  const app = await start(file, plugin);
  await expect(app.text().getByText('let', { exact: true })).toHaveCSS(
    'color',
    await colorOf(app, 'keyword'),
  );
  await app.run(({ m, page }, path) => {
    const marker = {
      message: 'Odd',
      severity: m.IStatus.ERROR,
      line: 1,
      column: 7,
      endLine: 2,
      endColumn: 2,
      source: 'wordy',
      code: 42,
    };
    page.getActiveEditor().getSite().getAdapter(m.IMarkers).setMarkers('words', path, [marker]);
  }, file);
  await expect(app.text().locator('.text-underline')).toHaveText(['b c', 'd']);
  await app.text().press('F8');
  await expect(app.window.getByRole('tooltip')).toHaveText('Odd wordy 42');
});
