import { messageOf } from '../../shared/unexpected-error';
import { listen } from '../platform/dom';
import { store } from '../platform/host';
import { logError } from '../platform/log';
import { HostWindow } from '../widgets/host-window';
import { notify } from '../widgets/notifications';
import type { Workbench } from './workbench';
import { partEdited, partSaving } from '../parts/dirty-state';
import { discardingChanges } from '../workspace/open-texts';
import { drawn } from '../platform/settling';

/** From the first change to the write. Later changes do not put it off. */
const DELAY_MS = 300;
/** A part does not say when its cursor or scroll position changes, but the user has to do one of these. */
const USER_EVENTS = ['keyup', 'pointerup', 'input', 'scroll'] as const;

/** Writes the workbench's state shortly after each change. */
export class StateSaver {
  private phase: 'restoring' | 'running' | 'stopped' = 'restoring';
  private timer: number | undefined;
  private failing = false;
  private paused = false;

  constructor(private readonly workbench: Workbench) {
    HostWindow.opened.add(({ owned, view }) => {
      for (const type of USER_EVENTS)
        owned.add(listen(view, type, () => this.saveSoon(), { capture: true, passive: true }));
    });
  }

  get isStopped(): boolean {
    return this.phase === 'stopped';
  }

  /** Until now nothing was written, so that half of a restored state never replaces the whole. */
  start(): void {
    this.phase = 'running';
    this.workbench.changed.add(() => this.saveSoon());
    partEdited.add(() => this.saveSoon());
    // A state that is older than the file would bring old text back. The next write tells of a failure.
    partSaving.add(() => this.saveNow().catch(() => undefined));
    this.saveSoon();
  }

  /** Writes the state without the changes that the user has dropped, and then nothing more until `resume`. */
  saveLast(): Promise<void> {
    const saving = discardingChanges(() => this.saveNow());
    this.paused = true;
    return saving;
  }

  resume(): void {
    this.paused = false;
    this.saveSoon();
  }

  stop(): void {
    this.phase = 'stopped';
  }

  async saveNow(): Promise<void> {
    if (this.phase !== 'running' || this.paused) return;
    const { windows, activeWindow } = this.workbench;
    const activeFirst = [...windows].sort(
      (a, b) => Number(b === activeWindow) - Number(a === activeWindow),
    );
    await store('workbench', {
      windows: activeFirst.map((window) => window.toState()),
    });
  }

  private saveSoon(): void {
    this.timer ??= window.setTimeout(() => {
      this.timer = undefined;
      drawn
        .then(() => this.saveNow())
        .then(
          () => (this.failing = false),
          (error: unknown) => this.complain(error),
        );
    }, DELAY_MS);
  }

  private complain(error: unknown): void {
    if (this.failing) return;
    this.failing = true;
    logError(error);
    notify(
      HostWindow.active().view.document,
      'warning',
      'The layout of the windows could not be stored.',
      messageOf(error),
    );
  }
}
