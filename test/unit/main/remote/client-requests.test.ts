import { withoutGitCommand } from '../../../../main/cli/wait';
import { progressConverter, toolOf } from '../../../../main/cli/mcp/tools';
import { workbenchFor } from '../../../../main/remote/client-requests';
import { withoutSecrets } from '../../../../main/remote/secret-filter';

const callAs = (agent) => ({ kind: 'call', commandId: 'a', caller: { workingFolder: '/', agent } });

test('a client cannot pass for the command line, or for another connection', async () => {
  const request = jest.fn();
  const client = workbenchFor(7, { request }, () => []);
  await expect(client.request(callAs(undefined))).rejects.toThrow(
    'not one that this version of the app knows',
  );
  await client.request(callAs({ connection: 1, name: 'A"\n2030 ERROR\u202e' }));
  expect(request.mock.calls.map(([{ caller }]) => caller.agent)).toEqual([
    { connection: 7, name: 'A 2030 ERROR' },
  ]);
});

test('secrets are masked in progress and in errors, which keep their code', async () => {
  const request = async (_request, { onProgress }) => {
    onProgress({ message: 'Using hunter2' });
    throw Object.assign(new Error('hunter2 is wrong.'), { code: 'EAUTH' });
  };
  const onProgress = jest.fn();
  const answer = workbenchFor(1, { request }, () => ['hunter2']).request(callAs({ name: 'A' }), {
    onProgress,
  });
  await expect(answer).rejects.toMatchObject({ message: '[secret] is wrong.', code: 'EAUTH' });
  expect(onProgress.mock.calls).toEqual([[{ message: 'Using [secret]' }]]);
});

test('a secret is found in keys, in addresses and in JSON text, and a short one only by itself', () => {
  const value = {
    'p@ss "w"': ['db://a:p%40ss%20%22w%22@b', '{"a":"p@ss \\"w\\""}', 'pin', 'spine', '', 5],
  };
  expect(withoutSecrets(value, ['p@ss "w"', 'pin', ''])).toEqual({
    '[secret]': ['db://a:[secret]@b', '{"a":"[secret]"}', '[secret]', 'spine', '', 5],
  });
});

test('a tool does not tell the default of a password', () => {
  const properties = {
    user: { default: 'admin' },
    password: { format: 'password', default: 'hunter2' },
  };
  expect(
    toolOf({ id: 'a.b', label: 'B', parameters: { type: 'object', properties } }).inputSchema
      .properties,
  ).toEqual({
    user: { default: 'admin' },
    password: { format: 'password' },
  });
});

test('the progress of a tool always grows, as the protocol demands', () => {
  const convert = progressConverter();
  const values = [undefined, 0, 0.5, 0.2, undefined, 1, 1].map(
    (fraction) => convert({ fraction }).progress,
  );
  expect(values.filter((value, index) => value <= values[index - 1])).toEqual([]);
  expect([values[0], values[2], values[5]]).toEqual([0, 50, 100]);
});

test('an app that git starts does not inherit the variables of that one commit', () => {
  const env = {
    GIT_INDEX_FILE: '.git/index.lock',
    GIT_AUTHOR_DATE: '@1',
    GIT_SSH: 'ssh',
    HOME: '/h',
  };
  expect(withoutGitCommand(env)).toEqual({ GIT_SSH: 'ssh', HOME: '/h' });
});

test('--wait can name files of a plugin’s file system, but no relative path', async () => {
  const request = jest.fn();
  const client = workbenchFor(1, { request }, () => []);
  const opening = (path) => ({
    kind: 'open',
    waits: true,
    request: { folders: [], files: [{ path }], diffs: [{ left: path, right: path }] },
  });
  await client.request(opening('acme://host/a.txt'));
  await expect(client.request(opening('a.txt'))).rejects.toThrow('not one that this version');
  expect(request.mock.calls.map(([sent]) => sent)).toEqual([opening('acme://host/a.txt')]);
});
