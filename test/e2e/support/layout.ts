import { expect, fixturePlugin, test as base } from './test';

export * from './test';

/** Starts in the perspective Three, in a page of 1202 by 701 pixels, with a.txt and b.txt open. */
export const test = base.extend({
  app: async ({ start, scratch }, use) => {
    const lines = Array.from({ length: 300 }, (_, index) => `line ${index + 1}`).join('\n');
    const folder = scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': lines });
    const app = await start(folder, `${folder}/a.txt`, `${folder}/b.txt`, fixturePlugin('parts'));
    await expect(app.tab('b.txt')).toBeVisible();
    await app.resize(1202, 701);
    await app.choose('Window', 'Open Perspective', 'Three');
    await app.run(({ page }) =>
      Promise.all(
        ['a', 'b', 'c', 'd'].map((id) =>
          page
            .getViewReferences()
            .find((each) => each.getSecondaryId() === id)
            .restore(),
        ),
      ).then(() => {}),
    );
    await expect
      .poll(() => app.stacks())
      .toEqual([['a', 'b', 'Frame'], ['a.txt', 'b.txt'], ['c'], ['d']]);
    await use(app);
  },
});

export const pane = (window, name) => window.getByRole('tabpanel', { name, exact: true });

export async function sizeOf(locator) {
  const { width, height } = await locator.boundingBox();
  return [width, height];
}

/** The bounds of every part that shows, by its name. */
export function pixels(window) {
  return window
    .locator('[role=tabpanel]:visible')
    .evaluateAll((panes) =>
      Object.fromEntries(
        panes.map((each) => [
          each.ariaLabel,
          [each.offsetLeft, each.offsetTop, each.offsetWidth, each.offsetHeight],
        ]),
      ),
    );
}

export async function tabMenu(app, name, item, window = app.window) {
  await app.tab(name, window).click({ button: 'right' });
  await window.getByRole('menuitem', { name: item, exact: true }).click();
}
