import { button } from './support/explorer';
import { changes, expectRows, inStatus, message, note, Repo, startIn } from './support/git';
import { expect, test } from './support/test';

test('the box starts with the template, follows it, and has it again after a commit', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': 'a\n' });
  scratch.folder('home', { message: '# Say why\nRefs: \n' });
  repo.git('config', 'commit.template', '../home/message');
  repo.git('config', 'commit.cleanup', 'strip');
  repo.write({ 'a.txt': 'b\n' });
  repo.git('add', '.');
  const app = await startIn(start, repo.root);
  await expect(message(app)).toHaveValue('Refs: ');
  await button(app, 'Commit').click();
  await expect(note(app)).toContainText('The message is only the template.');

  const amends = changes(app).getByRole('checkbox', { name: 'Amend' });
  await amends.check();
  await expect(message(app)).toHaveValue('First');
  await amends.uncheck();
  await expect(message(app)).toHaveValue('Refs: ');

  await message(app).press('ControlOrMeta+Home');
  await message(app).pressSequentially('#12 Mend it\n\n');
  await message(app).press('ControlOrMeta+Enter');
  await expectRows(app, []);
  expect(repo.git('log', '--format=%B')).toBe('#12 Mend it\n\nRefs:\n\nFirst\n');
  await expect(message(app)).toHaveValue('Refs: ');

  scratch.folder('home', { message: 'Fixes: \n' });
  await expect(message(app)).toHaveValue('Fixes: ');
  repo.git('config', 'commit.template', 'missing');
  await expect(changes(app)).toContainText(/commit.template cannot be read.*missing/);
  await expect(message(app)).toHaveValue('');
});

test('a sequence of cherry-picks or reverts is continued, skipped and aborted, also between two commits', async ({
  start,
  scratch,
}) => {
  const all = (text) => ({ a: text, b: text, c: text, d: text });
  const repo = Repo.make(scratch.path('w'), all('base'));
  repo.git('switch', '-c', 'other');
  for (const name of 'abcde') repo.commit(`#1 ${name}`, { [name]: 'theirs' });
  repo.git('switch', 'main');
  repo.commit('Ours', all('ours'));
  const app = await startIn(start, repo.root);
  const resolve = (name, text) => {
    repo.write({ [name]: text });
    repo.git('add', name);
  };
  const stoppedAt = (name) => expectRows(app, ['Conflicts', `! ${name}`]);

  expect(() => repo.git('cherry-pick', 'main..other')).toThrow();
  await stoppedAt('a');
  resolve('a', 'both');
  await button(app, 'Continue').click();
  await stoppedAt('b');
  await button(app, 'Skip').click();
  await app.answer('Skip');
  await stoppedAt('c');
  resolve('c', 'ours');
  await button(app, 'Continue').click();
  await expect(app.window.getByRole('alertdialog')).toContainText('would change nothing');
  await app.answer('Skip');
  await stoppedAt('d');
  resolve('d', 'both');
  await message(app).fill('My own');
  await button(app, 'Commit').click();
  await expect(button(app, 'Skip')).toBeHidden();
  await expect(inStatus(app)).toHaveText(['main (cherry-picking)']);
  await button(app, 'Continue').click();
  await expect(inStatus(app)).toHaveText(['main']);
  const picked = ['#1 e', 'My own', '#1 a', 'Ours', 'First'];
  expect(repo.subjects).toEqual(picked);

  expect(() => repo.git('revert', 'HEAD', 'other~4', 'other~3')).toThrow();
  await expect(inStatus(app)).toHaveText(['main (reverting)']);
  await button(app, 'Abort').click();
  await app.answer('Abort');
  await expect(inStatus(app)).toHaveText(['main']);
  expect(repo.subjects).toEqual(picked);

  expect(() => repo.git('revert', 'other~4', 'other~3')).toThrow();
  repo.commit('By hand', { a: 'mine' });
  await button(app, 'Abort').click();
  await expect(app.window.getByRole('alertdialog')).toContainText('keeps the commits so far');
  await app.answer('Abort');
  await expect(inStatus(app)).toHaveText(['main']);
  expect(repo.subjects).toEqual(['By hand', ...picked]);

  repo.write({ e: 'in the way' });
  expect(() => repo.git('revert', 'other', 'HEAD')).toThrow();
  repo.git('restore', 'e');
  await button(app, 'Continue').click();
  await expect(app.window.getByRole('alertdialog')).toContainText('Go on without it?');
  await app.answer('Continue');
  await expect(inStatus(app)).toHaveText(['main']);
  expect(repo.subjects).toEqual(['Revert "By hand"', 'By hand', ...picked]);
});
