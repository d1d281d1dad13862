import fs from 'node:fs';
import { withoutServers } from './support/languages';
import { expect, test } from './support/test';

const lines = (app) => app.text().locator('.cm-line');
const option = (app, name) => app.window.getByRole('option', { name });
const problems = (app) =>
  app.run(({ m, get }) =>
    get(m.IMarkers)
      .getMarkers()
      .map(({ path, line, message }) => `${m.Paths.basename(path)}:${line} ${message}`),
  );

/** Asks again until the snippets have loaded, and the server has started. */
const expectOptions = (app, ...names) =>
  expect(async () => {
    await app.window.keyboard.press('Control+Space');
    for (const name of names) await expect(option(app, name)).toBeVisible({ timeout: 2000 });
  }).toPass();

async function insert(app, name) {
  const running = app.runCommand('mullion.text.insertSnippet');
  await option(app, name).click();
  await running;
}

test('snippets of a plugin and of a folder complete, with stops, choices and transforms', async ({
  start,
  scratch,
}) => {
  withoutServers(scratch);
  const plugin = scratch.plugin(
    'acme.snips',
    { extensions: { 'mullion.text.snippets': [{ languages: ['python'], file: 's.json' }] } },
    undefined,
    {
      's.json': {
        Getter: {
          prefix: '@get',
          body: ['def ${1:name}() -> ${2|int,str|}:', '\treturn ${1/(.*)/${1:/upcase}/}$0'],
        },
      },
    },
  );
  const folder = scratch.folder('w', { 'shop.py': 'class A:\n    pass\n    ' });
  const other = scratch.folder('other', {
    '.vscode/team.code-snippets': `{
      "Header": { "scope": "python", "prefix": "head", "body": "$LINE_COMMENT $TM_FILENAME $CLIPBOARD" },
      "Headless": { "prefix": "head" },
      "Head of Go": { "scope": "go", "prefix": "head", "body": "go" } }`,
  });
  const app = await start(folder, `${folder}/shop.py`, ...plugin);
  const { keyboard } = app.window;
  await app.text().press('ControlOrMeta+End');
  await keyboard.type('@ge');
  await expectOptions(app, 'Getter');
  await option(app, 'Getter').click();
  await keyboard.type('age');
  await keyboard.press('Tab');
  await option(app, 'str').click();
  await keyboard.type('_1');
  await expect(lines(app)).toHaveText([
    /A/,
    /pass/,
    /^ {4}def age\(\) -> str:$/,
    /^ {8}return AGE_1$/,
  ]);

  await app.run(({ page }, path) => page.addFolder(path), other);
  await expect
    .poll(() => problems(app))
    .toEqual([expect.stringMatching(/^team.code-snippets:3 The snippet "Headless" is left out/)]);
  await app.inMain(({ clipboard }) => clipboard.writeText('copied'));
  await keyboard.type(' head');
  await expect(app.window.getByRole('option', { name: /Head/ })).toHaveText(['headHeader']);
  await option(app, 'Header').click();
  await expect(lines(app).last()).toHaveText('return AGE_1 # shop.py copied');
  await keyboard.press('ControlOrMeta+z');
  await expect(lines(app).last()).toHaveText('return AGE_1 head');

  fs.rmSync(`${other}/.vscode`, { recursive: true });
  await expect.poll(() => problems(app)).toEqual([]);
});

test('the user’s snippets are made by a command, show beside a server’s, and wrap a selection', async ({
  start,
  scratch,
}) => {
  const text = `${'a'.repeat(40)}!`;
  const folder = scratch.folder('w', { 'a.ts': text });
  const app = await start(folder, `${folder}/a.ts`, '--trust-folder');
  await expect(app.text()).toBeFocused();
  const configuring = app.runCommand('mullion.text.configureSnippets');
  await option(app, 'typescript.json').click();
  await configuring;
  await expect(app.window.getByRole('button', { name: 'JSON with Comments' })).toBeVisible();
  scratch.folder('user-data/snippets', {
    'typescript.json': {
      Bold: { prefix: 'parsebold', body: '<${1:b}>$TM_SELECTED_TEXT</$1>' },
      Slow: { body: '${TM_SELECTED_TEXT/(a+)+$/x/}?' },
    },
  });
  await app.open(`${folder}/a.ts`);
  await app.text().press('End');
  await app.window.keyboard.type('; parse');
  await expectOptions(app, 'Bold', 'parseFloat');
  await option(app, 'Bold').click();
  await expect(app.text()).toHaveText(`${text}; <b></b>`);
  await app.retype(text);

  await app.text().press('ControlOrMeta+a');
  await insert(app, 'Slow');
  await expect(app.window.getByText('was not applied. The pattern takes too long.')).toBeVisible();
  await app.text().press('ControlOrMeta+a');
  await insert(app, 'Bold');
  await app.window.keyboard.type('em');
  await expect(app.text()).toHaveText(`<em>${text}?</em>`);
});
