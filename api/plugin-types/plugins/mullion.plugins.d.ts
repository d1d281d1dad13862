import { Bundle, Composite, IAction, IActionBars, ICommandService, IContextMenus, IEditorRegistry, IExtensionRegistry, IKeyBindings, IMemento, IMessageDialogs, INotifications, IPluginDescriptor, IPluginRegistry, ISavedState, ISelectionHandler, ISharedImages, IWorkbenchPage, IWorkspace } from 'mullion';

declare class DropInstaller {
	private readonly parent;
	private readonly registry;
	private readonly workspace;
	private readonly notifications;
	constructor(parent: Composite, registry: IPluginRegistry, workspace: IWorkspace, notifications: INotifications);
	enable(): void;
	private highlight;
	private install;
}
declare class InstallActions {
	private readonly bars;
	private readonly keys;
	private readonly commands;
	private readonly dropInstaller;
	constructor(bars: IActionBars, keys: IKeyBindings, commands: ICommandService, dropInstaller: DropInstaller);
	offer(): void;
}
declare class PluginActions {
	private readonly registry;
	private readonly dialogs;
	private readonly notifications;
	readonly actions: readonly IAction[];
	private plugins;
	private readonly stateChanged;
	private readonly ownId;
	constructor(registry: IPluginRegistry, dialogs: IMessageDialogs, notifications: INotifications, editors: IEditorRegistry, page: IWorkbenchPage, images: ISharedImages, bundle: Bundle);
	setPlugins(plugins: readonly IPluginDescriptor[]): void;
	private action;
	private enable;
	private disable;
	/** Without these two, the user lacks the tools to turn a plugin on again. */
	private warningFor;
}
export declare class PluginsView {
	private readonly registry;
	private readonly extensions;
	private readonly images;
	private readonly selection;
	private readonly actions;
	private readonly filter;
	private readonly tree;
	private rows;
	/** What the user had expanded, while a filter expands the way to its matches. */
	private unfiltered;
	constructor(parent: Composite, registry: IPluginRegistry, extensions: IExtensionRegistry, images: ISharedImages, selection: ISelectionHandler, actions: PluginActions, installActions: InstallActions, bars: IActionBars, menus: IContextMenus, saved: ISavedState);
	setFocus(): void;
	saveState(memento: IMemento): void;
	private addActions;
	private refresh;
	private followSelection;
}

export {};
