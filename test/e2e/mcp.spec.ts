import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import fs from 'node:fs';
import net from 'node:net';
import { once } from 'node:events';
import path from 'node:path';
import {
  appCommand,
  databasePlugin,
  isRunning,
  MANIFEST,
  onOldElectron,
  startWithoutDisplay,
} from './support/automation';
import { expect, test as base } from './support/test';

const test = base.extend({
  /** The SDK gives the server an environment without a display. */
  connect: async ({ scratch }, use) => {
    const clients = [];
    await use(async (folder, options = {}) => {
      const [command, ...first] = appCommand(scratch);
      const args = [...first, '--plugins', scratch.path('db'), '--mcp', folder];
      const changes = [];
      const onChanged = (_error, tools) => changes.push(tools.map(({ name }) => name));
      const client = new Client(
        { name: 'Test Agent', version: '1.0.0' },
        { listChanged: { tools: { onChanged } }, ...options },
      );
      clients.push(client);
      await client.connect(new StdioClientTransport({ command, args, stderr: 'ignore' }));
      const call = (name, given = {}, more = {}) =>
        client.callTool({ name, arguments: given }, more);
      return { client, changes, call };
    });
    for (const client of clients) await client.close();
  },
});

const failure = (text) => ({
  isError: true,
  content: [{ type: 'text', text: expect.stringContaining(text) }],
});

/** Calls the tool that runs until it is cancelled, and gives the id of the program that it has started. */
async function startServing(call) {
  const controller = new AbortController();
  const messages = [];
  const onprogress = ({ message }) => messages.push(message);
  const outcome = call('db_serve', {}, { signal: controller.signal, onprogress }).catch(
    (error) => error,
  );
  await expect.poll(() => messages.join(), { timeout: 60_000 }).toMatch(/pid \d+/);
  return { controller, outcome, pid: Number(/pid (\d+)/.exec(messages.join())[1]) };
}

test('without the app, each call runs without a window', async ({ scratch, connect }) => {
  test.skip(...onOldElectron());
  databasePlugin(scratch);
  const { client, call, changes } = await connect(scratch.folder('work'), {
    versionNegotiation: { mode: 'auto' },
  });
  const { tools } = await client.listTools();
  const tool = (name) => tools.find((each) => each.name === name);
  expect(tool('db_export')).toMatchObject({
    description: 'Writes one table as CSV.',
    inputSchema: MANIFEST.commands[0].parameters,
    annotations: { readOnlyHint: false },
  });
  expect([tool('db_recall').annotations.readOnlyHint, tool('db_drop')]).toEqual([true, undefined]);

  const progress = [];
  const done = await call(
    'db_export',
    { table: 't', to: 'out.csv' },
    { onprogress: (each) => progress.push(each) },
  );
  expect([done.structuredContent, scratch.read('work/out.csv')]).toEqual([
    { rows: 2, started: true },
    't,2',
  ]);
  expect(progress).toEqual([{ progress: 50, total: 100, message: 'Reading t' }]);
  expect(await call('db_exprot')).toMatchObject(failure('Did you mean "db_export"?'));
  expect(await call('db_drop')).toMatchObject(failure('not exposed to agents'));
  expect(await call('db_export', { table: 't' })).toMatchObject(failure('needs the argument "to"'));
  expect(await call('db_ask', { how: 'trust' })).toMatchObject(
    failure('Do you trust the folder work?'),
  );
  expect((await call('db_leak')).structuredContent).toEqual({
    url: 'db://admin:[secret]@localhost',
  });

  scratch.folder('work', { 'a.ts': 'const one = 1;\nexport const two: string = one;\n' });
  const checked = await call('mullion_languages_check', { file: 'a.ts' });
  expect(checked.structuredContent.problems).toMatchObject([{ line: 2, severity: 'error' }]);
  expect(await call('mullion_editors_open', { file: 'a.ts' })).toMatchObject(
    failure('There is no window'),
  );

  const { controller, pid } = await startServing(call);
  controller.abort();
  await expect.poll(() => isRunning(pid)).toBe(false);

  const manifest = JSON.parse(scratch.read('db/plugin.json'));
  manifest.commands.at(-1).expose = ['agents'];
  scratch.folder('db', { 'plugin.json': manifest });
  await expect.poll(() => changes.at(-1)).toContain('db_drop');

  const last = await startServing(call);
  await client.close();
  await expect.poll(() => isRunning(last.pid)).toBe(false);
});

