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
