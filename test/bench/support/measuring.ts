export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs the sides in turns, after one round that does not count, and gives each side's results. */
export async function inTurns(rounds, sides) {
  const results = Object.fromEntries(Object.keys(sides).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, side] of Object.entries(sides)) {
      const result = await side();
      if (round > 0) results[name].push(...[result].flat());
    }
  }
  return results;
}

const figure = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

export function reportRatio(what, value, beside, unit, most) {
  const ratio = value / beside;
  console.log(
    `\n${what}: ${figure(value)} ${unit} beside ${figure(beside)} ${unit}, ${ratio.toFixed(2)}x (target ${most}x, ${ratio <= most ? 'met' : 'MISSED'})`,
  );
}

export function report(what, value, unit, most) {
  console.log(
    `\n${what}: ${figure(value)} ${unit} (target ${most} ${unit}, ${value <= most ? 'met' : 'MISSED'})`,
  );
}

/**
 * Gives a page `frameCost(action)`: the time from the start of a frame in which the action runs to
 * the end of the first frame after it is done, with the browser's style, layout and paint.
 */
export function installProbes(page) {
  return page.evaluate(() => {
    const nextTask = () => scheduler.postTask(() => {}, { priority: 'user-blocking' });
    globalThis.afterFrame = (view = globalThis) =>
      new Promise((resolve) => view.requestAnimationFrame(resolve)).then(nextTask);
    globalThis.frameCost = async (action) => {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      let done = false;
      const running = Promise.resolve(action()).then(() => (done = true));
      await nextTask();
      if (!done) await running.then(() => globalThis.afterFrame());
      return performance.now() - start;
    };
  });
}

/** Gives a function that ends the watching, and gives the longest time between two frames. */
export async function watchFrames(page) {
  await page.evaluate(() => {
    const watch = (globalThis.watch = { longest: 0, last: performance.now() });
    const tick = () => {
      const now = performance.now();
      Object.assign(watch, { longest: Math.max(watch.longest, now - watch.last), last: now });
      if (globalThis.watch === watch) requestAnimationFrame(tick);
    };
    tick();
  });
  return () =>
    page.evaluate(() => {
      const { longest } = globalThis.watch;
      globalThis.watch = undefined;
      return longest;
    });
}

/** Gives a function that waits for the first frame in which an element has the text, and gives its time since 1970. */
export async function watchForText(page, selector, text) {
  await page.evaluate(
    ([where, wanted]) => {
      globalThis.textShown = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(where)?.textContent.includes(wanted)) return;
          observer.disconnect();
          resolve(globalThis.afterFrame().then(() => performance.timeOrigin + performance.now()));
        });
        observer.observe(document.body, { childList: true, subtree: true, characterData: true });
      });
    },
    [selector, text],
  );
  return () => page.evaluate(() => globalThis.textShown);
}

export const now = () => performance.timeOrigin + performance.now();
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
