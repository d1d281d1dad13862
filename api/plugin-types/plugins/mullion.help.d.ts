import { Composite, Emitter, IActionBars, ICommandService, IExtension, IExtensionRegistry, IMemento, ISavedState, IWorkbenchPage, Lifetime } from 'mullion';

interface HelpEntry {
	id: string;
	title: string;
	file: string;
	parent?: string;
	for?: string[];
}
type TopicSource = Pick<IExtension<HelpEntry>, "pluginId" | "data" | "getEntry">;
interface Topic {
	readonly id: string;
	readonly title: string;
	/** Its path in the plugin's folder, with `/` between the names. */
	readonly file: string;
	readonly source: TopicSource;
	parent: Topic | undefined;
	readonly children: Topic[];
}
declare class Book {
	readonly roots: readonly Topic[];
	/** In the order of the contents. */
	readonly topics: readonly Topic[];
	private readonly byId;
	private readonly bySubject;
	constructor(sources: readonly TopicSource[]);
	find(id: string | undefined): Topic | undefined;
	findFile(pluginId: string, file: string): Topic | undefined;
	/** Returns the topic for the first of these ids that has one. An id may also be a topic's own. */
	topicFor(subjects: readonly string[]): Topic | undefined;
	private namedParentOf;
	private isInCircle;
}
interface CommandTarget {
	kind: "command";
	id: string;
	values: [
		name: string,
		text: string
	][];
}
declare class CommandLinks {
	private readonly commands;
	private readonly extensions;
	constructor(commands: ICommandService, extensions: IExtensionRegistry);
	/** A link without values acts as the command's menu item does, and so may open its form. */
	run({ id, values }: CommandTarget): Promise<void>;
}
interface Section {
	/** This and the heading are empty for the text before the first heading. */
	anchor: string;
	heading: string;
	text: string;
}
interface ParsedTopic {
	/** Each heading has its anchor in `data-anchor`. Links and images have their addresses as written. */
	html: string;
	sections: Section[];
}
type Range$1 = readonly [
	from: number,
	to: number
];
interface MarkedText {
	text: string;
	ranges: Range$1[];
}
interface Hit {
	topic: Topic;
	anchor: string;
	heading: MarkedText;
	snippet: MarkedText;
}
interface SearchResult {
	/** The best, in order. */
	hits: Hit[];
	count: number;
}
declare class SearchIndex {
	private readonly entries;
	constructor(topics: readonly {
		topic: Topic;
		sections: readonly Section[];
	}[]);
	search(query: string, limit: number): SearchResult;
	/** Returns the piece's weight in each entry's own heading and text, and how rare it is in the book. */
	private measure;
}
declare class Library {
	/** There is another book. Listeners are not removed with their component. */
	readonly changed: Emitter<[
	]>;
	book: Book;
	private readonly texts;
	private index;
	constructor(extensions: IExtensionRegistry);
	/** Rejects with a message for the reader. */
	read(topic: Topic): Promise<ParsedTopic>;
	getIndex(): Promise<SearchIndex>;
	private buildIndex;
}
/** The Help view: a bar to go back and to search, above the list of topics and one topic. */
export declare class HelpView {
	private readonly parent;
	private readonly library;
	private readonly commandLinks;
	private readonly lifetime;
	private readonly history;
	private readonly back;
	private readonly forward;
	private readonly list;
	private readonly pane;
	private place;
	/** The topic in the pane, as the book had it then. */
	private shown;
	private isWide;
	constructor(parent: Composite, library: Library, commandLinks: CommandLinks, lifetime: Lifetime, bars: IActionBars, saved: ISavedState);
	setFocus(): void;
	saveState(memento: IMemento): void;
	/** Without a topic, it shows the contents. */
	showTopic(topic: Topic | undefined): void;
	startSearch(): void;
	private get isTopicCovered();
	/** The place to which Back or Forward would return. */
	private get here();
	private tool;
	/** Elsewhere, these keys and buttons go through the places in the editors. */
	private takeHistoryKeys;
	private open;
	private step;
	private go;
	private bookChanged;
	private follow;
	private toggleContents;
	private setShowsList;
	/** When only one side fits, the one that has the focus stays. */
	private setWide;
	private paint;
}
declare class HelpOpener {
	private readonly page;
	private readonly lifetime;
	private dialog;
	constructor(page: IWorkbenchPage, lifetime: Lifetime);
	/** Returns the ids of what the user is looking at, the most specific first. */
	getSubjects(): string[];
	/** An open dialog keeps the user from the view, so the help then comes in a dialog above it. */
	open(): Promise<HelpView | undefined>;
	/** The active part may be in a detached window. */
	private focusedShell;
	/** It stands at the window's edge, so that as much as possible of the other dialog stays in sight. */
	private openDialog;
}
export declare class ShowContextHelp {
	private readonly opener;
	private readonly library;
	constructor(opener: HelpOpener, library: Library);
	run(): Promise<void>;
}
export declare class ShowContents {
	private readonly opener;
	constructor(opener: HelpOpener);
	run(): Promise<void>;
}
export declare class SearchHelp {
	private readonly opener;
	constructor(opener: HelpOpener);
	run(): Promise<void>;
}

export {};
