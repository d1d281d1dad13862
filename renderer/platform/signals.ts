import type { Disposable } from '../../shared/base/disposable';

/**
 * Stands in for `AbortSignal.any`, which the oldest supported runtime lacks. Disposing it stops the listening.
 * @param reasonFor gives the reason to abort with, in place of the signal's own
 */
export function abortedByAny(
  signals: readonly (AbortSignal | undefined)[],
  reasonFor = (signal: AbortSignal): unknown => signal.reason,
): Disposable & { signal: AbortSignal } {
  const [any, listening] = [new AbortController(), new AbortController()];
  for (const signal of signals) {
    if (signal?.aborted) any.abort(reasonFor(signal));
    signal?.addEventListener('abort', () => any.abort(reasonFor(signal)), {
      signal: listening.signal,
    });
  }
  return { signal: any.signal, dispose: () => listening.abort() };
}
