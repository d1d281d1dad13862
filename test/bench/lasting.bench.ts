import { EVENT_CHANNEL } from '../../shared/ipc/contract';
import { expect, test } from '../e2e/support/test';
import { megabytesOf } from './support/cold-start';
import { pause, report } from './support/measuring';

/** What the window holds once all that can go has gone. */
async function holdings(app) {
  const session = await app.window.context().newCDPSession(app.window);
  await pause(6000);
  // The window drops its caches once after its start, so it must do so for both readings.
  await app.inMain(
    ({ BrowserWindow }, channel) =>
      BrowserWindow.getAllWindows()[0].webContents.send(channel, 'releaseMemory', []),
    EVENT_CHANNEL,
  );
  await pause(1000);
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const {
    usedSize,
    embedderHeapUsedSize = 0,
    backingStorageSize = 0,
  } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return {
    nodes,
    listeners: jsEventListeners,
    heap: (usedSize + embedderHeapUsedSize + backingStorageSize) / 2 ** 20,
    whole: megabytesOf(app.process.pid),
  };
}

/** @param work does it so many times. The first few do not count, since they load code. */
async function reportGrowth(what, app, count, work) {
  await work(20);
  const before = await holdings(app);
  await work(count);
  const after = await holdings(app);
  report(`${what}, the growth of the window’s heap`, after.heap - before.heap, 'MB', 10);
  report(`${what}, the growth of all processes`, after.whole - before.whole, 'MB', 10);
  for (const kind of ['nodes', 'listeners'])
    report(`${what}, left behind`, after[kind] - before[kind], kind, 0);
}

test('opening and closing 1,000 editors', async ({ start, scratch }) => {
  const files = Object.fromEntries(
    Array.from({ length: 1020 }, (_, index) => [`f/${index}.txt`, `line ${index}\n`.repeat(200)]),
  );
  const folder = scratch.folder('w', { 'kept.txt': 'kept', ...files });
  const app = await start(folder, `${folder}/kept.txt`);
  await reportGrowth('1,000 editors', app, 1000, (count) =>
    app.run(
      async ({ page, kept }, [where, times]) => {
        for (let turn = 0; turn < times; turn++) {
          const editor = await page.openEditor(
            `${where}/f/${(kept.next = (kept.next ?? -1) + 1)}.txt`,
          );
          while (!document.activeElement?.textContent.startsWith(`line ${kept.next}`))
            await new Promise(requestAnimationFrame);
          await new Promise((resolve) => requestAnimationFrame(() => requestIdleCallback(resolve)));
          await page.closeEditor(editor, false);
        }
      },
      [folder, count],
    ),
  );
});

test('200 reloads of a plugin', async ({ start, scratch }) => {
  const code = `import './a.css';
    import { Composite, injectable, IPreferenceStore, TreeViewer } from 'mullion';
    @injectable() export class View {
      constructor(parent: Composite, preferences: IPreferenceStore) {
        preferences.onDidChange(() => this);
        new TreeViewer(parent, { label: 'A', getChildren: () => ['row'], hasChildren: () => false, getKey: String, getLabel: (text) => ({ text }) });
      }
    }`;
  const app = await start(
    scratch.plugin('small', { views: [{ id: 'small', name: 'Small', class: 'View' }] }, code, {
      'a.css': '.a { color: red }',
    }),
  );
  await app.showView('small');
  await reportGrowth('200 reloads', app, 200, async (count) => {
    for (let turn = 0; turn < count; turn++) {
      await app.run(({ m, get }) => get(m.IPluginRegistry).reload('small'));
      await expect(app.part('small')).toHaveText('row');
    }
  });
});
