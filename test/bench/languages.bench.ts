import { numbered } from '../e2e/support/habits';
import { faultyServer, serverStatus } from '../e2e/support/languages';
import { expect, test } from '../e2e/support/test';
import {
  installProbes,
  inTurns,
  median,
  report,
  reportRatio,
  watchFrames,
} from './support/measuring';
import { typing } from './support/typing';

const FRAME_MS = 16.7;
const CODE = numbered(
  2000,
  (number) => `export function name${number}(a: number) { return a * ${number}; }`,
);

async function startOnCode(start, scratch) {
  const folder = scratch.folder('w', { 'a.ts': `\n${CODE}\n` });
  const app = await start(folder, `${folder}/a.ts`);
  await expect(serverStatus(app)).toHaveText('TypeScript: running');
  return app;
}

test('typing with a language server', async ({ start, scratch }) => {
  const app = await startOnCode(start, scratch);
  const type = await typing(app.electron, app.window);
  const side = (isOn) => async () => {
    await app.run(
      ({ m, get }, on) => get(m.IPluginRegistry).setEnabled('mullion.typescript', on),
      isOn,
    );
    await expect(serverStatus(app)).toHaveText(isOn ? ['TypeScript: running'] : []);
    await app.text().press('Escape');
    await app.text().press('Enter');
    return type();
  };
  const times = await inTurns(5, { with: side(true), without: side(false) });
  reportRatio(
    'Keystroke to frame, with a language server',
    median(times.with),
    median(times.without),
    'ms',
    1.1,
  );
});

test('completion from a language server', async ({ start, scratch }) => {
  const app = await startOnCode(start, scratch);
  await installProbes(app.window);
  await app.window.keyboard.type('Math.');
  await expect(app.window.getByRole('option').first()).toBeVisible();
  await app.window.evaluate(() => {
    const { stringify, parse } = JSON;
    const marks = (globalThis.marks = {});
    addEventListener('keydown', ({ timeStamp }) => (marks.key = timeStamp), true);
    JSON.stringify = (value, ...rest) => {
      if (value?.method === 'textDocument/completion')
        Object.assign(marks, { id: value.id, asked: performance.now() });
      return stringify(value, ...rest);
    };
    JSON.parse = (...args) => {
      const [now, value] = [performance.now(), parse(...args)];
      if (value?.result && value.id === marks.id) marks.answered = now;
      return value;
    };
    new MutationObserver(() => {
      if (marks.answered && document.querySelector('.cm-tooltip-autocomplete'))
        marks.shown ??= globalThis.afterFrame().then(() => performance.now());
    }).observe(document.body, { childList: true, subtree: true });
  });
  const extra = [];
  for (let round = 0; round < 21; round++) {
    await app.window.keyboard.press('Escape');
    await expect(app.window.getByRole('option')).toHaveCount(0);
    await app.window.evaluate(
      () => void Object.assign(globalThis.marks, { answered: undefined, shown: undefined }),
    );
    await app.window.keyboard.press('Control+Space');
    await app.window.waitForFunction(() => globalThis.marks.shown !== undefined, undefined, {
      polling: 100,
    });
    extra.push(
      await app.window.evaluate(async () => {
        const { key, asked, answered, shown } = globalThis.marks;
        return (await shown) - key - (answered - asked);
      }),
    );
  }
  report('Completion, beyond the server’s answer', median(extra), 'ms', FRAME_MS);
});

test('10,000 diagnostics', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': numbered(10_000) });
  const app = await start(folder, `${folder}/a.txt`, faultyServer(scratch, 'many'));
  await expect(serverStatus(app)).toHaveText('Faulty: running');
  const problems = await app.showView('mullion.problems');
  const longest = [];
  for (let round = 0; round < 5; round++) {
    const before = await problems.textContent();
    await app.text().focus();
    const longestFrame = await watchFrames(app.window);
    await app.window.keyboard.type('x');
    await app.window.waitForFunction(
      (text) => document.querySelector('[data-part-id="mullion.problems"]').textContent !== text,
      before,
      { polling: 200 },
    );
    longest.push(await longestFrame());
  }
  report('10,000 diagnostics, the longest frame', median(longest), 'ms', 50);
});
