import { isRunning } from './support/automation';
import { expect, test } from './support/test';

const BACKEND = `
export const pid = () => process.pid;
export function block(_, call) { call.emit(process.pid); for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); }
export const finish = (_, call) => new Promise((done) => { call.signal.onabort = () => done('finished'); call.emit(process.pid); });
export function crash() { process.exit(3); }
`;
const VIEW = `
import { Errors, IBackend } from 'mullion';
export class View {
  static inject = [IBackend];
  constructor(backend) {
    const isolated = backend.connect({ isolated: true });
    const begin = (name) => {
      const controller = new AbortController();
      let onEvent;
      const pid = new Promise((resolve) => (onEvent = resolve));
      const outcome = isolated[name](undefined, { signal: controller.signal, onEvent })
        .catch((error) => (Errors.isCancellation(error) ? 'cancelled' : error.message));
      return { pid, outcome, cancel: () => (controller.abort(), outcome) };
    };
    Object.assign(globalThis.kept, { shared: backend.connect(), isolated, begin });
  }
}`;

async function startWork(start, scratch) {
  const manifest = { backend: 'backend.ts', views: [{ id: 'work', name: 'Work', class: 'View' }] };
  const app = await start(scratch.plugin('work', manifest, VIEW, { 'backend.ts': BACKEND }));
  await app.showView('work');
  return app;
}

test('an isolated call that blocks holds up no other, and cancelling kills it', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/ended with code 3/);
  const app = await startWork(start, scratch);
  const seen = await app.run(async ({ kept: { begin, shared, isolated } }) => {
    const blocked = begin('block');
    const pids = [
      await blocked.pid,
      await shared.pid(),
      await isolated.pid(),
      await isolated.pid(),
    ];
    const finishing = begin('finish');
    await finishing.pid;
    const outcomes = [
      await finishing.cancel(),
      await blocked.cancel(),
      await begin('crash').outcome,
    ];
    return { pids, outcomes, sharedLater: await shared.pid() };
  });
  expect(new Set(seen.pids).size).toBe(3);
  expect(seen.outcomes).toEqual(['finished', 'cancelled', expect.stringContaining('code 3')]);
  expect(seen.sharedLater).toBe(seen.pids[1]);
  await expect.poll(() => isRunning(seen.pids[0])).toBe(false);
});

test('a ninth isolated call waits its turn, and no process outlives the app', async ({
  start,
  scratch,
}) => {
  const app = await startWork(start, scratch);
  const { pids, order } = await app.run(async ({ kept: { begin } }) => {
    const blocked = Array.from({ length: 8 }, () => begin('block'));
    const pids = await Promise.all(blocked.map(({ pid }) => pid));
    const order = [];
    const [dropped, ninth] = [begin('block'), begin('pid')];
    order.push(await dropped.cancel());
    await Promise.all([
      ninth.outcome.then(() => order.push('ninth')),
      blocked[0].cancel().then(() => order.push('first')),
    ]);
    return { pids, order };
  });
  expect(order).toEqual(['cancelled', 'first', 'ninth']);
  // Only the main process, which then cannot end the others.
  app.process.kill('SIGKILL');
  await expect.poll(() => pids.filter(isRunning)).toEqual([]);
});
