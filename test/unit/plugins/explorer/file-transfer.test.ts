import { Notifications } from '../stand-ins';
import { FileTransfer } from '../../../../plugins/explorer/file-transfer';
import { MoveFollower } from '../../../../plugins/explorer/move-follower';

test('a move during which the view closes still shows its failures, and working sets follow it', async () => {
  let isClosed = false;
  const workspace = {
    async move(from) {
      if (from === '/w/locked') throw new Error('It is locked.');
      isClosed = true;
    },
  };
  const monitor = { signal: new AbortController().signal, report: () => undefined };
  const progress = { run: (_label, work) => work(monitor) };
  const notifications = new Notifications();
  const sets = { getWorkingSets: () => [{ name: 'S', paths: ['/w/a'] }], addWorkingSet: jest.fn() };
  const undo = { recordMoves: () => undefined };
  const transfer = new FileTransfer(
    workspace,
    progress,
    notifications,
    undo,
    new MoveFollower(sets),
  );
  const files = { viewer: { isDisposed: () => isClosed } };

  const left = await transfer.run(
    ['/w/locked', '/w/a'],
    { top: '/w', folder: '/w/to' },
    'move',
    files,
  );

  expect([left, notifications.texts]).toEqual([['/w/locked'], ['It is locked.']]);
  expect(sets.addWorkingSet.mock.calls).toEqual([[{ name: 'S', paths: ['/w/to/a'] }]]);
});
