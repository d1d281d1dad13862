import { Change, Chunk } from '@codemirror/merge';
import { Composite, Disposable as Disposable$1, IActionBars, IContainer, IContextMenus, IDirtyHandler, IEditorInput, IMemento, INotifications, IPreferenceStore, ITextDocument, IWorkbenchPage, IWorkspace, ImageDescriptor, Lifetime } from 'mullion';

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
	private readCount;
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
export declare class CompareFiles {
	private readonly page;
	private readonly workspace;
	constructor(page: IWorkbenchPage, workspace: IWorkspace);
	run({ left, right }: {
		left: string;
		right: string;
	}): Promise<void>;
	/** False for a side that counts as empty. */
	private isFile;
}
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
	onDidChange?(listener: () => void): Disposable$1;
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
/**
 * Converts a chunk of `@codemirror/merge` into a {@link Difference}, which runs from the chunk's
 * first changed character to its last. The chunk's own bounds are not used, because they may lie
 * past the end of a text.
 */
export declare function differenceOf({ fromA, fromB, changes }: Chunk, left: string, right: string): Difference;
/** Two files, for the compare editor. */
export declare class FilePairInput extends IEditorInput implements ComparedInput {
	private readonly left;
	private readonly right;
	constructor(left: string, right: string);
	static restore(memento: IMemento): FilePairInput | undefined;
	saveState(memento: IMemento): void;
	getName(): string;
	getToolTipText(): string;
	exists(): Promise<boolean>;
	equals(other: IEditorInput): boolean;
	getSides(site: IContainer): Promise<Sides>;
}
/**
 * Computes the changes between two texts, in the form that `@codemirror/merge` uses.
 *
 * It finds the lines that differ, and then the characters within them. A comparison by characters
 * alone would report two small changes far apart in a long file as one change that covers
 * everything between them.
 */
export declare function diffByLines(a: string, b: string): readonly Change[];

export {};
