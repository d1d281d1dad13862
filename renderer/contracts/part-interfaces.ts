// What a part can offer. It implements one by having the methods that `methods` lists.
import type { IMemento } from '../../shared/base/memento';
import type { Disposable } from '../../shared/base/disposable';
import type { IProgressMonitor } from '../widgets/progress';

/**
 * The interface of a part that chooses which of its controls gets the focus. In a part without it,
 * the first control does.
 */
export abstract class IFocusable {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['setFocus'];
  /** Moves the keyboard focus into the part. The workbench calls it when the part is activated. */
  abstract setFocus(): void;
}

/**
 * The interface of a part that keeps its state over a restart, or over a reload of its plugin. The
 * part reads the state back through {@link ISavedState}.
 */
export abstract class IPersistable {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['saveState'];
  /**
   * Writes the part's state into an empty memento. While the part is dirty, this state also serves
   * as its recovery copy after a crash.
   */
  abstract saveState(memento: IMemento): void;
}

/**
 * The interface of a part that can save its changes. The part reports them through
 * {@link IDirtyHandler}.
 */
export abstract class ISaveable {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['doSave'];
  /**
   * Saves the changes. Afterwards the workbench marks the part as clean, unless it changed again
   * during the save. Throw or reject if the save fails: the part then stays open and dirty.
   */
  abstract doSave(): void | Promise<void>;
}

/** A place in a text. Lines and columns count from 1. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/**
 * The interface of an editor that can show a place in its input, such as that of a marker or a
 * search result.
 */
export abstract class IRevealable {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['revealPosition'];
  /**
   * Shows a place, without taking the focus. Lines and columns count from 1.
   * @param end if given, the editor selects the text up to this position
   */
  abstract revealPosition(line: number, column: number, end?: TextPosition): void;
}

/**
 * The interface of an editor that has a cursor. Back and Forward remember its positions, and return
 * to them through {@link IRevealable}.
 */
export abstract class IPositionSource {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['getPosition', 'onDidChangePosition'];
  /** Returns the cursor's position, or `undefined` if there is none at the moment. */
  abstract getPosition(): TextPosition | undefined;
  /** Fires when the cursor has moved. */
  abstract onDidChangePosition(listener: () => void): Disposable;
}

/**
 * The interface of a part that can refuse to have its tab closed, for example after asking the
 * user. The part is not asked when its whole page or window closes.
 */
export abstract class ICloseGuard {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['mayClose'];
  /** Returns false to keep the tab open. */
  abstract mayClose(): boolean | Promise<boolean>;
}

/**
 * The interface of an import or export wizard, which is a part in a dialog with a Finish button.
 */
export abstract class IWizard {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['performFinish'];
  /**
   * Does the wizard's work when the user chooses Finish. Return true to close the dialog, or false
   * to keep it open. A rejection also keeps it open, and the dialog shows the error's message.
   * @param monitor shows progress in the dialog. Its signal aborts when the user presses Cancel.
   */
  abstract performFinish(monitor?: IProgressMonitor): boolean | Promise<boolean>;
}

/**
 * The interface of a part that limits the size of its {@link Composite}, in CSS pixels. The
 * workbench caches the answers until the part calls {@link ILayoutHandler.flushLayout}. For a plain
 * minimum and maximum, {@link ISizeConstraints} is simpler.
 */
export abstract class ISizeProvider {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['getSizeFlags', 'computePreferredSize'];
  /**
   * Returns the kinds of constraint that the part has on one axis, combined with `|`.
   *
   * - `SWT.MIN`: the part has a minimum size.
   * - `SWT.MAX`: the part has a maximum size.
   * - `SWT.WRAP`: its size on this axis depends on the other axis, as with wrapping text.
   * - `SWT.FILL`: it accepts only certain sizes, such as a terminal's whole rows.
   * @param width true for the width, false for the height
   */
  abstract getSizeFlags(width: boolean): number;
  /**
   * Returns the size closest to `preferredResult` that the part accepts on one axis.
   * @param width true for the width, false for the height
   * @param availableParallel the room on this axis, or {@link INFINITE}
   * @param availablePerpendicular the size on the other axis. Without `SWT.WRAP`, it is `INFINITE`.
   * @param preferredResult the size that the layout would like to give. When `availableParallel` is
   *   `INFINITE`, 0 asks for the minimum and `INFINITE` asks for the maximum.
   */
  abstract computePreferredSize(
    width: boolean,
    availableParallel: number,
    availablePerpendicular: number,
    preferredResult: number,
  ): number;
}

/**
 * The interface of a part that has a minimum and a maximum size. It is a simpler alternative to
 * {@link ISizeProvider}, and {@link ElementConstraints} implements it by measuring an element.
 */
export abstract class ISizeConstraints {
  /** A part implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['computeMinSize', 'computeMaxSize'];
  /**
   * Returns the smallest width or height that the part accepts, in CSS pixels.
   * @param constrainedDimension the size on the other axis, which may be {@link INFINITE}
   * @param resultIsWidth true to compute a width for a given height, false for the reverse
   */
  abstract computeMinSize(constrainedDimension: number, resultIsWidth: boolean): number;
  /**
   * Returns the largest width or height that the part accepts, or {@link INFINITE} for no limit.
   * The parameters are those of `computeMinSize`.
   */
  abstract computeMaxSize(constrainedDimension: number, resultIsWidth: boolean): number;
}
