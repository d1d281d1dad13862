import { change, changes, Repo, startIn } from '../e2e/support/git';
import { expect, test } from '../e2e/support/test';
import { cpuDuring } from './support/cold-start';
import {
  installProbes,
  inTurns,
  median,
  now,
  pause,
  report,
  reportRatio,
  watchForText,
  watchFrames,
} from './support/measuring';

const nameOf = (number) =>
  `d${Math.floor(number / 1000)}/e${Math.floor(number / 50) % 20}/f${number}.txt`;
const filesOf = (count, step, text) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [nameOf(index * step), `${text} ${index}\n`]),
  );

test('100,000 files with 5,000 changed', async ({ start, scratch }) => {
  const repo = Repo.make(scratch.path('w'), filesOf(100_000, 1, 'file'));
  // Git reads a file again for as long as it is no older than the index.
  await pause(1100);
  repo.git('status');
  repo.write(filesOf(5000, 20, 'changed file'));
  const app = await startIn(start, repo.root);
  await expect(change(app, 'Unstaged')).toContainText('5,000');
  await installProbes(app.window);
  const longest = [];
  let count = 0;
  const times = await inTurns(11, {
    async git() {
      await pause(1500);
      const began = now();
      repo.git('status');
      return now() - began;
    },
    async view() {
      await pause(1500);
      const shown = await watchForText(
        app.window,
        '[aria-label="Changes"][role="tree"]',
        `Unstaged${(5000 + ++count).toLocaleString('en')}`,
      );
      const began = now();
      repo.write({ [nameOf(count)]: 'another' });
      return (await shown()) - began;
    },
  });
  reportRatio('A change, to the Changes view', median(times.view), median(times.git), 'ms', 1.3);
  for (let round = 0; round < 5; round++) {
    const longestFrame = await watchFrames(app.window);
    repo.write({ [nameOf(++count)]: 'another' });
    await pause(1500);
    longest.push(await longestFrame());
  }
  await expect(changes(app)).toContainText((5000 + count).toLocaleString('en'));
  report('A change, the longest frame', median(longest), 'ms', 50);

  await app.showView('mullion.git.history');
  await pause(15_000);
  const cpu = await cpuDuring(10_000, app.process.pid);
  console.log(`\nCPU in ten idle seconds, with Git: ${cpu.toFixed(1)} ms`);
});

test('the first screen of a history', async ({ start, scratch }) => {
  const [few, many] = [100, 100_000].map((count) => {
    const repo = Repo.make(scratch.path(`w${count}`));
    repo.addCommits(count);
    return repo.root;
  });
  const app = await start(few, '--trust-folder', many);
  // The second folder gets a window of its own, which might be the one that has the focus.
  await expect
    .poll(() => app.run(({ workbench }) => workbench.getWorkbenchWindows()[1]?.getPages().length))
    .toBe(1);
  await app.run(({ workbench }) => workbench.getWorkbenchWindows()[1].close());
  await app.showView('mullion.git.changes');
  await app.run(
    async ({ m, window }, folder) =>
      void (await window.openPage(undefined, new m.FolderInput(folder))),
    many,
  );
  await installProbes(app.window);
  const side = (index) => async () => {
    await app.run(({ window }, each) => window.setActivePage(window.getPages()[each]), index);
    await pause(500);
    const shown = await watchForText(
      app.window,
      '[data-part-id="mullion.git.history"]',
      'Commit 100',
    );
    const began = now();
    await app.showView('mullion.git.history');
    const time = (await shown()) - began;
    await app.run(({ page }) => page.hideView(page.findView('mullion.git.history')));
    return time;
  };
  const times = await inTurns(21, { few: side(0), many: side(1) });
  reportRatio(
    'History of 100,000 commits, beside 100',
    median(times.many),
    median(times.few),
    'ms',
    1,
  );
});
