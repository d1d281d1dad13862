import { serverStatus } from '../e2e/support/languages';
import { expect, test } from '../e2e/support/test';
import { installProbes, median, report } from './support/measuring';

const TWO_FRAMES_MS = 33.4;

const named = (prefix, count, valueOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, valueOf(index)]));

const setting = (index) => ({
  type: 'string',
  description: `What setting ${index} does, and when to change it. `.repeat(3),
  enum: ['first', 'second', 'third'],
});

const SCHEMAS = {
  '200 keys': {
    properties: named('section', 200, (index) => ({ $ref: `#/definitions/section${index}` })),
    definitions: named('section', 200, () => ({
      type: 'object',
      properties: named('setting', 25, setting),
    })),
  },
  '5,000 keys': { properties: named('setting', 5000, setting) },
};

for (const [offered, schema] of Object.entries(SCHEMAS))
  test(`completion of ${offered} from a schema of 1 MB`, async ({ start, scratch }) => {
    const text = JSON.stringify(schema);
    expect(text.length).toBeGreaterThan(1e6);
    const folder = scratch.folder('w', {
      'schema.json': text,
      'a.json': '{\n  "$schema": "schema.json",\n  \n}\n',
    });
    const app = await start(folder, `${folder}/a.json:3:3`);
    await expect(serverStatus(app)).toHaveText('JSON: running');
    await installProbes(app.window);
    await app.window.evaluate(() => {
      const marks = (globalThis.marks = {});
      addEventListener('keydown', ({ timeStamp }) => (marks.key = timeStamp), true);
      new MutationObserver(() => {
        if (document.querySelector('.cm-tooltip-autocomplete'))
          marks.time ??= globalThis.afterFrame().then(() => performance.now() - marks.key);
      }).observe(document.body, { childList: true, subtree: true });
    });
    const times = [];
    for (let round = 0; round < 22; round++) {
      await app.window.evaluate(() => void (globalThis.marks.time = undefined));
      await app.window.keyboard.press('Control+Space');
      await app.window.waitForFunction(() => globalThis.marks.time !== undefined, undefined, {
        polling: 100,
      });
      times.push(await app.window.evaluate(() => globalThis.marks.time));
      await app.window.keyboard.press('Escape');
      await expect(app.window.getByRole('option')).toHaveCount(0);
    }
    console.log(`\nThe first completion took ${Math.round(times[0])} ms.`);
    report(
      `Completion of ${offered}, after the first`,
      median(times.slice(1)),
      'ms',
      TWO_FRAMES_MS,
    );
  });
