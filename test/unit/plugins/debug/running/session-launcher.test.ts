import { useLanguage } from '../../../../../shared/l10n/language';
import { elapse, useFakeClock } from '../../stand-ins';
import { configuration, debugPage } from './stand-ins';

useFakeClock();

async function started(options = {}) {
  const page = debugPage(options);
  const start = await page.start();
  return { page, start, adapter: page.adapters[0] };
}
const withKeys = (keys) => ({ configurations: [configuration('A', keys)] });

test('the adapter is told the user’s locale', async () => {
  useLanguage('de-AT');
  const { adapter } = await started().finally(() => useLanguage('en'));
  expect(adapter.argumentsOf('initialize').locale).toBe('de-AT');
});

describe('a configuration', () => {
  test('has its ignored keys listed in Problems, and announced once', async () => {
    const { page } = await started({
      ...withKeys({ program: 'a', justMyCod: false, serverReadyAction: {} }),
      entry: { keys: ['program'] },
    });
    await page.start();
    expect(page.markers.messages).toEqual([
      'The key “justMyCod” is ignored by Acme.',
      'The key “serverReadyAction” is ignored.',
    ]);
    expect([page.notifications.texts.length, page.sessions()]).toEqual([1, ['A', 'A']]);
  });

  test('gets the variables of its envFile, below those of its own `env`', async () => {
    const { adapter } = await started({
      ...withKeys({ envFile: '.env', env: { BOTH: 'own' } }),
      files: { '/w/.env': 'BOTH=file\nONLY=file\n' },
    });
    expect(adapter.argumentsOf('launch').env).toEqual({ BOTH: 'own', ONLY: 'file' });
  });

  test('starts without an envFile that is missing, with a note', async () => {
    const { page } = await started(withKeys({ envFile: '.env' }));
    expect(page.sessions()).toEqual(['A']);
    expect(page.notifications.texts).toEqual([
      'launch.json: There is no file .env, so “envFile” is ignored.',
    ]);
  });

  test('does not start without a file that its adapter needs', async () => {
    const setUp = (given) => ({ configuration: given, requiredFile: '/w/a.out' });
    const { page, start } = await started({ entry: { setUp } });
    expect(start.message).toBe('There is no file /w/a.out, which “A” needs.');
    expect(page.adapters).toEqual([]);
  });

  test('runs in the terminal without a session if its adapter says so', async () => {
    const setUp = (given) => ({ configuration: given, run: ['acme', 'my file'] });
    const { page } = await started({ ...withKeys({ cwd: 'sub' }), entry: { setUp } });
    expect(page.terminals).toMatchObject([{ file: 'acme', args: ['my file'], folder: '/w/sub' }]);
    expect(page.adapters).toEqual([]);
  });
});

describe('a session ends with a message, and its adapter is ended,', () => {
  const crash = (adapter) => adapter.end('The debugger Acme was ended by SIGKILL.');

  test.each([
    ['crashes', {}, crash, 'The debugger Acme was ended by SIGKILL.'],
    ['refuses to launch', { refuses: 'launch' }, () => undefined, 'No launch today.'],
    [
      'stays silent',
      { ignores: 'initialize' },
      () => elapse(10_000),
      'The debugger Acme has not answered “initialize” for 10 seconds.',
    ],
  ])('if the adapter %s', async (_what, faults, act, message) => {
    const { page, adapter } = await started({ faults });
    await act(adapter);
    await elapse();
    expect(page.notifications.texts).toEqual([`A: ${message}`]);
    expect([page.sessions(), adapter.isRunning]).toEqual([[], false]);
  });
});

describe('a program in the terminal', () => {
  const request = { args: ['acme', 'a.acme'], cwd: '' };

  test('has half a second to finish its output after the session has ended', async () => {
    const { page, adapter } = await started();
    expect((await adapter.ask('runInTerminal', request)).body).toEqual({ processId: 4242 });
    await adapter.event('terminated');
    expect([page.sessions(), page.running()]).toEqual([[], ['A']]);
    await elapse(500);
    expect([page.running(), adapter.isRunning]).toEqual([[], false]);
  });

  test('ends at once if the adapter crashes', async () => {
    const { page, adapter } = await started();
    await adapter.ask('runInTerminal', request);
    adapter.end('The debugger Acme exited with code 1.');
    await elapse();
    expect(page.running()).toEqual([]);
  });

  test('that is missing is reported to the adapter', async () => {
    const { page, adapter } = await started();
    page.locate = async () => undefined;
    expect(await adapter.ask('runInTerminal', request)).toMatchObject({
      success: false,
      message: 'There is no program “acme”, which A needs.',
    });
  });
});

describe('a child session', () => {
  async function withChild(port = undefined) {
    const { page, adapter } = await started();
    if (port) adapter.emit({ port });
    await adapter.ask('startDebugging', { request: 'launch', configuration: { name: 'Worker' } });
    expect(page.sessions()).toEqual(['A', 'Worker']);
    return page;
  }

  test('connects to the port of its parent, or else gets an adapter of its own', async () => {
    expect((await withChild(4711)).adapters[1].start).toEqual({ name: 'Acme', port: 4711 });
    expect((await withChild()).adapters[1].start).toMatchObject({ file: 'acme-dap' });
  });

  test('is stopped together with its parent', async () => {
    const page = await withChild();
    await page.run('stop');
    expect(page.sessions()).toEqual([]);
  });

  test('restarts as its parent', async () => {
    const page = await withChild();
    await page.run('restart');
    expect([page.sessions(), page.adapters.length]).toEqual([['A'], 3]);
  });

  test('that crashes leaves its parent running, without a notification', async () => {
    const page = await withChild();
    page.adapters[1].end('The debugger Acme exited with code 1.');
    await elapse();
    expect([page.sessions(), page.notifications.texts]).toEqual([['A'], []]);
  });
});
