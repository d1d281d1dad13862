import { Completion } from '@codemirror/autocomplete';
import { LanguageDescription } from '@codemirror/language';
import { Compartment, Extension, Facet, Text as Text$1, Transaction } from '@codemirror/state';
import { EditorView, ViewUpdate } from '@codemirror/view';
import { Composite, Disposable as Disposable$1, Emitter, IActionBars, ICommandService, IContainer, IContextKeys, IContextMenus, IDirtyHandler, IDocuments, IEditorInput, IErrorContext, IExtension, IExtensionRegistry, IInputDialogs, IMarkers, IMemento, INameable, INotifications, IOutlineSource, IPositionSource, IPreferenceStore, IPropertySource, IRevealable, ISavedState, ISelectionHandler, ITextDocument, IWorkbenchPage, IWorkspace, Lifetime, OutlineItem, PreferenceScope, Property, TextPosition } from 'mullion';

declare class ActivePreferences {
	private readonly store;
	private readonly page;
	constructor(store: IPreferenceStore, page: IWorkbenchPage);
	toggle(id: string): Promise<void>;
	stepFontSize(step: number): Promise<void>;
	reset(id: string): Promise<void>;
	private scope;
	private targetOf;
}
export declare class ToggleWrap {
	private readonly preferences;
	constructor(preferences: ActivePreferences);
	run(): Promise<void>;
}
export declare class ToggleWhitespace {
	private readonly preferences;
	constructor(preferences: ActivePreferences);
	run(): Promise<void>;
}
export declare class IncreaseFontSize {
	private readonly preferences;
	constructor(preferences: ActivePreferences);
	run(): Promise<void>;
}
export declare class DecreaseFontSize {
	private readonly preferences;
	constructor(preferences: ActivePreferences);
	run(): Promise<void>;
}
export declare class ResetFontSize {
	private readonly preferences;
	constructor(preferences: ActivePreferences);
	run(): Promise<void>;
}
export declare const ToggleComment: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const AddComment: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const RemoveComment: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const FindNext: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const FindPrevious: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const ToggleBlockComment: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const SelectLine: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const ExpandSelection: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const ShrinkSelection: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const CopyLineUp: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const CopyLineDown: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const MoveLineUp: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const MoveLineDown: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const DeleteLine: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const AddCursorAbove: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const AddCursorBelow: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const AddNextOccurrence: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const SelectAllOccurrences: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const MatchingBracket: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const Indent: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const Outdent: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const Reindent: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const InsertLineBelow: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const JoinLines: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const SortLines: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const UpperCase: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const LowerCase: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const TrimWhitespace: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const Fold: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const Unfold: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const FoldAll: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const UnfoldAll: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const Complete: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const ChangeLanguage: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const ChangeIndentation: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const ChangeLineEnds: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const ChangeEncoding: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): unknown;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
/**
 * The line above an editor that shows the path of its file, and the outline items around the
 * cursor. It is disposed with that editor.
 */
export declare class Breadcrumbs {
	#private;
	/** The line itself, which the editor places above its content. */
	readonly element: HTMLElement;
	/** @param site the editor's container */
	constructor(editor: IOutlineSource & IPositionSource & IRevealable, site: IContainer);
	/** Shows another input's path. Call it when the editor's file changes, as after Save As. */
	setInput(input: IEditorInput): void;
}
/**
 * A CodeMirror facet that holds the text's language, as an id of the Language Server Protocol such
 * as `python`. Read it with `state.facet(languageId)`.
 */
export declare const languageId: Facet<string, string>;
/**
 * A CodeMirror facet for an extension that brings its own completions. While any extension sets it
 * to true, the editor suggests neither the text's words nor the language's keywords.
 */
export declare const replacesCompletions: Facet<boolean, boolean>;
/**
 * A CodeMirror facet through which an extension supplies a better outline than the editor's own. A
 * source that resolves to `undefined` leaves the outline to the next source.
 */
export declare const outlineSource: Facet<(signal: AbortSignal) => Promise<readonly OutlineItem[] | undefined>, readonly ((signal: AbortSignal) => Promise<readonly OutlineItem[] | undefined>)[]>;
/**
 * Resolves to the id of the language that the text editor chooses for a file of this name, such as
 * `typescript`. It is `plaintext` if no language suits. The file need not be open.
 */
