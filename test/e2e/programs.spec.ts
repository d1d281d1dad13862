import { spawnSync } from 'node:child_process';
import { servicesPlugin, withServices } from './support/startup';
import { expect, test } from './support/test';

const BACKEND = `
import { spawn } from 'node:child_process';
import { once } from 'node:events';
let written = 0;
export const writtenSoFar = () => written;
export async function flood(count, { writable }) {
  const writer = writable.getWriter();
  for (; written < count; written++) await writer.write(Buffer.alloc(16384, written));
  return 'done';
}
export async function invert(_, { readable, writable }) {
  const writer = writable.getWriter();
  for await (const chunk of readable) await writer.write(chunk.map((byte) => 255 - byte));
  throw Object.assign(new Error('the end'), { code: 'END' });
}
/** A program that ignores SIGTERM and has a child, and the same in a session of its own. */
export async function launch() {
  const pids = [false, true].map(async (detached) => {
    const child = spawn('sh', ['-c', 'trap "" TERM; sleep 600 & echo $!; wait'], { detached });
    return [child.pid, Number(await once(child.stdout, 'data'))];
  });
  return [process.pid, ...(await Promise.all(pids)).flat()];
}
export const crash = () => process.kill(process.pid, 'SIGKILL');
export function hang(_, call) { call.emit(); for (;;); }
`;
const pluginIn = (scratch) =>
  servicesPlugin(scratch, { backend: 'backend.ts' }, { 'backend.ts': BACKEND });
const launch = (app, trustedFolder?) =>
  app.run(
    ({ m, kept }, options) =>
      kept.site
        .get(m.IBackend)
        .connect()
        .launch(undefined, options)
        .catch(({ code }) => code),
    { trustedFolder },
  );
/** One that has ended may stay as a zombie where nothing collects orphans. */
const running = (pids) =>
  pids.filter((pid) =>
    /^[^Z]/.test(
      spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim(),
    ),
  );

test('a stream carries bytes both ways, and holds its writer back', async ({ start, scratch }) => {
  const app = await withServices(start(pluginIn(scratch)));
  await app.run(
    ({ m, kept }) => void (kept.flood = kept.site.get(m.IBackend).connectStreams().flood(500)),
  );
  await expect
    .poll(() => app.run(({ m, kept }) => kept.site.get(m.IBackend).connect().writtenSoFar()))
    .toBe(8);
  const seen = await app.run(async ({ m, kept }) => {
    const bytes = new Uint8Array(await new Response(kept.flood.readable).arrayBuffer());
    const { readable, writable, result } = kept.site.get(m.IBackend).connectStreams().invert();
    await new Blob([Uint8Array.of(0, 1, 255)]).stream().pipeTo(writable);
    const reader = readable.getReader();
    return [
      [
        bytes.length,
        bytes.every((byte, index) => byte === (index >> 14) % 256),
        await kept.flood.result,
      ],
      [...(await reader.read()).value],
      await Promise.all([reader.read(), result].map((each) => each.catch(({ code }) => code))),
    ];
  });
  expect(seen).toEqual([
    [500 * 16384, true, 'done'],
    [255, 254, 0],
    ['END', 'END'],
  ]);
});

test.describe(() => {
  test.skip(process.platform === 'win32', 'They run sh.');

  test('programs end with their backend: at a crash, a reload, and a kill of the app', async ({
    start,
    scratch,
    expectedErrors,
  }) => {
    expectedErrors.push(/backend of the plugin acme.any ended/);
    const app = await withServices(start(pluginIn(scratch)));
    const endings = [
      () =>
        app.run(({ m, kept }) =>
          kept.site
            .get(m.IBackend)
            .connect()
            .crash()
            .catch(() => {}),
        ),
      async () => {
        await app.run(({ m, kept }) => {
          const registry = kept.site.get(m.IPluginRegistry);
          delete kept.site;
          return registry.reload('acme.any');
        });
        await withServices(app);
      },
      // The main process alone, and with the backend too busy to notice.
      async () => {
        await app.run(
          ({ m, kept }) =>
            new Promise(
              (onEvent) => void kept.site.get(m.IBackend).connect().hang(undefined, { onEvent }),
            ),
        );
        app.process.kill('SIGKILL');
      },
    ];
    for (const end of endings) {
      const pids = await launch(app);
      expect(running(pids)).toHaveLength(5);
      await end();
      await expect.poll(() => running(pids)).toEqual([]);
    }
  });

  test('nothing runs for a folder until it is trusted, and withdrawing ends only its programs', async ({
    start,
    scratch,
  }) => {
    const [folder, inner, other] = ['w', 'w/inner', 'other'].map((name) => scratch.folder(name));
    const args = [folder, pluginIn(scratch)];
    let app = await withServices(start(other, '--trust-folder', pluginIn(scratch)));
    expect([await launch(app, inner), (await launch(app, other)).length]).toEqual(['UNTRUSTED', 5]);
    await app.run(({ m, kept, page }, path) => {
      const within = page.getActivePart().getSite().getAdapter(m.Composite).element;
      kept.answer = kept.site.get(m.IFolderTrust).request(path, 'It has hooks.', within);
    }, folder);
    await app.part('mullion.explorer').getByRole('button', { name: 'Trust Folder' }).click();
    expect(await app.run(({ kept }) => kept.answer)).toBe(true);
    await app.quit();

    app = await withServices(start(...args));
    expect(await launch(app, other)).toBe('UNTRUSTED');
    const [[, ...its], others] = [await launch(app, inner), await launch(app)];
    await app.choose('File', 'Folder Trust', `Withdraw Trust from ${folder}`);
    await expect.poll(() => running(its)).toEqual([]);
    expect(running(others)).toEqual(others);
    expect(await launch(app, inner)).toBe('UNTRUSTED');
    await expect
      .poll(async () => (await app.menu('File', 'Folder Trust')).items)
      .toEqual([`Trust ${folder}`]);
  });
});
