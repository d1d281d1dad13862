import { row } from '../e2e/support/explorer';
import { expect, test } from '../e2e/support/test';
import { zipOf } from '../e2e/support/zips';
import { installProbes, inTurns, median, pause, report } from './support/measuring';

const ENTRIES = 50_000;
/** It has no factor in common with the count, and so shuffles the entries. */
const STRIDE = 7919;
const LAYOUTS = {
  flat: (number) => `Class${number}.class`,
  nested: (number) => `package${number % 50}/part${number % 1000}/Class${number}.class`,
};

/** From the key that expands the archive to the first frame with its rows. */
const timeExpanding = (app) =>
  app
    .part('mullion.explorer')
    .getByRole('tree')
    .evaluate(
      (tree) =>
        new Promise((resolve) => {
          const start = performance.now();
          const observer = new MutationObserver(() => {
            if (!tree.querySelector('[aria-level="2"]')) return;
            observer.disconnect();
            resolve(globalThis.afterFrame().then(() => performance.now() - start));
          });
          observer.observe(tree, { childList: true });
          tree.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
        }),
    );

for (const [layout, nameOf] of Object.entries(LAYOUTS))
  test(`listing a ${layout} archive`, async ({ start, scratch }) => {
    const names = Array.from({ length: ENTRIES }, (_, index) => nameOf((index * STRIDE) % ENTRIES));
    const zip = await zipOf(
      names.map((name) => [name, name]),
      { compress: false },
    );
    let round = 0;
    const { first } = await inTurns(5, {
      // Each round has an app of its own, so the time includes the start of the backend.
      async first() {
        const app = await start(scratch.folder(`w${round++}`, { 'a.jar': zip }));
        await installProbes(app.window);
        await app.part('mullion.explorer').getByRole('tree').press('Home');
        await expect(row(app, 'a.jar')).toHaveAttribute('aria-selected', 'true');
        await pause(2000);
        const time = await timeExpanding(app);
        await app.run(({ page }) => page.close());
        await app.quit();
        return time;
      },
    });
    report(`Listing an archive of 50,000 entries, ${layout}`, median(first), 'ms', 500);
  });
