import { Composite, IActionBars, IAdapterManager, IContextMenus, IErrorContext, IOperationHistory, IPartService, ISelectionService, IWorkspace, Property } from 'mullion';

interface PropertyChange {
	readonly target: Property;
	readonly before: unknown;
	readonly after: unknown;
}
declare class PropertyEdits {
	private readonly history;
	private last;
	constructor(history: IOperationHistory);
	/** @param onSettled is called after the edit, and after each Undo and Redo of it, whether they succeed or not */
	apply(label: string, changes: readonly PropertyChange[], onSettled: () => void): Promise<void>;
	/** Resolves when no edit is under way. */
	idle(): Promise<void>;
}
/**
 * Shows the selection's properties in a table, or as fields if any can be edited. It never sets a selection of its own,
 * which would take the place of the one that it describes.
 */
export declare class PropertiesView {
	private readonly parent;
	private readonly selection;
	private readonly adapters;
	private readonly workspace;
	private readonly edits;
	private readonly errors;
	private readonly tableArea;
	private readonly table;
	private readonly sheet;
	private readonly updating;
	private rows;
	private watched;
	private watches;
	private isStale;
	private reading;
	constructor(parent: Composite, selection: ISelectionService, adapters: IAdapterManager, workspace: IWorkspace, edits: PropertyEdits, errors: IErrorContext, parts: IPartService, bars: IActionBars, menus: IContextMenus);
	setFocus(): void;
	dispose(): void;
	private invalidate;
	private update;
	/** An item's properties may change while it is selected, as a file's size and date do. */
	private watch;
	private copy;
}

export {};
