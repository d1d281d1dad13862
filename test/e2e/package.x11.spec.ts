import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { App } from './support/app';
import { runProgram } from './support/command';
import { expect, PROJECT, test } from './support/test';

/** As a user who is not root, in a namespace of the test's own that allows no further ones. */
const WITHOUT_NAMESPACES = `echo 1 > /proc/sys/user/max_user_namespaces && exec unshare --map-user=1000 --map-group=1000 "$0" --version`;

function expectAdviceFrom(archive, scratch) {
  execFileSync('tar', ['-xzf', archive, '--strip-components=1', '-C', scratch.folder('my apps')]);
  const launcher = scratch.path('link');
  fs.symlinkSync(scratch.path('my apps/mullion'), launcher);
  const options = { encoding: 'utf8', env: { PATH: process.env.PATH, HOME: scratch.root } };
  expect(execFileSync(launcher, ['--no-sandbox', '--version'], options)).toMatch(/^\d+\.\d+/);
  // On a machine that itself denies them, the test cannot make one, and need not.
  const { status, stderr } =
    spawnSync('unshare', ['--map-root-user', 'true']).status === 0
      ? spawnSync('unshare', ['--map-root-user', 'sh', '-c', WITHOUT_NAMESPACES, launcher], options)
      : spawnSync(launcher, ['--version'], options);
  expect([status, stderr]).toEqual([133, expect.stringContaining('sudo chown root:root')]);
}

test('the .deb, unpacked elsewhere, compiles a plugin that is dropped in, and runs the bundled tools', async ({
  scratch,
  display,
}) => {
  test.setTimeout(900_000);
  const release = scratch.folder('release');
  execFileSync(process.execPath, [`${PROJECT}/build/package.mjs`, release], { stdio: 'pipe' });
  const [deb, archive] = ['.deb', '.tar.gz'].map(
    (ending) => `${release}/${fs.readdirSync(release).find((name) => name.endsWith(ending))}`,
  );
  const listing = execFileSync('dpkg-deb', ['--contents', deb], { encoding: 'utf8' });
  expect(listing).toMatch(/^-rwsr-xr-x root\/root .*\/chrome-sandbox$/m);
  expect(listing).toMatch(/applications\/mullion\.desktop[^]*256x256\/apps\/mullion\.png/);
  expect(listing).not.toMatch(
    /(?<!\.d|starter\/index)\.ts$|\.map$|node_modules\/(electron|typescript|jest)\//m,
  );
  expect(execFileSync('dpkg-deb', ['--field', deb, 'Depends'], { encoding: 'utf8' })).toMatch(
    /libgtk-3-0.*libnss3.*libasound2t64 \| libasound2/,
  );
  expectAdviceFrom(archive, scratch);

  execFileSync('dpkg-deb', ['--extract', deb, scratch.path('root')]);
  const command = scratch.path('root/usr/bin/mullion');
  const isFallback = fs.existsSync(scratch.path('root/usr/lib/mullion/FALLBACK-RUNTIME'));
  expect([deb, archive].map((name) => name.includes('fallback-runtime'))).toEqual([
    isFallback,
    isFallback,
  ]);
  // An unpacked chrome-sandbox is not root's, as an installed one is.
  const run = [command, '--no-sandbox'];
  expect(spawnSync(command, ['--no-sandbox', '--new-plugin', scratch.path('dropped')]).status).toBe(
    0,
  );

  const folder = scratch.folder('w', {
    'a.note': Buffer.from('caf\xe9', 'latin1'),
    'b.txt': 'a needle',
    'c.ts': 'export const wrong: string = [1].length;',
    'd.yml': '$schema: d.json\nport: high\n',
    'd.json': { properties: { port: { type: 'integer' } } },
  });
  const app = await App.start(scratch.path('user-data'), [folder], display.env, run);
  try {
    fs.cpSync(scratch.path('dropped'), scratch.path('user-data/plugins/dropped'), {
      recursive: true,
    });
    await app.choose('Window', 'Show View', 'Dropped', 'Dropped');
    await expect(app.part('my.dropped.view')).toHaveText('Clicked 0 times');
    await app.window.getByRole('treeitem', { name: 'a.note' }).click();
    await app.window.getByRole('textbox', { name: 'a.note' }).fill('café au lait');
    await app.choose('File', 'Save');
    await expect.poll(() => fs.readFileSync(`${folder}/a.note`, 'latin1')).toBe('café au lait');

    scratch.folder('w', { 'watched.txt': '' });
    await expect(app.window.getByRole('treeitem', { name: 'watched.txt' })).toBeVisible();
    await app.choose('Edit', 'Find in Files');
    await app
      .part('mullion.search')
      .getByRole('textbox')
      .or(app.part('mullion.search').getByRole('searchbox'))
      .first()
      .fill('needle');
    await expect(app.part('mullion.search')).toContainText('b.txt');
    await app.choose('Window', 'Show View', 'General', 'Terminal');
    await app.part('mullion.terminal').click();
    await app.window.keyboard.type('echo ran > shell.txt\n');
    await expect.poll(() => scratch.read('w/shell.txt')).toBe('ran\n');

    await app.choose('Help', 'About Mullion');
    await expect(app.window.getByRole('alertdialog')).toContainText(
      isFallback ? 'the fallback runtime' : 'Electron',
    );
    expect(app.log()).not.toMatch(/ERROR|WARNING/);
    await app.open(`${folder}/c.ts`);
    await expect(app.text().locator('.text-underline')).toHaveText(['wrong']);
    // Without a display, only a hand-over can succeed.
    const opening = ['--user-data-dir', app.userData, `${folder}/d.yml`];
    for (const each of [command, scratch.path('link')])
      expect((await runProgram(each, opening, { env: { PATH: process.env.PATH } })).code).toBe(0);
    await expect(app.text().locator('.text-underline')).toHaveText(['high']);
  } finally {
    await app.kill();
  }
});
