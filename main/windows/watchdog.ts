import { app, dialog } from 'electron';
import { t } from '../../shared/l10n/translate';
import { Windows } from './windows';

const HUNG_AFTER_MS = 6000;
/** A second crash within this time is not mended by starting again. */
const CRASH_LOOP_MS = 20_000;

export interface RecoveryActions {
  /** Starts the renderer again from what is stored, after `prepare`. */
  restart(prepare?: () => Promise<void>): void;
  disable(pluginId: string): Promise<void>;
  enterSafeMode(): Promise<void>;
  quit(): void;
}

/**
 * Notices a renderer that has hung or crashed. It has no timer while nothing happens: it asks for a
 * sign of life when the user does something, and when a plugin's code is entered.
 * Its dialogs are native, since the renderer cannot draw any.
 */
export class Watchdog {
  /** The plugin of the user's whose code was entered last. */
  private suspect: string | undefined;
  private waiting: { timer: NodeJS.Timeout; question: AbortController } | undefined;
  private lastCrash = -Infinity;

  constructor(
    private readonly windows: Windows,
    private readonly recovery: RecoveryActions,
  ) {
    windows.used.add(() => this.probe());
    windows.crashed.add(() => this.crashed());
  }

  entering(pluginId: string): void {
    this.suspect = pluginId;
    this.answered();
    this.probe();
  }

  answered(): void {
    clearTimeout(this.waiting?.timer);
    this.waiting?.question.abort();
    this.waiting = undefined;
  }

  private probe(): void {
    if (this.waiting || !this.windows.isListening) return;
    const question = new AbortController();
    this.waiting = {
      question,
      timer: setTimeout(() => void this.hung(question.signal), HUNG_AFTER_MS),
    };
    this.windows.send('ping');
  }

  private async hung(signal: AbortSignal): Promise<void> {
    // A breakpoint is no hang.
    if (this.windows.isListening && !this.windows.first.webContents.isDevToolsOpened())
      await this.offer(
        t('{name} is not responding.', { name: app.getName() }),
        [t('Wait'), () => undefined],
        signal,
      );
    if (!signal.aborted) this.answered();
  }

  private async crashed(): Promise<void> {
    const again = performance.now() - this.lastCrash < CRASH_LOOP_MS;
    this.lastCrash = performance.now();
    this.answered();
    if (again)
      await this.offer(t('The window of {name} has crashed again.', { name: app.getName() }), [
        t('Quit'),
        () => this.recovery.quit(),
      ]);
    else this.recovery.restart();
  }

  private async offer(
    message: string,
    otherwise: [string, () => void],
    signal?: AbortSignal,
  ): Promise<void> {
    const { recovery, suspect } = this;
    const choices: [string, () => void][] = [otherwise, [t('Restart'), () => recovery.restart()]];
    if (suspect) {
      choices.push([
        t('Restart Without {plugin}', { plugin: suspect }),
        () => recovery.restart(() => recovery.disable(suspect)),
      ]);
      choices.push([
        t('Restart in Safe Mode'),
        () => recovery.restart(() => recovery.enterSafeMode()),
      ]);
    }
    const blame = suspect && t('The plugin that ran last is {plugin}.', { plugin: suspect });
    const comfort = t('Unsaved changes come back after a restart.');
    const { response } = await dialog.showMessageBox(this.windows.first, {
      type: 'warning',
      message,
      detail: blame ? `${blame} ${comfort}` : comfort,
      buttons: choices.map(([label]) => label),
      cancelId: 0,
      signal,
    });
    if (signal?.aborted) return;
    if (response > 0) this.suspect = undefined;
    choices[response]?.[1]();
  }
}
