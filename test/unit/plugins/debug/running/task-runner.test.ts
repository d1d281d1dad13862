import { deferred, elapse, useFakeClock } from '../../stand-ins';
import { configuration, debugPage, task } from './stand-ins';

useFakeClock();

const BUILD = { group: 'build' };
const titlesIn = ({ terminals }) => terminals.map(({ title }) => title);

async function build(...tasks) {
  const page = debugPage({ tasks });
  return { page, outcome: await page.run('runTask', 'build') };
}

describe('choosing', () => {
  test.each([
    ['its default', [task('a', BUILD), task('b', { group: { kind: 'build', isDefault: true } })]],
    ['its only task that is not hidden', [task('a', { ...BUILD, hide: true }), task('b', BUILD)]],
  ])('a group runs %s without a question', async (_which, tasks) => {
    const { page } = await build(...tasks);
    expect([page.running(), page.user.questions]).toEqual([['b'], []]);
  });

  test('the user picks from the group, or from all tasks if the group is empty', async () => {
    const page = debugPage({ tasks: [task('a', BUILD), task('b', BUILD), task('c')] });
    for (const [group, label] of [
      ['build', 'b'],
      ['test', 'c'],
    ]) {
      page.user.picks = label;
      await page.run('runTask', group);
    }
    expect(page.user.questions).toEqual(['Run a task: a, b', 'Run a task: a, b, c']);
    expect(page.running()).toEqual(['b', 'c']);
  });

  test('a task that is running is not started again until it has ended', async () => {
    const { page } = await build(task('a', BUILD));
    await page.run('runTask', 'build');
    expect(titlesIn(page)).toEqual(['a']);
    expect(page.notifications.texts).toEqual([expect.stringContaining('a is still running.')]);
    await page.terminal('a').exitWith(0);
    await page.run('runTask', 'build');
    expect(titlesIn(page)).toEqual(['a', 'a']);
  });
});

describe('dependencies', () => {
  test('run side by side, and one that two tasks share runs once', async () => {
    const { page } = await build(
      task('all', { ...BUILD, dependsOn: ['left', 'right'] }),
      task('left', { dependsOn: 'shared' }),
      task('right', { dependsOn: 'shared' }),
      task('shared'),
    );
    await page.terminal('shared').exitWith(0);
    expect(page.running()).toEqual(['left', 'right']);
    await page.terminal('left').exitWith(0);
    expect(page.running()).toEqual(['right']);
    await page.terminal('right').exitWith(0);
    expect(titlesIn(page)).toEqual(['shared', 'left', 'right', 'all']);
  });

  test.each([
    ['sequence', ['first']],
    ['parallel', ['first', 'second']],
  ])('in %s, a failure keeps what is left from running', async (dependsOrder, ran) => {
    const all = task('all', { ...BUILD, dependsOn: ['first', 'second'], dependsOrder });
    const { page, outcome } = await build(all, task('first'), task('second'));
    await page.terminal('first').exitWith(1);
    await page.terminal('second')?.exitWith(0);
    expect([titlesIn(page), outcome.state]).toEqual([ran, 'resolved']);
  });

  test.each([
    ['all', 'These tasks depend on each other: all → second → all.'],
    ['absent', 'There is no task “absent”. There are: all, first, second.'],
  ])('a wrong one, on “%s”, is found before anything runs', async (dependsOn, message) => {
    const all = task('all', { ...BUILD, dependsOn: ['first', 'second'] });
    const { page, outcome } = await build(all, task('first'), task('second', { dependsOn }));
    expect([outcome.message, page.terminals]).toEqual([message, []]);
  });
});

test('problems show while a task runs, and its next run replaces them', async () => {
  const { page } = await build(task('compile', { ...BUILD, problemMatcher: '$gcc' }));
  await page.terminal('compile').print('a.c:1:2: error: wrong\n');
  expect(page.markers.getMarkers()).toMatchObject([{ path: '/w/a.c', line: 1, message: 'wrong' }]);
  await page.terminal('compile').exitWith(1);
  expect(page.markers.messages).toEqual(['wrong']);
  await page.run('runTask', 'build');
  expect(page.markers.messages).toEqual([]);
});

describe('a background task before a launch', () => {
  async function waiting() {
    const background = { beginsPattern: '^begin', endsPattern: '^ready' };
    const problemMatcher = { base: '$gcc', background };
    const page = debugPage({
      configurations: [configuration('A', { preLaunchTask: 'watch' })],
      tasks: [task('watch', { isBackground: true, problemMatcher })],
    });
    await page.start();
    await page.terminal('watch').print('begin\n');
    expect(page.sessions()).toEqual([]);
    return page;
  }

  test('is waited for until its first round is over, and serves later launches too', async () => {
    const page = await waiting();
    await page.terminal('watch').print('ready\n');
    expect(page.sessions()).toEqual(['A']);
    await page.run('restart');
    expect([page.adapters.length, titlesIn(page)]).toEqual([2, ['watch']]);
    expect(page.running()).toEqual(['watch']);
  });

  test.each([
    ['its round has errors', (terminal) => terminal.print('a.c:1:1: error: wrong\nready\n')],
    ['it ends before its round does', (terminal) => terminal.exitWith(1)],
  ])('counts as failed if %s', async (_what, act) => {
    const page = await waiting();
    await act(page.terminal('watch'));
    expect(page.user.questions).toEqual([expect.stringContaining('“watch” has failed')]);
    expect(page.sessions()).toEqual([]);
  });
});

describe('two quick presses', () => {
  test('start a task once, though its terminal is slow to start', async () => {
    const page = debugPage({ tasks: [task('a', BUILD)] });
    const search = deferred();
    page.locate = (file) => search.promise.then(() => ({ file }));
    await page.run('runTask', 'build');
    await page.run('runTask', 'build');
    search.resolve();
    await elapse();
    expect(titlesIn(page)).toEqual(['a']);
  });

  test('start a task once, though both wait for its dependency', async () => {
    const { page } = await build(task('all', { ...BUILD, dependsOn: 'first' }), task('first'));
    await page.run('runTask', 'build');
    await page.terminal('first').exitWith(0);
    expect(titlesIn(page)).toEqual(['first', 'all']);
  });
});

test('a task that could not start does not count as running', async () => {
  const page = debugPage({ tasks: [task('a', BUILD)] });
  page.locate = async () => undefined;
  expect((await page.run('runTask', 'build')).message).toContain('There is no program “a”');
  page.locate = async (file) => ({ file });
  await page.run('runTask', 'build');
  expect(page.running()).toEqual(['a']);
});

test('null in the environment of a task removes the variable', async () => {
  const { page } = await build(task('a', { ...BUILD, options: { env: { PROXY: null, JOBS: 4 } } }));
  expect(page.terminal('a').env).toEqual({ PROXY: null, JOBS: '4' });
});
