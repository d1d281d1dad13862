import { findStack, stackOfPart, type Arrangement } from '../../shared/layout/arrangement';
import { revealPart } from '../../shared/layout/operations';
import { Emitter } from '../../shared/base/listeners';

/** Parts that were just dropped, with the cookie that the presentation gave for the place. */
export interface Drop {
  stackId: string;
  keys: readonly string[];
  cookie: unknown;
}

/** All that a page's layout is drawn from. */
export interface Scene {
  readonly arrangement: Arrangement;
  /** A page that is not its window's active one hides everything, its detached windows too. */
  readonly shown: boolean;
  /** The minimised stack that has slid out over the page. */
  readonly slidOut?: string;
  /** It counts the perspectives, in each of which the same ids mean other stacks. */
  readonly generation: number;
  /** What led to this arrangement, if a drop did. */
  readonly drop?: Drop;
}

/** The one thing that gestures and commands change. It knows neither sizes on screen nor the DOM. */
export class LayoutState {
  /** `sizes` says that nothing else has changed, and that the next frame is soon enough. */
  readonly changed = new Emitter<[kind: 'all' | 'sizes']>();
  private current: Scene;

  constructor(arrangement: Arrangement) {
    this.current = { arrangement, shown: false, generation: 0 };
  }

  get scene(): Scene {
    return this.current;
  }

  get arrangement(): Arrangement {
    return this.current.arrangement;
  }

  update(arrangement: Arrangement, drop?: Drop): void {
    this.change({ arrangement, drop });
  }

  /** For a gesture that gives many arrangements in a row. */
  resize(arrangement: Arrangement): void {
    this.stage(arrangement);
    this.changed.fire('sizes');
  }

  /** Takes an arrangement that is drawn only with the next change. */
  stage(arrangement: Arrangement): void {
    this.set({ arrangement, drop: this.current.drop });
  }

  /** Takes an arrangement that shares only its editors with this one. */
  replace(arrangement: Arrangement): void {
    this.change({ arrangement, slidOut: undefined, generation: this.current.generation + 1 });
  }

  /** Brings a part to the front of its stack, which slides out if it is minimised. */
  reveal(key: string): void {
    const stack = stackOfPart(this.arrangement, key);
    const slidOut = stack?.minimized ? stack.id : this.current.slidOut;
    this.change({ arrangement: revealPart(this.arrangement, key), slidOut });
  }

  slideIn(): void {
    if (this.current.slidOut !== undefined) this.change({ slidOut: undefined });
  }

  setShown(shown: boolean): void {
    this.change({ shown });
  }

  private change(changes: Partial<Scene>): void {
    this.set(changes);
    this.changed.fire('all');
  }

  private set(changes: Partial<Scene>): void {
    const next = { ...this.current, drop: undefined, ...changes };
    const stack =
      next.slidOut === undefined ? undefined : findStack(next.arrangement, next.slidOut);
    this.current =
      stack?.minimized && stack.parts.length > 0 ? next : { ...next, slidOut: undefined };
  }
}
