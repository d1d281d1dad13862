import { Bundle, Composite, Disposable as Disposable$1, IActionBars, IContainer, IEditorInput, IMemento, IOutlineSource, IPartDescriptor, IPartFactory, IPositionSource, ISavedState, OutlineItem, TextPosition } from 'mullion';

declare abstract class IAnchored {
	static readonly methods: readonly string[];
	/** False if the text has none of this name. */
	abstract revealAnchor(name: string): Promise<boolean>;
}
/** Two nested parts on one shared document. The multiplexer shows the one with the focus as this editor. */
export declare class MarkdownEditor implements IOutlineSource, IPositionSource, IAnchored {
	private readonly parent;
	private readonly saved;
	private readonly parts;
	private readonly descriptor;
	private readonly multiplexer;
	private readonly source;
	private readonly preview;
	private readonly sourceReady;
	/** These are the editor's own, since listeners may be added before the source editor exists. */
	private readonly outlineChanged;
	private readonly moved;
	private readonly alignPreview;
	private active;
	private mode;
	constructor(parent: Composite, container: IContainer, input: IEditorInput, bundle: Bundle, bars: IActionBars, saved: ISavedState, parts: IPartFactory, descriptor: IPartDescriptor);
	setFocus(): void;
	revealPosition(line: number, column: number, end?: TextPosition): Promise<void>;
	/** Both sides go there, and the mode stays. */
	revealAnchor(name: string): Promise<boolean>;
	getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]>;
	onDidChangeOutline(listener: () => void): Disposable$1;
	getPosition(): TextPosition | undefined;
	onDidChangePosition(listener: () => void): Disposable$1;
	saveState(memento: IMemento): void;
	private addSide;
	private createSource;
	private revealInSource;
	private inSource;
	private activate;
	private switchTo;
	private show;
}

export {};
