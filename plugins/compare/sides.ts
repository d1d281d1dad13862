// What the compare editor shows. Other plugins import these types from `plugin:mullion.compare`.
import type { Disposable, IContainer, IEditorInput, ImageDescriptor, ITextDocument } from 'mullion';

/** A side of a comparison that the user can only read. */
export interface FixedSide {
  /** The heading above this side. */
  label: string;
  /** Resolves to the side's text. If it rejects, the editor shows the error's message. */
  read(): Promise<string>;
}

/** A side of a comparison that the user can edit and save. */
export interface EditableSide {
  /** The heading above this side. */
  label: string;
  document: ITextDocument;
}

/** A range within one side of a comparison. */
export interface Stretch {
  /** The side's whole text, with `\n` for its line ends. */
  text: string;
  /** The offset in `text` at which the range begins. */
  from: number;
  /** The offset in `text` just after the range. */
  to: number;
}

/**
 * One place where the two sides differ. Replacing either range with the other removes the
 * difference.
 */
export interface Difference {
  left: Stretch;
  right: Stretch;
}

/** An action that the compare editor offers at each difference. */
export interface DifferenceAction {
  label: string;
  image: ImageDescriptor;
  run(difference: Difference): unknown;
}

/** The two texts that the compare editor shows, and the actions on their differences. */
export interface Sides {
  /** A file name, which chooses the syntax colours. */
  fileName: string;
  left: FixedSide;
  right: FixedSide | EditableSide;
  /** The actions that show as buttons at each difference, and in the context menu. */
  actions?: readonly DifferenceAction[];
  /** Fire this event to have the editor read the fixed sides again. */
  onDidChange?(listener: () => void): Disposable;
}

/**
 * An input for the editor `mullion.compare`. The editor is dirty while the editable side is, and
 * saving the editor saves that side.
 */
export interface ComparedInput extends IEditorInput {
  /**
   * Resolves to the texts to compare.
   * @param site the editor's container. A document that is opened through it is disposed with the
   *   editor.
   */
  getSides(site: IContainer): Promise<Sides>;
}
