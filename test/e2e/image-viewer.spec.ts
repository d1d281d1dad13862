import AxeBuilder from '@axe-core/playwright';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { centre, expect, PROJECT, test } from './support/test';

const icon = (size) =>
  fs.readFileSync(path.join(PROJECT, `test/fixtures/images/${size}x${size}.png`));
const svg = (width, height, content = '', attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ${attributes}>${content}</svg>`;

const viewer = (app) => app.part('mullion.image');
const image = (app) => viewer(app).getByRole('img');
const status = (app) => app.window.locator('.m-status-line').getByRole('status').first();
const tool = (app, name) => app.window.getByRole('button', { name, exact: true });
const isAlive = (app, url) =>
  app.window.evaluate((address) => fetch(address).then(Boolean, () => false), url);

test('an image fits its pane, zooms by tool bar, keys and wheel, and keeps its zoom', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'wide.svg': svg(4000, 2000) });
  const app = await start(folder, `${folder}/wide.svg`);
  const { keyboard, mouse } = app.window;
  const margins = () =>
    viewer(app).evaluate((pane) => pane.offsetWidth - pane.querySelector('img').offsetWidth);
  await expect(status(app)).toHaveText(/^4000 × 2000, \d+ bytes, \d\d%$/);
  await expect.poll(margins).toBe(24);
  await app.resize(900, 600);
  await expect.poll(margins).toBe(24);
  const { violations } = await new AxeBuilder({ page: app.window })
    .setLegacyMode()
    .include('[data-part-id="mullion.image"]')
    .analyze();
  expect(violations).toEqual([]);

  for (const [action, zoom] of [
    [() => keyboard.press('0'), 100],
    [() => keyboard.press('+'), 150],
    [() => tool(app, 'Zoom In').click(), 200],
    [() => tool(app, 'Actual Size').click(), 100],
    [() => keyboard.press('-'), 75],
    [() => tool(app, 'Zoom Out').click(), 50],
  ]) {
    await action();
    await expect(status(app)).toContainText(`, ${zoom}%`);
    await expect(image(app)).toHaveCSS('width', `${40 * zoom}px`);
  }
  const pointer = await centre(viewer(app), 0.25, 0.25);
  const before = await image(app).boundingBox();
  await mouse.move(pointer.x, pointer.y);
  await keyboard.down('Control');
  await mouse.wheel(0, -300);
  await keyboard.up('Control');
  await expect(status(app)).toContainText(', 100%');
  const after = await image(app).boundingBox();
  expect(pointer.x - after.x).toBeCloseTo(2 * (pointer.x - before.x), -1);

  await keyboard.press('+');
  await app.quit();
  const again = await start();
  await expect(image(again)).toHaveCSS('width', '6000px');
  await tool(again, 'Fit to Pane').click();
  await expect(status(again)).toHaveText(/, \d\d%$/);
});

test('it follows its file, tells of one that is no image, and frees what it showed', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.PNG': icon(32) });
  const app = await start(folder, `${folder}/a.PNG`);
  const notice = viewer(app).getByRole('alert');
  await expect(status(app)).toHaveText(/^32 × 32, .*, 100%$/);
  const first = await image(app).getAttribute('src');
  expect(await isAlive(app, first)).toBe(true);

  scratch.folder('w', { 'a.PNG': icon(64) });
  await expect(status(app)).toHaveText(/^64 × 64/);
  expect(await isAlive(app, first)).toBe(false);
  scratch.folder('w', { 'a.PNG': 'plain words' });
  await expect(notice).toContainText('a.PNG is not an image');
  await expect(tool(app, 'Zoom In')).toBeDisabled();
  fs.rmSync(`${folder}/a.PNG`);
  await expect(notice).toContainText('Cannot read');
  scratch.folder('w', { 'a.PNG': icon(128) });
  await expect(status(app)).toHaveText(/^128 × 128/);

  await app.run(
    ({ page, m }, base) =>
      page
        .getActiveEditor()
        .getSite()
        .getAdapter(m.IWorkspace)
        .move(`${base}/a.PNG`, `${base}/b.png`),
    folder,
  );
  await expect(image(app)).toHaveAttribute('alt', 'b.png');
  const last = await image(app).getAttribute('src');
  await app.choose('File', 'Close');
  await expect.poll(() => isAlive(app, last)).toBe(false);

  scratch.folder('w', { 'c.gif': 'plain words' });
  await app.run(async ({ page }, file) => void (await page.openEditor(file)), `${folder}/c.gif`);
  await tool(app, 'Open as Text').click();
  await expect(app.part('mullion.text')).toContainText('plain words');
});

test('an SVG runs nothing and fetches nothing, and also opens as text', async ({
  start,
  scratch,
}) => {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    response.end();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const base = `http://127.0.0.1:${server.address().port}`;
  const script = `top.ran = true; fetch('${base}/script')`;
  const content = `
    <script>${script}</script>
    <style>@import url(${base}/style);</style>
    <image href="${base}/image" width="9" height="9" onerror="${script}"/>
    <foreignObject width="9" height="9"><iframe xmlns="http://www.w3.org/1999/xhtml" src="${base}/frame"/></foreignObject>
    <rect width="80" height="60" onclick="${script}"/>`;
  const folder = scratch.folder('w', { 'a.svg': svg(80, 60, content, `onload="${script}"`) });
  const app = await start(folder, `${folder}/a.svg`);
  await expect(status(app)).toHaveText(/^80 × 60/);
  await image(app).click();

  await app.choose('File', 'Open With', 'Text Editor');
  await expect(app.part('mullion.text')).toContainText('<script>');
  // This one shows that a request would have arrived.
  await app.window.evaluate((url) => fetch(url, { mode: 'no-cors' }).then(Boolean), `${base}/end`);
  server.close();
  expect(requests).toEqual(['/end']);
  expect(await app.window.evaluate(() => globalThis.ran)).toBeUndefined();
});
