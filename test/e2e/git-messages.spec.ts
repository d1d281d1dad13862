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

test('between two commits of a sequence of cherry-picks, Continue is offered and Skip is not', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'), { a: 'base' });
  repo.git('switch', '-c', 'other');
  for (const name of 'ab') repo.commit(`Their ${name}`, { [name]: 'theirs' });
  repo.git('switch', 'main');
  repo.commit('Ours', { a: 'ours' });
  const app = await startIn(start, repo.root);

  expect(() => repo.git('cherry-pick', 'main..other')).toThrow();
  await expectRows(app, ['Conflicts', '! a']);
  await expect(button(app, 'Skip')).toBeVisible();
  repo.write({ a: 'both' });
  repo.git('add', 'a');
  await message(app).fill('My own');
  await button(app, 'Commit').click();
  await expect(button(app, 'Skip')).toBeHidden();
  await expect(inStatus(app)).toHaveText(['main (cherry-picking)']);
  await button(app, 'Continue').click();
  await expect(inStatus(app)).toHaveText(['main']);
  expect(repo.subjects).toEqual(['Their b', 'My own', 'Ours', 'First']);
});