export declare function languageIdOf(fileName: string, registry: IExtensionRegistry): Promise<string>;
type Direction = "undo" | "redo";
declare const SLOTS: {
	preferences: Compartment;
	plugins: Compartment;
	name: Compartment;
	indentation: Compartment;
	language: Compartment;
	underlines: Compartment;
	clipboard: Compartment;
	highlighting: Compartment;
	session: Compartment;
};
type Slot = keyof typeof SLOTS;
declare class DocumentView {
	readonly text: ITextDocument;
	private readonly updated;
	private readonly attempt;
	readonly view: EditorView;
	/** Something in the view has thrown. A listener may take it out, by `repair`. */
	readonly faulted: Emitter<[
		error: unknown,
		isFatal: boolean
	]>;
	isDisposed: boolean;
	/** The offset of the first line that shows. A hidden view cannot be asked for it. */
	private top;
	private readonly slots;
	private readonly undoGrouping;
	/** How many of its steps through the history are under way. Only those move its cursor. */
	private steps;
	/**
	 * @param doc what the document has now
	 * @param attempt runs a key's Undo or Redo, and deals with its failure
	 */
	constructor(parent: HTMLElement, text: ITextDocument, doc: Text$1, slots: Partial<Record<Slot, Extension>>, updated: (update: ViewUpdate) => void, attempt: (work: () => unknown) => Promise<void>);
	configure(slot: Slot, extension: Extension): void;
	/** Tries the extension in the slot without changing the view, and throws if the state refuses it. */
	validate(slot: Slot, extension: Extension): void;
	/** For a view that is broken, and can take no transaction. It holds from the next `rebuild`. */
	repair(slot: Slot, extension: Extension): void;
	/**
	 * Starts anew with the same text, selection and place. What crashed in the view is whole again.
	 * @param failed the transactions that broke the view, whose changes and selection still hold
	 */
	rebuild(failed?: readonly Transaction[]): void;
	step(direction: Direction): Promise<void>;
	reveal(line: number, column: number, end?: TextPosition): void;
	get position(): TextPosition;
	saveState(memento: IMemento): void;
	/** The file may have become shorter since. */
	restoreState(memento: IMemento): void;
	dispose(): void;
	private stateOf;
	private follow;
	private reload;
	private apply;
	private forwardEdits;
}
interface LanguageEntry {
	id: string;
	name: string;
	extensions?: string[];
	filenames?: string[];
	filenamePatterns?: string[];
	firstLine?: string;
	grammar?: string;
	class?: string;
	configuration?: string;
	lineComment?: string;
	blockComment?: [
		open: string,
		close: string
	];
}
interface Language {
	id: string;
	name: string;
	extensions: readonly string[];
	/** A plugin's entry. One with neither a grammar nor a class takes those of the language that has its id. */
	source?: IExtension<LanguageEntry>;
	builtIn?: LanguageDescription;
}
declare class Languages {
	readonly all: readonly Language[];
	/** Each entry as the language that its files get. */
	private readonly byEntry;
	constructor(sources: readonly IExtension<LanguageEntry>[]);
	named(name: string): Language | undefined;
	withId(id: string): Language | undefined;
	/** A plugin's whole name wins, then its pattern, its longest extension, the editor's own names, and last a plugin's first line. */
	ofFile(name: string, path?: string, firstLine?: string): Language | undefined;
}
declare class Syntax {
	private readonly shown;
	private readonly registry;
	private readonly errors;
	private readonly container;
	chosen: string | undefined;
	private readonly changed;
	name: string;
	isTooLarge: boolean;
	private loading;
	private loadCount;
	private extensions;
	private addingExtensions;
	private readonly watchedPoints;
	constructor(shown: DocumentView, registry: IExtensionRegistry, errors: IErrorContext, container: IContainer, chosen: string | undefined, changed: () => void);
	getLanguages(): Promise<Languages>;
	/** Undefined goes by the file's name again. */
	choose(name: string | undefined): Promise<void>;
	/** Call it at the start, and when the file has another name. */
	update(): Promise<void>;
	followLength(): void;
	getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]>;
	/** Settles when the language and the plugins' extensions are in the view. */
	whenComplete(): Promise<void>;
	dispose(): void;
	private watch;
	private exceedsLimit;
	private load;
}
declare class SyntaxFactory {
	private readonly registry;
	private readonly errors;
	private readonly container;
	constructor(registry: IExtensionRegistry, errors: IErrorContext, container: IContainer);
	create(shown: DocumentView, chosen: string | undefined, changed: () => void): Syntax;
}
/** Maps each running check to the file that it marks. Markers are set through this singleton, so that they outlast any one editor on their file. */
export declare class JsonChecks extends Map<JsonCheck, string> {
	readonly markers: IMarkers;
	constructor(markers: IMarkers);
}
declare class JsonCheck {
	private readonly shown;
	private readonly syntax;
	private readonly checks;
	private readonly delayedCheck;
	constructor(shown: DocumentView, syntax: Syntax, checks: JsonChecks);
	/** Call it when the language or the file has changed. */
	update(): void;
	checkAfterPause(): void;
	dispose(): void;
	private check;
}
declare class ExactClipboard {
	/** The last copied text, if it holds such bytes. */
	private copied;
	readonly extension: Extension;
}
declare class EditorTheme {
	private readonly preferences;
	private readonly registry;
	private readonly container;
	private source;
	constructor(preferences: IPreferenceStore, registry: IExtensionRegistry, container: IContainer);
	follow(shown: DocumentView): void;
	private apply;
	private highlightingOf;
}
declare class DocumentViewFactory {
	private readonly parent;
	private readonly preferences;
	private readonly markers;
	private readonly notifications;
	private readonly clipboard;
	private readonly theme;
	constructor(parent: Composite, preferences: IPreferenceStore, markers: IMarkers, notifications: INotifications, clipboard: ExactClipboard, theme: EditorTheme);
	create(text: ITextDocument, content: Text$1, ofSession: {
		indentation: Extension;
		session: Extension;
	}, updated: (update: ViewUpdate) => void): DocumentView;
}
interface Indentation {
	readonly tabs: boolean;
	/** The columns of one step. */
	readonly size: number;
}
declare class EditorPreferences {
	private readonly store;
	private readonly page;
	private readonly lifetime;
	constructor(store: IPreferenceStore, page: IWorkbenchPage, lifetime: Lifetime);
	/** A text that is in none of the page's folders follows the first. */
	scopeOf(shown: DocumentView): PreferenceScope;
	/** Returns the indentation of the text, with what the preferences set in place of what is detected. */
	indentationOf(text: Text$1, scope?: PreferenceScope): Indentation;
	/**
	 * Keeps the view in step with the preferences. Call the result when the view has another language.
	 * @param changed is called after any value that holds for the view has changed
	 */
	follow(shown: DocumentView, changed: () => void): () => void;
}
declare class FileConventions {
	private readonly documents;
	private readonly workspace;
	constructor(documents: IDocuments, workspace: IWorkspace);
	follow(text: ITextDocument, indent: (adapt: (detected: Indentation) => Indentation) => void): void;
}
declare class TextSession {
	private readonly outlineChanged;
	private readonly preferences;
	private readonly selection;
	readonly shown: DocumentView;
	readonly syntax: Syntax;
	/** Something that the status line shows may be different. */
	readonly statusChanged: Emitter<[
	]>;
	indentation: Indentation;
	/** The time at which it was made or last had the focus. */
	lastUsed: number;
	private chosenIndentation;
	/** Applies the .editorconfig settings to the indentation that the text and the preferences give. */
	private adapt;
	private readonly json;
	constructor(text: ITextDocument, content: Text$1, saved: IMemento | undefined, outlineChanged: Emitter, views: DocumentViewFactory, syntaxes: SyntaxFactory, jsonChecks: JsonChecks, conventions: FileConventions, preferences: EditorPreferences, selection: ISelectionHandler);
	/** The folder and the language whose preferences hold here. */
	get scope(): PreferenceScope;
	/** Holds for what is typed from now on. Undefined detects it from the text. */
	chooseIndentation(indentation: Indentation | undefined): void;
	saveState(memento: IMemento): void;
	dispose(): void;
	private followDocument;
	/** It runs at every key, so nothing here may read more of the text than the cursor's line. */
	private followView;
	private showSelection;
}
declare class TextSessionFactory {
	private readonly views;
	private readonly syntaxes;
	private readonly jsonChecks;
	private readonly conventions;
	private readonly preferences;
	private readonly selection;
	private readonly nameable;
	private readonly dirty;
	constructor(views: DocumentViewFactory, syntaxes: SyntaxFactory, jsonChecks: JsonChecks, conventions: FileConventions, preferences: EditorPreferences, selection: ISelectionHandler, nameable: INameable, dirty: IDirtyHandler);
	create(text: ITextDocument, content: Text$1, saved: IMemento | undefined, outlineChanged: Emitter): TextSession;
}
/**
 * Finds the CodeMirror view that the user is working in, for use in a command. It looks in an open
 * dialog, then in the active part, and then in the active editor, including their nested editors.
 *
 * It resolves once the view has its language and its extensions, or to `undefined` if there is no
 * such view.
 */
