import { Composite, IMemento, IPresentablePart, IPresentationSerializer, IStackPresentationSite, Point, Rectangle, StackDropResult, StackPresentation } from 'mullion';

/** A column of tabs beside the selected part, which folds to a rail of icons. */
export declare class SideTabs extends StackPresentation {
	private readonly control;
	private readonly strip;
	private readonly tools;
	private readonly foldIcon;
	private readonly rail;
	private readonly header;
	private readonly title;
	private readonly fold;
	private selected;
	private following;
	private bounds;
	private visible;
	/** Undefined until the user has chosen, or the stack's first width has. */
	private folded;
	constructor(site: IStackPresentationSite);
	getControl(): Composite;
	computeTrim(): Point;
	computeMinimumSize(): Point;
	setBounds(bounds: Rectangle): void;
	addPart(part: IPresentablePart, cookie?: unknown): void;
	movePart(part: IPresentablePart, cookie: unknown): void;
	removePart(part: IPresentablePart): void;
	selectPart(part: IPresentablePart): void;
	setActive(state: number): void;
	setState(): void;
	setVisible(visible: boolean): void;
	dragOver(control: Element, location: Point): StackDropResult | undefined;
	getTabList(part: IPresentablePart): readonly HTMLElement[];
	showSystemMenu(): void;
	showPaneMenu(): void;
	showPartList(): void;
	saveState(_serializer: IPresentationSerializer, memento: IMemento): void;
	restoreState(_serializer: IPresentationSerializer, memento: IMemento): void;
	dispose(): void;
	private setFolded;
	private follow;
	private paint;
	private placeSelected;
}

export {};
