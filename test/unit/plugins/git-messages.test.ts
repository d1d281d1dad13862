// With the real git. GIT_DEFAULT_REF_FORMAT=reftable has one of 2.45 or later run these on that format.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as backend from '../../../plugins/git/backend';
import { Draft } from '../../../plugins/git/model/draft';
import { readOperation } from '../../../plugins/git/model/operation';
import { Template } from '../../../plugins/git/model/template';
import { Repo } from '../../fixtures/repository';

let repo;
const git = (args, { input } = {}) =>
  backend.read(repo.request(args, input), {
    signal: new AbortController().signal,
    aliasOf: (folder) => folder,
  });
const workspace = {
  // As with reftable, where a ref is no file.
  list: async (folder) =>
    fs.readdirSync(folder, { withFileTypes: true }).filter((each) => each.isDirectory()),
  readText: (file) => fs.promises.readFile(file, 'utf8'),
  watchFile: () => ({ dispose: () => undefined }),
};
const operation = () => readOperation(git, repo.path('.git'), workspace);
const stopAt = (...args) => expect(() => repo.git(...args)).toThrow();

beforeEach(() => (repo = Repo.make(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-git-')))));
afterEach(() => fs.rmSync(repo.root, { recursive: true }));

describe('an operation', () => {
  beforeEach(() => {
    repo.commit('Base', { a: 'base', b: 'base' });
    repo.git('switch', '-c', 'other');
    repo.commit('#12 First\n\n# A heading', { a: 'theirs' });
    repo.commit('Second', { b: 'theirs' });
    repo.git('switch', 'main');
    repo.commit('Ours', { a: 'ours' });
  });

  test.each([
    ['core.commentChar', '#'],
    ['core.commentChar', ';'],
    ['commit.cleanup', 'scissors'],
  ])('proposes its message without git’s comments, with %s %s', async (name, value) => {
    repo.git('config', name, value);
    stopAt('cherry-pick', 'other~');
    expect(await operation()).toMatchObject({
      command: 'cherry-pick',
      message: '#12 First\n\n# A heading',
    });
    repo.git('cherry-pick', '--abort');
    stopAt('merge', 'other', '-m', 'Join');
    expect(await operation()).toMatchObject({ command: 'merge', message: 'Join' });
  });

  test.each([
    ['cherry-pick', 'other~', 'other'],
    ['revert', 'other~', 'main'],
  ])('lasts from one commit of a %s to the next', async (command, ...commits) => {
    stopAt(command, ...commits);
    expect(await operation()).toMatchObject({ command, stop: repo.git('rev-parse', 'other~') });
    repo.commit('Resolved', { a: 'ours', c: 'new' });
    expect(await operation()).toMatchObject({ command, between: 'committed' });
    repo.git(command, '--continue');
    expect(await operation()).toBeUndefined();
  });

  test('knows of a commit that local changes have kept out', async () => {
    repo.write({ b: 'local' });
    stopAt('cherry-pick', 'other', 'other~');
    expect(await operation()).toMatchObject({ command: 'cherry-pick', between: 'not applied' });
  });

  test('is not mistaken for a branch with the name of its ref', async () => {
    repo.git('branch', 'CHERRY_PICK_HEAD');
    expect(await operation()).toBeUndefined();
    stopAt('cherry-pick', 'other~');
    expect(await operation()).toMatchObject({ command: 'cherry-pick' });
  });
});

describe('a template', () => {
  const read = async (file) => {
    repo.git('config', 'commit.template', file);
    const template = new Template(repo.root, git, workspace, () => undefined);
    await template.read();
    return template;
  };

  test.each([
    ['#', '# Say why\nRefs: \n', 'Refs: '],
    ['#', '\r\n# Subject\r\n\r\nRefs: \r\n\r\n# End', '\n\nRefs: '],
    ['#', '# Only\n\n# comments\n', ''],
    ['#', 'A\n# ------------------------ >8 ------------------------\nHelp\n', 'A'],
    [';', '; Say why\n#\n ; kept\n', '#\n ; kept'],
    ['auto', '# Say why\nRefs: \n', 'Refs: '],
  ])('with the comment sign %s, %j', async (sign, content, text) => {
    repo.git('config', 'core.commentChar', sign);
    repo.write({ 'in/template': content });
    expect(await read('in/template')).toMatchObject({ text, failure: undefined });
  });

  test('may be named from the home folder, and one that cannot be read says why', async () => {
    repo.write({ template: 'Refs: ' });
    expect((await read(`~/${path.relative(os.homedir(), repo.path('template'))}`)).text).toBe(
      'Refs: ',
    );
    for (const file of ['missing', '~no-such-user/template'])
      expect(await read(file)).toMatchObject({ text: '', failure: expect.stringContaining(file) });
  });

  test('is no message and no draft until it is filled in, and never replaces one', async () => {
    const stored = new Map();
    const draft = new Draft('/w', {
      get: async () => undefined,
      set: async (key, value) => stored.set(key, value),
    });
    const state = () => [draft.text, draft.message, stored.get('message:/w')];
    draft.setTemplate('Refs: ');
    await draft.set('Refs:\n');
    expect(state()).toEqual(['Refs:\n', '', undefined]);
    draft.setTemplate('Fixes: ');
    expect(state()).toEqual(['Fixes: ', '', undefined]);
    await draft.set('');
    expect(draft.text).toBe('');
    await draft.set('Fixes: 1');
    draft.setTemplate('Closes: ');
    expect(state()).toEqual(['Fixes: 1', 'Fixes: 1', 'Fixes: 1']);
    await draft.set(undefined);
    expect(state()).toEqual(['Closes: ', '', undefined]);
  });
});