test('calls reach the window that has the folder, once the user allows it', async ({
  start,
  scratch,
  connect,
}) => {
  const folder = scratch.folder('work', { 'a.txt': 'saved' });
  const plugin = databasePlugin(scratch);
  // The agent is there before the app.
  const { client, call, changes } = await connect(folder);
  await client.listTools();
  const extra = { id: 'extra.hello', label: 'Hello', class: 'Hello', expose: ['agents'] };
  const app = await start(
    plugin,
    scratch.plugin('extra', { commands: [extra] }, 'export class Hello { run() {} }'),
    folder,
    `${folder}/a.txt`,
  );
  await expect.poll(() => changes.at(-1)).toContain('extra_hello');

  const first = call('db_append', { file: 'a.txt' });
  const question = app.window
    .getByRole('alert')
    .filter({ hasText: 'Allow the agent “Test Agent” to work in work?' });
  await expect(question).toBeVisible();
  await expect(app.text()).toHaveText('saved');
  await question.getByRole('button', { name: 'Allow' }).click();
  expect((await first).isError).toBeFalsy();
  await expect(app.text()).toHaveText('saved+');
  expect(scratch.read('work/a.txt')).toBe('saved');
  expect((await call('db_leak')).structuredContent).toEqual({
    url: 'db://admin:[secret]@localhost',
  });
  await call('db_export', { table: 't', to: 'out.csv', password: 'swordfish' });
  expect(app.log()).toContain('The agent "Test Agent" called db.export on "out.csv".');
  expect(app.log()).not.toContain('swordfish');

  const cancelled = () => app.run(() => globalThis.cancelled);
  (await startServing(call)).controller.abort();
  await expect.poll(cancelled).toBe(1);

  const other = await connect(folder);
  const refused = other.call('db_recall', { key: 'a' });
  await question.getByRole('button', { name: 'Deny' }).click();
  expect(await refused).toMatchObject(failure('has not allowed'));
  expect(await other.call('db_recall', { key: 'a' })).toMatchObject(failure('has not allowed'));

  const { outcome } = await startServing(call);
  const connected = app.window.getByRole('button', { name: 'Agent: Test Agent' });
  await connected.click();
  await app.answer('Disconnect');
  expect(await outcome).toMatchObject(failure('was cancelled'));
  await expect(connected).toBeHidden();
  expect(await call('db_recall', { key: 'a' })).toMatchObject(failure('has disconnected'));

  const third = await connect(folder);
  const allowed = third.call('extra_hello');
  await question.getByRole('button', { name: 'Allow' }).click();
  expect((await allowed).content).toEqual([{ type: 'text', text: 'Done.' }]);
  await expect(connected).toBeVisible();
  await third.client.close();
  await expect(connected).toBeHidden();

  await app.run(({ workbench }) =>
    workbench.getPreferenceStore().setValue('mullion.agents', false),
  );
  await expect.poll(() => changes.at(-1)).toEqual([]);
  expect(await call('db_recall', { key: 'a' })).toMatchObject(failure('Agents are turned off'));
  const { code, err } = await startWithoutDisplay(scratch, ['--mcp', folder]).ended;
  expect([code, err]).toEqual([1, expect.stringContaining('mullion.agents')]);
});

test('only the user can open the app’s socket, which goes with the app', async ({
  app,
  scratch,
}) => {
  await expect.poll(() => app.stored('socket.json')).toBeDefined();
  const { path: socket } = JSON.parse(app.stored('socket.json'));
  const modes = [scratch.path('user-data/socket.json'), path.dirname(socket)].map(
    (each) => fs.statSync(each).mode & 0o777,
  );
  expect(modes).toEqual([0o600, 0o700]);
  const withoutToken = net.connect(socket).resume();
  withoutToken.write('0'.repeat(64));
  await once(withoutToken, 'close');
  expect(withoutToken.bytesRead).toBe(0);
  await app.quit();
  expect([app.stored('socket.json'), fs.existsSync(socket)]).toEqual([undefined, false]);
});
