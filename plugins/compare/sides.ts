// What the compare editor shows. Other plugins import these types from `plugin:mullion.compare`.
import type { Disposable, IContainer, IEditorInput, ImageDescriptor, ITextDocument } from 'mullion';

/** A text that can only be read. */
export interface FixedSide {
  label: string;
  /** A rejection's message shows in the editor. */
  read(): Promise<string>;
}

export interface EditableSide {
  label: string;
  document: ITextDocument;
}

/** A stretch of one side's whole text, in which line ends are `\n`. */
export interface Stretch {
  text: string;
  from: number;
  to: number;
}

/** Putting one stretch in the place of the other takes the difference away. */
export interface Difference {
  left: Stretch;
  right: Stretch;
}

export interface DifferenceAction {
  label: string;
  image: ImageDescriptor;
  run(difference: Difference): unknown;
}

export interface Sides {
  /** Chooses the syntax colours. */
  fileName: string;
  left: FixedSide;
  right: FixedSide | EditableSide;
  /** Buttons at each difference, and items in the context menu. */
  actions?: readonly DifferenceAction[];
  /** The fixed sides are read again. */
  onDidChange?(listener: () => void): Disposable;
}

/** An input for the editor `mullion.compare`, which is dirty and saves as the editable side does. */
export interface ComparedInput extends IEditorInput {
  /** @param site the editor's own, so what is opened through it ends with the editor */
  getSides(site: IContainer): Promise<Sides>;
}
