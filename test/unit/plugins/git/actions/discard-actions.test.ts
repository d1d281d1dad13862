import { realRepository } from './real-repository';
import fs from 'node:fs';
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

describe('a file that git only intends to add', () => {
  const TEXT = 'one\ntwo\nthree\n';

  async function discardRowOf(path, prepare) {
    const { repo, repository, runner, prompts } = realRepository({ source: TEXT });
    repo.git('config', 'status.renames', 'copies');
    prepare(repo);
    repo.git('add', '--intent-to-add', path);
    await repository.refresh();
    const row = repository.status.changes.unstaged.find((each) => each.path === path);
    const page = { getEditorReferences: () => [] };
    const repositories = { backend: { connect: () => ({ remove: async () => undefined }) } };
    const quiet = Object.assign(prompts, { notify: () => undefined });
    const kept = [];
    const backups = { keep: async (_repository, paths) => kept.push(...paths) };
    await new DiscardActions(runner, quiet, backups, repositories, page).discard(repository, [row]);
    return { repo, row, kept };
  }

  test('is discarded without touching the file that it is a copy of', async () => {
    const { repo, row, kept } = await discardRowOf('copy', (repo) =>
      repo.write({ copy: TEXT, source: `${TEXT}mine\n` }),
    );
    expect(row).toMatchObject({ code: 'C', from: 'source' });
    expect([repo.read('source'), repo.read('copy'), kept]).toEqual([`${TEXT}mine\n`, '', ['copy']]);
  });

  test('is discarded by bringing back the file that it was renamed from', async () => {
    const { repo, row } = await discardRowOf('moved', (repo) =>
      fs.renameSync(repo.path('source'), repo.path('moved')),
    );
    expect([row.code, repo.read('source')]).toEqual(['R', TEXT]);
  });
});
