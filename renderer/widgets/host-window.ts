import { DisposableStore, toDisposable, type Disposable } from '../../shared/disposable';
import { Geometry, type Rectangle } from '../../shared/geometry';
import { FIRST_WINDOW } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';
import { keepOnScreen } from '../../shared/screens';
import type { WindowPlace } from '../../shared/stored-state';
import { guarded, reportUnexpectedError } from '../../shared/unexpected-error';
import { NO_PARENT, Composite } from '../components/composite';
import { displayOrigin, setDisplayOrigin } from '../platform/display';
import { listen, windowOf } from '../platform/dom';
import { callHost, onHostEvent } from '../platform/host';
import { failure } from '../platform/status';
import { leaveToInputMethod } from './input-method';
import { Shell } from './shell';
import { mirrorStyles } from './style-mirror';

/** Most recently focused first. */
let open: HostWindow[] = [];
let lastNumber = 0;
let workAreas: readonly Rectangle[] = [];

/** A native window with a shell in it. All are driven from the first window's scripts. */
export class HostWindow implements Disposable {
  static readonly opened = new Emitter<[HostWindow]>();
  static readonly activated = new Emitter<[HostWindow]>();

  readonly shell = new Shell(NO_PARENT as Shell);
  readonly closeRequested = new Emitter();
  readonly moved = new Emitter();
  /** Undefined until the main process has told. */
  place: WindowPlace | undefined;
  /** False under Wayland. Its points on the display then say nothing about any other window. */
  knowsItsPlace = true;
  /** Ends with the window. */
  readonly owned = new DisposableStore();

  private constructor(
    readonly name: string,
    readonly view: Window,
  ) {
    this.shell.element.classList.add('m-window');
    view.document.body.append(this.shell.element);
    open.push(this);
    this.listenToHost();
    this.listenToPage();
    HostWindow.opened.fire(this);
  }

  static first(): HostWindow {
    void guarded(() => callHost('reportBounds', FIRST_WINDOW));
    return new HostWindow(FIRST_WINDOW, window);
  }

  /** @param bounds on the display. They are pulled back onto a screen. */
  static child(kind: 'workbench' | 'detached', bounds: Rectangle): HostWindow {
    const name = `mullion-${kind === 'detached' ? 'detached-' : ''}${++lastNumber}`;
    const { x, y, width, height } = keepOnScreen(bounds, workAreas);
    const view = window.open(
      'about:blank',
      name,
      `left=${x},top=${y},width=${width},height=${height}`,
    );
    if (!view) throw failure('The window could not be opened.');
    // An empty window is in quirks mode until it is given a document with a doctype.
    view.document.write('<!doctype html><html lang="en"><head></head><body></body></html>');
    view.document.close();
    const mirroring = mirrorStyles(view.document);
    const child = new HostWindow(name, view);
    child.place = { bounds: { x, y, width, height }, maximized: false };
    child.owned.add(mirroring);
    return child;
  }

  static all(): readonly HostWindow[] {
    return open;
  }

  /** The one that had the focus last. */
  static active(): HostWindow {
    if (!open[0]) throw failure('No window is open.');
    return open[0];
  }

  static of(node: Node): HostWindow | undefined {
    return open.find((each) => each.view === windowOf(node));
  }

  /** Screens come and go, so this is asked for again before a window is placed. */
  static async learnScreens(known?: readonly Rectangle[]): Promise<void> {
    workAreas = known ?? (await callHost('workAreas'));
  }

  /** Of the content, on the display. */
  get bounds(): Rectangle {
    return Geometry.createRectangle(displayOrigin(this.view), {
      x: this.view.innerWidth,
      y: this.view.innerHeight,
    });
  }

  focus(): void {
    this.markActive();
    void guarded(() => callHost('focusWindow', this.name));
  }

  markActive(): void {
    if (open[0] === this || !open.includes(this)) return;
    open = [this, ...open.filter((other) => other !== this)];
    HostWindow.activated.fire(this);
  }

  dispose(): void {
    if (!open.includes(this)) return;
    open = open.filter((other) => other !== this);
    this.shell.dispose();
    this.owned.dispose();
    void guarded(() => callHost('closeWindow', this.name));
    if (open[0]) HostWindow.activated.fire(open[0]);
  }

  private listenToHost(): void {
    const { owned, name } = this;
    owned.add(
      onHostEvent('closeRequested', (target) => target === name && this.closeRequested.fire()),
    );
    owned.add(onHostEvent('windowFocused', (target) => target === name && this.markActive()));
    owned.add(
      onHostEvent('windowMoved', (target, origin, place) => {
        if (target !== name) return;
        this.knowsItsPlace = origin !== undefined;
        setDisplayOrigin(this.view, origin ?? { x: 0, y: 0 });
        this.place = place;
        this.moved.fire();
      }),
    );
    owned.add(
      toDisposable(() =>
        [this.closeRequested, this.moved].forEach((listeners) => listeners.clear()),
      ),
    );
  }

  private listenToPage(): void {
    const { owned, view } = this;
    const capture = { capture: true };
    const pressed = (event: PointerEvent): void => {
      this.markActive();
      const origin = {
        x: Math.round(event.screenX - event.clientX),
        y: Math.round(event.screenY - event.clientY),
      };
      if (event.isTrusted && this.knowsItsPlace) setDisplayOrigin(view, origin);
    };
    owned.add(listen(view, 'pointerdown', pressed, capture));
    owned.add(listen(view, 'keydown', () => this.markActive(), capture));
    owned.add(listen(view, 'keydown', leaveToInputMethod, capture));
    owned.add(listen(view, 'error', reportErrorEvent));
    owned.add(listen(view, 'unhandledrejection', (event) => reportUnexpectedError(event.reason)));
  }
}

function reportErrorEvent({ error, message, filename, lineno, colno }: ErrorEvent): void {
  if (error) return reportUnexpectedError(error);
  // The browser's note that a ResizeObserver waits for a frame has no line. A worker's error has only that.
  const stack = `${message}\n    at ${filename}:${lineno}:${colno}`;
  if (lineno > 0) reportUnexpectedError(Object.assign(new Error(message), { stack }));
}

/** Where a part's questions go. One that has ended, or is in no window, may still have something to say. */
export function placeFor(control: Composite | undefined): Composite {
  return control && !control.isDisposed() && control.element.isConnected
    ? control
    : HostWindow.active().shell;
}
