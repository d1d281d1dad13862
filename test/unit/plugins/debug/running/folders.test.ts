import { elapse, useFakeClock } from '../../stand-ins';
import { configuration, debugPage, task } from './stand-ins';

useFakeClock();

const HERE = { cwd: '${workspaceFolder}' };
const launchIn = (folder, ...configurations) => ({
  [`${folder}/.vscode/launch.json`]: { configurations },
});
const tasksIn = (folder, ...tasks) => ({ [`${folder}/.vscode/tasks.json`]: { tasks } });
const launched = ({ adapters }) => adapters.map((each) => each.argumentsOf('launch'));
const ran = ({ terminals }) => terminals.map(({ title, folder }) => `${title} in ${folder}`);

function twoFolders(files = {}, more = {}) {
  const page = debugPage({
    folders: ['/gone', 'acme://host/', '/w', '/api'],
    configurations: [configuration('A', HERE)],
    files: { ...launchIn('/api', configuration('A', HERE)), ...files },
    ...more,
  });
  page.trust.trustOnly('/w', '/api');
  return page;
}

async function pick(page, method, label, ...args) {
  page.user.picks = label;
  return page.run(method, ...args);
}

describe('configurations', () => {
  test('of every folder on the disk are offered, and run at once, each in its own', async () => {
    const page = twoFolders(launchIn('acme://host', configuration('Remote')));
    page.preferences.setForFolder('/api', 'mullion.debug.acme.command', 'own-dap');
    await page.start();
    await pick(page, 'start', 'A (api)', 'ask');
    await page.start();
    expect(page.user.questions).toEqual(['Start debugging: A (w), A (api)']);
    expect(launched(page).map(({ cwd }) => cwd)).toEqual(['/w', '/api', '/api']);
    expect(page.adapters.slice(0, 2)).toMatchObject([
      { trustedFolder: '/w', start: { folder: '/w', file: 'acme-dap' } },
      { trustedFolder: '/api', start: { folder: '/api', file: 'own-dap' } },
    ]);
  });

  test('need the trust of their own folder alone, and end with it', async () => {
    const page = twoFolders();
    await page.start('A', '/w');
    await page.start('A', '/api');
    page.trust.trustOnly('/w');
    await page.start('A', '/api');
    expect(page.adapters.map(({ isRunning }) => isRunning)).toEqual([true, false]);
    expect(page.trust.asked).toEqual(['/api']);
  });

  test('of a folder that has been removed no longer start', async () => {
    const page = twoFolders();
    page.folders = ['/w'];
    await page.start('A', '/api');
    expect(launched(page)).toMatchObject([{ cwd: '/w' }]);
  });

  test('in a broken file keep only their own folder from starting', async () => {
    const page = twoFolders({ '/api/.vscode/launch.json': '{ "a" }' });
    await page.start('A', '/w');
    expect(page.notifications.texts).toEqual([]);
    await page.start('A', '/api');
    expect(page.sessions()).toEqual(['A']);
    expect(page.notifications.texts).toEqual(['api/launch.json:1:7: Colon expected.']);
  });

  test('below a folder are found to a depth of three, once, and start only when chosen', async () => {
    const below = ['/w/a/b/c', '/w/a/b/c/deep', '/w/node_modules/x', '/w/inner', '/w/inner/x'];
    const files = Object.assign(
      {},
      ...below.map((each) => launchIn(each, configuration('B', HERE))),
    );
    const page = debugPage({ folders: ['/w', '/w/inner'], files });
    await pick(page, 'start', 'B (w/a/b/c)', 'ask');
    await page.start();
    expect(page.user.questions).toEqual([
      'Start debugging: A (w), B (inner), B (w/a/b/c), B (inner/x)',
    ]);
    expect(launched(page)).toMatchObject([{ cwd: '/w/a/b/c' }, { cwd: '/w/a/b/c' }]);
  });

  test.each([
    ['/w/shop/src/a.acme', '/w/shop'],
    ['/w/shop/node_modules/x/a.acme', '/w/shop'],
    ['/w/notes/a.acme', '/w'],
    ['/api/a.acme', '/api'],
    ['/elsewhere/a.acme', '/w'],
  ])('the active file %s runs in %s', async (file, cwd) => {
    const files = { '/w/shop/.git/HEAD': '', '/w/shop/node_modules/x/package.json': {} };
    const page = twoFolders(files, { entry: { languages: ['acme'], file: HERE } });
    page.editor.file = file;
    await page.run('start', 'file');
    expect(launched(page)).toMatchObject([{ cwd }]);
  });

  test.each(['file', 'chosen'])('a file that is not on the disk says so (%s)', async (mode) => {
    const file = { program: '${file}' };
    const configurations = [configuration('A', file)];
    const page = debugPage({ configurations, entry: { languages: ['acme'], file } });
    page.editor.file = 'acme://host/a.acme';
    const { message } = await page.run('start', mode);
    expect(message).toBe('acme://host/a.acme is not on the disk, so it cannot be run.');
  });
});

