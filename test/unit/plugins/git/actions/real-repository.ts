// The model and the runner of commands on a real repository, with a user who answers every question.
import { Notifications, Storage } from '../../stand-ins';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { decodeText, encodeText } from '../../../../../main/files/text-codec';
import { GitRunner } from '../../../../../plugins/git/actions/git-runner';
import { Prompts } from '../../../../../plugins/git/actions/prompts';
import { Draft } from '../../../../../plugins/git/model/draft';
import { Repository } from '../../../../../plugins/git/model/repository';
import { GIT_ENV, Repo } from '../../../../fixtures/repository';
import { scratch } from '../../../scratch';

const unwatched = () => ({ dispose: () => undefined });

export const workspace = {
  list: async (folder) => fs.readdirSync(folder, { withFileTypes: true }),
  stat: async (path) => fs.statSync(path, { throwIfNoEntry: false }),
  readText: async (path) => (await decodeText(fs.readFileSync(path))).text,
  decode: (bytes, encoding) => decodeText(Buffer.from(bytes), encoding),
  encode: encodeText,
  watchFile: unwatched,
  watchFolder: unwatched,
};

export function realRepository(files) {
  const repo = Repo.make(scratch(), files);
  const git = async (args, { input } = {}) => {
    const env = { ...process.env, ...GIT_ENV, GIT_EDITOR: ':' };
    const { status, stdout, stderr } = spawnSync('git', args, { cwd: repo.root, env, input });
    return { code: status, output: new Uint8Array(stdout), words: String(stderr), isCut: false };
  };
  const [root, gitDir] = [repo.root, repo.path('.git')];
  const location = { root, gitDir, commonDir: gitDir, trusted: root };
  const user = { agrees: true, questions: [], notifications: new Notifications() };
  const confirm = async (question) => {
    user.questions.push(question);
    return user.agrees;
  };
  const [page, finder] = [{ showView: async () => undefined }, { listed: { hasSeveral: false } }];
  const prompts = new Prompts(page, { confirm }, user.notifications, finder);
  const interactive = { run: (_label, { args, input }) => git(args, { input }) };
  const kept = [];
  return {
    repo,
    user,
    prompts,
    /** The text of each file when a copy of it was kept. */
    kept,
    backups: { keep: async (_, paths) => kept.push(...paths.map((path) => repo.read(path))) },
    repository: new Repository(location, git, new Draft(root, new Storage()), workspace),
    runner: new GitRunner(interactive, prompts, workspace),
  };
}
