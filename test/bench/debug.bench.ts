import {
  breakAt,
  launchFile,
  output,
  PYTHON,
  startWith,
  stopLine,
  variable,
} from '../e2e/support/debug';
import { expect, test } from '../e2e/support/test';
import { megabytesOf } from './support/cold-start';
import { installProbes, median, pause, report, watchFrames } from './support/measuring';
import { answer } from '../e2e/support/explorer';

const FRAME_MS = 16.7;
const COUNTING = `def count():\n${Array.from({ length: 40 }, (_, index) => `    number = ${index + 100}\n`).join('')}count()\n`;

test('from a stop to the screen', async ({ start, scratch }) => {
  const app = await startWith(start, scratch, { 'main.py': COUNTING, ...launchFile(PYTHON) });
  await breakAt(app, 2);
  await app.runCommand('mullion.debug.start');
  await expect(stopLine(app)).toContainText('100');
  await installProbes(app.window);
  await app.window.evaluate(() => {
    const { stringify, parse } = JSON;
    const marks = (globalThis.marks = {});
    const isNeeded = (value) => ['stackTrace', 'scopes', 'variables'].includes(value?.command);
    JSON.stringify = (value, ...rest) => {
      if (isNeeded(value)) marks[value.command] = performance.now();
      return stringify(value, ...rest);
    };
    JSON.parse = (...args) => {
      const [now, value] = [performance.now(), parse(...args)];
      if (value?.event === 'stopped') Object.assign(marks, { stopped: now, waited: 0 });
      if (isNeeded(value)) marks.waited += now - marks[value.command];
      return value;
    };
    const textOf = (selector) => document.querySelector(selector)?.textContent ?? '';
    new MutationObserver(() => {
      if (
        textOf('[data-stop]').includes(marks.number + 1) &&
        textOf('.debug-variables').includes(marks.number)
      )
        marks.shown ??= globalThis.afterFrame().then(() => performance.now());
    }).observe(document.body, {
      childList: true,
      subtree: true,
      characterData: true,
      attributes: true,
    });
  });
  const extra = [];
  for (let number = 100; number < 121; number++) {
    await app.window.evaluate(
      (each) => void Object.assign(globalThis.marks, { number: each, shown: undefined }),
      number,
    );
    await app.window.keyboard.press('F10');
    await pause(600);
    extra.push(
      await app.window.evaluate(
        async ({ marks } = globalThis) => (await marks.shown) - marks.stopped - marks.waited,
      ),
    );
  }
  report(
    'From a stop to the line and the variables, beyond the adapter’s answers',
    median(extra),
    'ms',
    2 * FRAME_MS,
  );
});

test('a list of a million items', async ({ start, scratch }) => {
  const native = {
    name: 'C',
    type: 'lldb-dap',
    program: '${workspaceFolder}/a.out',
    preLaunchTask: 'cc',
  };
  const app = await startWith(start, scratch, {
    'a.c': 'int main(void) {\n  static int big[1000000];\n  return big[1];\n}\n',
    'main.py': 'def main():\n    big = list(range(1000000))\n    return big\nmain()\n',
    '.vscode/tasks.json': { tasks: [{ label: 'cc', command: 'cc', args: ['-g', 'a.c'] }] },
  });
  for (const [file, configuration, pages] of [
    ['a.c', native, ['big = ', '[0…9999]', '[0…99]', '[0] = 0']],
    ['main.py', PYTHON, ['000000 = 0']],
  ]) {
    scratch.folder('w', launchFile(configuration));
    await app.open(scratch.path('w', file));
    await breakAt(app, 3);
    await app.runCommand('mullion.debug.start');
    await expect(stopLine(app)).toBeVisible();
    await pause(1000);
    await app.choose('Run', 'Add Watch');
    await answer(app, 'big');
    const whileOpening = await watchFrames(app.window);
    // Watches stay open from one session to the next.
    for (const label of pages) await variable(app, label).first().click();
    report(`A million items in ${file}, the longest frame`, await whileOpening(), 'ms', 50);
    await app.runCommand('mullion.debug.stop');
  }
});

test('a program that prints without end', async ({ start, scratch }) => {
  const app = await startWith(start, scratch, {
    'main.py': 'n = 0\nwhile True:\n    n += 1\n    print("line", n)\n',
    ...launchFile(PYTHON),
  });
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText('line');
  const [longest, megabytes] = [[], []];
  for (let round = 0; round < 6; round++) {
    const longestFrame = await watchFrames(app.window);
    await pause(10_000);
    longest.push(await longestFrame());
    megabytes.push(Math.round(megabytesOf(app.process.pid)));
  }
  report('Endless output, the longest frame in ten seconds', median(longest), 'ms', 50);
  console.log(`\nMemory every ten seconds: ${megabytes.join(', ')} MB`);
});
