import { Debouncer } from '../../shared/base/debouncer';
import type { Disposable } from '../../shared/base/disposable';
import { WORKBENCH } from '../../shared/l10n/language';
import { t, translateLabel } from '../../shared/l10n/translate';
import type { TextQuery } from '../../shared/patterns/text-pattern';
import { TaskQueue } from '../../shared/base/task-queue';
import type { FoundMatches, PatternJob, PatternReply } from './pattern-jobs';

/** The time-out counts ticks rather than elapsed time, since the window may have been busy or the machine asleep. */
const TICK_MS = 250;
const MAX_TICKS = 12;
const IDLE_MS = 30_000;
const SLICE_MS = 8;

/**
 * Runs searches in a worker thread, so that a regular expression that backtracks cannot freeze the
 * window. Dispose it when you no longer need it.
 *
 * Calls run one at a time. A call that makes no progress for three seconds rejects with a
 * `TimeoutError`, whose message is meant for the user.
 * @example
 * ```ts
 * const worker = lifetime.add(new PatternWorker());
 * const { starts } = await worker.find(findBar.getQuery(), 'The text to search');
 * findBar.showResult({ count: starts.length });
 * ```
 */
export class PatternWorker implements Disposable {
  readonly #queue = new TaskQueue();
  readonly #disposed = new AbortController();
  #thread: Worker | undefined;
  readonly #idle = new Debouncer(() => this.#end(), IDLE_MS);

  /**
   * Finds all matches of a query, as {@link TextPattern} would.
   * @param text must have `\n` for its line ends. Pass a long text in pieces, so that the window
   *   stays responsive between them.
   * @param signal cancels the search, which then rejects with the signal's reason
   */
  find(
    query: TextQuery,
    text: string | Iterable<string>,
    signal?: AbortSignal,
  ): Promise<FoundMatches> {
    return this.#run({ query }, typeof text === 'string' ? [text] : text, signal);
  }

  /**
   * Runs a regular expression on each line. The result has, for each line, the text and the groups
   * of its first match, or `undefined` if the line does not match.
   */
  exec(
    regExp: RegExp,
    lines: readonly string[],
    signal?: AbortSignal,
  ): Promise<((string | undefined)[] | undefined)[]> {
    return this.#run({ regExp, lines }, [], signal);
  }

  /**
   * Finds what `text.replace(regExp, …)` would replace: the first match, or with the flag `g` all
   * of them. `groups[0]` is the text of the whole match.
   */
  match(
    regExp: RegExp,
    text: string,
    signal?: AbortSignal,
  ): Promise<{ index: number; groups: (string | undefined)[] }[]> {
    return this.#run({ regExp, text }, [], signal);
  }

  /** Stops the thread. Unfinished calls reject with an `AbortError`. */
  dispose(): void {
    this.#disposed.abort();
    this.#end();
  }

  #run<T>(job: PatternJob, pieces: Iterable<string>, signal: AbortSignal | undefined): Promise<T> {
    const signals = [this.#disposed.signal, ...(signal ? [signal] : [])];
    const check = (): void => signals.forEach((each) => each.throwIfAborted());
    return this.#queue.enqueue(async () => {
      check();
      this.#idle.cancel();
      this.#thread ??= new Worker('/pattern-thread.js', { type: 'module' });
      const thread = this.#thread;
      try {
        let pause = performance.now() + SLICE_MS;
        for (const piece of pieces) {
          thread.postMessage({ piece } satisfies PatternJob);
          if (performance.now() < pause) continue;
          await new Promise((resolve) => setTimeout(resolve));
          check();
          pause = performance.now() + SLICE_MS;
        }
        thread.postMessage(job);
        const result = await resultOf(thread, signals);
        this.#idle.debounce();
        return result as T;
      } catch (error) {
        this.#end();
        throw error;
      }
    });
  }

  #end(): void {
    this.#idle.cancel();
    this.#thread?.terminate();
    this.#thread = undefined;
  }
}

function resultOf(thread: Worker, signals: readonly AbortSignal[]): Promise<unknown> {
  const over = new AbortController();
  const untilOver = { signal: over.signal };
  let timer: ReturnType<typeof setInterval> | undefined;
  return new Promise((resolve, reject) => {
    let ticks = 0;
    const tick = (): void => {
      ticks++;
      if (ticks > MAX_TICKS)
        reject(new DOMException(t('The pattern takes too long.'), 'TimeoutError'));
    };
    const receive = ({ data }: MessageEvent<PatternReply>): void => {
      ticks = 0;
      // The time that the thread takes to start does not count.
      if (data === 'progress') timer ??= setInterval(tick, TICK_MS);
      else if ('result' in data) resolve(data.result);
      // The thread has no catalogue.
      else
        reject(
          Object.assign(data.failure, { message: translateLabel(WORKBENCH, data.failure.message) }),
        );
    };
    thread.addEventListener('message', receive, untilOver);
    thread.addEventListener('error', () => reject(new Error(t('The search failed.'))), untilOver);
    for (const signal of signals)
      signal.addEventListener('abort', () => reject(signal.reason), untilOver);
  }).finally(() => {
    clearInterval(timer);
    over.abort();
  });
}
