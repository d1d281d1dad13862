import { Composite, IActionBars, IContextMenus, ILog, IMemento, INotifications, ISavedState, ISelectionHandler, ISharedImages, IWorkbenchPage, IWorkspace } from 'mullion';

export declare class LogView {
	private readonly log;
	private readonly bars;
	private readonly menus;
	private readonly selection;
	private readonly workspace;
	private readonly page;
	private readonly notifications;
	private readonly filter;
	private readonly count;
	private readonly detail;
	private readonly list;
	private readonly rows;
	private readonly stateChanged;
	constructor(parent: Composite, log: ILog, bars: IActionBars, menus: IContextMenus, selection: ISelectionHandler, workspace: IWorkspace, page: IWorkbenchPage, notifications: INotifications, images: ISharedImages, saved: ISavedState);
	setFocus(): void;
	saveState(memento: IMemento): void;
	private addActions;
	private refresh;
	/** The same row each time, so that it stays selected while others come and go. */
	private rowOf;
	private followSelection;
	private copy;
	private openFile;
}

export {};
