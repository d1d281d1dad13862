// What only the X server's own pointer and keyboard can show.
import { dragWithPointer, xdotool } from './support/display';
import { centre, expect, pane, test } from './support/layout';

async function onScreen(app, window, locator, across?) {
  const [point, origin] = [
    await centre(locator, across),
    await app.native(window, (native) => native.getContentBounds()),
  ];
  return [origin.x + point.x, origin.y + point.y];
}

test('a tab is dragged out of its window, and back into another stack', async ({
  app,
  display,
}) => {
  const { window } = app;
  await app.native(window, (native) => native.setPosition(20, 60));
  await expect.poll(() => window.evaluate(() => screenX)).toBeLessThan(40);
  const detached = await app.opening(async () =>
    dragWithPointer(display, window, await onScreen(app, window, app.tab('b'), 0.3), [1400, 300]),
  );
  await expect.poll(() => app.native(detached, (native) => native.isFocused())).toBe(true);
  await expect(detached.getByRole('textbox')).toBeFocused();
  xdotool(display, 'type', 'hello');
  await expect(detached.getByRole('textbox')).toHaveValue('hello');

  await dragWithPointer(
    display,
    detached,
    await onScreen(app, detached, app.tab('b', detached), 0.3),
    await onScreen(app, window, pane(window, 'c')),
  );
  await expect
    .poll(() => app.stacks())
    .toEqual([['a', 'Frame'], ['a.txt', 'b.txt'], ['c', 'b'], ['d']]);
  await expect(window.getByRole('textbox', { name: 'field b' })).toHaveValue('hello');
});

test('a key that the native menu shows runs its command once', async ({ app, display }) => {
  await expect.poll(() => app.native(app.window, (native) => native.isFocused())).toBe(true);
  xdotool(display, 'key', 'ctrl+n');
  await expect(app.window.getByRole('textbox', { name: 'Untitled-1' })).toBeFocused();
  xdotool(display, 'key', 'a', 'b', 'ctrl+a', 'ctrl+c', 'Right', 'ctrl+v', 'Home', 'Delete');
  await expect(app.window.getByRole('textbox', { name: 'Untitled-1' })).toHaveText('bab');
  expect((await app.stacks())[1]).toEqual(['a.txt', 'b.txt', 'Untitled-1']);
});

test('keys that wait for their editor use the clipboard in the order of typing', async ({
  app,
  display,
}) => {
  await expect.poll(() => app.native(app.window, (native) => native.isFocused())).toBe(true);
  // As on a busy machine, the page gets the order to copy long after main has answered.
  await app.native(app.window, ({ webContents }) => {
    const copy = webContents.copy.bind(webContents);
    webContents.copy = () => void setTimeout(copy, 100);
  });
  xdotool(display, 'key', 'ctrl+n');
  const editor = app.window.getByRole('textbox', { name: 'Untitled-1' });
  await expect(editor).toBeFocused();
  await editor.evaluate((element) => {
    element.dataset.defersKeys = '';
    element.addEventListener('keyup', ({ key }) => {
      if (key === 'Delete') delete element.dataset.defersKeys;
    });
  });
  xdotool(display, 'key', 'a', 'b', 'ctrl+a', 'ctrl+c', 'Right', 'ctrl+v', 'Home', 'Delete');
  await expect(editor).toHaveText('bab');
});
