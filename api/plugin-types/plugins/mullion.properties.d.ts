import { Composite, IActionBars, IAdapterManager, IContextMenus, IPartService, ISelectionService, IWorkspace } from 'mullion';

/** It never sets a selection of its own, which would take the place of the one that it describes. */
export declare class PropertiesView {
	private readonly parent;
	private readonly selection;
	private readonly adapters;
	private readonly workspace;
	private readonly table;
	private rows;
	private watched;
	private watching;
	private timer;
	private isStale;
	constructor(parent: Composite, selection: ISelectionService, adapters: IAdapterManager, workspace: IWorkspace, parts: IPartService, bars: IActionBars, menus: IContextMenus);
	setFocus(): void;
	dispose(): void;
	private invalidate;
	private updateSoon;
	private update;
	/** A file's size and date change while it is selected. */
	private watch;
	private copy;
}

export {};
