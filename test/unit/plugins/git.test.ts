import { Chunk } from '@codemirror/merge';
import { Text } from '@codemirror/state';
import fc from 'fast-check';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { differenceOf } from '../../../plugins/compare/difference';
import { diffByLines } from '../../../plugins/compare/line-diff';
import * as backend from '../../../plugins/git/backend';
import { ProgressLines } from '../../../plugins/git/backend/progress-lines';
import { findConflicts } from '../../../plugins/git/model/conflicts';
import { Graph } from '../../../plugins/git/model/graph';
import { History } from '../../../plugins/git/model/history';
import { readCommit } from '../../../plugins/git/model/log';
import { marksByPath } from '../../../plugins/git/model/marks';
import { validateBranchName } from '../../../plugins/git/model/refs';
import { splice } from '../../../plugins/git/model/splice';
import { isIgnored, MAX_CHANGES, parseStatus, readStatus } from '../../../plugins/git/model/status';
import { Repo } from '../../fixtures/repository';

const { signal } = new AbortController();
let repo;
const git = (args, { input } = {}) =>
  backend.read(repo.request(args, input), { signal, aliasOf: (folder) => folder });
const place = () => ({ root: repo.root, gitDir: repo.path('.git') });

beforeEach(() => (repo = Repo.make(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-git-')))));
afterEach(() => fs.rmSync(repo.root, { recursive: true }));

test('a status has each kind of change, and marks the folders above by the gravest', async () => {
  repo.commit('First', {
    'a/b/two  spaces ': '1',
    'a/old': 'moved text',
    gone: '3',
    '.gitignore': 'out\n*.o',
  });
  repo.git('mv', 'a/old', 'a/? new');
  repo.write({
    'a/b/two  spaces ': '2',
    'a/? new': 'moved text!',
    gone: null,
    'n/ew': '',
    'out/x/y': '',
    'n/x.o': '',
  });
  Repo.make(repo.path('inner'));
  const status = await readStatus(git, true);
  expect(status).toMatchObject({
    branch: 'main',
    changes: {
      staged: [{ code: 'R', path: 'a/? new', from: 'a/old' }],
      unstaged: [
        { code: 'M', path: 'a/? new', from: undefined },
        { path: 'a/b/two  spaces ' },
        { code: 'D', path: 'gone' },
      ],
      untracked: [
        { path: 'inner', kind: 'repository' },
        { path: 'n/ew', kind: 'file' },
      ],
    },
  });
  expect(['out/x/y', 'n/x.o', 'n', 'outer'].map((each) => isIgnored(status, each))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(['a', 'a/b', 'n'].map((each) => marksByPath(status).get(each).tone)).toEqual([
    'changed',
    'changed',
    'added',
  ]);
});

test('past the limit, a status keeps only its conflicts', () => {
  const { changes, isCut } = parseStatus(
    `${'? a\0'.repeat(MAX_CHANGES + 5)}u UU N... 1 1 1 1 a b c late\0`,
  );
  expect([isCut, changes.untracked.length, changes.conflicted[0].path]).toEqual([
    true,
    MAX_CHANGES,
    'late',
  ]);
});

test('a history is read in pages whatever the user’s settings, and a merge has its first parent’s differences', async () => {
  repo.addCommits(130);
  repo.git('switch', '-c', 'side', 'HEAD~');
  repo.commit('M', { 'side.txt': '' });
  repo.git('switch', 'main');
  repo.git('merge', 'side');
  for (const setting of [
    'color.ui always',
    'log.showSignature true',
    'log.follow true',
    'i18n.logOutputEncoding UTF-16',
  ])
    repo.git('config', ...setting.split(' '));
  const history = new History(git, { tips: ['HEAD'] }, signal);
  await Promise.all([history.readMore(), history.readMore()]);
  expect([history.rows.length, history.isComplete]).toEqual([100, false]);
  await history.readMore();
  expect([history.rows.length, history.isComplete, history.rows.at(-1).subject]).toEqual([
    132,
    true,
    'Commit 1',
  ]);
  expect(history.rows.slice(0, 4).map(({ graph }) => graph)).toEqual([
    { lane: 0, above: [], below: [0, 1], passing: [] },
    { lane: 1, above: [1], below: [1], passing: [0] },
    { lane: 0, above: [0], below: [0], passing: [1] },
    { lane: 0, above: [0, 1], below: [0], passing: [] },
  ]);
  expect((await readCommit(git, history.rows[0].id)).files).toEqual([
    { code: 'A', path: 'side.txt' },
  ]);
  expect((await readCommit(git, history.rows.at(-1).id)).files).toEqual([
    { code: 'A', path: 'file1.txt' },
  ]);
});

test('every line that leaves a row of the graph enters the next, and none is left, in any order of commits', () => {
  const parents = fc.array(fc.uniqueArray(fc.nat(11), { maxLength: 3 }), {
    minLength: 12,
    maxLength: 12,
  });
  const sorted = (...lists) => [...new Set(lists.flat())].sort();
  fc.assert(
    fc.property(parents, (all) => {
      const graph = new Graph();
      let open = [];
      for (const [id, own] of all.entries()) {
        const { above, below, passing } = graph.place(String(id), own.map(String));
        expect(sorted(above, passing)).toEqual(open);
        open = sorted(below, passing);
      }
      expect(open).toEqual([]);
    }),
    { seed: 1 },
  );
});

test('taking each difference in turn gives the other text, with any line ends', () => {
  const text = fc
    .array(fc.constantFrom('a', 'bb', 'c d', '\n', '\r\n', 'x\n'), { maxLength: 25 })
    .map((pieces) => pieces.join(''));
  const plain = (raw) => raw.replaceAll('\r\n', '\n');
  fc.assert(
    fc.property(text, text, (left, right) => {
      const [a, b] = [left, right].map(plain);
      const chunks = Chunk.build(Text.of(a.split('\n')), Text.of(b.split('\n')), {
        override: diffByLines,
      });
      const differences = chunks.map((chunk) => differenceOf(chunk, a, b));
      expect(
        plain(
          differences.reduceRight(
            (target, each) => splice(target, each.left, right, each.right),
            left,
          ),
        ),
      ).toBe(b);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(splice('a\r\nb\nc\r\n', { from: 2, to: 4 }, 'x\r\ny\r\n', { from: 2, to: 4 })).toBe(
    'a\r\ny\r\nc\r\n',
  );
});

test.each([
  ['<<<<<<< a\n1\n=======\n2\n>>>>>>> b', [['1\n', '2\n']]],
  ['<<<<<<< a\n||||||| base\n0\n=======\n2\n>>>>>>> b\n', [['', '2\n']]],
  ['<<<<<<<<< a\nTitle\n=======\n=========\n2\n>>>>>>>>> b\n', [['Title\n=======\n', '2\n']]],
  ['Title\n=======\n>>>>>>> b\n<<<<<<< a\n1\n', []],
  [' <<<<<<< a\n1\n=======\n2\n>>>>>>> b', []],
])('the conflicts of %j', (text, sides) => {
  const found = findConflicts(text).map(({ current, incoming }) =>
    [current, incoming].map(({ from, to }) => text.slice(from, to)),
  );
  expect(found).toEqual(sides);
});

test('a branch’s name is judged as git judges it', async () => {
  for (const name of [
    'a/b',
    'é',
    'a.b',
    'a@b',
    '-x',
    'a..b',
    'a b',
    'a/',
    '/a',
    'a//b',
    'a/.b',
    'a.',
    'a.lock',
    'a.lock/b',
    'a@{1}',
    'a~',
    'a\\b',
    'HEAD',
  ])
    expect([name, validateBranchName(name) === undefined]).toEqual([
      name,
      (await git(['check-ref-format', '--branch', name])).code === 0,
    ]);
});

test('progress is told apart from git’s other words, wherever the output is cut', () => {
  const said =
    'Réception d’objets:  50% (1/2)\rRéception d’objets: 100% (2/2), fait.\n\x1b[31mfatal\x1b[m: non\r\n';
  for (let cut = 1; cut < said.length; cut++) {
    const fractions = [];
    const lines = new ProgressLines(({ fraction }) => fractions.push(fraction));
    for (const piece of [said.slice(0, cut), said.slice(cut)]) lines.add(piece);
    expect([lines.words, fractions.at(-1)]).toEqual(['fatal: non', 1]);
  }
});

test('kept files come back with their modes and links, and so does what stood in their way', async () => {
  repo.write({ 'run.sh': 'mine', 'was-file/inner': 'inner', 'was-folder': 'now a file' });
  fs.chmodSync(repo.path('run.sh'), 0o755);
  fs.symlinkSync('nowhere', repo.path('link'));
  const paths = ['run.sh', 'link', 'was-file', 'was-folder/x', 'deleted'];
  const id = await backend.keep({ ...place(), paths });
  await backend.remove({ ...place(), paths });
  repo.write({ 'run.sh': 'later', 'was-file': '', 'was-folder/x': '', deleted: '' });

  await backend.restore({ ...place(), id });
  expect(
    ['run.sh', 'was-file/inner', 'was-folder', 'deleted'].map((name) => repo.read(name)),
  ).toEqual(['mine', 'inner', 'now a file', undefined]);
  expect([
    fs.readlinkSync(repo.path('link')),
    fs.statSync(repo.path('run.sh')).mode & 0o777,
  ]).toEqual(['nowhere', 0o755]);
  const overwritten = (await backend.listBackups(place())).find((each) => each.id !== id);
  await backend.restore({ ...place(), id: overwritten.id });
  expect(repo.read('run.sh')).toBe('later');
});

test('version 1 of the kept files is restored however old, and then the old ones alone are cleared', async () => {
  const record = (version, paths) => JSON.stringify({ version, time: 1, paths });
  repo.write({
    '.git/mullion-discarded/one/discarded.json': record(1, ['a/b.txt']),
    '.git/mullion-discarded/one/0': 'kept',
    '.git/mullion-discarded/old/discarded.json': record(1, []),
    '.git/mullion-discarded/later/discarded.json': record(2, []),
    '.git/mullion-discarded/outside/discarded.json': record(1, ['../x']),
  });
  expect((await backend.listBackups(place())).map(({ id }) => id).sort()).toEqual(['old', 'one']);
  await backend.restore({ ...place(), id: 'one' });
  expect(repo.read('a/b.txt')).toBe('kept');
  expect(fs.readdirSync(repo.path('.git/mullion-discarded')).slice(1)).toEqual([
    'later',
    'one',
    'outside',
  ]);
});
