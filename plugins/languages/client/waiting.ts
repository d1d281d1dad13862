import type { Emitter } from 'mullion';

/**
 * Resolves to true as soon as the condition holds, which is tested now and after each event.
 * It resolves to false if the time runs out, and rejects if the signal aborts.
 */
export function waitUntil(
  holds: () => boolean,
  events: readonly Emitter[],
  signal: AbortSignal,
  timeoutMs?: number,
): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const finish = (result: boolean): void => {
      clearTimeout(timer);
      for (const each of listening) each.dispose();
      signal.removeEventListener('abort', check);
      if (signal.aborted) reject(signal.reason);
      else resolve(result);
    };
    const check = (): void => {
      if (signal.aborted || holds()) finish(true);
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(() => finish(false), timeoutMs);
    const listening = events.map((event) => event.add(check));
    signal.addEventListener('abort', check);
    check();
  });
}
