import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test';

const view = (app) => app.part('mullion.log');
const rows = (app) => view(app).locator('.m-tree-row');
const row = (app, text) => rows(app).filter({ hasText: text });
const tool = (app, name) => app.window.getByRole('button', { name, exact: true });
const detail = (app) => view(app).getByRole('textbox', { name: 'Detail' });
const clipboard = (app) => app.inMain((electron) => electron.clipboard.readText());

/** Logs as a plugin does. An error gets a stack trace. */
const log = (app, severity, pluginId, message) =>
  app.run(
    ({ page, m }, status) =>
      page
        .findView('mullion.explorer')
        .getSite()
        .getAdapter(m.IErrorContext)
        .log({
          ...status,
          severity: m.IStatus[status.severity],
          cause: status.severity === 'ERROR' ? new RangeError('out of cheese') : undefined,
        }),
    { severity, pluginId, message },
  );

async function startWithEntries(start, scratch, expectedErrors) {
  expectedErrors.push(/acme.a <b>broken/);
  const app = await start(scratch.folder('w'));
  await app.choose('Window', 'Show View', 'General', 'Error Log');
  await expect(view(app)).toContainText('No entries.');
  await app.choose('View', 'Maximise or Restore');
  await log(app, 'ERROR', 'acme.a', '<b>broken</b>\nbadly');
  await log(app, 'WARNING', 'acme.b', 'careful');
  await log(app, 'INFO', 'acme.a', 'started');
  await expect(rows(app)).toHaveText([
    /^startedacme.a\d+:\d\d/,
    /^carefulacme.b/,
    /^<b>broken<\/b> badlyacme.a/,
  ]);
  return app;
}

test('entries show newest first, with their detail, and can be copied and cleared', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const app = await startWithEntries(start, scratch, expectedErrors);
  await expect(tool(app, 'Copy')).toBeDisabled();
  await app.window.keyboard.press('End');
  await expect(detail(app)).toHaveValue(
    /^Error from acme.a, .*\n<b>broken<\/b>\nbadly\nRangeError: out of cheese\n\s+at /,
  );
  const properties = await app.run(({ page }) => page.getSelection()[0].getProperties());
  expect(properties).toContainEqual({ name: 'Plugin', value: 'acme.a' });
  const { violations } = await new AxeBuilder({ page: app.window })
    .setLegacyMode()
    .include('.log-view')
    .analyze();
  expect(violations).toEqual([]);

  await log(app, 'INFO', 'acme.c', 'later');
  await expect(rows(app)).toHaveCount(4);
  await expect(row(app, 'broken')).toHaveAttribute('aria-selected', 'true');
  await app.window.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => clipboard(app)).toBe(await detail(app).inputValue());
  await app.window.keyboard.press('ControlOrMeta+a');
  await tool(app, 'Copy').click();
  await expect.poll(() => clipboard(app)).toMatch(/later\n\n[^]*careful\n\n[^]*cheese/);

  await row(app, 'broken').click();
  await tool(app, 'Clear').click();
  await expect(view(app)).toContainText('No entries.');
  await expect(detail(app)).toBeHidden();
  expect(await app.run(({ page }) => page.getSelection().length)).toBe(0);
  await tool(app, 'Open Log File').click();
  await expect(app.part('mullion.text')).toContainText('WARNING acme.b careful');
});

test('entries are grouped and filtered, and both choices are kept', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const app = await startWithEntries(start, scratch, expectedErrors);
  await row(app, 'careful').click();
  await tool(app, 'Group by Plugin').click();
  await expect(rows(app)).toHaveText([/^acme.a2/, /^started/, /broken/, /^acme.b1/, /^careful/]);
  await expect(row(app, 'careful')).toHaveAttribute('aria-selected', 'true');
  await expect(view(app).getByRole('treegrid')).toBeFocused();
  await row(app, /^acme.b/).click();
  await log(app, 'INFO', 'acme.b', 'later');
  await expect(rows(app)).toHaveText([/^acme.b2/, /^acme.a2/, /^started/, /broken/]);

  await app.window.keyboard.press('ControlOrMeta+f');
  await app.window.keyboard.type('CHEESE acme');
  await expect(rows(app)).toHaveText([/^acme.a1/, /broken/]);
  await expect(view(app).getByRole('status')).toHaveText('1 of 4');

  await app.quit();
  const again = await start();
  await expect(view(again).getByRole('searchbox')).toHaveValue('CHEESE acme');
  await expect(tool(again, 'Group by Plugin')).toHaveAttribute('aria-pressed', 'true');
});