describe('tasks', () => {
  test('of every folder and checkout are offered once, and run there', async () => {
    const page = twoFolders({
      ...tasksIn('/w', task('make')),
      ...tasksIn('/api', task('make')),
      ...tasksIn('/api/shop', task('lint')),
      '/api/shop/package.json': {},
      '/api/web/package.json': {},
    });
    for (const label of ['make (w)', 'make (api)', 'npm: install (api/shop)'])
      await pick(page, 'runTask', label);
    expect(page.user.questions[0]).toBe(
      'Run a task: make (w), make (api), npm: install - web (api), lint (api/shop), npm: install (api/shop)',
    );
    expect(ran(page)).toEqual([
      'make (w) in /w',
      'make (api) in /api',
      'npm: install (api/shop) in /api/shop',
    ]);
  });

  test('the user picks among the default build tasks of several folders', async () => {
    const build = task('make', { group: { kind: 'build', isDefault: true } });
    const page = twoFolders({ ...tasksIn('/w', build), ...tasksIn('/api', build) });
    await pick(page, 'runTask', 'make (api)', 'build');
    expect(ran(page)).toEqual(['make (api) in /api']);
  });

  test.each([
    ['its own folder', tasksIn('/api', task('make')), ['/w', '/api'], ['make (api) in /api']],
    ['another folder', {}, ['/w', '/api'], ['make (w) in /w']],
    ['no folder that is not trusted', {}, ['/api'], []],
  ])('a preLaunchTask runs in %s', async (_where, files, trusted, expected) => {
    const page = twoFolders({
      ...launchIn('/api', configuration('A', { preLaunchTask: 'make' })),
      ...tasksIn('/w', task('make')),
      ...files,
    });
    page.trust.trustOnly(...trusted);
    await page.start('A', '/api');
    expect([ran(page), page.adapters]).toEqual([expected, []]);
  });

  test('that depend on each other across folders are refused', async () => {
    const page = twoFolders({
      ...tasksIn('/w', task('a', { dependsOn: 'b' })),
      ...tasksIn('/api', task('b', { dependsOn: 'a' })),
    });
    const { message } = await pick(page, 'runTask', 'a (w)');
    expect(message).toBe('These tasks depend on each other: a → b → a.');
  });
});

describe('a workspace file', () => {
  const workspaceFile = '/all.code-workspace';
  const withCompound = (...configurations) => {
    const content = {
      launch: { compounds: [{ name: 'Both', configurations, preLaunchTask: 'up' }] },
      tasks: { tasks: [task('up', { options: { cwd: '${workspaceFolder:api}' } })] },
    };
    return twoFolders({ [workspaceFile]: content }, { workspaceFile });
  };
  const inFolder = (folder) => ({ name: 'A', folder });

  test('starts the configurations of several folders, once it is trusted itself', async () => {
    const page = withCompound(inFolder('api'), inFolder('w'));
    await page.start('Both');
    expect([page.trust.asked, ran(page)]).toEqual([[workspaceFile], []]);
    page.trust.trustOnly('/');
    await page.start('Both');
    expect(ran(page)).toEqual(['up (workspace) in /api']);
    await page.terminals[0].exitWith(0);
    await elapse();
    expect(launched(page)).toMatchObject([{ cwd: '/api' }, { cwd: '/w' }]);
  });

  test.each([
    ['A', 'Several folders have a configuration “A”.'],
    ['Z', 'There is no configuration “Z”.'],
    [inFolder('web'), 'No folder has the name “web”.'],
  ])('with the member %j is told what is wrong, and where', async (member, message) => {
    const page = withCompound(member);
    await page.start('Both');
    expect(page.notifications.texts).toEqual([
      expect.stringContaining(`${workspaceFile}:1:58: ${message}`),
    ]);
  });
});
