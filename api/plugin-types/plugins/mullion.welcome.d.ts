import { Composite, ICommandService, IErrorContext, IKeyBindings, INotifications, IProduct, IRecentFolders, IWorkbenchPage } from 'mullion';

/** A welcome without a folder, and a few ways to begin with one. */
export declare class Welcome {
	private readonly parent;
	private readonly commands;
	private readonly keys;
	private readonly recent;
	private readonly notifications;
	private readonly errors;
	private readonly product;
	constructor(parent: Composite, commands: ICommandService, keys: IKeyBindings, recent: IRecentFolders, notifications: INotifications, errors: IErrorContext, product: IProduct);
	init(_window: unknown, page: IWorkbenchPage | undefined): void;
	private startSections;
	private folderSections;
	private learningSection;
	private buttonsFor;
	private button;
}

export {};
