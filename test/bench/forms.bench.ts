import { expect, test } from '../e2e/support/test';
import { inTurns, installProbes, median, report } from './support/measuring';
import { typing } from './support/typing';

const KINDS = [
  { type: 'string', minLength: 1, description: 'A sentence that says what the field is for.' },
  { type: 'integer', minimum: 0, default: 8 },
  { type: 'boolean' },
  { enum: ['first', 'second', 'third', 'fourth'] },
  { type: 'string', format: 'file' },
];
const properties = Object.fromEntries(
  Array.from({ length: 300 }, (_, at) => [`f${at}`, { title: `Field ${at}`, ...KINDS[at % 5] }]),
);

test('a form of 300 fields', async ({ start, scratch }) => {
  const code = `
    import { Composite } from 'mullion';
    export class View { static inject = [Composite]; constructor(parent) { globalThis.kept.parent = parent; } }`;
  const views = [{ id: 'form', name: 'Form', class: 'View' }];
  const app = await start(scratch.plugin('form', { views }, code));
  await app.showView('form');
  await app.runCommand('mullion.maximize');
  await installProbes(app.window);
  const show = () =>
    app.run(
      async ({ m, kept }, schema) => {
        kept.form?.dispose();
        await globalThis.afterFrame();
        return globalThis.frameCost(() => void (kept.form = new m.Form(kept.parent, { schema })));
      },
      { type: 'object', required: ['f0'], properties },
    );
  report('A form of 300 fields, the first in a window', await show(), 'ms', 100);
  report(
    'A form of 300 fields, each later one',
    median((await inTurns(10, { show })).show),
    'ms',
    100,
  );

  const field = app.window.getByLabel('Field 150', { exact: true });
  await field.click();
  const { keys } = await inTurns(3, { keys: await typing(app.electron, app.window) });
  expect(await app.run(({ kept }) => kept.form.getValue().f150)).toContain('quick brown fox');
  report('A key in that form, until the end of its frame', median(keys), 'ms', 16.7);
});