export declare function viewInHand(page: IWorkbenchPage): Promise<EditorView | undefined>;
/** Tells the Preferences editor for which languages the user can set values. */
export declare class PreferenceLanguages {
	private readonly registry;
	constructor(registry: IExtensionRegistry);
	getLanguages(): Promise<readonly {
		id: string;
		name: string;
	}[]>;
}
/**
 * Keeps a part's tab up to date with its document, until the document's handle is disposed. The
 * name and the tooltip follow the document's input, and the content description says when the file
 * has changed on disk or is missing.
 */
export declare function followTitle(text: ITextDocument, name: INameable): void;
/** The editor's own entry of `mullion.text.extensions`, which offers snippets in completion. */
export declare class SnippetSupport {
	private readonly container;
	constructor(container: IContainer);
	getExtension(document: ITextDocument): Promise<Extension>;
}
/** The class of the command Insert Snippet. */
export declare class InsertSnippet {
	private readonly container;
	constructor(container: IContainer);
	run(): Promise<void>;
}
/** The class of the command Configure Snippets. */
export declare class ConfigureSnippets {
	private readonly container;
	constructor(container: IContainer);
	run(): Promise<void>;
}
/** The text that a snippet replaces, as offsets around the main cursor. */
export interface SnippetTarget {
	from: number;
	to: number;
	/** The completion that the user has picked, if the snippet comes from one. */
	completion?: Completion;
}
/**
 * Inserts a snippet in VS Code's syntax at each cursor, and selects its first tab stop. Keys that
 * the user types before the promise settles go into that tab stop. If the text changes in another
 * way meanwhile, or is read-only, nothing is inserted.
 * @param target the text to replace. The default is the selection.
 * @example
 * ```ts
 * await insertSnippet(view, '<${1:b}>$TM_SELECTED_TEXT</$1>');
 * ```
 */
