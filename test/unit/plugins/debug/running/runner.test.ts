import { deferred, elapse, useFakeClock } from '../../stand-ins';
import { FileEditorInput, UntitledEditorInput } from 'mullion';
import { getEventListeners } from 'node:events';
import { TrustedFolders } from '../../../../../plugins/debug/running/trusted-folders';
import { configuration, debugPage, task } from './stand-ins';

useFakeClock();

const launched = ({ adapters }) => adapters.map((each) => each.argumentsOf('launch'));
const compound = (more, first = {}) => ({
  configurations: [configuration('A', first), configuration('B')],
  compounds: [{ name: 'Both', configurations: ['A', 'B'], ...more }],
});

describe('starting', () => {
  test('the first configuration that is not hidden starts, until the user chooses another', async () => {
    const hidden = configuration('Hidden', { presentation: { hidden: true } });
    const page = debugPage({ configurations: [hidden, configuration('A'), configuration('B')] });
    await page.start();
    page.user.picks = 'B';
    await page.run('start', 'ask');
    await page.start();
    expect(page.user.questions).toEqual(['Start debugging: A, B']);
    expect(page.sessions()).toEqual(['A', 'B', 'B']);
  });

  test('without a configuration the active file starts, here without debugging', async () => {
    const entry = { languages: ['acme'], file: { program: '${file}' } };
    const page = debugPage({ configurations: [], entry });
    await page.run('start', 'chosen', true);
    expect(launched(page)).toMatchObject([{ name: 'a.acme', program: '/w/a.acme', noDebug: true }]);
  });

  test('nothing is saved or run if the user does not trust the folder', async () => {
    const page = debugPage();
    const save = jest.fn();
    page.dirtyEditors.push({ getEditorInput: () => new FileEditorInput('/w/a.acme'), save });
    page.trust.trustOnly();
    expect((await page.start()).state).toBe('resolved');
    expect([page.trust.asked, page.adapters, save.mock.calls]).toEqual([['/w'], [], []]);
  });

  test('a file that cannot be saved prevents the start, and an untitled text does not', async () => {
    const page = debugPage();
    const unsaveable = (input) => ({ getEditorInput: () => input, save: () => false });
    page.dirtyEditors = [unsaveable(new FileEditorInput('/w/a.acme'))];
    await page.start();
    expect(page.sessions()).toEqual([]);
    page.dirtyEditors = [unsaveable(new UntitledEditorInput('Untitled', undefined, '1'))];
    await page.start();
    expect(page.sessions()).toEqual(['A']);
  });

  test('a fault in launch.json is shown with its place, until a start finds it mended', async () => {
    const path = '/w/.vscode/launch.json';
    const page = debugPage({ files: { [path]: '{\n  "configurations": [] "a": 1\n}' } });
    await page.start();
    expect(page.notifications.texts).toEqual(['launch.json:2:24: Comma expected.']);
    expect(page.markers.getMarkers(path)).toMatchObject([{ line: 2, column: 24 }]);
    page.workspace.files[path] = { configurations: [configuration('A')] };
    await page.start();
    expect([page.sessions(), page.markers.messages]).toEqual([['A'], []]);
  });

  test.each([
    [{ type: 'php' }, 'No debugger has the type “php”. There are acme, and a plugin can add one.'],
    [{ args: ['${command:cmake.target}'] }, '${command:cmake.target} belongs to another editor.'],
    [{ preLaunchTask: 'make' }, 'There is no task “make”. There are: build.'],
  ])('%j fails before anything runs', async (more, message) => {
    const page = debugPage({ configurations: [configuration('A', more)], tasks: [task('build')] });
    expect((await page.start()).message).toContain(message);
    expect([page.adapters, page.terminals]).toEqual([[], []]);
  });

  test('a missing debugger is reported before the task runs, with what to do', async () => {
    const page = debugPage({
      configurations: [configuration('A', { preLaunchTask: 'build' })],
      tasks: [task('build')],
      entry: { install: 'Install acme.' },
    });
    page.preferences.set('mullion.debug.acme.command', 'no-such-dap');
    page.locate = async (file) => (file === 'no-such-dap' ? undefined : { file });
    expect((await page.start()).message).toBe(
      'The debugger Acme was not found (no-such-dap). Install acme. If it is elsewhere, name it in the preference mullion.debug.acme.command.',
    );
    expect(page.terminals).toEqual([]);
  });
});

