import { toDisposable } from '../../shared/base/disposable';
import type { Rectangle } from '../../shared/layout/geometry';
import { FIRST_WINDOW } from '../../shared/ipc/windows';
import { Emitter } from '../../shared/base/listeners';
import { t } from '../../shared/l10n/translate';
import { keepOnScreen } from '../../shared/layout/screens';
import { rootParentOf, type Composite } from '../components/composite';
import type { Scope } from '../components/scope';
import { windowOf } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { unattendedOf } from '../platform/unattended';
import { Shell } from '../widgets/shell';
import { HostWindow } from './host-window';
import { mirrorStyles } from './style-mirror';

/** The native windows that are open, and which of them the user is in. */
export class HostWindows {
  readonly opened = new Emitter<[HostWindow]>();
  readonly activated = new Emitter<[HostWindow]>();
  /** Most recently focused first. */
  private open: readonly HostWindow[] = [];
  private lastNumber = 0;

  /** @param firstView the window that the scripts run in */
  constructor(
    private readonly firstView: Window,
    private readonly root: Scope,
    private readonly main: MainProcess,
    private workAreas: readonly Rectangle[],
  ) {}

  openFirst(): HostWindow {
    this.main.send('reportBounds', FIRST_WINDOW);
    return this.add(FIRST_WINDOW, this.firstView);
  }

  /** @param bounds on the display. They are pulled back onto a screen. */
  openChild(kind: 'workbench' | 'detached', bounds: Rectangle): HostWindow {
    const name = `mullion-${kind === 'detached' ? 'detached-' : ''}${++this.lastNumber}`;
    const { x, y, width, height } = keepOnScreen(bounds, this.workAreas);
    const view = this.firstView.open(
      'about:blank',
      name,
      `left=${x},top=${y},width=${width},height=${height}`,
    );
    if (!view) {
      throw failure(
        unattendedOf(this.firstView.document)
          ? t('The window could not be opened: the command runs without any.')
          : t('The window could not be opened.'),
      );
    }
    // An empty window is in quirks mode until it is given a document with a doctype.
    // Not translated: it is markup.
    view.document.write('<!doctype html><html><head></head><body></body></html>');
    view.document.close();
    view.document.documentElement.lang = this.firstView.document.documentElement.lang;
    const mirroring = mirrorStyles(view.document);
    const child = this.add(name, view);
    child.place = { bounds: { x, y, width, height }, maximized: false };
    child.owned.add(mirroring);
    return child;
  }

  all(): readonly HostWindow[] {
    return this.open;
  }

  /** The one that had the focus last. */
  active(): HostWindow {
    if (!this.open[0]) throw failure(t('No window is open.'));
    return this.open[0];
  }

  /** Where a message goes that is about no window in particular. There may be none yet. */
  activeDocument(): Document {
    return (this.open[0]?.view ?? this.firstView).document;
  }

  of(node: Node): HostWindow | undefined {
    return this.open.find((each) => each.view === windowOf(node));
  }

  /** Where a part's questions go. One that has ended, or is in no window, may still have something to say. */
  placeFor(control: Composite | undefined): Composite {
    return control && !control.isDisposed() && control.element.isConnected
      ? control
      : this.active().shell;
  }

  /** Screens come and go, so this is asked for again before a window is placed. */
  async learnScreens(): Promise<void> {
    this.workAreas = await this.main.call('workAreas');
  }

  private add(name: string, view: Window): HostWindow {
    const shell = new Shell(rootParentOf(this.root) as Shell);
    const window = new HostWindow(name, view, shell, this.main, {
      used: (used) => {
        if (this.open[0] === used || !this.open.includes(used)) return;
        this.open = [used, ...this.open.filter((other) => other !== used)];
        this.activated.fire(used);
      },
      closed: (closed) => {
        this.open = this.open.filter((other) => other !== closed);
        closed.owned.add(
          toDisposable(() => {
            if (this.open[0]) this.activated.fire(this.open[0]);
          }),
        );
      },
    });
    this.open = [...this.open, window];
    this.opened.fire(window);
    return window;
  }
}
