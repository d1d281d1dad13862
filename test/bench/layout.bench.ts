import fs from 'node:fs';
import { solve } from '../../shared/layout/solver';
import { GuardedSizeProvider } from '../../shared/layout/size-provider';
import { SWT } from '../../shared/layout/swt';
import { centre, drag, expect, test } from '../e2e/support/test';
import { bareApp, startBare } from './support/bare-app';
import { inTurns, median, reportRatio } from './support/measuring';

const MOVES = 120;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** In each of 30 frames the element gets another size: the time from then until the browser has laid all out. */
const resizing = (page, selector) => () =>
  page.evaluate(async (name) => {
    const target = document.querySelector(name);
    const costs = [];
    let laidOut;
    const now = () => document.body.offsetWidth && performance.now();
    // Observers are called in the order of their making, so this one comes after any of the page's.
    const observer = new ResizeObserver(() => laidOut?.(now()));
    observer.observe(target);
    for (let step = 0; step < 30; step++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      Object.assign(target.style, {
        flex: 'none',
        width: `${1790 - 16 * step}px`,
        height: `${990 - 8 * step}px`,
      });
      // The peers are told of the size, and Mullion learns it from the browser.
      const told = globalThis.layOut && (globalThis.layOut(), now());
      const observed = await new Promise((resolve) => (laidOut = resolve));
      costs.push((told ?? observed) - start);
    }
    observer.disconnect();
    return costs;
  }, selector);

async function startGrid(start, scratch, columns, rows) {
  const layout = {
    row: times(columns, (column) => ({
      column: times(rows, (row) => ({ views: [`grid:${column}-${row}`] })),
    })),
  };
  const manifest = {
    views: [{ id: 'grid', name: 'Part', class: 'View', allowMultiple: true }],
    perspectives: [{ id: 'grid', name: 'Grid', layout }],
  };
  const code = `import { Composite } from 'mullion';
    export class View { static inject = [Composite]; constructor(parent) { parent.element.append('content'); } }`;
  const app = await start(scratch.plugin('grid', manifest, code), '--perspective', 'grid');
  await app.resize(1800, 1000);
  await expect(app.part('grid')).toHaveCount(columns * rows);
  return app;
}

test('dragging a sash', async ({ start, scratch }) => {
  const side = (columns, rows) => async () => {
    fs.rmSync(scratch.path('user-data'), { recursive: true, force: true });
    const app = await startGrid(start, scratch, columns, rows);
    const from = await centre(
      app.window.locator('[role=separator][aria-orientation=horizontal]').first(),
    );
    await drag(app.window, from, { x: from.x, y: from.y + 4 }, { hold: true });
    const session = await app.window.context().newCDPSession(app.window);
    await session.send('Performance.enable');
    const spent = async () => {
      const { metrics } = await session.send('Performance.getMetrics');
      return metrics
        .filter(({ name }) => /^(Script|RecalcStyle|Layout)Duration$/.test(name))
        .reduce((sum, { value }) => sum + 1000 * value, 0);
    };
    const before = await spent();
    // Each move settles once the page has had it, which is one a frame.
    for (let step = 0; step < MOVES; step++)
      await app.window.mouse.move(from.x, from.y + 5 + (step % 30));
    const cost = ((await spent()) - before) / MOVES;
    await app.kill();
    return cost;
  };
  const { few, many } = await inTurns(3, { few: side(2, 2), many: side(16, 8) });
  reportRatio('Dragging a sash among 128 stacks, beside 4', median(many), median(few), 'ms', 1.5);
});

for (const [columns, rows, mostOfLumino] of [
  [4, 4, 1.1],
  [16, 8, 0.9],
]) {
  test(
    `resizing ${columns * rows} stacks`,
    { tag: '@quick' },
    async ({ start, scratch, display }) => {
      const app = await startGrid(start, scratch, columns, rows);
      const raised = (electron, measure) => async () => {
        await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].focus());
        return measure();
      };
      const sides = { mullion: raised(app.electron, resizing(app.window, '.m-page-area')) };
      const peers = [];
      for (const name of ['dockview', 'lumino']) {
        const peer = await startBare(bareApp(scratch, name, '', 'docks.js'), display.env);
        await peer.electron.evaluate(({ BrowserWindow }) =>
          BrowserWindow.getAllWindows()[0].setContentSize(1800, 1080),
        );
        await peer.window.evaluate((args) => globalThis.build(...args), [name, columns, rows]);
        await expect(peer.window.getByText('content').filter({ visible: true })).toHaveCount(
          columns * rows,
        );

        sides[name] = raised(peer.electron, resizing(peer.window, '#host'));
        peers.push(peer);
      }
      const costs = await inTurns(5, sides);
      for (const { electron } of peers) await electron.close();
      for (const name of ['dockview', 'lumino'])
        reportRatio(
          `Resizing ${columns * rows} stacks, beside ${name}`,
          median(costs.mullion),
          median(costs[name]),
          'ms',
          name === 'lumino' ? mostOfLumino : 1,
        );
    },
  );
}

test('the solver with FILL and WRAP on every part', async () => {
  const provider = {
    getSizeFlags: () => SWT.MIN | SWT.FILL | SWT.WRAP,
    computePreferredSize: (_width, available, across, preferred) =>
      Math.max(
        Math.ceil(2000 / Math.max(20, across)),
        Math.floor(Math.min(preferred, available) / 7) * 7,
      ),
  };
  let ids = 0;
  const tree = (count, horizontal) => {
    const base = { id: String(ids++), size: 100 * count };
    if (count === 1) return { ...base, kind: 'stack', parts: ['part'], placeholders: [] };
    return {
      ...base,
      kind: 'split',
      horizontal,
      children: [count >> 1, count - (count >> 1)].map((half) => tree(half, !horizontal)),
    };
  };
  const side = (count) => {
    const root = tree(count, true);
    const length = Math.round(200 * Math.sqrt(count));
    return () =>
      times(20, (step) => {
        const providers = {};
        const start = performance.now();
        solve(
          root,
          { x: length + step, y: length },
          (id) => (providers[id] ??= new GuardedSizeProvider(provider, console.error)),
        );
        return performance.now() - start;
      });
  };
  const { few, many } = await inTurns(20, { few: side(25), many: side(250) });
  reportRatio('The solver on 250 parts, beside 25', median(many), median(few), 'ms', 20);
});
