import { App, executable } from '../e2e/support/app';
import { installUnusedPlugins, withManyTabs } from '../e2e/support/many';
import { expect, PROJECT, test } from '../e2e/support/test';
import { bareApp } from './support/bare-app';
import { coldStart, LINE } from './support/cold-start';
import { EARLIER_RELEASE, earlierRelease } from './support/earlier-release';
import { inTurns, installProbes, median, report, reportRatio } from './support/measuring';

/** On a virtual machine, single starts vary by a fifth. */
const ROUNDS = 41;
/** The cursor has stopped blinking by then. */
const AT_REST = { restMs: 15_000, idleMs: 10_000 };
/** The text has long been painted by then. */
const SOON = { restMs: 1600 };

/** Makes the stored states that the starts begin from. */
async function prepare(scratch, env, kinds) {
  const sources = Object.fromEntries(
    Array.from({ length: 30 }, (_, index) => [`source-${index}.ts`, '']),
  );
  const folder = scratch.folder('w', { 'a.txt': LINE, ...sources });
  const bare = bareApp(scratch, 'bare', `<p>${LINE}</p>`);
  const earlier = 'earlier' in kinds ? earlierRelease() : undefined;
  const appOf = (name) => (name === 'earlier' ? earlier : PROJECT);
  for (const [name, plugins] of Object.entries(kinds)) {
    installUnusedPlugins(scratch, name, plugins);
    if (name === 'german')
      scratch.folder(name, { 'preferences.json': { values: { 'mullion.locale': 'de' } } });
    const app = await App.start(scratch.path(name), [folder, `${folder}/a.txt`], env, [
      executable(),
      appOf(name),
    ]);
    await expect(app.text()).toHaveText(LINE);
    await expect.poll(() => app.stored('plugin-cache/.manifests.json')).toBeDefined();
    await app.quit();
    if (name === 'tabs')
      scratch.folder(name, {
        'workbench.json': withManyTabs(app.stored('workbench.json'), folder, 500),
      });
  }
  const check = (page) => expect(page.getByRole('treeitem', { name: 'a.txt' })).toBeVisible();
  const mullion =
    (name, options = {}) =>
    () =>
      coldStart(
        [appOf(name), '--user-data-dir', scratch.path(name), folder, `${folder}/a.txt`],
        env,
        LINE,
        { check, ...options },
      );
  return { bare, mullion };
}

const of = (results, key) => median(results.map((result) => result[key]));

test('resting', async ({ scratch, display: { env } }) => {
  const { bare, mullion } = await prepare(scratch, env, { usual: 200 });
  const idle = await inTurns(3, {
    bare: () => coldStart([bare], env, LINE, AT_REST),
    usual: mullion('usual', AT_REST),
  });
  reportRatio('Idle memory', of(idle.usual, 'megabytes'), of(idle.bare, 'megabytes'), 'MB', 1.25);
  console.log(
    `\nCPU in ten idle seconds: ${of(idle.usual, 'cpu').toFixed(1)} ms beside ${of(idle.bare, 'cpu').toFixed(1)} ms`,
  );
});

test(
  'a first look at the start',
  { tag: ['@quick', '@rough'] },
  async ({ scratch, display: { env } }) => {
    const { bare, mullion } = await prepare(scratch, env, { usual: 200 });
    const starts = await inTurns(9, {
      bare: () => coldStart([bare], env, LINE, SOON),
      usual: mullion('usual', SOON),
    });
    reportRatio(
      'Start, roughly',
      of(starts.usual, 'milliseconds'),
      of(starts.bare, 'milliseconds'),
      'ms',
      1.25,
    );
  },
);

test('starting', async ({ scratch, display: { env } }) => {
  const { bare, mullion } = await prepare(scratch, env, {
    usual: 200,
    earlier: 200,
    german: 200,
    tabs: 200,
    plugins: 2000,
  });

  const starts = await inTurns(ROUNDS, {
    bare: () => coldStart([bare], env, LINE, SOON),
    usual: mullion('usual', SOON),
    earlier: mullion('earlier', SOON),
    german: mullion('german', SOON),
    tabs: mullion('tabs', SOON),
    plugins: mullion('plugins', SOON),
  });
  const usual = of(starts.usual, 'milliseconds');
  reportRatio('Start, beside a bare window', usual, of(starts.bare, 'milliseconds'), 'ms', 1.25);
  reportRatio(
    `Start, beside ${EARLIER_RELEASE}`,
    usual,
    of(starts.earlier, 'milliseconds'),
    'ms',
    0.96,
  );
  const german = starts.german.map(
    (each, round) => each.milliseconds - starts.usual[round].milliseconds,
  );
  report('What German adds to the start', median(german), 'ms', 10);
  reportRatio('Start with 500 tabs', of(starts.tabs, 'milliseconds'), usual, 'ms', 1.15);
  reportRatio('Start with 2,000 plugins', of(starts.plugins, 'milliseconds'), usual, 'ms', 1.5);

  const app = await App.start(scratch.path('usual'), [], env);
  await expect(app.text()).toHaveText(LINE);
  await installProbes(app.window);
  const { second } = await inTurns(ROUNDS, {
    second: () =>
      app.run(async ({ workbench }) => {
        await new Promise((resolve) => setTimeout(resolve, 500));
        const start = performance.now();
        const window = await workbench.openWorkbenchWindow();
        await globalThis.afterFrame(window.getShell().element.ownerDocument.defaultView);
        const time = performance.now() - start;
        await window.close();
        return time;
      }),
  });
  await app.kill();
  reportRatio('A second window, beside the start', median(second), usual, 'ms', 0.3);
});

test('starting with ten folders', async ({ scratch, display: { env } }) => {
  const sources = Array.from({ length: 30 }, (_, index) => [`source-${index}.ts`, '']);
  const folders = Array.from({ length: 10 }, (_, index) =>
    scratch.folder(`w${index}`, { 'a.txt': LINE, ...Object.fromEntries(sources) }),
  );
  scratch.folder('pages', { 'ten.code-workspace': { folders: folders.map((path) => ({ path })) } });
  const check = (page) =>
    expect(page.getByRole('treeitem', { name: 'a.txt' }).first()).toBeVisible();
  const sides = {};
  for (const [name, opened] of [
    ['one', folders[0]],
    ['ten', scratch.path('pages/ten.code-workspace')],
  ]) {
    const args = [opened, `${folders[0]}/a.txt`];
    installUnusedPlugins(scratch, name, 200);
    const app = await App.start(scratch.path(name), args, env);
    await expect(app.text()).toHaveText(LINE);
    await expect.poll(() => app.stored('plugin-cache/.manifests.json')).toBeDefined();
    await app.quit();
    sides[name] = () =>
      coldStart([PROJECT, '--user-data-dir', scratch.path(name), ...args], env, LINE, { check });
  }
  const { one, ten } = await inTurns(ROUNDS, sides);
  reportRatio(
    'Start with ten folders',
    of(ten, 'milliseconds'),
    of(one, 'milliseconds'),
    'ms',
    1.05,
  );
});
