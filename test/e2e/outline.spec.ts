import AxeBuilder from '@axe-core/playwright';
import { expect, frames, test } from './support/test';
import { withoutServers } from './support/languages';

const view = (app) => app.part('mullion.outline');
const row = (app, name) => view(app).getByRole('treeitem', { name });

/** The rows' labels, each after a dot for each level above it. */
const rows = (app) =>
  view(app)
    .getByRole('treeitem')
    .evaluateAll((all) =>
      all.map(
        (each) => '.'.repeat(each.ariaLevel - 1) + each.innerText.replace(/\s+/g, ' ').trim(),
      ),
    );

async function startOutline(start, ...args) {
  const app = await start(...args);
  await app.choose('Window', 'Show View', 'General', 'Outline');
  await expect(view(app)).toBeVisible();
  return app;
}

const SAMPLES = {
  'a.md': [
    '# One #\n\n```\n# code\n```\n\n### Deep\n\nTwo\n---\n\n# <b>Three</b>\n',
    ['One', '.Deep', '.Two', '<b>Three</b>'],
  ],
  'a.json': ['{ "a": [1, { "b": null }], "c": "d" }', ['a', '.0 1', '.1', 'c "d"']],
  'tsconfig.json': [
    '// note\n{ "a": [-1, true,], /* x */ "c": "d", }',
    ['a', '.0 -1', '.1 true', 'c "d"'],
  ],
  'a.tsx': [
    `import { x } from 'y';
     export interface Shape { size: number; draw(): void }
     enum Side { Left }
     export const limit = 1, App = () => { const local = 1; const click = () => {}; return <p>{x}</p>; };
     @sealed class Box<T> extends Base { #hidden = 1; constructor() {} static async make() {} }
     export default function () {}`,
    'Shape .size .draw Side .Left limit App .click Box .#hidden .constructor .make default'.split(
      ' ',
    ),
  ],
  'a.jsx': [
    'const api = { get() {}, n: 1 };\nfunction View() { return <a />; }',
    ['api', '.get', 'View'],
  ],
  'a.py': [
    'LIMIT = 1\nclass A(B):\n    size = 2\n    @cached\n    def m(self):\n        local = 3\nasync def f():\n    pass\n',
    ['LIMIT', 'A', '.size', '.m', 'f'],
  ],
  'a.css': [
    '@import "x";\na,\nb > c { color: red }\n@media (width > 1px) { .d {} }\n@keyframes spin { to {} }',
    ['a, b > c', '@media (width > 1px)', '..d', '@keyframes spin'],
  ],
};

test('it follows the active editor, in each language', async ({ start, scratch }) => {
  withoutServers(scratch);
  const functions = (count) =>
    Array.from({ length: count }, (_, i) => `function f${i}() { return ${i}; }\n`).join('');
  const folder = scratch.folder('w', {
    ...Object.fromEntries(Object.entries(SAMPLES).map(([name, [content]]) => [name, content])),
    'a.txt': 'words',
    'long.js': functions(9000),
    'huge.js': functions(70_000),
  });
  const app = await startOutline(start, folder);
  await expect(view(app)).toContainText('Open a file');
  for (const [name, [, wanted]] of Object.entries(SAMPLES)) {
    await app.open(`${folder}/${name}`);
    await expect.poll(() => rows(app), name).toEqual(wanted);
  }
  await app.open(`${folder}/a.txt`);
  await expect(view(app)).toContainText('a.txt has no outline.');
  await app.open(`${folder}/huge.js`);
  await expect(view(app)).toContainText('over 2,000,000 characters');
  await app.open(`${folder}/long.js`);
  await view(app).getByRole('textbox').fill('f8999');
  await row(app, 'f8999').click();
  await expect(app.position()).toHaveText('Line 9000, column 10');
  await app.choose('File', 'Close All Editors');
  await expect(view(app)).toContainText('Open a file');
});

