/** As `AbortSignal.any`, which the oldest runtime lacks. */
export function firstOf(...signals: AbortSignal[]): AbortSignal {
  const controller = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) controller.abort();
    signal.addEventListener('abort', () => controller.abort(), { signal: controller.signal });
  }
  return controller.signal;
}
