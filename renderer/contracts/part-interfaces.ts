// What a part can offer. It implements one by having the methods that `methods` lists.
import type { IMemento } from '../../shared/base/memento';
import type { Disposable } from '../../shared/base/disposable';

export abstract class IFocusable {
  static readonly methods: readonly string[] = ['setFocus'];
  abstract setFocus(): void;
}

export abstract class IPersistable {
  static readonly methods: readonly string[] = ['saveState'];
  abstract saveState(memento: IMemento): void;
}

/** A rejection means that the save failed: the part stays open and dirty. */
export abstract class ISaveable {
  static readonly methods: readonly string[] = ['doSave'];
  abstract doSave(): void | Promise<void>;
}

/** Lines and columns count from 1. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** An editor that can show a place in its input. It must not take the focus for that. */
export abstract class IRevealable {
  static readonly methods: readonly string[] = ['revealPosition'];
  /** With an `end`, it selects the text up to there. */
  abstract revealPosition(line: number, column: number, end?: TextPosition): void;
}

/** An editor with a cursor. Back and Forward return to its places, through `IRevealable`. */
export abstract class IPositionSource {
  static readonly methods: readonly string[] = ['getPosition', 'onDidChangePosition'];
  abstract getPosition(): TextPosition | undefined;
  abstract onDidChangePosition(listener: () => void): Disposable;
}

/** A part that may ask the user before its tab closes. It is not asked when its page or window closes. */
export abstract class ICloseGuard {
  static readonly methods: readonly string[] = ['mayClose'];
  abstract mayClose(): boolean | Promise<boolean>;
}

/** An import or export wizard: a part in a dialog with a Finish button. */
export abstract class IWizard {
  static readonly methods: readonly string[] = ['performFinish'];
  /** False keeps the dialog open. So does a rejection, whose message the dialog shows. */
  abstract performFinish(): boolean | Promise<boolean>;
}

/** Says what sizes the part's Composite can take. */
export abstract class ISizeProvider {
  static readonly methods: readonly string[] = ['getSizeFlags', 'computePreferredSize'];
  /** SWT.MIN, SWT.MAX, SWT.WRAP and SWT.FILL, combined with `|`, for the width or the height. */
  abstract getSizeFlags(width: boolean): number;
  /**
   * The size closest to `preferredResult` that the part accepts. With `availableParallel` INFINITE,
   * a `preferredResult` of 0 asks for the minimum, and one of INFINITE for the maximum.
   */
  abstract computePreferredSize(
    width: boolean,
    availableParallel: number,
    availablePerpendicular: number,
    preferredResult: number,
  ): number;
}

/** A simpler ISizeProvider. resultIsWidth true: a width, for the given height, which may be INFINITE. */
export abstract class ISizeConstraints {
  static readonly methods: readonly string[] = ['computeMinSize', 'computeMaxSize'];
  abstract computeMinSize(constrainedDimension: number, resultIsWidth: boolean): number;
  abstract computeMaxSize(constrainedDimension: number, resultIsWidth: boolean): number;
}
