/** @jest-environment-options {"customExportConditions": ["browser"]} */
import { deferred, elapse, outcomeOf, useFakeClock } from '../../stand-ins';
import { gather } from '../../../../../plugins/languages/client/gathering';
import { whenAble } from '../../../../../plugins/languages/client/served';
import { updateAllDiagnostics } from '../../../../../plugins/languages/queries/answers';
import { entryOf, languageClient, RANGE } from './stand-ins';

useFakeClock();

const PATH = '/w/a.acme';
const { signal } = new AbortController();
const lintOf = (more = {}, pluginId = 'bundled') =>
  entryOf({ id: 'lint', name: 'Lint', command: 'lint', additional: true, ...more }, pluginId);

async function openWith(entries, options = {}) {
  const client = languageClient(options);
  client.setEntries(...entries);
  const { document } = await client.open();
  return { client, document, all: client.servers.findAll(PATH) };
}

test.each([
  ['an additional server runs after the main one', [lintOf(), entryOf()], ['Acme', 'Lint']],
  [
    'the user’s server replaces only the main one',
    [entryOf(), lintOf(), entryOf({ id: 'mine', name: 'Mine' }, 'own')],
    ['Mine', 'Lint'],
  ],
  [
    'the user’s additional server replaces the one with its id',
    [entryOf(), lintOf(), lintOf({ name: 'Mine' }, 'own')],
    ['Acme', 'Mine'],
  ],
  [
    'a main server is not doubled by an additional one with its id',
    [entryOf(), lintOf(), lintOf({ name: 'Mine', additional: undefined }, 'own')],
    ['Mine'],
  ],
])('%s', async (_what, entries, names) => {
  const { all } = await openWith(entries);
  expect(all.map(({ server }) => server.name)).toEqual(names);
});

test('each server hears of an edit, and a crash takes only its own problems away', async () => {
  const { client, document } = await openWith([entryOf(), lintOf()]);
  const [main, lint] = client.programs;
  document.type('1');
  await main.publish(PATH, 'Type');
  await lint.publish(PATH, 'Style');
  await elapse(100);
  expect([main, lint].map(({ methods }) => methods.at(-1))).toEqual(
    Array(2).fill('textDocument/didChange'),
  );
  expect(client.markers.messages).toEqual(['Type', 'Style']);
  await main.crash();
  expect(client.markers.messages).toEqual(['Style']);
});

test('a server that is turned off ends at once, and the other runs on', async () => {
  const { client } = await openWith([entryOf(), lintOf()]);
  client.servers.changed.add(() => client.serve(PATH));
  client.preferences.set('mullion.languages.disabledServers', 'other, lint');
  await elapse(100);
  expect(client.programs.map(({ isRunning }) => isRunning)).toEqual([true, false]);
  expect(client.status()).toEqual(['Acme: running']);
});

describe('an optional server', () => {
  test('that is missing is not mentioned, until the user names its command', async () => {
    const client = languageClient({ trusted: [] });
    client.setEntries(lintOf({ optional: true }));
    client.locate = async () => undefined;
    await client.open();
    expect([client.status(), client.notifications.texts, client.trust.asked]).toEqual([[], [], []]);
    client.preferences.set('mullion.languages.lint.command', 'my-lint');
    await elapse();
    expect(client.status()).toEqual(['Lint: not installed']);
    expect(client.notifications.texts).toEqual([expect.stringContaining('my-lint')]);
  });

  test('whose shim has no program behind it is not mentioned', async () => {
    const { client } = await openWith([lintOf({ optional: true })], {
      answers: { initialize: undefined },
    });
    await client.programs[0].crash({ how: 'exited with code 127', startupError: 'not found' });
    expect([client.status(), client.notifications.texts, client.programs.length]).toEqual([
      [],
      [],
      1,
    ]);
  });
});

describe('choosing the server that answers', () => {
  const capabilities = { hoverProvider: true };
  const namesOf = ({ value }) => value?.map(({ server }) => server.name);

  test.each([
    ['waits a little for an earlier one that is starting', 1000, ['Acme', 'Lint']],
    ['passes over one that is stuck', 2100, ['Lint']],
  ])('%s', async (_what, delay, names) => {
    const { client, all } = await openWith([entryOf(), lintOf()], {
      answers: { initialize: undefined },
    });
    const able = outcomeOf(whenAble(all, 'hoverProvider', signal));
    await client.programs[1].reply('initialize', { capabilities });
    await elapse(delay);
    await client.programs[0].reply('initialize', { capabilities });
    expect(namesOf(able)).toEqual(names);
  });

  test.each([
    ['', [1, 0]],
    ['lint', [0, 1]],
    ['misspelt', [0, 0]],
  ])('a save is formatted as the preference %j says', async (id, counts) => {
    const answers = {
      initialize: () => ({ capabilities: { documentFormattingProvider: true } }),
      'textDocument/formatting': () => [{ range: RANGE, newText: 'A' }],
    };
    const { client, document } = await openWith([entryOf(), lintOf()], { answers });
    client.preferences.set('mullion.languages.formatOnSave', true);
    client.preferences.set('mullion.languages.formatter', id);
    void client.documents.beforeSave(document, signal);
    await elapse();
    expect(client.programs.map((each) => each.paramsOf('textDocument/formatting').length)).toEqual(
      counts,
    );
  });
});

test('a check says which server is missing, and uses the other', async () => {
  const client = languageClient();
  client.setEntries(entryOf(), lintOf());
  client.locate = async (launch) => (launch.command === 'lint' ? launch : undefined);
  const { program } = await client.open();
  await program.publish(PATH, 'Style');
  const check = outcomeOf(
    updateAllDiagnostics(client.servers.findAll(PATH), { signal, report: jest.fn() }),
  );
  await elapse(1000);
  expect(check.value).toEqual({ complete: true, skipped: [expect.stringContaining('acme-ls')] });
});

describe('gathering answers', () => {
  const isOfUse = (answer) => answer !== '';

  test('keeps the order of the questions, and waits past an empty answer', async () => {
    const slow = deferred();
    const result = outcomeOf(gather([slow.promise, Promise.resolve('')], 100, isOfUse));
    await elapse(5000);
    slow.resolve('slow');
    await elapse();
    expect(result.value).toEqual({ answers: ['slow', ''], isWhole: true });
  });

  test('gives up on the rest after the grace, and passes over a failure', async () => {
    const questions = [
      deferred().promise,
      Promise.reject(new Error('Dead')),
      Promise.resolve('quick'),
    ];
    const result = outcomeOf(gather(questions, 100, isOfUse));
    await elapse(150);
    expect(result.value).toEqual({ answers: ['quick'], isWhole: false });
  });

  test('fails with the first error if all fail', async () => {
    const questions = ['First', 'Second'].map((message) => Promise.reject(new Error(message)));
    await expect(gather(questions, 100, isOfUse)).rejects.toThrow('First');
  });
});
