// Debugging in a page of several folders, and in sources that are not on the disk.
import {
  breakAt,
  dots,
  launchFile,
  output,
  PYTHON,
  stack,
  startWith,
  stopButton,
  stopLine,
} from './support/debug';
import { answer, button, fromMenu } from './support/explorer';
import { withoutServers } from './support/languages';
import { expect, PROJECT, test } from './support/test';

const breakpoints = async (app) =>
  (await app.showView('mullion.debug.breakpoints')).getByRole('button', { name: /:\d/ });

test('two folders are debugged at once, and their configurations come and go with them', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'The tests install the debuggers only there.');
  withoutServers(scratch);
  const program = 'import os, sys\nprint(os.getcwd(), sys.argv[1], flush=True)\ndone = True\n';
  const files = {
    'main.py': program,
    ...launchFile({ ...PYTHON, cwd: '${workspaceFolder}', args: ['${workspaceFolder:Site}'] }),
  };
  const [web, api] = ['web', 'api'].map((name) => scratch.folder(`all/${name}`, files));
  const folders = [{ path: 'gone' }, { path: 'web', name: 'Site' }];
  const all = scratch.folder('all', { 'a.code-workspace': { folders } });
  const app = await start(`${all}/a.code-workspace`, `${web}/main.py`);
  await breakAt(app, 3);
  const list = (await app.showView('mullion.debug.stack')).getByRole('combobox');
  await expect(list.getByRole('option')).toHaveText(['Main (Site)']);
  await app.run(({ page }, path) => page.addFolder(path), api);
  await expect(list.getByRole('option')).toHaveText(['Main (Site)', 'Main (api)']);
  await app.open(`${api}/main.py`);
  await breakAt(app, 3);

  for (const [name, folder] of [
    ['Site', web],
    ['api', api],
  ]) {
    await (
      await app.showView('mullion.debug.stack')
    )
      .getByRole('combobox')
      .selectOption(`Main (${name})`);
    await button(app, 'Start Debugging').click();
    await button(app, 'Trust Folder').click();
    await expect(output(app)).toContainText(`${folder} ${web}`);
    await expect(stopLine(app)).toBeVisible();
  }
  await expect(stack(app).filter({ hasText: /^Main \(/ })).toHaveCount(2);
  await app.run(({ page }, path) => page.moveFolder(path, 0), api);
  await expect(list.getByRole('option')).toHaveText(['Main (api)', 'Main (Site)']);
  await app.run(({ page }, path) => page.removeFolder(path), web);
  await expect(list.getByRole('option')).toHaveText(['Main (api)']);
  await expect(stack(app).filter({ hasText: /^Main \(/ })).toHaveCount(2);
  await expect(await breakpoints(await app.restart())).toHaveCount(2);
});

test('breakpoints follow a rename, also of a closed file before anything has shown them', async ({
  start,
  scratch,
}) => {
  let app = await startWith(start, scratch, { 'a.py': 'one = 1\ntwo = 2\n' });
  await breakAt(app, 2);
  await fromMenu(app, 'a.py', 'Rename');
  await answer(app, 'b.py');
  await expect(app.tab('b.py')).toBeVisible();
  await expect(dots(app)).toHaveCount(1);
  await app.run(({ page }) => page.closeAllEditors(false));
  app = await app.restart();
  await fromMenu(app, 'b.py', 'Rename');
  await answer(app, 'c.py');
  await expect(await breakpoints(app)).toHaveText([/^c\.py:2/]);
});

test('a source that the adapter gives opens read-only, takes breakpoints, and says why it is gone', async ({
  start,
  scratch,
}) => {
  const entry = {
    type: 'sources',
    name: 'Sources',
    command: process.execPath,
    args: [`${PROJECT}/test/fixtures/source-adapter.mjs`, '40'],
    sourceExtension: '.js',
  };
  const plugin = scratch.plugin('acme.sources', {
    extensions: { 'mullion.debug.adapters': [entry] },
  });
  const files = { 'a.txt': '', ...launchFile({ name: 'A', type: 'sources' }) };
  let app = await startWith(start, scratch, files, plugin);
  await app.runCommand('mullion.debug.start');
  await expect(stopLine(app)).toHaveText('const size = 1;');
  await expect(app.tab('loader.js')).toBeVisible();
  // Forty threads come before the one that has stopped.
  await expect(stack(app).filter({ hasText: 'loader.js:2' })).toBeInViewport();
  await expect(stack(app).filter({ hasText: 'Other 1r' })).not.toBeInViewport();
  await expect(stopLine(app).locator('span').first()).toHaveText('const');
  await breakAt(app, 3);
  await expect(output(app)).toContainText('source 7 has [3]');
  await expect(dots(app)).toHaveAttribute('data-state', 'verified');
  await app.window.keyboard.type('typed');

  await stack(app).filter({ hasText: 'bundled' }).click();
  await expect(stopLine(app)).toHaveCount(0);
  await expect(app.text()).not.toContainText('typed');
  await stack(app).filter({ hasText: 'mapped' }).click();
  await expect(app.text()).toContainText('Source 8');
  await stopButton(app).click();
  await expect(stopButton(app)).toHaveCount(0);
  await expect(app.text()).toContainText('Source 8');
  await expect(await breakpoints(app)).toHaveCount(0);
  app = await app.restart();
  await app.tab('b.js').click();
  await expect(
    app.window.getByText('only the debugger had this text, and its session has ended'),
  ).toBeVisible();
});
