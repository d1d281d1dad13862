import { realRepository } from './real-repository';
import { StashActions } from '../../../../../plugins/git/actions/stash-actions';
import { readStashes } from '../../../../../plugins/git/model/refs';

test.each(['drop', 'pop'])(
  'a %s that waits for its turn takes the chosen stash, though the list has changed',
  async (how) => {
    const { repo, repository, runner, prompts } = realRepository({ a: 'base' });
    const stash = (name) => {
      repo.write({ a: name });
      repo.git('stash', 'push', `--message=${name}`);
    };
    stash('chosen');
    const [chosen] = await readStashes(repository.git);
    const actions = new StashActions(runner, Object.assign(prompts, { notify: () => undefined }));

    void repository.inTurn(async () => {
      await new Promise((resolve) => setImmediate(resolve));
      stash('later');
    });
    await (how === 'drop'
      ? actions.dropStash(repository, chosen)
      : actions.applyStash(repository, chosen, 'pop'));

    expect(repository.stashes.map(({ subject }) => subject)).toEqual(['On main: later']);
  },
);
