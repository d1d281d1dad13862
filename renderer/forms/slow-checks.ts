// The checks of a form that take time: those that run by themselves, and those that have a button.
import { Debouncer } from '../../shared/base/debouncer';
import type { Disposable } from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import { copyJson, isWithin, pathOf, pointerOf } from '../../shared/forms/json-values';
import type { FormProblem } from '../../shared/forms/problems';
import { t } from '../../shared/l10n/translate';
import { element } from '../platform/dom';
import { glyph } from '../widgets/glyph';
import type { FormCheck } from '../contracts/forms';
import { PAUSE_MS, WatchedFields } from './watched-fields';

const pointerFor = (path = ''): string => pointerOf(pathOf(path));

async function failureOf(check: FormCheck<unknown>, value: unknown, signal: AbortSignal) {
  try {
    const failure = await check.run(copyJson(value), signal);
    return failure ? String(failure) : undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Runs after a pause in typing, once the fields that it depends on are otherwise valid. */
export class AutomaticCheck implements Disposable {
  readonly pointer: string;
  problem: FormProblem | undefined;
  /** Settles when the latest run is over. */
  settled: Promise<void> = Promise.resolve();
  private readonly dependencies: string[];
  private readonly watched: WatchedFields;
  private readonly running = new Debouncer(() => (this.settled = this.run()), PAUSE_MS);
  private request = new AbortController();
  private isOutdated = false;
  private value: unknown;

  constructor(
    private readonly check: FormCheck<unknown>,
    private readonly onResult: () => void,
  ) {
    this.pointer = pointerFor(check.path);
    this.dependencies = [this.pointer, ...(check.dependsOn ?? []).map(pointerFor)];
    this.watched = new WatchedFields(this.dependencies);
  }

  follow(value: unknown, problems: readonly FormProblem[]): void {
    this.value = value;
    if (this.watched.haveChanged(value)) {
      this.request.abort();
      this.running.cancel();
      this.problem = undefined;
      this.isOutdated = true;
    }
    const isBlocked = problems.some(({ path }) =>
      this.dependencies.some((each) => isWithin(path, each)),
    );
    if (!this.isOutdated || isBlocked) return;
    this.isOutdated = false;
    this.running.debounce();
  }

  /** Does not wait for the pause. A check that has failed runs again, since its cause may lie outside the form. */
  flush(): void {
    if (this.problem) this.running.throttle();
    this.running.flush();
  }

  dispose(): void {
    this.running.dispose();
    this.request.abort();
  }

  private async run(): Promise<void> {
    this.request.abort();
    this.request = new AbortController();
    const { signal } = this.request;
    const message = await failureOf(this.check, this.value, signal);
    if (signal.aborted) return;
    this.problem = message === undefined ? undefined : { path: this.pointer, message };
    this.onResult();
  }
}

/** A button such as Test Connection, with the outcome beside it. While the check runs, the button cancels it. */
export class CheckButton implements Disposable {
  readonly pointer: string;
  readonly element: HTMLElement;
  private readonly button = element('button', { type: 'button' });
  private readonly outcome = element('div', { class: 'm-form-outcome', role: 'status' });
  private readonly watched: WatchedFields;
  private request: AbortController | undefined;
  private value: unknown;

  /** @param mayRun shows the problems that keep the check from running, if there are any */
  constructor(
    private readonly check: FormCheck<unknown>,
    private readonly mayRun: (dependencies: readonly string[]) => boolean,
  ) {
    this.pointer = pointerFor(check.path);
    this.watched = new WatchedFields(check.dependsOn ?? ['']);
    this.element = element('div', 'm-form-line', this.button, this.outcome);
    this.button.addEventListener('click', () => {
      if (this.request) this.reset();
      else void this.run();
    });
  }

  follow(value: unknown): void {
    this.value = value;
    if (this.watched.haveChanged(value)) this.reset();
  }

  dispose(): void {
    this.request?.abort();
  }

  private reset(): void {
    this.request?.abort();
    this.request = undefined;
    this.button.textContent = this.check.label ?? '';
    this.show('idle');
  }

  private show(state: string, ...content: (Node | string)[]): void {
    this.outcome.dataset.state = state;
    this.outcome.replaceChildren(...content);
  }

  private async run(): Promise<void> {
    if (!this.mayRun((this.check.dependsOn ?? ['']).map(pointerFor))) return;
    this.request = new AbortController();
    const { signal } = this.request;
    this.button.textContent = t('Stop', {}, 'a check');
    this.show('running', element('progress', { 'aria-label': this.check.label }), t('Checking…'));
    const failure = await failureOf(this.check, this.value, signal);
    if (signal.aborted) return;
    this.request = undefined;
    this.reset();
    if (failure === undefined)
      this.show('passed', glyph('check'), this.check.successMessage ?? t('Succeeded.'));
    else this.show('failed', glyph('error'), failure);
  }
}
