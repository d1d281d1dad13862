import { Debouncer } from '../../shared/base/debouncer';
import { messageOf, reportUnexpectedError } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { HostWindows } from '../native-windows/host-windows';
import type { PartChanges } from '../parts/dirty-state';
import { listen } from '../platform/dom';
import type { FirstPaint } from '../platform/first-paint';
import type { MainProcess } from '../platform/main-process';
import { notify } from '../widgets/notifications';
import type { OpenTexts } from '../workspace/open-texts';
import type { WindowList } from './window-list';

/** From the first change to the write. Later changes do not put it off. */
const DELAY_MS = 300;
/** A part does not say when its cursor or scroll position changes, but the user has to do one of these. */
const USER_EVENTS = ['keyup', 'pointerup', 'input', 'scroll'] as const;

/** Writes the workbench's state shortly after each change. */
export class StateSaver {
  private hasStarted = false;
  private readonly delayedSave = new Debouncer(() => this.saveInBackground(), DELAY_MS);
  private failing = false;
  private paused = false;

  constructor(
    private readonly windows: WindowList,
    private readonly hostWindows: HostWindows,
    private readonly texts: OpenTexts,
    private readonly parts: PartChanges,
    private readonly firstPaint: FirstPaint,
    private readonly main: MainProcess,
  ) {
    hostWindows.opened.add(({ owned, view, moved }) => {
      moved.add(() => this.saveSoon());
      for (const type of USER_EVENTS)
        owned.add(listen(view, type, () => this.saveSoon(), { capture: true, passive: true }));
    });
  }

  /** Until now nothing was written, so that half of a restored state never replaces the whole. */
  start(): void {
    this.hasStarted = true;
    this.windows.changed.add(() => this.saveSoon());
    this.parts.edited.add(() => this.saveSoon());
    // A state that is older than the file would bring old text back. The next write tells of a failure.
    this.parts.saving.add(() => this.saveNow().catch(() => undefined));
    this.saveSoon();
  }

  /** Writes the state without the changes that the user has dropped, and then nothing more until `resume`. */
  saveLast(): Promise<void> {
    const saving = this.texts.discardingChanges(() => this.saveNow());
    this.paused = true;
    return saving;
  }

  resume(): void {
    this.paused = false;
    this.saveSoon();
  }

  async saveNow(): Promise<void> {
    if (!this.hasStarted || this.windows.hasEnded || this.paused) return;
    const { all: windows, active: activeWindow } = this.windows;
    const activeFirst = [...windows].sort(
      (a, b) => Number(b === activeWindow) - Number(a === activeWindow),
    );
    await this.main.store('workbench', {
      windows: activeFirst.map((window) => window.toState()),
    });
  }

  private saveSoon(): void {
    this.delayedSave.throttle();
  }

  /** Never rejects. */
  private async saveInBackground(): Promise<void> {
    try {
      await this.firstPaint.drawn;
      await this.saveNow();
      this.failing = false;
    } catch (error) {
      this.reportFailure(error);
    }
  }

  private reportFailure(error: unknown): void {
    if (this.failing) return;
    this.failing = true;
    reportUnexpectedError(error);
    notify(
      this.hostWindows.activeDocument(),
      'warning',
      t('The layout of the windows could not be stored.'),
      messageOf(error),
    );
  }
}
