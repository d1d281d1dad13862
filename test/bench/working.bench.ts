import fs from 'node:fs';
import { expect, test } from '../e2e/support/test';
import { bareApp, startBare } from './support/bare-app';
import { inTurns, installProbes, median, report, reportRatio } from './support/measuring';
import { typing } from './support/typing';

const FRAME_MS = 16.7;

test('typing in a 10 MB file', async ({ start, scratch, display }) => {
  const text = Array.from(
    { length: 200_000 },
    (_, index) => `function name${index}(a, b) { return a + b * ${index}; }`,
  ).join('\n');
  const folder = scratch.folder('w', { 'large.js': text });
  const app = await start(folder, `${folder}/large.js`);
  await app.choose('Window', 'Show View', 'General', 'Outline');
  await app.tab('large.js').click();
  await expect(app.text()).toBeFocused();
  const bare = await startBare(bareApp(scratch, 'bare', '', 'editor.js'), display.env);
  await bare.window.evaluate((doc) => globalThis.edit(doc), text);
  const times = await inTurns(5, {
    mullion: await typing(app.electron, app.window),
    bare: await typing(bare.electron, bare.window),
  });
  await bare.electron.close();
  expect(fs.readdirSync(`${app.userData}/recovery`)).toHaveLength(1);
  reportRatio(
    'Keystroke to frame, beside a bare CodeMirror',
    median(times.mullion),
    median(times.bare),
    'ms',
    1.2,
  );
});

test('opening and switching', async ({ start, scratch }) => {
  const code = fs.readFileSync(__filename, 'utf8');
  const folder = scratch.folder('w', { 'a.ts': code, 'b.ts': code });
  const app = await start(folder, `${folder}/a.ts`, `${folder}/b.ts`);
  await expect(app.text()).toBeVisible();
  await installProbes(app.window);
  const measure = (name) => () =>
    app.run(async ({ workbench, page, kept }, what) => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      if (what === 'view') {
        const cost = await globalThis.frameCost(() => page.showView('mullion.log'));
        await page.hideView(page.findView('mullion.log'));
        return cost;
      }
      kept.turn = 1 - (kept.turn ?? 0);
      const editor = await page.getEditorReferences()[kept.turn].restore();
      const perspective = workbench
        .getPerspectiveRegistry()
        .findPerspectiveWithId(['mullion.editing', 'mullion.pluginDevelopment'][kept.turn]);
      return globalThis.frameCost(() =>
        what === 'tab' ? page.activate(editor) : page.setPerspective(perspective),
      );
    }, name);
  const labels = {
    view: 'Opening a view',
    tab: 'Switching tabs',
    perspective: 'Switching perspectives',
  };
  for (const [name, label] of Object.entries(labels))
    report(label, median((await inTurns(30, { side: measure(name) })).side), 'ms', FRAME_MS);
});

test('Quick Open over 100,000 files', async ({ start, scratch }) => {
  const words = [
    'model',
    'view',
    'editor',
    'layout',
    'parser',
    'service',
    'index',
    'table',
    'search',
    'widget',
  ];
  for (let group = 0; group < 1000; group++) {
    const folder = scratch.folder(
      `w/${words[group % 10]}/${words[Math.floor(group / 100)]}-${group}`,
    );
    for (let file = 0; file < 100; file++)
      fs.writeFileSync(`${folder}/${words[file % 10]}-${words[Math.floor(file / 10)]}.ts`, '');
  }
  const app = await start(scratch.path('w'));
  await expect(app.window.getByRole('treeitem', { name: 'model' })).toBeVisible();
  await app.window.evaluate(() => {
    let last = performance.now();
    const tick = () => {
      globalThis.longest = Math.max(globalThis.longest, performance.now() - last);
      last = performance.now();
      setTimeout(tick);
    };
    tick();
  });
  const { blocked } = await inTurns(5, {
    async blocked() {
      await app.window.evaluate(() => (globalThis.longest = 0));
      await app.window.keyboard.press('Control+p');
      await app.window.getByRole('combobox').pressSequentially('layoutparser', { delay: 100 });
      await expect(app.window.getByRole('option').first()).toContainText('layout-parser.ts');
      await app.window.keyboard.press('Escape');
      return app.window.evaluate(() => globalThis.longest);
    },
  });
  report('Quick Open, the longest block in a search', median(blocked), 'ms', 50);
});

test('hot reload', async ({ start, scratch }) => {
  const code = (word) => `
    import { Composite, injectable } from 'mullion';
    @injectable() export class View { constructor(parent: Composite) { parent.element.textContent = '${word}'; } }`;
  const app = await start(
    scratch.plugin(
      'small',
      { views: [{ id: 'small', name: 'Small', class: 'View' }] },
      code('first'),
    ),
  );
  await app.choose('Window', 'Show View', 'Other', 'Small');
  await expect(app.part('small')).toHaveText('first');
  await installProbes(app.window);
  let count = 0;
  const { reload } = await inTurns(15, {
    async reload() {
      const word = `edit ${++count}`;
      await app.window.evaluate(async (wanted) => {
        await new Promise((resolve) => setTimeout(resolve, 700));
        globalThis.shown = new Promise((resolve) => {
          const observer = new MutationObserver(
            () =>
              document.querySelector('[data-part-id=small]')?.textContent === wanted &&
              resolve(observer.disconnect()),
          );
          observer.observe(document.body, { childList: true, subtree: true });
        })
          .then(() => globalThis.afterFrame())
          .then(Date.now);
      }, word);
      const saved = Date.now();
      scratch.folder('small', { 'index.ts': code(word) });
      return (await app.window.evaluate(() => globalThis.shown)) - saved;
    },
  });
  report('Save to screen on hot reload', median(reload), 'ms', 300);
});
