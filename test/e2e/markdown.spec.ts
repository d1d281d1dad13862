import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { expect, frames, test } from './support/test';

const preview = (app) => app.window.getByRole('document', { name: 'Preview' });
const link = (app, name) => preview(app).getByRole('link', { name, exact: true });
const heading = (app, name) => preview(app).getByRole('heading', { name, exact: true });
const image = (app, name) => preview(app).getByAltText(name, { exact: true });
const mode = (app, name) => app.window.getByRole('button', { name, exact: true }).click();
const messages = (app) => app.window.getByRole('region', { name: 'Notifications' });
const activePath = (app) => app.run(({ page }) => page.getActiveEditor()?.getEditorInput().path);

/** Tests tell pictures apart by their width. */
const svg = (width) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${width}"><rect width="100%" height="100%" fill="teal"/></svg>`;
const expectWidth = (picture, width) => expect(picture).toHaveJSProperty('naturalWidth', width);
const FILLER = 'text\n\n'.repeat(100);

/** Opens the first of the files. */
async function startWith(start, scratch, files, ...args) {
  const folder = scratch.folder('w', files);
  const app = await start(folder, `${folder}/${Object.keys(files)[0]}`, ...args);
  await preview(app).locator('article > *').first().waitFor();
  return app;
}

test('front matter is a table, and no heading in the preview or the Outline', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'a.md': '\uFEFF---\r\n# note\r\ntitle: Guide\r\n---\r\n\r\n# Start\r\n',
    'b.md': '+++\n# note\ntitle = [\n+++\n# Broken\n',
  });
  await app.choose('Window', 'Show View', 'General', 'Outline');
  const outline = app.part('mullion.outline').getByRole('treeitem');
  await expect(preview(app).getByRole('row').locator('> *')).toHaveText(['title', 'Guide']);
  await expect(preview(app).getByRole('heading')).toHaveText(['Start']);
  await expect(outline).toHaveText(['Start']);

  await app.text().press('ControlOrMeta+Home');
  await app.window.keyboard.press('Enter');
  await expect(outline).toHaveText(['note', 'title: Guide', 'Start']);
  await expect(preview(app).getByRole('heading')).toHaveText(['note', 'title: Guide', 'Start']);

  await app.open(scratch.path('w/b.md'));
  await expect(preview(app).locator('pre')).toHaveText('# note\ntitle = [');
  await expect(outline).toHaveText(['Broken']);
});

test('a link opens a file at its heading, whichever way the file shows', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'a.md':
      '[second](b.md#second-step) [again](b.md#second-step-1) [far](b.md#%D1%88%D0%B0%D0%B3-3)',
    'b.md': `![tall](tall.svg)\n\n${FILLER}# Second *step*!\n\n${FILLER}# Second step\n\n${FILLER}# Шаг 3`,
    'tall.svg': svg(900),
  });
  const follow = async (name) => {
    await app.tab('a.md').click();
    await link(app, name).click();
  };
  const sourceLine = (text) => app.text().locator('.cm-line', { hasText: text });
  await follow('second');
  await expectWidth(image(app, 'tall'), 900);
  await expect(heading(app, 'Second step!')).toBeInViewport();
  await expect(sourceLine('Second *step*')).toBeInViewport();
  await expect(app.position()).toHaveText(/\b203\b/);

  await mode(app, 'Preview');
  await follow('again');
  await expect(heading(app, 'Second step')).toBeInViewport();
  await expect(app.text()).toBeHidden();
  await mode(app, 'Source');
  await expect(sourceLine('Second step')).toBeInViewport();

  await follow('far');
  await expect(sourceLine('Шаг 3')).toBeInViewport();
  await expect(preview(app)).toBeHidden();
  await mode(app, 'Preview');
  await expect(heading(app, 'Шаг 3')).toBeInViewport();

  await app.run(async ({ page }, file) => {
    await page.closeEditor(page.getActiveEditor(), false);
    await page.openEditor(file, 'mullion.text');
  }, scratch.path('w/b.md'));
  await follow('again');
  await expect(app.position()).toHaveText(/\b405\b/);
});

test('links within a text lead to headings, anchors, lines and footnotes', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'a.md': [
      '[named](#old) [id](#user-content-title) [logo](#-logo) [line](#L3) [none](#nothing) note[^n]',
      FILLER,
      '<details><summary>More</summary>\n<a name="old"></a>Folded\n</details>',
      FILLER,
      '<p id="title">By id</p>',
      FILLER,
      '## ![badge](https://example.invalid/a.svg) Logo\n\n[up](#)',
      FILLER,
      '[^n]: The note.',
    ].join('\n\n'),
  });
  const shows = (text) => expect(preview(app).getByText(text)).toBeInViewport();
  await link(app, 'named').click();
  await expect(preview(app).locator('details')).toHaveAttribute('open');
  await shows('More');
  await expect(app.text().getByText('Folded')).toBeInViewport();
  await link(app, 'id').click();
  await shows('By id');
  await link(app, 'logo').click();
  await expect(heading(app, 'badge Logo')).toBeInViewport();
  await link(app, 'up').click();
  await shows('named');
  await link(app, '[1]').click();
  await shows('The note.');
  await preview(app).getByRole('listitem').getByRole('link').click();
  await shows('named');
  await link(app, 'none').click();
  await expect(messages(app)).toContainText('This text has no heading or anchor #nothing.');
  await mode(app, 'Preview');
  await link(app, 'line').click();
  await expect(app.text()).toBeFocused();
  await expect(app.position()).toHaveText(/^\D*3\b/);
});

