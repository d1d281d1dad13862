import { prefer } from './support/habits';
import { faultyServer, serverStatus } from './support/languages';
import { expect, test } from './support/test';

const startWith = (fault, start, scratch) =>
  start(
    scratch.folder('w', { 'a.txt': 'alpha' }),
    scratch.path('w/a.txt'),
    faultyServer(scratch, fault),
  );
const count = (scratch, method) =>
  (scratch.read('notes') ?? '').split('\n').filter((each) => each === method).length;

test('after a crash, a server is restarted three times and then reported', async ({
  start,
  scratch,
}) => {
  const app = await startWith('crash', start, scratch);
  await expect(app.window.getByRole('alert')).toContainText(
    'Faulty has stopped. It exited with code 3',
  );
  expect(count(scratch, 'initialize')).toBe(4);
  await serverStatus(app).getByText('Faulty: failed').click();
  await app.window.getByRole('option', { name: 'Show Log' }).click();
  await expect(app.window.getByRole('log')).toContainText('Out of fuel.');
  await app.window.keyboard.press('Escape');
  await app.window.getByRole('button', { name: 'Restart' }).click();
  await expect.poll(() => count(scratch, 'initialize')).toBeGreaterThan(4);
});

test('a server that sends nonsense is ended and reported', async ({ start, scratch }) => {
  const app = await startWith('nonsense', start, scratch);
  await expect(app.window.getByRole('alert')).toContainText(
    'Faulty has stopped. It sent something that is not the protocol',
  );
});

test('a server that floods blocks neither typing nor saving', async ({ start, scratch }) => {
  const app = await startWith('flood', start, scratch);
  await expect(app.text().locator('.text-underline')).toHaveCount(1);
  await app.text().pressSequentially('typed ');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('typed alpha');
});

test('a server that hangs does not hold up a save, and its late edits are never applied', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/for another version/);
  const app = await startWith('hang', start, scratch);
  const { keyboard } = app.window;
  await expect(await app.showView('mullion.problems')).toContainText('beyond the end');
  await app.text().press('Alt+Shift+f');
  await expect.poll(() => count(scratch, 'textDocument/formatting')).toBe(1);
  await keyboard.type('1 ');
  await expect.poll(() => count(scratch, '$/cancelRequest')).toBe(1);
  await expect.poll(() => count(scratch, 'textDocument/didChange')).toBeGreaterThan(0);

  await keyboard.press('ControlOrMeta+.');
  const fix = app.window.getByRole('menuitem', { name: 'Shout' });
  await fix.waitFor();
  await app.run(({ m, get }) =>
    get(m.IDocuments)
      .getDocuments()[0]
      .applyEdits([{ from: 0, to: 1, insert: '2' }]),
  );
  await fix.click();
  await expect(app.window.getByRole('alert')).toContainText('edit is for another version of a.txt');

  await prefer(app, 'mullion.languages.formatOnSave', true);
  await keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('2 alpha');
});