describe('tasks around a session', () => {
  const building = (more = {}) =>
    debugPage({
      configurations: [configuration('A', { preLaunchTask: 'build' })],
      tasks: [task('build', more)],
    });

  test('the session waits for its task', async () => {
    const page = building();
    await page.start();
    expect([page.running(), page.adapters]).toEqual([['build'], []]);
    await page.terminal('build').exitWith(0);
    expect([page.sessions(), page.user.questions]).toEqual([['A'], []]);
  });

  test.each([
    [true, ['A'], 'resolved'],
    [false, [], 'rejected'],
  ])('after a failed task, the answer %s to Start Anyway counts', async (agrees, names, state) => {
    const page = building();
    page.user.agrees = agrees;
    const start = await page.start();
    await page.terminal('build').exitWith(2);
    expect(page.user.questions).toEqual([expect.stringContaining('“build” has failed')]);
    expect([page.sessions(), start.state]).toEqual([names, state]);
  });

  test('Stop ends the task that a start waits for, without a question', async () => {
    const page = building();
    const start = await page.start();
    await page.run('stop');
    expect([page.running(), page.adapters, page.user.questions]).toEqual([[], [], []]);
    expect(start.message).toBe('Cancelled.');
  });

  const watching = { isBackground: true, problemMatcher: '$tsc-watch' };

  test('Stop gives up waiting for a background task, which goes on', async () => {
    const page = building(watching);
    const start = await page.start();
    await page.run('stop');
    expect([start.message, page.running(), page.adapters]).toEqual(['Cancelled.', ['build'], []]);
  });

  test('Stop while the debugger is looked for keeps a background task from starting', async () => {
    const page = building(watching);
    const search = deferred();
    page.locate = (file) => search.promise.then(() => ({ file }));
    const start = await page.start();
    await page.run('stop');
    search.resolve();
    await elapse();
    expect([start.message, page.running()]).toEqual(['Cancelled.', []]);
  });

  test('the task of a compound runs before those of its members', async () => {
    const page = debugPage({
      ...compound({ preLaunchTask: 'all' }, { preLaunchTask: 'own' }),
      tasks: [task('all'), task('own')],
    });
    await page.start('Both');
    expect(page.running()).toEqual(['all']);
    await page.terminal('all').exitWith(0);
    await page.terminal('own').exitWith(0);
    expect(page.sessions()).toEqual(['A', 'B']);
  });

  test.each([
    ['runs when the program ends', ({ adapters }) => adapters[0].event('terminated'), ['clean']],
    ['runs after Stop', (page) => page.run('stop'), ['clean']],
    ['does not run once the trust is withdrawn', ({ trust }) => trust.trustOnly(), []],
  ])('a postDebugTask %s', async (_when, end, expected) => {
    const configurations = [configuration('A', { postDebugTask: 'clean' })];
    const page = debugPage({ configurations, tasks: [task('clean')] });
    await page.start();
    expect(page.terminals).toEqual([]);
    await end(page);
    await elapse();
    expect([page.sessions(), page.running()]).toEqual([[], expected]);
  });

  test('a postDebugTask that does not exist is reported', async () => {
    const configurations = [configuration('A', { postDebugTask: 'claen' })];
    const page = debugPage({ configurations, tasks: [task('clean')] });
    await page.start();
    await page.run('stop');
    await elapse();
    expect(page.notifications.texts).toEqual([expect.stringContaining('claen')]);
  });
});

