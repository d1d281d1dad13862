import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Errors, t } from 'mullion';
import type { Breakpoint, Breakpoints } from '../model/breakpoints';
import type { Connection } from './connection';
import type { SessionSources } from './session-sources';

/** Keeps one adapter on the user's breakpoints, and knows what it has said of each. */
export class SessionBreakpoints {
  private readonly reports = new WeakMap<Breakpoint, Dap.Breakpoint>();
  /** Events that have come before the response that gives their ids. */
  private readonly early = new Map<number, Dap.Breakpoint>();
  private readonly requestCounts = new Map<string, number>();

  constructor(
    private readonly connection: Connection,
    private readonly sources: SessionSources,
    private readonly breakpoints: Breakpoints,
    private readonly capabilities: Dap.Capabilities,
    private readonly changed: () => void,
  ) {}

  reportOn(breakpoint: Breakpoint): Dap.Breakpoint | undefined {
    return this.reports.get(breakpoint);
  }

  async sendAll(): Promise<void> {
    await Promise.all([
      ...this.breakpoints.paths.map((path) => this.send(path)),
      this.sendFilters(),
    ]);
  }

  async send(path: string): Promise<void> {
    const source = this.sources.sourceOf(path);
    const isNews = this.breakpoints.of(path).length > 0 || this.requestCounts.has(path);
    if (!source || !isNews) return;
    const requestId = (this.requestCounts.get(path) ?? 0) + 1;
    this.requestCounts.set(path, requestId);
    const sent = this.breakpoints
      .of(path)
      .filter((each) => each.isEnabled && !this.rejectIfUnsupported(each));
    const breakpoints = sent.map(({ line, condition, hitCondition, logMessage }) => ({
      line,
      condition,
      hitCondition,
      logMessage,
    }));
    const reports = await this.connection.request('setBreakpoints', { source, breakpoints }).then(
      (body) => body.breakpoints ?? [],
      (error: unknown) =>
        sent.map((): Dap.Breakpoint => ({ verified: false, message: Errors.messageOf(error) })),
    );
    if (requestId !== this.requestCounts.get(path)) return;
    for (const [index, breakpoint] of sent.entries()) {
      const report = reports[index] ?? { verified: false };
      this.take(breakpoint, { ...report, ...this.early.get(report.id ?? -1) });
      this.early.delete(report.id ?? -1);
    }
    this.changed();
  }

  async sendFilters(): Promise<void> {
    const offered = this.capabilities.exceptionBreakpointFilters ?? [];
    if (offered.length === 0) return;
    const filters = offered
      .filter((each) => this.breakpoints.isFilterOn(each))
      .map(({ filter }) => filter);
    await this.connection.request('setExceptionBreakpoints', { filters }).catch(() => undefined);
  }

  follow({ reason, breakpoint: update }: Dap.BreakpointEvent['body']): void {
    if (update.id === undefined || reason === 'new') return;
    const known = this.breakpoints.all.find((each) => this.reports.get(each)?.id === update.id);
    if (known) this.take(known, reason === 'removed' ? { verified: false } : update);
    else if (reason === 'changed') this.early.set(update.id, update);
    this.changed();
  }

  private take(breakpoint: Breakpoint, report: Dap.Breakpoint): void {
    this.reports.set(breakpoint, report);
    if (report.verified && report.line) this.breakpoints.settle(breakpoint, report.line);
  }

  /** Sent all the same, it would stop the program where the user does not want that. */
  private rejectIfUnsupported(breakpoint: Breakpoint): boolean {
    const { supportsConditionalBreakpoints, supportsHitConditionalBreakpoints, supportsLogPoints } =
      this.capabilities;
    const message = [
      breakpoint.condition &&
        !supportsConditionalBreakpoints &&
        t('This debugger has no conditions.'),
      breakpoint.hitCondition &&
        !supportsHitConditionalBreakpoints &&
        t('This debugger has no hit counts.'),
      breakpoint.logMessage && !supportsLogPoints && t('This debugger has no log messages.'),
    ].find(Boolean);
    if (message) this.reports.set(breakpoint, { verified: false, message });
    return Boolean(message);
  }
}
