import { INFINITE, SWT } from './swt';

export interface SizeProvider {
  getSizeFlags(width: boolean): number;
  computePreferredSize(
    width: boolean,
    availableParallel: number,
    availablePerpendicular: number,
    preferredResult: number,
  ): number;
}

export const UNCONSTRAINED: SizeProvider = {
  getSizeFlags: () => SWT.NONE,
  computePreferredSize: (_width, _available, _perpendicular, preferred) => preferred,
};

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** How many answers that depend on the page's size are kept. A resize asks new questions forever. */
const KEPT_ANSWERS = 4096;

/**
 * Stands between the layout and a provider that it cannot trust. It asks only what the flags allow,
 * keeps the answers until `flush`, and turns nonsense into "no constraint" with one report.
 */
export class GuardedSizeProvider implements SizeProvider {
  /** How often the provider has been called. */
  calls = 0;
  private knownFlags: [height?: number, width?: number] = [];
  private readonly constantAnswers = new Map<string, number | undefined>();
  private readonly varyingAnswers = new Map<string, number | undefined>();
  /** Those that do not wrap. Every pass asks for them many times. */
  private minimums: [height?: number, width?: number] = [];
  private readonly lastSnap = new Map<boolean, { perpendicular: number; size: number }>();
  private reported = false;

  constructor(
    private readonly provider: SizeProvider,
    private readonly report: (message: string, cause?: unknown) => void,
  ) {}

  flush(): void {
    this.knownFlags = [];
    this.constantAnswers.clear();
    this.varyingAnswers.clear();
    this.lastSnap.clear();
    this.minimums = [];
  }

  getSizeFlags(width: boolean): number {
    const axis = width ? 1 : 0;
    this.knownFlags[axis] ??= this.askFlags(width);
    return this.knownFlags[axis];
  }

  has(width: boolean, flag: number): boolean {
    return (this.getSizeFlags(width) & flag) !== 0;
  }

  minimum(width: boolean, perpendicular: number): number {
    if (!this.has(width, SWT.MIN)) return 0;
    const answer = this.has(width, SWT.WRAP)
      ? (this.ask(width, INFINITE, perpendicular, 0) ?? 0)
      : this.constantMinimum(width);
    if (answer < INFINITE) return answer;
    this.reportProblem('gave an infinite minimum');
    return 0;
  }

  /** The minimum of a provider that does not wrap does not depend on the other axis, so it is asked for once. */
  private constantMinimum(width: boolean): number {
    const axis = width ? 1 : 0;
    this.minimums[axis] ??= this.ask(width, INFINITE, INFINITE, 0) ?? 0;
    return this.minimums[axis];
  }

  /** Never below the minimum. */
  maximum(width: boolean, perpendicular: number): number {
    if (!this.has(width, SWT.MAX)) return INFINITE;
    const answer = this.ask(width, INFINITE, perpendicular, INFINITE) ?? INFINITE;
    const minimum = this.minimum(width, perpendicular);
    if (answer < minimum)
      this.reportProblem(`gave a minimum (${minimum}) above its maximum (${answer})`);
    return Math.max(answer, minimum);
  }

  computePreferredSize(
    width: boolean,
    available: number,
    perpendicular: number,
    preferred: number,
  ): number {
    if (available >= INFINITE && preferred <= 0) return this.minimum(width, perpendicular);
    const maximum = this.maximum(width, perpendicular);
    if (preferred >= INFINITE) return Math.min(maximum, available);
    const minimum = this.minimum(width, perpendicular);
    const wanted = Math.min(clamp(preferred, minimum, maximum), available);
    if (!this.has(width, SWT.FILL) || available < minimum) return wanted;
    const answer = this.ask(width, available, perpendicular, wanted) ?? wanted;
    const size = Math.min(clamp(answer, minimum, maximum), available);
    this.lastSnap.set(width, { perpendicular: this.effective(width, perpendicular), size });
    return size;
  }

  /** The size to take in a room that is already decided: all of it, if the constraints allow. */
  fit(width: boolean, room: number, perpendicular: number): number {
    const last = this.lastSnap.get(width);
    const snapped =
      last?.size === room && last.perpendicular === this.effective(width, perpendicular);
    return snapped ? room : this.computePreferredSize(width, room, perpendicular, room);
  }

  private askFlags(width: boolean): number {
    return this.call('getSizeFlags', () => this.provider.getSizeFlags(width)) ?? SWT.NONE;
  }

  private effective(width: boolean, perpendicular: number): number {
    return this.has(width, SWT.WRAP) ? perpendicular : INFINITE;
  }

  private ask(width: boolean, available: number, across: number, preferred: number) {
    const perpendicular = this.effective(width, across);
    const constant = available === INFINITE && perpendicular === INFINITE;
    const answers = constant ? this.constantAnswers : this.varyingAnswers;
    const question = `${width} ${available} ${perpendicular} ${preferred}`;
    if (!answers.has(question)) {
      if (answers.size >= KEPT_ANSWERS) answers.clear();
      const answer = this.call('computePreferredSize', () =>
        this.provider.computePreferredSize(width, available, perpendicular, preferred),
      );
      answers.set(question, answer);
    }
    return answers.get(question);
  }

  private call(method: string, question: () => unknown): number | undefined {
    this.calls++;
    try {
      const answer = question();
      if (typeof answer === 'number' && answer >= 0) return Math.min(Math.round(answer), INFINITE);
      this.reportProblem(`answered ${String(answer)} from ${method}`);
    } catch (error) {
      this.reportProblem(`threw from ${method}`, error);
    }
    return undefined;
  }

  private reportProblem(message: string, cause?: unknown): void {
    if (this.reported) return;
    this.reported = true;
    this.report(message, cause);
  }
}
