import { centre, drag, expect, frames, pixels, sample, sizeOf, test } from './support/layout';

const size = (app, name) => sizeOf(app.part(`sample.sizes.${name}`));
const TABS = 32;

test('the size examples hold together while the window is resized and sashes are dragged', async ({
  start,
}) => {
  const app = await start(sample('sizes'), '--perspective', 'sample.sizes');
  const { window } = app;
  await expect(window.locator('[data-part-id]:visible')).toHaveCount(5);
  const check = async (pageWidth, pageHeight) => {
    await frames(window);
    const [constant, steps, area, free, label] = await Promise.all(
      ['constant', 'steps', 'area', 'free', 'label'].map((name) => size(app, name)),
    );
    expect(constant).toEqual([100, 300]);
    expect([steps[0] % 100, steps[1]]).toEqual([0, pageHeight - TABS]);
    expect(area[0] * area[1]).toBeGreaterThanOrEqual(100_000);
    expect(label).toEqual(await sizeOf(app.part('sample.sizes.label').locator('p')));
    expect(constant[0] + steps[0] + free[0] + 2).toBe(pageWidth);
    expect(label[1] + area[1] + free[1] + 3 * TABS + 2).toBe(pageHeight);
    return { steps: steps[0], area, label: label[1] };
  };
  await app.resize(1200, 700);
  await check(1200, 700);
  const before = await pixels(window);
  for (const [width, height] of [
    [777, 650],
    [1533, 480],
    [450, 900],
    [1200, 700],
  ]) {
    await app.resize(width, height);
    await check(width, height);
  }
  expect(await pixels(window)).toEqual(before);

  const dragSash = async (sash, x, y) => {
    const from = await centre(sash);
    await drag(window, from, { x: from.x + x, y: from.y + y });
    return check(1200, 700);
  };
  const [upright, level] = ['vertical', 'horizontal'].map((way) =>
    window.locator(`[role=separator][aria-orientation=${way}]`).last(),
  );
  const first = await check(1200, 700);
  expect((await dragSash(upright, 40, 0)).steps).toBe(first.steps);
  expect((await dragSash(upright, 160, 0)).steps).toBe(first.steps + 200);
  const narrow = await dragSash(upright, 300, 0);
  expect(narrow.label).toBeGreaterThan(first.label);
  const { area } = await dragSash(level, 0, -400);
  expect(area[1]).toBe(Math.ceil(100_000 / area[0]));

  await upright.press('ArrowLeft');
  expect((await check(1200, 700)).steps).toBe(narrow.steps - 100);
});

test('each size example holds alone, and the selected part’s constraints count in a stack', async ({
  start,
  scratch,
}) => {
  const views = ['constant', 'free', 'steps', 'area'].map((name) => `sample.sizes.${name}`);
  const alone = scratch.plugin('alone', {
    perspectives: [{ id: 'alone', name: 'Alone', layout: { views } }],
  });
  const app = await start(sample('sizes'), alone, '--perspective', 'alone');
  await app.resize(950, 600);
  const wanted = {
    Unconstrained: ['free', 950, 568],
    Steps: ['steps', 900, 568],
    Area: ['area', 950, 568],
    Constant: ['constant', 100, 300],
  };
  for (const [name, [id, ...both]] of Object.entries(wanted)) {
    await app.run(({ page }, view) => page.showView(view).then(() => {}), `sample.sizes.${id}`);
    expect(await size(app, id), name).toEqual(both);
  }

  await app.resize(950, 200);
  expect(await size(app, 'constant')).toEqual([100, 168]);
  expect(await app.part('sample.sizes.constant').evaluate((part) => part.scrollHeight)).toBe(300);
});

test('answers are kept until flushLayout, and a provider that throws is logged once', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/acme\.size The size provider of acme\.size threw/);
  const code = `
    import { ILayoutHandler, INFINITE } from 'mullion';
    export class View {
      static inject = [ILayoutHandler];
      constructor(layout) { Object.assign(globalThis.kept, { layout, height: 50 }); }
      computeMinSize(_across, isWidth) { return isWidth ? 0 : globalThis.kept.height.valueOf(); }
      computeMaxSize(across, isWidth) { return isWidth ? INFINITE : this.computeMinSize(across, false); }
    }`;
  const app = await start(
    scratch.plugin(
      'acme.size',
      { views: [{ id: 'acme.size', name: 'Size', class: 'View' }] },
      code,
    ),
  );
  const height = async () => (await sizeOf(app.part('acme.size')))[1];
  await app.run(({ page }) => page.showView('acme.size').then(() => {}));
  expect(await height()).toBe(50);
  await app.run(({ kept }) => (kept.height = 120));
  await app.resize((await sizeOf(app.window.locator('.m-layer')))[0], 600);
  expect(await height()).toBe(50);
  await app.run(({ kept }) => kept.layout.flushLayout());
  await expect.poll(height).toBe(120);

  await app.run(({ kept }) => Object.assign(kept, { height: undefined }).layout.flushLayout());
  await app.choose('View', 'Maximise or Restore');
  await app.resize(900, 500);
  expect(await height()).toBe(500 - TABS);
  expect(app.log().match(/The size provider/g)).toHaveLength(1);
});
