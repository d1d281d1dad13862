import { Composite, Emitter, IActionBars, IContainer, IEditorInput, IErrorContext, IExtensionRegistry, IFolderTrust, IKeyBinding, IKeyBindings, IMemento, INotifications, IPartFactory, IPerspectiveRegistry, IPluginRegistry, IPreferenceCategory, IPreferenceStore, IProduct, ISavedState, IWorkbenchPage, JsonValue, Lifetime, PreferenceContribution, PreferenceManager, PreferencePageContribution, PreferenceScope } from 'mullion';

declare class FolderNotice {
	private readonly page;
	private readonly store;
	private readonly declarations;
	private readonly trust;
	private readonly notifications;
	readonly element: HTMLDivElement;
	/** A notice that had the focus has gone. */
	readonly focusLost: Emitter<[
	]>;
	private shown;
	constructor(page: IWorkbenchPage, store: IPreferenceStore, declarations: PreferenceManager, trust: IFolderTrust, notifications: INotifications, lifetime: Lifetime);
	paint(): void;
	private brokenFile;
	private missingTrust;
	/** The question takes the place of the notice's content, until it is answered or put off. */
	private askForTrust;
}
declare class LanguageNames {
	private readonly registry;
	private readonly errors;
	readonly changed: Emitter<[
	]>;
	private names;
	constructor(registry: IExtensionRegistry, errors: IErrorContext);
	/** Whether any plugin offers languages. */
	get isOffered(): boolean;
	ids(): string[];
	/** A language that no plugin offers goes by its id. */
	nameOf(id: string): string;
	load(): Promise<void>;
}
type Preference = Readonly<PreferenceContribution<JsonValue>>;
type Entry = {
	id: string;
	preference: Preference;
} | {
	id: string;
	binding: IKeyBinding;
};
interface Page {
	/** Unique in the tree, and the same after a restart. */
	key: string;
	name: string;
	parent: Page | undefined;
	children: Page[];
	entries: Entry[];
	/** The id under `preferencePages`, if a plugin's part fills the page. */
	partId?: string;
	/** The category's path with slashes, if the page is a category's. It is the same in every language. */
	categoryId?: string;
}
interface PageSources {
	categories: readonly IPreferenceCategory<JsonValue>[];
	/** Gives one segment of a category's path in the user's language. */
	nameOfCategory(id: string): string;
	pluginPages: readonly PreferencePageContribution[];
	bindings: readonly IKeyBinding[];
}
declare class PageSourceReader {
	private readonly declarations;
	private readonly extensions;
	private readonly keys;
	/** Plugins or perspectives have come or gone, so there may be other preferences, choices or commands. */
	readonly changed: Emitter<[
	]>;
	constructor(declarations: PreferenceManager, extensions: IExtensionRegistry, keys: IKeyBindings, plugins: IPluginRegistry, perspectives: IPerspectiveRegistry);
	read(): PageSources;
}
declare class PluginPages {
	private readonly parts;
	private readonly errors;
	private readonly holders;
	/** It makes the editor dirty while any page is. */
	private readonly multiplexer;
	constructor(parts: IPartFactory, errors: IErrorContext, site: IContainer);
	/** Shows the part of this page in the parent, and hides all others. */
	show(parent: Composite, page: Page | undefined): void;
	/** Drops the pages that have no part, so that a plugin which has been mended gets another try. */
	dropFailed(): void;
	private fill;
}
declare class Rows {
	private readonly store;
	private readonly keys;
	/** By what each was made from, so that a row which stays on screen is not made again. */
	private rows;
	private bindings;
	private readonly names;
	constructor(store: IPreferenceStore, keys: IKeyBindings, languages: LanguageNames, product: IProduct, page: IWorkbenchPage);
	/** Returns the element of each entry's row. The rows of all other entries end. */
	show(parent: Composite, entries: Entry[], target: PreferenceScope): Map<Entry, HTMLElement>;
	private create;
	private paint;
	private readBindings;
}
declare class TargetBar {
	private readonly page;
	private readonly store;
	private readonly languages;
	readonly element: HTMLDivElement;
	/** The user has chosen another target. */
	readonly changed: Emitter<[
	]>;
	private readonly places;
	private readonly select;
	private readonly group;
	private chosen;
	constructor(page: IWorkbenchPage, store: IPreferenceStore, languages: LanguageNames, lifetime: Lifetime);
	get target(): PreferenceScope;
	/** Shows a target without an event. A folder that the page does not have is dropped. */
	show({ folder, language }: PreferenceScope): void;
	private radioFor;
	private choose;
	/** A language that has values is listed even if no plugin offers it, so that they can be reset. */
	private listLanguages;
}
/** The Preferences editor: a search field and the choice of a level, above a tree of pages and the chosen page. */
export declare class PreferencesEditor {
	private readonly parent;
	private readonly sources;
	private readonly targets;
	private readonly searchField;
	private readonly resultCount;
	private readonly list;
	private readonly pane;
	/** The key of the page that shows when nothing is searched for. */
	private pageKey;
	/** The key of the page to which the user has narrowed the results of the search. */
	private resultsKey;
	constructor(parent: Composite, sources: PageSourceReader, targets: TargetBar, rows: Rows, pluginPages: PluginPages, notice: FolderNotice, languages: LanguageNames, saved: ISavedState, bars: IActionBars, input: IEditorInput, page: IWorkbenchPage, lifetime: Lifetime);
	setFocus(): void;
	showKeys(): void;
	saveState(memento: IMemento): void;
	private restore;
	/** The user has selected a page in the tree. */
	private choose;
	/** The user has followed a link, which is gone afterwards. */
	private open;
	private update;
	/** Fills the pane, and returns what the tree is to show for it. */
	private showContent;
	private setHelp;
}
/** The input of the Preferences editor. All its instances are equal, so a page has one such editor. */
export declare class PreferencesInput extends IEditorInput {
	readonly borrowedAreaOf?: string | undefined;
	/** @param borrowedAreaOf the id of the perspective whose editor area was shown only for this editor */
	constructor(borrowedAreaOf?: string | undefined);
	static restore(memento: IMemento): PreferencesInput;
	saveState(memento: IMemento): void;
	getName(): string;
	getToolTipText(): string;
	exists(): Promise<boolean>;
	equals(other: IEditorInput): boolean;
}
/** Opens the Preferences editor. */
export declare class ShowPreferences {
	private readonly page;
	constructor(page: IWorkbenchPage);
	run(): Promise<void>;
}
/** Opens the Preferences editor at its page of keys. */
export declare class ShowKeys {
	private readonly page;
	constructor(page: IWorkbenchPage);
	run(): Promise<void>;
}

export {};
