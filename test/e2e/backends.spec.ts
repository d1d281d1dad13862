import { expect, test } from './support/test';

const BACKEND = `
import { twice } from 'local-package';
export function count(to, call) {
  for (let number = 1; number <= to; number++) call.emit(number);
  return { twice: twice(to), pid: process.pid };
}
let aborted = 0;
export const wait = (_, call) => new Promise((done) => { call.signal.onabort = () => done(aborted++); call.emit('waiting'); });
export const abortedSoFar = () => aborted;
export function fail() { throw new Error('no luck'); }
export function crash() { process.exit(3); }
`;
const VIEW = `
import { IBackend } from 'mullion';
export class View { static inject = [IBackend]; constructor(backend) { globalThis.kept.remote = backend.connect(); } }
`;

test('a backend has calls, events and cancellation, and starts again after a crash', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/backend of the plugin acme.work ended with code 3/);
  const manifest = {
    backend: 'backend.ts',
    views: [{ id: 'acme.work', name: 'Work', class: 'View' }],
  };
  const files = {
    'backend.ts': BACKEND,
    'node_modules/local-package/index.js': 'exports.twice = (n) => 2 * n;',
  };
  const app = await start(scratch.plugin('acme.work', manifest, VIEW, files));
  const seen = await app.run(async ({ page, kept, m }) => {
    await page.showView('acme.work');
    const events = [];
    const first = await kept.remote.count(3, { onEvent: (event) => events.push(event) });
    const controller = new AbortController();
    const waiting = kept.remote.wait(undefined, {
      signal: controller.signal,
      onEvent: () => controller.abort(),
    });
    const cancelled = await waiting.catch((error) => error.status.severity === m.IStatus.CANCEL);
    const aborted = await kept.remote.abortedSoFar();
    const failures = [];
    for (const name of ['fail', 'cuont', 'crash'])
      failures.push(await kept.remote[name]().catch((error) => error.message));
    return { events, first, cancelled, aborted, failures, second: await kept.remote.count(0) };
  });
  expect(seen).toMatchObject({
    events: [1, 2, 3],
    first: { twice: 6 },
    cancelled: true,
    aborted: 1,
  });
  expect(seen.failures).toEqual([
    'no luck',
    expect.stringContaining('Did you mean "count"?'),
    expect.stringContaining('code 3'),
  ]);
  expect(seen.second.pid).not.toBe(seen.first.pid);
  await expect(app.window.getByRole('alert')).toContainText('ended with code 3');

  await app.quit();
  await expect(async () => expect(() => process.kill(seen.second.pid, 0)).toThrow()).toPass();
});

test('a backend talks to a program through mullion/backend, with no package of its own', async ({
  start,
  scratch,
}) => {
  const backend = `
    import { readMessages, startProgram, whenEnded, writeMessage } from 'mullion/backend';
    export async function echo(message, call) {
      const cat = await call.findProgram('cat');
      const child = startProgram(cat.file, [], { env: cat.env });
      const ended = whenEnded(child);
      const answer = new Promise((onMessage, onFault) => readMessages(child.stdout, { onMessage, onFault }));
      await writeMessage(child.stdin, JSON.stringify(message));
      child.stdin.end();
      return [await answer, (await ended).description];
    }`;
  const views = [{ id: 'acme.work', name: 'Work', class: 'View' }];
  const app = await start(
    scratch.plugin('acme.work', { backend: 'backend.ts', views }, VIEW, { 'backend.ts': backend }),
  );
  const answer = await app.run(async ({ page, kept }) => {
    await page.showView('acme.work');
    return kept.remote.echo({ text: 'é' });
  });
  expect(answer).toEqual([{ text: 'é' }, 'exited with code 0']);
});