test('it reveals, filters, and keeps its expansion while the text changes', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.md': '# A\n## A1\n# B\n## B (1)\n', 'b.md': '# C' });
  const app = await startOutline(start, folder, `${folder}/a.md`);
  const { keyboard } = app.window;
  const filter = view(app).getByRole('textbox');
  await row(app, 'A1').click();
  await expect(app.position()).toHaveText('Line 2, column 1');
  await view(app).getByRole('treeitem').nth(2).locator('[data-glyph]').click();
  await keyboard.press('Enter');
  await expect(app.position()).toHaveText('Line 3, column 1');
  await keyboard.type('# New\n');
  await expect.poll(() => rows(app)).toEqual(['A', '.A1', 'New', 'B']);

  await filter.fill('b (');
  await expect.poll(() => rows(app)).toEqual(['B', '.B (1)']);
  const { violations } = await new AxeBuilder({ page: app.window }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);
  await app.window.getByRole('button', { name: 'Preview' }).click();
  await filter.press('Enter');
  await expect(app.position()).toHaveText('Line 5, column 1');
  await expect(app.window.getByRole('textbox', { name: 'a.md' })).toBeFocused();
  await filter.fill('none');
  await expect(view(app)).toContainText('Nothing matches');
  await filter.press('Escape');
  await app.open(`${folder}/b.md`);
  await expect.poll(() => rows(app)).toEqual(['C']);
  await app.tab('a.md').click();
  await expect.poll(() => rows(app)).toEqual(['A', '.A1', 'New', 'B']);
});

test('any editor can offer one, and is asked only in a pause and while the view shows', async ({
  start,
  scratch,
}) => {
  const plugin = scratch.plugin(
    'test.steps',
    {
      editors: [
        { id: 'test.steps', name: 'Steps', class: 'Steps', extensions: ['steps'], default: true },
      ],
    },
    `import { Composite, IOutlineSource } from 'mullion';
     const steps = ((globalThis as any).steps = { label: 'First', asked: 0, listeners: new Set<() => void>() });
     export class Steps {
       static inject = [Composite];
       constructor(private parent: Composite) {}
       revealPosition(line: number, column: number) { this.parent.element.textContent = line + '/' + column; }
       getAdapter(token: unknown) {
         if (token !== IOutlineSource) return undefined;
         return {
           async getOutline() {
             steps.asked++;
             if (!steps.label) throw new Error('The steps are broken.');
             return [{ label: steps.label, kind: 'unheard of', line: 7, column: 3 }];
           },
           onDidChangeOutline(listener: () => void) {
             steps.listeners.add(listener);
             return { dispose: () => steps.listeners.delete(listener) };
           },
         };
       }
     }`,
  );
  const folder = scratch.folder('w', { 'a.steps': '' });
  const app = await startOutline(start, folder, `${folder}/a.steps`, plugin);
  const { window } = app;
  const change = (label) =>
    window.evaluate((wanted) => {
      Object.assign(globalThis.steps, { label: wanted, asked: 0 });
      for (let key = 0; key < 20; key++) globalThis.steps.listeners.forEach((each) => each());
    }, label);
  const asked = () => window.evaluate(() => globalThis.steps.asked);
  await row(app, 'First').click();
  await expect(app.part('test.steps')).toHaveText('7/3');
  await change('Second');
  await expect(row(app, 'Second')).toBeVisible();
  expect(await asked()).toBe(1);

  await app.choose('View', 'Maximise or Restore');
  await expect(view(app)).toHaveCount(0);
  // Without its pause, the view would ask before the next frame if it asked at all.
  await window.evaluate(() => {
    const { setTimeout } = globalThis;
    globalThis.setTimeout = (action) => setTimeout(action);
    globalThis.restoreTimers = () => (globalThis.setTimeout = setTimeout);
  });
  await change('Third');
  await frames(window);
  await window.evaluate(() => void globalThis.restoreTimers());
  expect(await asked()).toBe(0);
  await app.choose('View', 'Maximise or Restore');
  await expect(row(app, 'Third')).toBeVisible();
  await change('');
  await expect(view(app)).toContainText('The steps are broken.');
  await app.run(({ page }) => page.hideView(page.findView('mullion.outline')));
  expect(await window.evaluate(() => globalThis.steps.listeners.size)).toBe(0);
});
