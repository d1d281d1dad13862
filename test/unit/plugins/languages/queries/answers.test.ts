/** @jest-environment-options {"customExportConditions": ["browser"]} */
import {
  answerOf,
  confirmedAnswerOf,
  updateDiagnostics,
  whenReady,
} from '../../../../../plugins/languages/queries/answers';
import { elapse, useFakeClock } from '../../stand-ins';
import { languageClient, RANGE } from '../client/stand-ins';

useFakeClock();

const PATH = '/w/a.acme';
const callOf = (signal = new AbortController().signal) => ({ signal, report: jest.fn() });
const messagesIn = (client) => client.servers.findings.in(PATH).map(({ message }) => message);
const progress = (program, kind) =>
  program.notify('$/progress', { token: 1, value: { kind, title: 'Indexing' } });

/** Its `value` or `error` is set once the promise settles. */
function follow(promise) {
  const state = {};
  promise.then(
    (value) => Object.assign(state, { value }),
    (error) => Object.assign(state, { error }),
  );
  return state;
}

async function borrow(client, content = 'alpha') {
  const served = await client.servers.borrow({
    path: PATH,
    languageId: 'acme',
    folder: '/w',
    content,
  });
  await elapse();
  return { ...served, program: client.programs.at(-1) };
}

describe('a borrowed file', () => {
  test('is open until its last holder lets go, and the idle server then stops', async () => {
    const client = languageClient();
    const first = await borrow(client);
    const second = await borrow(client, 'beta');
    const { document, text, program } = await client.open(PATH, 'gamma');
    expect([text === first.text, text.text.toString()]).toEqual([true, 'gamma']);
    first.dispose();
    first.dispose();
    document.close();
    await elapse();
    expect(program.methods).not.toContain('textDocument/didClose');
    second.dispose();
    await elapse();
    const opensAndCloses = program.methods.filter((each) => /did(Open|Close)$/.test(each));
    expect(opensAndCloses).toEqual(['textDocument/didOpen', 'textDocument/didClose']);
    await elapse(61_000);
    expect(program.isRunning).toBe(false);
  });

  test('has the text of its editor, which keeps it afterwards', async () => {
    const client = languageClient();
    const { server } = await client.open(PATH, 'typed');
    const { text, dispose } = await borrow(client, 'stale');
    dispose();
    expect([text.text.toString(), server.texts.get(PATH) === text]).toEqual(['typed', true]);
  });
});

describe('a server that cannot run', () => {
  test('in an untrusted folder is not started, also when nobody can be asked', async () => {
    const client = languageClient({ trusted: [] });
    client.trust.request = () =>
      Promise.reject(Object.assign(new Error('No window.'), { code: 'NO_USER' }));
    const { server } = await borrow(client);
    await expect(whenReady(server, callOf())).rejects.toMatchObject({
      code: 'UNTRUSTED',
      message: expect.stringContaining('/w is not trusted'),
    });
    expect(client.programs).toEqual([]);
  });

  test('says how to install it', async () => {
    const client = languageClient({ entry: { install: 'Get it from Acme.' } });
    client.locate = async () => undefined;
    await expect(whenReady((await borrow(client)).server, callOf())).rejects.toMatchObject({
      code: 'NO_SERVER',
      message: expect.stringContaining('Get it from Acme.'),
    });
  });

  test('because it never starts is waited for until the caller cancels', async () => {
    const { server } = await borrow(languageClient({ answers: { initialize: undefined } }));
    const controller = new AbortController();
    const ready = follow(whenReady(server, callOf(controller.signal)));
    await elapse(1000);
    expect(ready).toEqual({});
    controller.abort('enough');
    await elapse();
    expect(ready).toEqual({ error: 'enough' });
  });
});

describe('an answer', () => {
  test('waits for the indexing, and is incomplete if that does not end', async () => {
    const { server, program } = await borrow(languageClient());
    await progress(program, 'begin');
    const early = follow(answerOf(server, callOf(), async () => 'some'));
    await elapse(31_000);
    expect(early.value).toEqual({ answer: 'some', complete: false });
    const late = follow(answerOf(server, callOf(), async () => 'all'));
    await elapse(1000);
    expect(late).toEqual({});
    await progress(program, 'end');
    expect(late.value).toEqual({ answer: 'all', complete: true });
  });

  test.each([
    [[1, 5, 5], { answer: 5, complete: true }],
    [[1, 2, 3, 4], { answer: 4, complete: false }],
  ])('that goes %j is confirmed as %j', async (answers, expected) => {
    const { server } = await borrow(languageClient());
    const result = follow(confirmedAnswerOf(server, callOf(), async () => answers.shift()));
    await elapse(5000);
    expect(result.value).toEqual(expected);
  });

  test('is asked for again if the server says so, and not after any other error', async () => {
    const { server } = await borrow(languageClient());
    const ask = jest.fn().mockRejectedValueOnce({ code: -32801 }).mockResolvedValueOnce('found');
    expect((await answerOf(server, callOf(), ask)).answer).toBe('found');
    ask.mockRejectedValueOnce(new Error('Broken.'));
    await expect(answerOf(server, callOf(), ask)).rejects.toThrow('Acme could not answer. Broken.');
  });
});

describe('diagnostics', () => {
  test('that are pushed in stages are all waited for', async () => {
    const client = languageClient();
    const served = await borrow(client);
    const done = follow(updateDiagnostics(served, callOf()));
    await elapse(2000);
    await served.program.publish(PATH, 'syntax');
    await elapse(300);
    await served.program.publish(PATH, 'types');
    await elapse(300);
    expect(done).toEqual({});
    await elapse(300);
    expect([done.value, messagesIn(client)]).toEqual([true, ['types']]);
  });

  test('for an earlier text, or for its closing, do not count', async () => {
    const client = languageClient();
    const earlier = await borrow(client);
    await earlier.program.publish(PATH, 'old', earlier.text.version);
    earlier.dispose();
    const served = await borrow(client, 'beta');
    const done = follow(updateDiagnostics(served, callOf()));
    await served.program.notify('textDocument/publishDiagnostics', {
      uri: served.text.uri,
      diagnostics: [],
    });
    await elapse(2000);
    expect(done).toEqual({});
    await served.program.publish(PATH, 'new', served.text.version);
    await elapse(600);
    expect([done.value, messagesIn(client)]).toEqual([true, ['new']]);
  });

  test('are pulled from a server that registers for that late', async () => {
    const items = [{ range: RANGE, message: 'pulled' }];
    const client = languageClient({ answers: { 'textDocument/diagnostic': () => ({ items }) } });
    const served = await borrow(client);
    const done = follow(updateDiagnostics(served, callOf()));
    await served.program.ask('client/registerCapability', {
      registrations: [{ id: '1', method: 'textDocument/diagnostic' }],
    });
    await elapse();
    expect([done.value, messagesIn(client)]).toEqual([true, ['pulled']]);
  });

  test('that never come are reported as incomplete', async () => {
    const done = follow(updateDiagnostics(await borrow(languageClient()), callOf()));
    await elapse(11_000);
    expect(done.value).toBe(false);
  });
});
