import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { Geometry, type Rectangle } from '../../shared/layout/geometry';
import { Emitter } from '../../shared/base/listeners';
import type { WindowPlacement } from '../../shared/stored/stored-state';
import { displayOrigin, setDisplayOrigin } from '../platform/display';
import { listen } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import type { Shell } from '../widgets/shell';
import { leaveToInputMethod } from './input-method';

export interface HostWindowOwner {
  /** The user has turned to it. */
  used(window: HostWindow): void;
  closed(window: HostWindow): void;
}

/** A native window with a shell in it. All are driven from the first window's scripts. */
export class HostWindow implements Disposable {
  readonly closeRequested = new Emitter();
  readonly moved = new Emitter();
  /** Undefined until the main process has told. */
  place: WindowPlacement | undefined;
  /** False under Wayland. Its points on the display then say nothing about any other window. */
  knowsItsPlace = true;
  /** Ends with the window. */
  readonly owned = new DisposableStore();
  private isClosed = false;

  constructor(
    readonly name: string,
    readonly view: Window,
    readonly shell: Shell,
    private readonly main: MainProcess,
    private readonly owner: HostWindowOwner,
  ) {
    shell.element.classList.add('m-window');
    view.document.body.append(shell.element);
    this.listenToMain();
    this.listenToPage();
  }

  /** Of the content, on the display. */
  get bounds(): Rectangle {
    return Geometry.createRectangle(displayOrigin(this.view), {
      x: this.view.innerWidth,
      y: this.view.innerHeight,
    });
  }

  focus(): void {
    this.owner.used(this);
    this.main.send('focusWindow', this.name);
  }

  dispose(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.owner.closed(this);
    this.shell.dispose();
    this.owned.dispose();
    this.closeRequested.clear();
    this.moved.clear();
    this.main.send('closeWindow', this.name);
  }

  private listenToMain(): void {
    const { owned, name, main } = this;
    owned.add(
      main.on('closeRequested', (target) => {
        if (target === name) this.closeRequested.fire();
      }),
    );
    owned.add(
      main.on('windowFocused', (target) => {
        if (target === name) this.owner.used(this);
      }),
    );
    owned.add(
      main.on('windowMoved', (target, origin, place) => {
        if (target !== name) return;
        this.knowsItsPlace = origin !== undefined;
        setDisplayOrigin(this.view, origin ?? { x: 0, y: 0 });
        this.place = place;
        this.moved.fire();
      }),
    );
  }

  private listenToPage(): void {
    const { owned, view } = this;
    const capture = { capture: true };
    const pressed = (event: PointerEvent): void => {
      this.owner.used(this);
      const origin = {
        x: Math.round(event.screenX - event.clientX),
        y: Math.round(event.screenY - event.clientY),
      };
      if (event.isTrusted && this.knowsItsPlace) setDisplayOrigin(view, origin);
    };
    owned.add(listen(view, 'pointerdown', pressed, capture));
    owned.add(listen(view, 'keydown', () => this.owner.used(this), capture));
    owned.add(listen(view, 'keydown', leaveToInputMethod, capture));
  }
}