export declare function insertSnippet(view: EditorView, snippet: string, target?: SnippetTarget): Promise<void>;
/**
 * The options for CodeMirror's `highlightSpecialChars` that mark control characters and undecodable
 * bytes as the text editor does.
 */
export declare const SPECIAL_CHARACTERS: {
	addSpecialChars: RegExp;
	render(code: number, description: string | null, placeholder: string): HTMLElement;
};
export declare class TextEditor implements IOutlineSource, IPositionSource {
	private readonly parent;
	private readonly input;
	private readonly workspace;
	private readonly bars;
	private readonly saved;
	private readonly sessions;
	private readonly menus;
	private readonly commands;
	private readonly dialogs;
	private readonly outlineChanged;
	private readonly moved;
	private readonly breadcrumbs;
	private session;
	private loading;
	private position;
	constructor(parent: Composite, input: IEditorInput, workspace: IWorkspace, bars: IActionBars, saved: ISavedState, sessions: TextSessionFactory, menus: IContextMenus, commands: ICommandService, dialogs: IInputDialogs, contextKeys: IContextKeys, site: IContainer);
	setFocus(): void;
	doSave(): Promise<void>;
	revealPosition(line: number, column: number, end?: TextPosition): void;
	getPosition(): TextPosition | undefined;
	onDidChangePosition(listener: () => void): Disposable$1;
	getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]>;
	onDidChangeOutline(listener: () => void): Disposable$1;
	saveState(memento: IMemento): void;
	dispose(): void;
	private goToLine;
	private load;
	private show;
	private addContextMenu;
	private showFailure;
}
/**
 * The object that a text editor publishes as its selection. `from` and `to` are the offsets of the
 * main selected range. `line` and `column` are the cursor's, and count from 1.
 */
export declare class TextSelection implements IPropertySource {
	#private;
	readonly from: number;
	readonly to: number;
	readonly line: number;
	readonly column: number;
	/** @param readUpTo returns the document's text from the offset `from` up to the offset `end` */
	constructor(from: number, to: number, line: number, column: number, readUpTo: (end: number) => string);
	/** The selected text. */
	get text(): string;
	getProperties(): Property[];
}

export {};