test('links lead to lines, from the root, to folders, and say what is missing', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'repo/docs/a.md': `[lines](../src/b.txt#L12-L20) [root] [readme](/lib/#use) [folder](/src) [gone](gone.md)

[root]: /top.txt?raw=true`,
    'repo/.git/HEAD': '',
    'repo/top.txt': '',
    'repo/src/b.txt': FILLER,
    'repo/lib/README.md': `${FILLER}# Use`,
    'top.txt': '',
  });
  const follow = async (name) => {
    await app.tab('a.md').click();
    await link(app, name).click();
  };
  await follow('gone');
  await expect(messages(app)).toContainText(
    `${scratch.path('w/repo/docs/gone.md')}, which does not exist`,
  );
  await expect(app.tab('gone.md')).toHaveCount(0);
  await follow('lines');
  await expect(app.position()).toHaveText(/\b12\b/);
  await follow('root');
  await expect.poll(() => activePath(app)).toBe(scratch.path('w/repo/top.txt'));
  await follow('readme');
  await expect(heading(app, 'Use')).toBeInViewport();
  await follow('folder');
  await app.window.getByRole('option', { name: 'b.txt' }).click();
  await expect.poll(() => activePath(app)).toBe(scratch.path('w/repo/src/b.txt'));
});

test('any name works in a link and in an image', async ({ start, scratch }) => {
  test.skip(process.platform !== 'linux', 'Other systems refuse or respell some of these names.');
  const names = [
    ['<a b.svg>', 'a b.svg'],
    ['<"it\'s" &amp; (1).svg>', '"it\'s" & (1).svg'],
    ['c(2).svg?raw=true', 'c(2).svg'],
    ['%23%3F%25.svg', '#?%.svg'],
    ['100%#1?.svg', '100%#1?.svg'],
    ['caf\u00e9/\u00e9.svg', 'cafe\u0301/e\u0301.svg'],
    ['u%CC%88.svg', '\u00fc.svg'],
    ['men%FC.svg', 'men\udcfc.svg'],
  ];
  const files = Object.fromEntries(
    names.slice(0, -1).map(([, name], index) => [name, svg(20 + index)]),
  );
  const latin1 = Buffer.concat([
    Buffer.from(scratch.folder('w')),
    Buffer.from('/men\xfc.svg', 'latin1'),
  ]);
  fs.writeFileSync(latin1, svg(19 + names.length));
  const text = names.map(([address], index) => `[![${index}](${address})](${address})`).join('\n');
  const app = await startWith(start, scratch, { 'a.md': text, ...files });
  for (const [index, [, name]] of names.entries()) {
    await app.tab('a.md').click();
    await expectWidth(image(app, `${index}`), 20 + index);
    await image(app, `${index}`).click();
    await expect.poll(() => activePath(app)).toBe(scratch.path('w', name));
  }
});

test('the preview follows images that change, come and go', async ({ start, scratch }) => {
  const app = await startWith(start, scratch, {
    'a.md': '![plan](plan.svg "The plan") ![late](new/caf\u00e9.svg)',
    'plan.svg': svg(10),
    'other/plan.svg': svg(50),
  });
  await expectWidth(image(app, 'plan'), 10);
  await expect(image(app, 'late')).toHaveAttribute('title', /^There is no file/);
  scratch.folder('w', { 'plan.svg': svg(20), 'new/cafe\u0301.svg': svg(30) });
  await expectWidth(image(app, 'plan'), 20);
  await expectWidth(image(app, 'late'), 30);
  fs.rmSync(scratch.path('w/plan.svg'));
  await expectWidth(image(app, 'plan'), 0);
  scratch.folder('w', { 'plan.svg': svg(40) });
  await expectWidth(image(app, 'plan'), 40);
  await expect(image(app, 'plan')).toHaveAttribute('title', 'The plan');

  await app.answerPicker(scratch.path('w/other/a.md'));
  await app.choose('File', 'Save As');
  await expectWidth(image(app, 'plan'), 50);
});

test('typing leaves images and folds alone, and an image that is taken out is freed', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'a.md': '\n\n![plan](plan.svg)\n\n<details><summary>More</summary>Folded</details>',
    'plan.svg': svg(10),
  });
  await expectWidth(image(app, 'plan'), 10);
  const picture = await image(app, 'plan').elementHandle();
  const url = await picture.getAttribute('src');
  await preview(app).getByText('More').click();
  await app.text().press('ControlOrMeta+Home');
  await app.window.keyboard.type('# New');
  await expect(heading(app, 'New')).toBeVisible();
  expect(await picture.evaluate((each) => [each.isConnected, each.complete, each.src])).toEqual([
    true,
    true,
    url,
  ]);
  await expect(preview(app).locator('details')).toHaveAttribute('open');

  const isAlive = () =>
    app.window.evaluate(
      (each) =>
        fetch(each).then(
          () => true,
          () => false,
        ),
      url,
    );
  expect(await isAlive()).toBe(true);
  await app.retype('nothing');
  await expect.poll(isAlive).toBe(false);
});

