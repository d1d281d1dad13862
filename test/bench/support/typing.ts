import { installProbes } from './measuring';

/** The time from each of 40 keys, typed at a quick typist's pace, to the end of its frame. */
export async function typing(electron, page) {
  await installProbes(page);
  await page.evaluate(() =>
    addEventListener(
      'keydown',
      ({ timeStamp }) =>
        globalThis.afterFrame().then(() => globalThis.times?.push(performance.now() - timeStamp)),
      true,
    ),
  );
  return async () => {
    await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].focus());
    await page.evaluate(() => (globalThis.times = []));
    await page.keyboard.type('the quick brown fox jumps over a lazy do', { delay: 70 });
    return page.evaluate(() => globalThis.times);
  };
}
