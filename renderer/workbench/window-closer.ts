import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { STAY_READY } from '../../shared/preferences/preference-ids';
import type { Composite } from '../components/composite';
import type { IPreferenceStore } from '../contracts/preferences';
import type { HostWindows } from '../native-windows/host-windows';
import { mayClose } from '../pages/closing-questions';
import { unsavedIn, type PartSaver } from '../parts/part-saver';
import type { MainProcess } from '../platform/main-process';
import { ask } from '../widgets/message-dialog';
import type { OpenTexts } from '../workspace/open-texts';
import type { PageLifecycle } from './page-lifecycle';
import type { StateSaver } from './state-saver';
import type { WindowList } from './window-list';
import type { WorkbenchWindow } from './workbench-window';

type Ending = 'close' | 'quit' | 'restart';

/** Closes windows, and with the last one the workbench, after asking about all that would be lost. */
export class WindowCloser {
  private quitting: Promise<boolean> | undefined;
  private ending: Ending = 'quit';
  private readonly asking = new Set<WorkbenchWindow>();

  constructor(
    private readonly windows: WindowList,
    private readonly pages: PageLifecycle,
    private readonly parts: PartSaver,
    private readonly state: StateSaver,
    private readonly texts: OpenTexts,
    private readonly hostWindows: HostWindows,
    private readonly main: MainProcess,
    private readonly preferences: Pick<IPreferenceStore, 'getBoolean'>,
  ) {}

  async close(window: WorkbenchWindow): Promise<boolean> {
    const { windows, asking } = this;
    if (!windows.all.includes(window)) return true;
    if (windows.all.length === 1) return this.askAndEnd('close');
    if (asking.has(window)) return false;
    asking.add(window);
    const references = window.pages.flatMap(({ parts }) => parts.all());
    const agreed = await mayClose(
      this.parts,
      references,
      window.host.shell,
      window.contents(),
    ).finally(() => asking.delete(window));
    if (!agreed) return false;
    // The others may have closed while the user was being asked.
    if (windows.all.length === 1) return this.end('close');

    windows.remove(window);
    await this.dismantle(window);
    window.host.dispose();
    windows.changed.fire();
    return true;
  }

  quit(restart: boolean): Promise<boolean> {
    return this.askAndEnd(restart ? 'restart' : 'quit');
  }

  /** Two requests share one question. A Quit during the question about closing still ends the app. */
  private askAndEnd(ending: Ending): Promise<boolean> {
    if (!this.quitting || this.ending === 'close') this.ending = ending;
    const contents = this.windows.all.flatMap((window) => window.contents());
    this.quitting ??= this.parts
      .confirmClosing(contents, this.hostWindows.active().shell)
      .then((agreed) => (agreed ? this.end(this.ending) : false))
      .finally(() => (this.quitting = undefined));
    return this.quitting;
  }

  /**
   * Restarts without asking about unsaved texts, which come back. Other unsaved changes are asked about, since a new
   * version of their plugin may not read them.
   * @param prepare runs once the user has agreed. If it rejects, the workbench goes on.
   */
  restartKeepingTexts(prepare: () => Promise<void>): Promise<boolean> {
    const dropped = new Set<Composite>();
    const atRisk = (): Composite[] =>
      this.windows.all
        .flatMap((window) => window.contents().flatMap(unsavedIn))
        .filter((control) => !dropped.has(control) && !this.parts.isRecoverable(control));
    const confirm = async (): Promise<boolean> => {
      await this.texts.flushCopies();
      const agreed = await this.parts.confirmSaving(atRisk, this.hostWindows.active().shell);
      for (const control of atRisk()) dropped.add(control);
      return agreed;
    };
    const restart = async (): Promise<boolean> => {
      if (!(await confirm())) return false;
      await prepare();
      // The user may have gone on working meanwhile.
      if (!(await confirm())) return false;
      await this.texts.keepAll();
      return this.end('restart');
    };
    this.quitting ??= restart().finally(() => (this.quitting = undefined));
    return this.quitting;
  }

  private async end(ending: Ending): Promise<boolean> {
    try {
      await this.state.saveLast();
    } catch (error) {
      const answer = await ask(this.hostWindows.active().shell, {
        kind: 'warning',
        message: t('The layout of the windows could not be stored.'),
        detail: messageOf(error),
        answers: { cancel: t('Cancel'), quit: t('Quit Anyway') },
      });
      if (answer !== 'quit') {
        this.state.resume();
        return false;
      }
    }
    this.windows.end();
    await this.texts.keepLeftBehind();
    for (const window of this.windows.all) await this.dismantle(window);
    if (ending === 'close' && this.preferences.getBoolean(STAY_READY)) this.main.send('stayReady');
    else this.main.send('quit', ending === 'restart');
    return true;
  }

  private async dismantle(window: WorkbenchWindow): Promise<void> {
    // The one that shows goes last, so that no other is shown only to be closed.
    const pages = [...window.pages].sort(
      (a, b) => Number(a === window.activePage) - Number(b === window.activePage),
    );
    for (const page of pages) await this.pages.remove(window, page);
    this.windows.listeners.notify((listener) => listener.windowClosed?.(window.facade));
  }
}
