/** Many files must not use up the main process's handles. */
const AT_ONCE = 16;

/** Like `Promise.all` over a map, a few at a time. It rejects only when nothing is under way. */
export async function inBatches<T, R>(
  items: readonly T[],
  action: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  for (let start = 0; start < items.length; start += AT_ONCE) {
    for (const outcome of await Promise.allSettled(
      items.slice(start, start + AT_ONCE).map(action),
    )) {
      if (outcome.status === 'rejected') throw outcome.reason;
      results.push(outcome.value);
    }
  }
  return results;
}

const LONGEST_TURN_MS = 10;

/** Gives a function to await between small steps of work. Every few milliseconds it lets the window draw. */
export function breather(): () => Promise<void> | undefined {
  let turnBegan = performance.now();
  return () =>
    performance.now() - turnBegan < LONGEST_TURN_MS
      ? undefined
      : new Promise<void>((resolve) => setTimeout(resolve)).then(() => {
          turnBegan = performance.now();
        });
}

/** Like `map`, but the window goes on drawing. */
export async function inSlices<T, R>(
  items: readonly T[],
  action: (item: T, index: number) => R | Promise<R>,
): Promise<R[]> {
  const breathe = breather();
  const results: R[] = [];
  for (const [index, item] of items.entries()) {
    await breathe();
    results.push(await action(item, index));
  }
  return results;
}
