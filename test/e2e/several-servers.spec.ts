import { prefer } from './support/habits';
import { serverStatus, smallServer } from './support/languages';
import { expect, test } from './support/test';

test('several servers’ problems, completions, hovers and fixes are joined, and a mute one holds up none', async ({
  start,
  scratch,
}) => {
  const entries = [
    smallServer('Main', ['completion', 'slow']),
    smallServer('Lint', ['completion', 'hover', 'codeAction', 'formatting'], { additional: true }),
    smallServer('Style', ['hover', 'codeAction', 'formatting'], { additional: true }),
    smallServer('Mute', ['completion', 'hover', 'codeAction', 'mute'], { additional: true }),
    smallServer('Absent', [], { additional: true, optional: true, command: 'no-such-program' }),
  ];
  const folder = scratch.folder('w', { 'a.txt': 'alpha\n' });
  const plugin = scratch.plugin('acme.small', {
    extensions: { 'mullion.languages.servers': entries },
  });
  const app = await start(folder, `${folder}/a.txt`, plugin);
  const { keyboard } = app.window;
  const names = ['Main', 'Lint', 'Style', 'Mute'];
  const problems = await app.showView('mullion.problems');
  for (const name of names) await expect(problems).toContainText(`${name} objects`);
  await expect(serverStatus(app)).toHaveText(names.map((name) => `${name}: running`));

  await app.text().press('ControlOrMeta+End');
  await keyboard.type('from');
  await expect(app.window.getByRole('option')).toHaveText(['fromAll', 'fromLint', 'fromMain']);
  await keyboard.press('Escape');

  await keyboard.press('ControlOrMeta+Home');
  await app.runCommand('mullion.languages.showHover');
  await expect(app.window.locator('.languages-documentation section')).toHaveText([
    /^Lint/,
    /^Style/,
    '',
  ]);
  // On a busy machine, a server may miss its turn.
  await expect(async () => {
    await keyboard.press('Escape');
    await keyboard.press('ControlOrMeta+.');
    const fixes = app.window.getByRole('menuitem', { name: /fixes/ });
    await fixes.first().waitFor();
    expect(await fixes.allTextContents()).toEqual([
      'Lint fixes: Lint objects',
      'Style fixes: Style objects',
    ]);
  }).toPass();
  await keyboard.press('Escape');

  await app.runCommand('mullion.languages.format');
  await expect(app.text()).toContainText('Lint formatted alpha');
  await prefer(app, 'mullion.languages.formatter', 'style');
  await app.runCommand('mullion.languages.format');
  await expect(app.text()).toContainText('Style formatted Lint formatted alpha');

  await prefer(app, 'mullion.languages.disabledServers', 'mute');
  await expect(problems).not.toContainText('Mute objects');
  await expect(serverStatus(app)).toHaveCount(3);
  await expect(app.window.getByRole('alert')).toHaveCount(0);
});
