import AxeBuilder from '@axe-core/playwright';
import { connectionsPlugin } from './support/connections';
import { expect, test } from './support/test';

async function expectAccessible(app) {
  for (const theme of ['dark', 'light']) {
    await app.run(
      ({ workbench }, name) => workbench.getPreferenceStore().setValue('mullion.theme', name),
      theme,
    );
    await expect(app.window.locator('html')).toHaveAttribute('data-theme', theme);
    const { violations } = await new AxeBuilder({ page: app.window }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => /serious|critical/.test(impact));
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
      [],
    );
  }
}

/** A step is a key, or with a `>` before it a text to type. */
async function keys({ window: { keyboard } }, ...steps) {
  for (const step of steps)
    await (step.startsWith('>') ? keyboard.type(step.slice(1)) : keyboard.press(step));
}

test('every control of a form works by keyboard alone', async ({ start, scratch }) => {
  const app = await start(connectionsPlugin(scratch));
  await app.run(({ workbench, window }) => workbench.showPerspective('acme.main', window));
  const view = app.part('acme.sheet');
  const field = (name) => view.getByLabel(name, { exact: true });
  await expect(field('Name')).toHaveAccessibleDescription(
    'Shows in the list, such as <b>Sales</b>.',
  );
  await field('Name').focus();
  await keys(app, '>Sales', 'Tab', 'End', 'Tab', '>db.example.com', 'Tab', '>70000');
  await expect(field('Port')).toHaveAccessibleDescription('Must be at most 65535.');
  await keys(app, 'Backspace', 'ArrowUp', 'Tab', 'Tab', 'End', 'Tab', 'Tab');
  await app.answerPicker(scratch.path('id_key'));
  await keys(app, 'Enter');
  await expect(field('Key file')).toHaveValue(scratch.path('id_key'));
  await keys(app, 'Tab', 'Space', 'Tab', 'Space', 'Tab', '>ssh://gate', 'Tab', 'Tab', '>teal');
  await field('Expires').fill('2030-12-31');
  await field('Notes').focus();
  await keys(app, '>one', 'Enter', '>two', 'Tab', 'Tab', 'Space');
  // Tags: two items, of which the second moves up.
  await keys(app, 'Tab', 'Enter', '>b', 'Tab', 'Tab', 'Enter', '>a', 'Alt+ArrowUp', '>!');
  await expect(field('Tags 1')).toBeFocused();
  await view.getByRole('group', { name: 'Replicas' }).getByRole('button', { name: 'Add' }).focus();
  await keys(app, 'Enter', '>r1', 'Tab', '>0.5', 'Tab', 'Space');
  await keys(app, 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
  await keys(app, 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter', '>eu');
  await view.getByRole('group', { name: 'Options' }).getByRole('button', { name: 'Add' }).focus();
  await keys(app, 'Enter', '>sslmode', 'Tab', '>require', 'Tab', 'Tab', 'Tab', '>[1]');

  expect(await app.run(({ kept }) => [kept.form.getValue(), kept.form.getProblems()])).toEqual([
    {
      name: 'Sales',
      driver: 'SQLite',
      host: 'db.example.com',
      port: 7001,
      login: { kind: 'key', file: scratch.path('id_key') },
      readOnly: true,
      tunnel: { gateway: 'ssh://gate' },
      color: 'teal',
      expires: '2030-12-31',
      notes: 'one\ntwo',
      shows: ['Views'],
      tags: ['a!', 'b'],
      replicas: [{ address: 'r1', weight: 0.5, standby: true, zones: ['eu'] }],
      options: { sslmode: 'require' },
      extra: [1],
    },
    [],
  ]);
  await expectAccessible(app);
  await field('Host').fill('no host');
  await expectAccessible(app);

  // When it is narrow, the labels move above their fields, and the form says that it grows.
  const heights = await app.run(({ m, kept }) =>
    [600, 240].map((width) => kept.form.computePreferredSize(false, m.INFINITE, width, 0)),
  );
  expect(heights[1]).toBeGreaterThan(heights[0]);
  const isAbove = async () => {
    const label = await view.getByText('Host', { exact: true }).boundingBox();
    return label.y + label.height <= (await field('Host').boundingBox()).y;
  };
  expect(await isAbove()).toBe(false);
  await app.run(({ kept }) => void (kept.form.element.style.width = '240px'));
  expect(await isAbove()).toBe(true);
});

test('a wizard under File > New keeps its input through Back, Cancel and a failure', async ({
  start,
  scratch,
}) => {
  const app = await start(connectionsPlugin(scratch));
  await app.run(({ kept }) => void (kept.result = 'none yet'));
  await app.choose('File', 'New', 'Connection');
  const dialog = app.window.getByRole('dialog', { name: 'New Connection' });
  const field = (name) => dialog.getByLabel(name, { exact: true });
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  await expect(field('Name')).toBeFocused();
  await keys(app, '>Sales', 'Enter');
  await expect(field('Host')).toBeFocused();
  await expect(field('Host')).toHaveAccessibleDescription('A value is required.');
  await keys(app, '>db', 'Tab', '>1');
  await field('Database').selectOption('db_main');
  await button('Test Connection').click();
  await expect(dialog).toContainText('Nothing answers on that port.');
  await expectAccessible(app);
  await field('Port').fill('5432');
  await button('Test Connection').click();
  await expect(dialog).toContainText('Connected.');

  await button('Next').click();
  await field('Login').selectOption('Password');
  await field('Secret').fill('hunter2');
  await button('Back').click();
  await expect(field('Name')).toHaveValue('Sales');
  await button('Next').click();
  await expect(field('Secret')).toHaveValue('hunter2');

  await button('Finish').click();
  await expect(dialog.getByRole('progressbar')).toHaveAttribute('value', '0.4');
  await expectAccessible(app);
  await keys(app, 'Escape');
  await expect(dialog.getByRole('progressbar')).toBeHidden();
  await field('Secret').press('Enter');
  await expect(dialog.getByRole('heading', { name: 'More' })).toBeVisible();
  await keys(app, 'Enter');
  await expect(dialog.getByRole('progressbar')).toBeVisible();
  await app.run(({ kept }) => kept.finishing.reject(new Error('The server said <no>.')));
  await expect(dialog.getByRole('alert')).toHaveText('The server said <no>.');
  await expect(field('Read only')).toBeFocused();
  await button('Finish').click();
  await expect(dialog.getByRole('progressbar')).toBeVisible();
  await app.run(({ kept }) => kept.finishing.resolve());
  await expect(dialog).toHaveCount(0);
  expect(await app.run(({ kept }) => kept.result)).toEqual({
    ...{ name: 'Sales', driver: 'PostgreSQL', host: 'db', port: 5432, database: 'db_main' },
    ...{ login: { kind: 'password', password: 'hunter2' }, color: '#2563d9' },
  });
});

test('the Properties view edits one object or several, with Undo and Reset', async ({
  start,
  scratch,
}) => {
  const code = `
    import { Emitter, ISelectionHandler } from 'mullion';
    class Shape {
      changed = new Emitter();
      constructor(public id, public width, public fill) {}
      getProperties() {
        const set = (key) => (value) => {
          if (value === 13 && this.id === 'b') throw new Error('Shape b is superstitious.');
          this[key] = value;
        };
        return [
          { name: 'Id', value: this.id },
          { name: 'Width', value: this.width, schema: { type: 'integer', minimum: 1, default: 100 }, set: set('width') },
          { name: 'Fill', value: this.fill, schema: { enum: ['none', 'solid'] }, set: set('fill') },
        ];
      }
      onDidChangeProperties(listener) { return this.changed.add(listener); }
    }
    export class Shapes {
      static inject = [ISelectionHandler];
      constructor(selection) {
        const shapes = [new Shape('a', 100, 'none'), new Shape('b', 50, 'none')];
        Object.assign(globalThis.kept, { shapes, select: (count) => selection.setSelection(shapes.slice(0, count)) });
      }
    }`;
  const views = [{ id: 'acme.shapes', name: 'Shapes', class: 'Shapes' }];
  const layout = { row: [{ views: ['acme.shapes'] }, { views: ['mullion.properties'] }] };
  const perspectives = [{ id: 'acme.main', name: 'Shapes', layout }];
  const app = await start(scratch.plugin('acme.shapes', { views, perspectives }, code));
  await app.run(async ({ workbench, window, page, kept }) => {
    await workbench.showPerspective('acme.main', window);
    await page.showView('acme.shapes');
    kept.select(1);
  });
  const view = app.part('mullion.properties');
  const width = view.getByLabel('Width', { exact: true });
  const widths = () =>
    expect.poll(() => app.run(({ kept }) => kept.shapes.map((each) => each.width)));
  await expect(view.getByLabel('Id', { exact: true })).not.toBeEditable();
  await expect(view.getByRole('button', { name: 'Reset' })).toBeHidden();
  await width.click();
  await keys(app, 'ControlOrMeta+a', '>0', 'Enter');
  await expect(width).toHaveAccessibleDescription('Must be at least 1.');
  await keys(app, 'ControlOrMeta+a', '>120', 'Enter');
  await widths().toEqual([120, 50]);

  await app.run(({ page, kept }) => page.showView('acme.shapes').then(() => kept.select(2)));
  await expect(width).toHaveAttribute('placeholder', 'Multiple values');
  await expect(view.getByLabel('Fill')).toHaveValue('none');
  await width.click();
  await keys(app, '>13', 'Enter');
  await expect(view).toContainText('Shape b is superstitious.');
  await widths().toEqual([120, 50]);
  await expectAccessible(app);
  await keys(app, 'Backspace', '>4', 'Enter');
  await widths().toEqual([14, 14]);
  await keys(app, 'ControlOrMeta+z');
  await widths().toEqual([120, 50]);
  await expect(width).toHaveValue('');
  await app.choose('Edit', 'Redo');
  await widths().toEqual([14, 14]);
  await view.getByRole('button', { name: 'Reset' }).click();
  await widths().toEqual([100, 100]);

  await app.run(({ kept: { shapes } }) => {
    for (const shape of shapes) shape.width = 7;
    shapes[0].changed.fire();
  });
  await expect(width).toHaveValue('7');
});