describe('stopping', () => {
  test.each([
    ['launch', true],
    ['attach', false],
  ])('after %s, the adapter is told whether to end the program', async (request, ends) => {
    const page = debugPage({ configurations: [configuration('A', { request })] });
    await page.start();
    await page.run('stop');
    expect(page.adapters[0].argumentsOf('disconnect')).toEqual({ terminateDebuggee: ends });
    expect([page.sessions(), page.adapters[0].isRunning]).toEqual([[], false]);
    expect(page.notifications.texts).toEqual([]);
  });

  test('an adapter that does not answer is ended after a second', async () => {
    const page = debugPage({ faults: { ignores: 'disconnect' } });
    await page.start();
    await page.run('stop');
    expect(page.adapters[0].isRunning).toBe(true);
    await elapse(1000);
    expect([page.sessions(), page.adapters[0].isRunning]).toEqual([[], false]);
  });

  test.each([
    [true, []],
    [false, ['A']],
  ])('in a compound with stopAll %s, Stop leaves %j', async (stopAll, left) => {
    const page = debugPage(compound({ stopAll }));
    await page.start('Both');
    await page.run('stop');
    expect(page.sessions()).toEqual(left);
  });

  test('Stop while the debugger is looked for prevents the session', async () => {
    const page = debugPage();
    const search = deferred();
    page.locate = (file) => search.promise.then(() => ({ file }));
    await page.start();
    await page.run('stop');
    search.resolve();
    await elapse();
    expect(page.adapters).toEqual([]);
  });

  test.each([
    ['withdrawing the trust', ({ trust }) => trust.trustOnly()],
    ['closing the page', (page) => page.close()],
  ])('%s ends every session, task and start, without a message', async (_how, end) => {
    const page = debugPage({
      configurations: [configuration('A'), configuration('B', { preLaunchTask: 'build' })],
      tasks: [task('build'), task('watch', { isBackground: true, group: 'build' })],
      faults: { ignores: 'disconnect' },
    });
    await page.run('runTask', 'build');
    await page.start('A');
    await page.start('B');
    expect([page.sessions(), page.running()]).toEqual([['A'], ['watch', 'build']]);
    end(page);
    await elapse();
    expect([page.sessions(), page.running(), page.notifications.texts]).toEqual([[], [], []]);
    expect(page.adapters).toMatchObject([{ isRunning: false }]);
  });

  test('withdrawing the trust ends a task that has outlived its failed start', async () => {
    const page = debugPage({
      configurations: [configuration('A', { preLaunchTask: 'all' })],
      tasks: [task('all', { dependsOn: ['slow', 'absent'] }), task('slow'), task('absent')],
    });
    page.locate = async (file) => (file === 'absent' ? undefined : { file });
    expect([(await page.start()).state, page.running()]).toEqual(['rejected', ['slow']]);
    page.trust.trustOnly();
    expect(page.running()).toEqual([]);
  });

  test('a session and a task that have ended leave no listener on their folder', async () => {
    const open = jest.spyOn(TrustedFolders.prototype, 'open');
    const configurations = [configuration('A', { preLaunchTask: 'build' })];
    const page = debugPage({ configurations, tasks: [task('build')] });
    await page.start();
    const { signal } = await open.mock.results[0].value;
    open.mockRestore();
    await page.terminal('build').exitWith(0);
    await page.run('stop');
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test('a folder that is trusted again can run again, until the trust is withdrawn again', async () => {
    const page = debugPage();
    await page.start();
    page.trust.trustOnly();
    page.trust.trustOnly('/w');
    await page.start();
    expect(page.adapters).toMatchObject([
      { isRunning: false },
      { isRunning: true, trustedFolder: '/w' },
    ]);
    page.trust.trustOnly();
    expect(page.adapters[1].isRunning).toBe(false);
  });
});

describe('restarting', () => {
  test('the task runs again, and the file is the one of the first start', async () => {
    const configurations = [configuration('A', { program: '${file}', preLaunchTask: 'build' })];
    const page = debugPage({ configurations, tasks: [task('build')] });
    await page.start();
    await page.terminal('build').exitWith(0);
    page.editor.file = '/w/library.acme';
    await page.run('restart');
    expect([page.sessions(), page.running()]).toEqual([[], ['build']]);
    await page.terminal('build').exitWith(0);
    expect(launched(page)).toMatchObject([{ program: '/w/a.acme' }, { program: '/w/a.acme' }]);
  });

  test('only the current member of a compound restarts', async () => {
    const page = debugPage(compound({ stopAll: true }));
    await page.start('Both');
    await page.run('restart');
    expect(launched(page).map(({ name }) => name)).toEqual(['A', 'B', 'B']);
    expect(page.sessions()).toEqual(['A', 'B']);
  });

  test('a restarted member still stops with its compound', async () => {
    const page = debugPage(compound({ stopAll: true }));
    await page.start('Both');
    await page.run('restart');
    await page.run('stop');
    expect(page.sessions()).toEqual([]);
  });

  test('Stop while the old session is ending cancels the restart', async () => {
    const page = debugPage({ faults: { ignores: 'disconnect' } });
    await page.start();
    await page.run('restart');
    await page.run('stop');
    await elapse(1000);
    expect([page.sessions(), page.adapters.length]).toEqual([[], 1]);
  });

  test('a second Restart while the old session is ending starts no second session', async () => {
    const page = debugPage({ faults: { ignores: 'disconnect' } });
    await page.start();
    await page.run('restart');
    await page.run('restart');
    await elapse(1000);
    expect([page.sessions(), page.adapters.length]).toEqual([['A'], 2]);
  });
});
