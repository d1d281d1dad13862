import { xdotool } from './support/display';
import { expect, frames, test } from './support/test';

for (const maximised of [false, true]) {
  test(`a ${maximised ? 'maximised' : 'plain'} window comes back without a jump`, async ({
    start,
    scratch,
    display,
  }) => {
    const folder = scratch.folder('w', { 'a.txt': 'alpha\n'.repeat(200), 'b.txt': '' });
    const first = await start(folder, `${folder}/a.txt`);
    await expect(first.text()).toContainText('alpha');
    if (maximised) await first.native(first.window, (window) => window.maximize());
    await expect.poll(() => first.stored('workbench.json')).toContain(`"maximized":${maximised}`);
    await first.quit();

    // To find what is under the pointer the browser lays out between frames, and counts that as a shift too.
    xdotool(display, 'mousemove', 0, 0);
    const app = await start();
    await expect(app.text()).toContainText('alpha');
    await expect(app.window.getByRole('treeitem', { name: 'b.txt' })).toBeVisible();
    await expect.poll(() => app.native(app.window, (window) => window.isVisible())).toBe(true);
    await frames(app.window);
    const shifted = () =>
      app.window.evaluate(() => {
        const observer = new PerformanceObserver(() => undefined);
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer
          .takeRecords()
          .flatMap((entry) => entry.sources)
          .map(({ node, previousRect, currentRect }) => [
            node?.className,
            ...[previousRect, currentRect].map(({ x, y, width }) => `${x},${y} ${width}`),
          ]);
      });
    expect(await shifted()).toEqual([]);

    // The browser does tell of a jump.
    await app.window.locator('.m-window-bar').evaluate((bar) => (bar.style.height = '80px'));
    await expect.poll(shifted).not.toEqual([]);
  });
}
