import { rgPath } from '@vscode/ripgrep';
import { execFileSync } from 'node:child_process';
import { expect, test } from '../e2e/support/test';
import {
  installProbes,
  inTurns,
  median,
  now,
  pause,
  report,
  reportRatio,
  watchFrames,
  watchForText,
} from './support/measuring';

const FILLER = 'export function usual(first, second) { return first + second; }\n'.repeat(30);

test('searching 100,000 files', async ({ start, scratch }) => {
  for (let group = 0; group < 1000; group++)
    scratch.folder(
      `w/d${group % 10}/e${group}`,
      Object.fromEntries(
        Array.from({ length: 100 }, (_, file) => [
          `f${file}.ts`,
          file === 7 ? `${FILLER}needle\n` : FILLER,
        ]),
      ),
    );
  const app = await start(scratch.path('w'));
  const view = await app.showView('mullion.search');
  const field = view.getByRole('textbox').first();
  await installProbes(app.window);
  const times = await inTurns(11, {
    async ripgrep() {
      await pause(500);
      const began = now();
      execFileSync(
        rgPath,
        ['--no-config', '--hidden', '--ignore-case', '--line-number', 'needle', '.'],
        { cwd: scratch.path('w') },
      );
      return now() - began;
    },
    async mullion() {
      await field.fill('');
      await expect(view.getByRole('treeitem')).toHaveCount(0);
      await pause(500);
      const shown = await watchForText(app.window, '.m-page', '1,000 matches in 1,000 files');
      await field.fill('needle');
      const began = now();
      await app.window.keyboard.press('Enter');
      return (await shown()) - began;
    },
  });
  reportRatio(
    'Search, to the last result on screen',
    median(times.mullion),
    median(times.ripgrep),
    'ms',
    1.2,
  );
});

test('replacing 100,000 matches in 10,000 files', async ({ start, scratch }) => {
  const text = 'export function usual(needle, second) { return second; }\n'.repeat(10);
  const files = Object.fromEntries(
    Array.from({ length: 100 }, (_, file) => [`f${file}.txt`, text]),
  );
  for (let group = 0; group < 100; group++) scratch.folder(`w/d${group}`, files);
  const app = await start(scratch.path('w'));
  await app.choose('Edit', 'Replace in Files');
  const view = app.part('mullion.search');
  await view.getByRole('textbox', { name: 'Replace' }).fill('pin');
  await view.getByRole('textbox', { name: 'Search for' }).fill('needle');
  await expect(view).toContainText('100,000 matches in 10,000 files', { timeout: 60_000 });
  await view.getByRole('button', { name: 'Replace All' }).click();
  await installProbes(app.window);
  await pause(1000);
  const replaced = await watchForText(
    app.window,
    'body',
    'Replaced 100,000 matches in 10,000 files',
  );
  const longestFrame = await watchFrames(app.window);
  const began = now();
  await app.window.keyboard.press('Enter');
  const took = (await replaced()) - began;
  // The watcher's events and the new search come afterwards.
  await pause(3000);
  report(
    `The longest frame in a Replace All that takes ${Math.round(took)} ms`,
    await longestFrame(),
    'ms',
    50,
  );
  expect(scratch.read('w/d99/f99.txt')).toBe(text.replaceAll('needle', 'pin'));
});
