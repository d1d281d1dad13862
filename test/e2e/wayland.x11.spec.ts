// A real compositor, in a window of the X server whose pointer drives it.
import { App } from './support/app';
import { dragWithPointer, SCREEN, startWayland, xdotool } from './support/display';
import { centre, expect, fixturePlugin, pane, test } from './support/layout';

/** Where the window's content starts. Only the pointer can find that out. */
async function originOf(display, window) {
  await window.evaluate(() =>
    addEventListener(
      'pointermove',
      ({ clientX, clientY }) => (globalThis.pointer = [clientX, clientY]),
      true,
    ),
  );
  // The compositor takes each move as relative. In a corner, its pointer meets the X server's.
  xdotool(display, 'mousemove', 9, 9, 'mousemove', SCREEN.width, SCREEN.height, 'mousemove', 0, 0);
  const seenAt = async ([x, y]) => {
    await window.evaluate(() => (globalThis.pointer = undefined));
    xdotool(display, 'mousemove', x, y);
    const seen = await window
      .waitForFunction(() => globalThis.pointer, null, { timeout: 200 })
      .catch(() => {});
    const local = await seen?.jsonValue();
    return local && [x - local[0], y - local[1]];
  };
  let [index, origin] = [0, undefined];
  await expect(async () => {
    const point = [200 + (index % 6) * 300, 200 + (Math.floor(index++ / 6) % 4) * 280];
    origin = await seenAt(point);
    expect(origin).toBeDefined();
    expect(await seenAt([point[0] + 3, point[1] + 3])).toEqual(origin);
  }).toPass({ intervals: [0], timeout: 45_000 });
  return origin;
}

/** The compositor moves a window that is dragged with Super held. */
async function moveTo(display, window, [x, y]) {
  await expect(async () => {
    const [left, top] = await originOf(display, window);
    const [insideX, insideY] = await window.evaluate(() => globalThis.pointer);
    if (left !== x || top !== y)
      xdotool(
        display,
        'keydown',
        'Super_L',
        'mousedown',
        1,
        'mousemove',
        x + insideX,
        y + insideY,
        'mouseup',
        1,
        'keyup',
        'Super_L',
      );
    expect([left, top]).toEqual([x, y]);
  }).toPass({ intervals: [0], timeout: 60_000 });
  return async (locator, across?) => {
    const point = await centre(locator, across);
    return [x + point.x, y + point.y];
  };
}

test('under Wayland, tabs are detached, dropped between windows and restored', async ({
  display,
  scratch,
}) => {
  test.slow();
  const wayland = await startWayland(display, scratch.folder('runtime'));
  const apps = [];
  const start = async () => {
    const args = ['--ozone-platform=wayland', ...fixturePlugin('parts')];
    apps.push(await App.start(scratch.path('user-data'), args, wayland.env));
    return apps.at(-1);
  };
  const sizes = (app) =>
    app.inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .map((each) => each.getSize())
        .sort(),
    );
  try {
    const app = await start();
    const { window } = app;
    await app.choose('Window', 'Open Perspective', 'Three');
    await app.run(({ page }) => page.showView('test.probe', 'b').then(() => {}));
    await app.resize(1000, 600);
    const inMain = await moveTo(display, window, [20, 120]);
    const detached = await app.opening(async () =>
      dragWithPointer(display, window, await inMain(app.tab('b'), 0.3), [1500, 300]),
    );
    await app.resize(600, 500, detached);
    await app.tab('a').click();
    const inDetached = await moveTo(display, detached, [1200, 120]);

    // Each window takes itself to lie at the same corner, so this drop could be taken for one in the other.
    await dragWithPointer(
      display,
      window,
      await inMain(app.tab('c'), 0.3),
      await inMain(pane(window, 'a')),
    );
    await expect.poll(() => app.stacks()).toContainEqual(['a', 'Frame', 'c']);
    await dragWithPointer(
      display,
      window,
      await inMain(app.tab('c'), 0.3),
      await inDetached(pane(detached, 'b')),
    );
    await expect.poll(() => app.stacks(detached)).toEqual([['b', 'c']]);
    await dragWithPointer(
      display,
      detached,
      await inDetached(app.tab('b', detached), 0.3),
      await inMain(pane(window, 'd')),
    );
    await expect.poll(() => app.stacks()).toContainEqual(['d', 'b']);

    const before = { stacks: await app.stacks(), sizes: await sizes(app) };
    await app.quit();
    const again = await start();
    await expect
      .poll(async () => ({ stacks: await again.stacks(), sizes: await sizes(again) }))
      .toEqual(before);
    await expect.poll(() => again.electron.windows()).toHaveLength(2);
    await expect
      .poll(() => again.stacks(again.electron.windows().find((each) => each !== again.window)))
      .toEqual([['c']]);
    expect(again.log()).not.toContain('ERROR');
  } finally {
    for (const app of apps) await app.kill();
    await wayland.stop();
  }
});
