import fs from 'node:fs';
import { expect, test } from '../e2e/support/test';
import { now, pause, report, watchFrames } from './support/measuring';

const MOST_MS = 200;

/** About 99 MB. */
const logOf = (word) =>
  Array.from({ length: 1_000_000 }, (_, index) =>
    `${word} 12:00:00.000 worker-${index % 8} request ${index}`.padEnd(98, '.'),
  ).join('\n');

test('a 99 MB log', async ({ start, scratch }) => {
  test.setTimeout(600_000);
  const folder = scratch.folder('w', { 'a.txt': 'alpha', 'large.log': logOf('INFO') });
  const [file, other] = [`${folder}/large.log`, scratch.path('other.log')];
  fs.writeFileSync(other, logOf('WARN'));
  const app = await start(folder, `${folder}/a.txt`);
  await expect(app.text()).toHaveText('alpha');
  const length = () => app.run(({ m, get }) => get(m.IDocuments).getDocuments()[1].getLength());
  const measure = async (what, action) => {
    const [stop, begun] = [await watchFrames(app.window), now()];
    await action();
    const seconds = ((now() - begun) / 1000).toFixed(1);
    await pause(1000);
    report(`99 MB, ${what} (${seconds} s): the longest frame`, await stop(), 'ms', MOST_MS);
  };
  const slowly = { timeout: 120_000 };

  await measure('opening', async () => {
    await app.open(file);
    await expect(app.text()).toContainText('request 0', slowly);
  });
  await measure('the first key, with its recovery copy', async () => {
    await app.text().press('x');
    const copies = `${app.userData}/recovery`;
    await expect
      .poll(() => fs.existsSync(copies) && fs.readdirSync(copies).join(), slowly)
      .toMatch(/jsonl/);
  });
  await measure('saving', () => app.runCommand('mullion.save'));
  const saved = await length();
  await measure('following a new line', async () => {
    fs.appendFileSync(file, '\nmore');
    await expect.poll(length, slowly).toBe(saved + 5);
  });
  await measure('following a whole new text', async () => {
    fs.renameSync(other, file);
    await expect.poll(length, slowly).toBe(saved - 1);
  });
});
