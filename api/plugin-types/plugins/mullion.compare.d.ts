import { Change, Chunk } from '@codemirror/merge';
import { Composite, Disposable as Disposable$1, IActionBars, IContainer, IContextMenus, IDirtyHandler, IEditorInput, INotifications, IPreferenceStore, ITextDocument, IWorkspace, ImageDescriptor, Lifetime } from 'mullion';

/**
 * Shows the sides of a `ComparedInput`, or a file on disk beside its shared document. For a file it never says that
 * it is dirty: its edits are the document's, and whoever opened it decides whether they are saved.
 */
export declare class CompareEditor {
	private readonly parent;
	/** Only for `ComparedInput.getSides`. An input is not injected, so it is handed the editor's site. */
	private readonly site;
	private readonly workspace;
	private readonly dirty;
	private readonly preferences;
	private readonly menus;
	private readonly notifications;
	private readonly lifetime;
	private comparison;
	private saved;
	private reads;
	constructor(parent: Composite, input: IEditorInput, 
	/** Only for `ComparedInput.getSides`. An input is not injected, so it is handed the editor's site. */
	site: IContainer, workspace: IWorkspace, dirty: IDirtyHandler, preferences: IPreferenceStore, menus: IContextMenus, notifications: INotifications, lifetime: Lifetime, bars: IActionBars);
	setFocus(): void;
	doSave(): Promise<void>;
	private sidesOf;
	private followDirtyState;
	private load;
	private withFailureShown;
	private reread;
}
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
	onDidChange?(listener: () => void): Disposable$1;
}
/** An input for the editor `mullion.compare`, which is dirty and saves as the editable side does. */
export interface ComparedInput extends IEditorInput {
	/** @param site the editor's own, so what is opened through it ends with the editor */
	getSides(site: IContainer): Promise<Sides>;
}
/** From a chunk's first changed character to its last. Its own bounds may lie past the end of a text. */
export declare function differenceOf({ fromA, fromB, changes }: Chunk, left: string, right: string): Difference;
/**
 * Finds the lines that differ, and then the characters within them. By characters alone, two small
 * changes far apart in a long file would come out as one that covers all between them.
 */
export declare function diffByLines(a: string, b: string): readonly Change[];

export {};
