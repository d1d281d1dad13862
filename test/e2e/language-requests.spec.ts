// What a server asks of the app.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { faultyServer, serverStatus } from './support/languages';
import { recordLinks } from './support/links';
import { expect, test as base } from './support/test';

const test = base.extend({
  server: async ({ start, scratch }, use) => {
    const folder = scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': 'one\ntwo three\n' });
    fs.writeFileSync(scratch.path('notes.in'), '');
    const app = await start(folder, `${folder}/a.txt`, faultyServer(scratch, 'puppet'));
    await expect(serverStatus(app)).toHaveText('Faulty: running');
    const send = (message) =>
      fs.appendFileSync(scratch.path('notes.in'), `${JSON.stringify(message)}\n`);
    let requests = 0;
    const ask = async (method, params) => {
      const id = ++requests;
      send({ id, method, params });
      const answer = () =>
        scratch
          .read('notes')
          .split('\n')
          .find((line) => line.startsWith(`{"id":${id},`));
      await expect.poll(answer).toBeDefined();
      return JSON.parse(answer()).result;
    };
    await use({ app, send, ask, uri: (name) => pathToFileURL(`${folder}/${name}`).href });
  },
});

test('a message is shown as plain text, and a question is answered or dismissed', async ({
  server: { app, send, ask },
}) => {
  const notes = app.window.getByRole('region', { name: 'Notifications' });
  const dismiss = () => notes.getByRole('button', { name: 'Dismiss' }).click();
  send({ method: 'window/showMessage', params: { type: 1, message: '<b>Broken</b>' } });
  await expect(notes.locator('p')).toHaveText(['Faulty: <b>Broken</b>']);
  await dismiss();

  const actions = [{ title: 'Yes', own: 1 }, { title: 'No' }];
  const question = () => ask('window/showMessageRequest', { type: 3, message: 'Reload?', actions });
  const answered = question();
  await notes.getByRole('button', { name: 'Yes' }).click();
  expect(await answered).toEqual(actions[0]);
  const dismissed = question();
  await dismiss();
  expect(await dismissed).toBeNull();
});

test('a server shows a file with a selection, or a web address, and nothing else', async ({
  server: { app, ask, uri },
}) => {
  const links = await recordLinks(app);
  const show = async (params) => (await ask('window/showDocument', params)).success;
  const selection = { start: { line: 1, character: 4 }, end: { line: 1, character: 9 } };
  expect(await show({ uri: uri('b.txt'), selection, takeFocus: true, external: true })).toBe(true);
  await app.window.keyboard.type('3');
  await expect(app.text().locator('.cm-line').nth(1)).toHaveText('two 3');
  for (const refused of ['mailto:a@example.com', 'about:blank', uri('missing.txt')])
    expect(await show({ uri: refused, external: true })).toBe(false);
  await expect(app.window.getByRole('alert').last()).toContainText('missing.txt cannot be shown');
  expect(await show({ uri: 'https://example.com/a', external: true })).toBe(true);
  await expect.poll(links).toEqual(['https://example.com/a']);
});

test('an edit creates files in its one step, and overwrites none unless it says so', async ({
  server: { app, ask, uri },
  scratch,
}) => {
  const start = { line: 0, character: 0 };
  const create = (name, options) => ({ kind: 'create', uri: uri(name), options });
  const write = (name, newText) => ({
    textDocument: { uri: uri(name), version: null },
    edits: [{ range: { start, end: start }, newText }],
  });
  const apply = (...documentChanges) => ask('workspace/applyEdit', { edit: { documentChanges } });
  const files = () => [scratch.read('w/new/c.txt'), scratch.read('w/b.txt')];
  const making = [create('new/c.txt'), write('new/c.txt', 'made')];
  const before = files();

  expect((await apply(...making, create('b.txt'))).failureReason).toContain(
    'b.txt, which exists already',
  );
  expect((await apply(...making, { kind: 'delete', uri: uri('none.txt') })).applied).toBe(false);
  expect(files()).toEqual(before);

  await apply(
    ...making,
    write('a.txt', '1 '),
    create('b.txt', { ignoreIfExists: true }),
    write('b.txt', '0 '),
  );
  expect(files()).toEqual(['made', '0 one\ntwo three\n']);
  await expect(app.window.getByText(/^Faulty has created new.c\.txt\.$/)).toBeVisible();
  await app.text().press('ControlOrMeta+z');
  await expect.poll(files).toEqual(before);

  await apply(create('b.txt', { overwrite: true }), write('b.txt', 'all new'));
  expect(scratch.read('w/b.txt')).toBe('all new');
});
