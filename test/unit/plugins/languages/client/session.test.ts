/** @jest-environment-options {"customExportConditions": ["browser"]} */
import { elapse, outcomeOf, useFakeClock } from '../../stand-ins';
import { Session } from '../../../../../plugins/languages/client/session';
import { ScriptedServer } from './stand-ins';

useFakeClock();

const SETTINGS = { acme: { strict: true } };

function connect(answers = {}, ownerMethods = {}) {
  const program = new ScriptedServer(answers);
  const owner = { log: jest.fn(), changed: jest.fn(), refresh: jest.fn(), ...ownerMethods };
  return { program, owner, session: new Session(program.stream, '/my work', SETTINGS, owner) };
}

test('the server gets its settings only after it has answered `initialize`', async () => {
  const { program, session } = connect({ initialize: undefined });
  void session.initialize('Mullion', { fast: true });
  await elapse();
  expect(program.received).toMatchObject([
    {
      params: { rootUri: 'file:///my%20work', locale: 'en', initializationOptions: { fast: true } },
    },
  ]);
  await program.reply('initialize', { capabilities: { hoverProvider: true } });
  expect(session.capabilities).toEqual({ hoverProvider: true });
  expect(program.received.slice(1)).toMatchObject([
    { method: 'initialized' },
    { method: 'workspace/didChangeConfiguration', params: { settings: SETTINGS } },
  ]);
});

test('the server can ask for its settings and its folders', async () => {
  const { program } = connect();
  const items = [{ section: 'acme.strict' }, { section: 'acme.other' }];
  expect((await program.ask('workspace/configuration', { items })).answer()).toEqual([true, null]);
  expect((await program.ask('workspace/workspaceFolders', {})).answer()).toEqual([
    { uri: 'file:///my%20work', name: 'my work' },
  ]);
});

describe('a request', () => {
  test('gets its own answer, in whatever order the answers come', async () => {
    const { program, session } = connect();
    const [slow, fast] = ['slow', 'fast'].map((method) => outcomeOf(session.request(method, {})));
    await elapse();
    await program.reply('fast', 2);
    expect([slow.state, fast.value]).toEqual(['pending', 2]);
    await program.reply('slow', 1);
    expect(slow.value).toBe(1);
  });

  test('that is cancelled rejects at once, and the server is told', async () => {
    const { program, session } = connect();
    const controller = new AbortController();
    const request = session.request('slow', {}, controller.signal);
    await elapse();
    controller.abort(new Error('No longer wanted.'));
    await expect(request).rejects.toThrow('No longer wanted.');
    await elapse();
    expect(program.paramsOf('$/cancelRequest')).toEqual([{ id: program.received[0].id }]);
  });

  test('is not sent if it is cancelled already, and not cancelled once it is answered', async () => {
    const { program, session } = connect({ fast: () => 1 });
    const controller = new AbortController();
    void session.request('fast', {}, controller.signal);
    await elapse();
    controller.abort(new Error('Too late.'));
    await expect(session.request('late', {}, controller.signal)).rejects.toThrow('Too late.');
    await elapse(60_000);
    expect(program.methods).toEqual(['fast']);
  });

  test('is given up after a minute', async () => {
    const { program, session } = connect();
    const request = outcomeOf(session.request('slow', {}));
    await elapse(59_000);
    expect(request.state).toBe('pending');
    await elapse(1100);
    expect(request.message).toBe('The language server did not answer slow within a minute.');
    expect(program.methods).toEqual(['slow', '$/cancelRequest']);
  });

  test('rejects when the server ends, and so does a later one', async () => {
    const { program, session } = connect();
    const open = outcomeOf(session.request('slow', {}));
    await program.crash();
    const later = outcomeOf(session.request('slow', {}));
    await elapse();
    expect([open.state, later.state]).toEqual(['rejected', 'rejected']);
    expect(() => session.notify('late')).not.toThrow();
  });
});

test('a backend that fails ends the session with its reason', async () => {
  const { program, session } = connect();
  program.fail(new Error('The backend has crashed.'));
  expect(await session.ended).toEqual({ how: 'ended (The backend has crashed.)' });
});

test.each([
  ['at once if it answers', () => null, 50],
  ['after a second if it does not answer', undefined, 1050],
])('a server is told to exit %s `shutdown`', async (_when, shutdown, wait) => {
  const { program, session } = connect({ shutdown });
  void session.stop();
  await elapse(wait);
  expect(program.methods).toEqual(['shutdown', 'exit']);
  expect(program.isRunning).toBe(false);
});

test('progress keeps its title from its beginning to its end', async () => {
  const { program, session, owner } = connect();
  const report = async (token, value) => {
    await program.notify('$/progress', { token, value });
    return [...session.progress.values()];
  };
  expect(await report(1, { kind: 'begin', title: 'Indexing' })).toEqual([{ title: 'Indexing' }]);
  expect(owner.changed).toHaveBeenCalledTimes(1);
  const halfway = [{ title: 'Indexing', percentage: 50 }];
  expect(await report(1, { kind: 'report', percentage: 50 })).toEqual(halfway);
  expect(await report('never begun', { kind: 'report', percentage: 9 })).toEqual(halfway);
  expect(await report(1, { kind: 'end' })).toEqual([]);
});

test('a capability is registered and unregistered by its id', async () => {
  const { program, session, owner } = connect();
  const registrations = [
    { id: 'a', method: 'wanted', registerOptions: { first: true } },
    { id: 'b', method: 'wanted' },
    { id: 'c', method: 'other' },
  ];
  await program.ask('client/registerCapability', { registrations });
  expect(session.registered('wanted')).toEqual([{ first: true }, {}]);
  expect(owner.refresh).toHaveBeenCalledTimes(1);
  await program.ask('client/unregisterCapability', { unregisterations: [{ id: 'a' }] });
  expect(session.registered('wanted')).toEqual([{}]);
});
