import { realRepository } from './real-repository';
import { DiscardActions } from '../../../../../plugins/git/actions/discard-actions';

test('deleting a file closes its comparison, and not that of its namesake in another repository', async () => {
  const { repo, repository, runner, prompts, backups } = realRepository({ a: 'base' });
  repo.write({ notes: 'new' });
  const comparisonIn = (folder) => ({
    getEditorInput: () => ({ diff: { folder, path: 'notes', of: 'all' } }),
    isDirty: () => false,
  });
  const [own, other] = [comparisonIn(repo.root), comparisonIn('/another')];
  const page = { getEditorReferences: () => [own, other], closeEditor: jest.fn() };
  const repositories = { backend: { connect: () => ({ remove: async () => undefined }) } };
  const quiet = Object.assign(prompts, { notify: () => undefined });

  await new DiscardActions(runner, quiet, backups, repositories, page).discardAll(repository);

  expect(page.closeEditor.mock.calls).toEqual([[own, false]]);
});
