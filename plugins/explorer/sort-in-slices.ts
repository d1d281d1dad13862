const RUN_LENGTH = 2000;
const SLICE_MS = 10;

/** A merge sort that lets the window paint and take keys in between. A short list takes one step. */
export async function sortInSlices<T>(
  items: readonly T[],
  compare: (a: T, b: T) => number,
): Promise<T[]> {
  const steps = sort(items, compare);
  let deadline = performance.now() + SLICE_MS;
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await nextTask();
    deadline = performance.now() + SLICE_MS;
  }
}

function* sort<T>(items: readonly T[], compare: (a: T, b: T) => number): Generator<void, T[]> {
  if (items.length <= RUN_LENGTH) return items.toSorted(compare);
  const middle = items.length >> 1;
  const left = yield* sort(items.slice(0, middle), compare);
  yield;
  const right = yield* sort(items.slice(middle), compare);
  if (compare(left.at(-1) as T, right[0] as T) <= 0) return left.concat(right);
  const merged: T[] = [];
  let next = 0;
  for (const item of left) {
    for (; next < right.length && compare(right[next] as T, item) < 0; next++) {
      merged.push(right[next] as T);
      if (merged.length % RUN_LENGTH === 0) yield;
    }
    merged.push(item);
    if (merged.length % RUN_LENGTH === 0) yield;
  }
  return merged.concat(right.slice(next));
}

/** Not a timer, which a hidden window slows down to one a second. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(undefined);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}
