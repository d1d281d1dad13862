import { once } from 'node:events';
import { frames } from './support/app';
import { expect, test } from './support/test';

test('a resize of the window takes one browser layout, and writes only what has moved', async ({
  start,
  scratch,
}) => {
  const stack = (name) => ({ views: [`box:${name}`] });
  const layout = { row: [{ views: ['fixed'] }, { column: [stack('upper'), stack('lower')] }] };
  const views = [
    { id: 'fixed', name: 'Fixed', class: 'Fixed' },
    { id: 'box', name: 'Box', class: 'Box', allowMultiple: true },
  ];
  const code = `import { SWT } from 'mullion';
    export class Box {}
    export class Fixed {
      getSizeFlags(width) { return width ? SWT.MIN | SWT.MAX : 0; }
      computePreferredSize(width, _available, _across, preferred) { return width ? 200 : preferred; }
    }`;
  const manifest = { views, perspectives: [{ id: 'grid', name: 'Grid', layout }] };
  const app = await start(scratch.plugin('grid', manifest, code), '--perspective', 'grid');
  await expect(app.part('box')).toHaveCount(2);
  // Both widths are below 1,000 pixels, where a media query restyles the status line.
  await app.resize(820, 600);
  const before = (await app.part('box').first().boundingBox()).width;
  await app.part('fixed').evaluate((fixed) => {
    const { right } = fixed.getBoundingClientRect();
    const written = (globalThis.written = new Set());
    new MutationObserver((records) => records.forEach(({ target }) => written.add(target))).observe(
      document.body,
      { subtree: true, attributes: true, childList: true },
    );
    globalThis.writtenAtTheLeft = () =>
      [...written]
        // Startup classes may still be getting their hidden composites.
        .filter(
          (each) => each.getClientRects().length > 0 && each.getBoundingClientRect().right <= right,
        )
        .map((each) => each.className);
  });

  const session = await app.window.context().newCDPSession(app.window);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Tracing.start', { categories: 'devtools.timeline' });
  await app.window.evaluate(() => {
    globalThis.resized = new Promise((resolve) => addEventListener('resize', resolve));
  });
  await app.native(app.window, (native) =>
    native.setSize(native.getSize()[0] + 100, native.getSize()[1]),
  );
  await app.window.evaluate(() => globalThis.resized.then(() => {}));
  await frames(app.window);

  await Promise.all([once(session, 'Tracing.tracingComplete'), session.send('Tracing.end')]);
  // Chromium lays out the viewport alone before any script hears of its new size.
  const layouts = events.filter(
    ({ name, args }) => name === 'Layout' && args.beginData.dirtyObjects > 1,
  );
  expect(layouts).toHaveLength(1);
  expect((await app.part('box').first().boundingBox()).width).toBe(before + 100);
  expect(await app.window.evaluate(() => globalThis.writtenAtTheLeft())).toEqual([]);
});

test('the sashes are in their places after a long resize', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w'));
  const sash = app.window.getByRole('separator').first();
  await expect(sash).toBeVisible();
  await app.window.evaluate(async () => {
    const { style } = document.querySelector('.m-page-area');
    for (let step = 1; step <= 8; step++) {
      Object.assign(style, { flex: 'none', height: `${600 - 10 * step}px` });
      await new Promise(requestAnimationFrame);
    }
  });
  await expect.poll(async () => (await sash.boundingBox())?.height).toBe(520);
});
