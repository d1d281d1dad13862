import fs from 'node:fs';
import { RecoveryStore } from '../../../../main/store/recovery-store';
import { scratch } from '../../scratch';

const snapshot = {
  input: { kind: 'file', path: '/a.txt' },
  format: { encoding: 'utf-8', byteOrderMark: false },
  stamp: '',
  text: 'a\udcff\r\n',
};
const edits = [{ from: 0, to: 0, insert: 'line\n' }];

test('a copy that a crash cut short opens with all its whole changes', async () => {
  const folder = scratch();
  const store = new RecoveryStore(folder, jest.fn());
  await store.write('one', snapshot);
  await store.append('one', [edits, edits]);
  fs.truncateSync(
    `${folder}/recovery/one.jsonl`,
    fs.statSync(`${folder}/recovery/one.jsonl`).size - 5,
  );
  expect(await store.load()).toEqual([{ id: 'one', snapshot, changes: [edits] }]);
});

test('a copy from a newer version is set aside, and the user is told', async () => {
  const folder = scratch({ 'recovery/one.jsonl': '{"version":2}\n' });
  const tell = jest.fn();
  expect(await new RecoveryStore(folder, tell).load()).toEqual([]);
  expect(tell).toHaveBeenCalledWith(expect.stringContaining('is from a newer version'));
  expect(fs.readdirSync(`${folder}/recovery`)).toEqual(['one.set-aside.jsonl']);
});
