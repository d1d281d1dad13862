import type { Disposable } from 'mullion';

/** As `AbortSignal.any`, which the oldest runtime lacks. Disposing it stops the listening. */
export function firstOf(...signals: AbortSignal[]): Disposable & { signal: AbortSignal } {
  const [first, listening] = [new AbortController(), new AbortController()];
  for (const signal of signals) {
    if (signal.aborted) first.abort();
    signal.addEventListener('abort', () => first.abort(), { signal: listening.signal });
  }
  return { signal: first.signal, dispose: () => listening.abort() };
}
