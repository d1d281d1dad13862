import { realRepository, workspace } from './real-repository';
import fs from 'node:fs';
import { HunkActions } from '../../../../../plugins/git/actions/hunk-actions';

const BASE = 'Grüße, schöne Füße\none\nsame\ntwo\n';
const [EARLY, LATE] = [BASE.replace('one', 'früh'), BASE.replace('two', 'late')];
const BOTH = EARLY.replace('two', 'late');

/** The difference between two texts in one line, which counts from 0. */
function differenceAt(line, ...texts) {
  const [left, right] = texts.map((text) => {
    const lines = text.split(/(?<=\n)/);
    const from = lines.slice(0, line).join('').length;
    return { text, from, to: from + lines[line].length };
  });
  return { left, right };
}

describe.each([
  ['LF', 'false', '\n', '\n'],
  ['autocrlf', 'true', '\n', '\r\n'],
  ['CRLF that was committed so', 'true', '\r\n', '\r\n'],
])('in a code page, with %s', (_name, autocrlf, stored, checkedOut) => {
  const bytesOf = (text, lineEnd) => Buffer.from(text.replaceAll('\n', lineEnd), 'latin1');

  async function setUp(onDisk) {
    const { repo, repository, runner, prompts, backups } = realRepository({
      'a.txt': bytesOf(BASE, stored),
    });
    repo.git('config', 'core.autocrlf', autocrlf);
    repo.write({ 'a.txt': bytesOf(onDisk, checkedOut) });
    const { format } = await workspace.decode(fs.readFileSync(repo.path('a.txt')));
    const document = { getFormat: () => format, getLineEnd: () => checkedOut };
    const actions = new HunkActions(runner, prompts, backups, workspace);
    return {
      stage: (difference) => actions.stageHunk(repository, 'a.txt', document, difference),
      unstage: (difference) => actions.unstageHunk(repository, 'a.txt', 'a.txt', difference),
      expectStaged: (text) =>
        expect(repo.git('rev-parse', ':a.txt')).toBe(
          repo.feed(bytesOf(text, stored), 'hash-object', '--stdin').trim(),
        ),
    };
  }

  test('hunks are staged and unstaged one by one, with the bytes that git stores', async () => {
    const { stage, unstage, expectStaged } = await setUp(BOTH);
    await stage(differenceAt(3, BASE, BOTH));
    expectStaged(LATE);
    await stage(differenceAt(1, LATE, BOTH));
    expectStaged(BOTH);
    await unstage(differenceAt(3, BASE, BOTH));
    expectStaged(EARLY);
  });

  test('an unsaved hunk is staged, and a hunk against an index that has changed since is not', async () => {
    const { stage, expectStaged } = await setUp(BASE);
    await stage(differenceAt(1, BASE, BOTH));
    await expect(stage(differenceAt(3, BASE, BOTH))).rejects.toThrow('has just changed in Git');
    expectStaged(EARLY);
  });
});