const README = `---
title: Lantern
tags: [light, tools]
---

<p align="center">
  <a href="b.md"><img src="logo.svg" width="48" alt="logo"></a><br>
  <picture>
    <source media="(prefers-color-scheme: dark)" srcset="dark.svg">
    <img src="light.svg" alt="themed">
  </picture>
</p>

# Lantern

[![build](https://example.invalid/badge.svg)](https://example.invalid) ![lost](lost.png)

<!-- unseen -->
Press <kbd>Ctrl</kbd> for H<sub>2</sub>O.[^1]

- [x] Wick
- [ ] Glass

| Part | Count |
| ---- | ----: |
| Wick |     1 |

<details><summary>More</summary>

**Folded**

</details>

[^1]: Or oil.
`;

test("a README's HTML, tasks and tables show as on a code host, in both themes", async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'a.md': README,
    'b.md': '',
    'logo.svg': svg(100),
    'light.svg': svg(20),
    'dark.svg': svg(30),
  });
  const shown = preview(app);
  for (const [theme, width] of [
    ['dark', 30],
    ['light', 20],
  ]) {
    await app.run(
      ({ workbench }, each) => workbench.getPreferenceStore().setValue('mullion.theme', each),
      theme,
    );
    await expectWidth(image(app, 'themed'), width);
    const axe = new AxeBuilder({ page: app.window }).setLegacyMode().include('.markdown-preview');
    expect((await axe.analyze()).violations).toEqual([]);
  }
  await expect(image(app, 'logo')).toHaveJSProperty('width', 48);
  await expect(shown.locator('p').first()).toHaveCSS('text-align', /center/);
  await expect(shown.locator('kbd, sub')).toHaveText(['Ctrl', '2']);
  await expect(shown).not.toContainText('unseen');
  await expect(shown.getByRole('checkbox').first()).toBeChecked();
  await expect(shown.getByRole('checkbox').last()).not.toBeChecked();
  await expect(shown.getByRole('cell', { name: '1' })).toHaveCSS('text-align', 'right');
  await expect(link(app, 'build')).toHaveAttribute('href', 'https://example.invalid');
  await expect(shown.getByText('Folded')).toBeHidden();
  await shown.getByText('More').click();
  await expect(shown.getByText('Folded')).toBeVisible();
  await link(app, 'logo').click();
  await expect(app.tab('b.md')).toBeVisible();
});

test('HTML in a file runs nothing, fetches nothing and cannot touch the workbench', async ({
  start,
  scratch,
}) => {
  const far = 'https://example.invalid/a';
  const text = `<div id="m" class="m-page" style="background: url(${far})" onclick="window.ran = 1" data-part-id="x" role="tab">
<img src="${far}" onerror="window.ran = 1"> <img src="//example.invalid/b"> <img src=" ${far}">
<img name="body" alt="near" src="a.svg" srcset="${far} 1x" onload="window.ran = 1">
<picture><source srcset="${far}"><img data-src="${far}" data-srcset="${far}"></picture>
<link rel="stylesheet" href="${far}"><meta http-equiv="refresh" content="0; ${far}"><base href="${far}">
<style>@import '${far}';</style><iframe src="${far}"></iframe><object data="${far}"></object><embed src="${far}">
<video src="${far}" poster="${far}"></video><svg onload="window.ran = 1"><image href="${far}"/></svg>
<form action="${far}"><input type="image" src="${far}"><button>Send</button></form>
<form><input name="getAttribute"></form>
<table background="${far}"><tr><td><a href="javascript:window.ran = 1" ping="${far}" target="x">go</a></table>
</div>`;
  const netLog = `--log-net-log=${scratch.path('net.json')}`;
  const app = await startWith(start, scratch, { 'a.md': text, 'a.svg': svg(9) }, netLog);
  await expectWidth(image(app, 'near'), 9);
  await preview(app).getByText('go', { exact: true }).click();
  const tags = 'link, meta, base, style, iframe, object, embed, video, svg, form, input, button';
  const attributes = 'id name style role data-part-id onclick onload background ping target'.split(
    ' ',
  );
  const forbidden = `${tags}, .m-page, [href^=javascript], ${attributes.map((each) => `[${each}]`)}`;
  await expect(preview(app).locator(forbidden)).toHaveCount(0);
  await frames(app.window);
  expect(await app.window.evaluate(() => globalThis.ran)).toBeUndefined();
  await app.quit();
  expect(scratch.read('net.json')).toContain('"events"');
  expect(scratch.read('net.json')).not.toContain('example.invalid');
});
