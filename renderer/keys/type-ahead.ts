// Keys that are typed while their part is still on its way wait for it, and so never reach another.
import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { listen } from '../platform/dom';

const LOOK_EVERY_MS = 8;
/** After this, the part is taken never to come. What was typed for it is dropped. */
const LONGEST_WAIT_MS = 15_000;
export const MODIFIER_KEYS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process)$/;

/** A key, or text that came without one. */
export type TypedInput = KeyboardEvent | string;

export interface Destination {
  /** Whether keys would now go astray. */
  isOnItsWay(): boolean;
  deliver(typed: TypedInput): Promise<void>;
}

export class TypeAhead implements Disposable {
  private readonly listening = new DisposableStore();
  private readonly kept: TypedInput[] = [];
  private isDraining = false;
  /** The user has turned elsewhere, or has waited too long. It lasts until nothing is on its way. */
  private hasGivenUp = false;

  /** It must listen before all else that handles keys. */
  constructor(
    view: Window,
    private readonly destination: Destination,
  ) {
    const on: typeof listen = (...args) => this.listening.add(listen(...args));
    const capture = { capture: true };
    on(
      view,
      'keydown',
      (event) => {
        if (!event.isComposing && !MODIFIER_KEYS.test(event.key)) this.keep(event, event);
      },
      capture,
    );
    on(
      view,
      'beforeinput',
      (event) => {
        if (event.inputType === 'insertText' && event.data) this.keep(event, event.data);
      },
      capture,
    );
    on(
      view,
      'pointerdown',
      () => {
        if (this.isDraining) this.giveUp();
      },
      capture,
    );
  }

  /** What was typed has nowhere to go. */
  drop(): void {
    this.kept.length = 0;
  }

  dispose(): void {
    this.drop();
    this.listening.dispose();
  }

  private giveUp(): void {
    this.drop();
    this.hasGivenUp = true;
  }

  private keep(event: Event, typed: TypedInput): void {
    if (!event.isTrusted) return;
    const isOnItsWay = this.destination.isOnItsWay();
    this.hasGivenUp &&= isOnItsWay;
    if (this.hasGivenUp || !(isOnItsWay || this.isDraining)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.kept.push(typed);
    if (!this.isDraining) void this.drain();
  }

  private async drain(): Promise<void> {
    this.isDraining = true;
    try {
      for (let since = performance.now(); this.kept.length > 0;) {
        const next = this.destination.isOnItsWay() ? undefined : this.kept.shift();
        if (next !== undefined) {
          await this.destination.deliver(next);
          since = performance.now();
        } else if (performance.now() - since > LONGEST_WAIT_MS) this.giveUp();
        // A turn of the event loop, as between real keys: one may have begun a command.
        await new Promise((resolve) => setTimeout(resolve, next === undefined ? LOOK_EVERY_MS : 0));
      }
    } finally {
      this.isDraining = false;
    }
  }
}
