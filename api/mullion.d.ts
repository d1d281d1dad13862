/**
 * An object that holds a resource or a subscription until it is disposed. Every method that adds a
 * listener returns one. Pass it to {@link Lifetime.add} to dispose it together with your part.
 */
export interface Disposable {
	/** Releases the resource, or ends the subscription. */
	dispose(): void;
}
/**
 * A position in CSS pixels. It also serves as a size, with the width in `x` and the height in `y`.
 */
export interface Point {
	x: number;
	y: number;
}
/** A rectangle in CSS pixels, whose top left corner is at `x` and `y`. */
export interface Rectangle {
	x: number;
	y: number;
	width: number;
	height: number;
}
/** An object with coordinates of its own, such as a {@link Composite}. */
export interface CoordinateSystem {
	/** Converts a point from this object's coordinates to display coordinates. */
	toDisplay(point: Point): Point;
}
/**
 * Arithmetic on points and rectangles.
 *
 * A method that returns nothing changes its first argument. A `side` is `SWT.LEFT`, `SWT.RIGHT`,
 * `SWT.TOP` or `SWT.BOTTOM`. A `width` parameter chooses the horizontal axis if it is true, and the
 * vertical axis if it is false.
 */
export declare class Geometry {
	private constructor();
	/** Adds two rectangles field by field, including their sizes. */
	static add(a: Rectangle, b: Rectangle): Rectangle;
	/** Adds two points. */
	static add(a: Point, b: Point): Point;
	/** Subtracts `b` from `a` field by field, including their sizes. */
	static subtract(a: Rectangle, b: Rectangle): Rectangle;
	/** Subtracts the point `b` from the point `a`. */
	static subtract(a: Point, b: Point): Point;
	/** Divides both coordinates and rounds towards zero. Dividing by zero throws a `RangeError`. */
	static divide(point: Point, scalar: number): Point;
	static dotProduct(a: Point, b: Point): number;
	static magnitudeSquared(point: Point): number;
	/** Returns the point's distance from the origin. */
	static magnitude(point: Point): number;
	static distanceSquared(a: Point, b: Point): number;
	/** Returns a point with the smaller `x` and the smaller `y` of the two. */
	static min(a: Point, b: Point): Point;
	/** Returns a point with the larger `x` and the larger `y` of the two. */
	static max(a: Point, b: Point): Point;
	static copy(original: Rectangle): Rectangle;
	static copy(original: Point): Point;
	/** Copies the position and the size of `source` into `target`. */
	static set(target: Rectangle, source: Rectangle): void;
	/** Copies the coordinates of `source` into `target`. */
	static set(target: Point, source: Point): void;
	/** Swaps x with y, and a rectangle's width with its height. */
	static flipXY(target: Point | Rectangle): void;
	/** Returns `x` if `width` is true, and `y` otherwise. */
	static getCoordinate(source: Point | Rectangle, width: boolean): number;
	static setCoordinate(target: Point | Rectangle, width: boolean, value: number): void;
	/** Returns the rectangle's width if `width` is true, and its height otherwise. */
	static getDimension(rectangle: Rectangle, width: boolean): number;
	static setDimension(rectangle: Rectangle, width: boolean, value: number): void;
	/** Returns the top left corner as a new point. */
	static getLocation(source: Point | Rectangle): Point;
	static setLocation(rectangle: Rectangle, location: Point): void;
	static getSize(rectangle: Rectangle): Point;
	static setSize(rectangle: Rectangle, size: Point): void;
	static createRectangle(position: Point, size: Point): Rectangle;
	/** Returns the rectangle's centre. Half of an odd width or height is rounded towards zero. */
	static centerPoint({ x, y, width, height }: Rectangle): Point;
	static moveRectangle(rectangle: Rectangle, delta: Point): void;
	/**
	 * Moves `inner` by the shortest distance that puts it inside `outer`. If it is too large to fit,
	 * its right and bottom edges stay inside.
	 */
	static moveInside(inner: Rectangle, outer: Rectangle): void;
	/** Makes a negative width or height positive, so that the rectangle covers the same area. */
	static normalize(rectangle: Rectangle): void;
	/** Returns a rectangle that, added to another, moves each side outwards by these distances. */
	static createDiffRectangle(left: number, right: number, top: number, bottom: number): Rectangle;
	/** Adds a result of `createDiffRectangle` to the rectangle. Its size never goes below zero. */
	static expand(rectangle: Rectangle, difference: Rectangle): void;
	/** Moves each side outwards by the given distance. The size never goes below zero. */
	static expand(rectangle: Rectangle, left: number, right: number, top: number, bottom: number): void;
	/**
	 * Returns the strip of thickness `size` along one side, inside the rectangle. A negative size
	 * gives the strip outside it.
	 */
	static getExtrudedEdge(rectangle: Rectangle, size: number, side: number): Rectangle;
	/** Returns false for the left and right sides, and true for the top and bottom sides. */
	static isHorizontal(side: number): boolean;
	static getSwtHorizontalOrVerticalConstant(horizontal: boolean): number;
	static getOppositeSide(side: number): number;
	/** Returns a vector of length `distance` that points towards the given side. */
	static getDirectionVector(distance: number, side: number): Point;
	/** Returns the point's distance from one side. It is negative beyond that side. */
	static getDistanceFromEdge(rectangle: Rectangle, point: Point, side: number): number;
	/** Returns the point's distance from the closest side. It is negative outside the rectangle. */
	static getDistanceFrom(rectangle: Rectangle, point: Point): number;
	/**
	 * Returns the side closest to the point. Ties go to left, right, top and bottom, in that order.
	 */
	static getClosestSide(rectangle: Rectangle, point: Point): number;
	/** Returns the sides beyond which the point lies, combined with `|`, or 0 if it is inside. */
	static getRelativePosition({ x, y, width, height }: Rectangle, point: Point): number;
	/** Converts a rectangle from a control's own coordinates to display coordinates. */
	static toDisplay(control: CoordinateSystem, rectangle: Rectangle): Rectangle;
	/** Converts a rectangle from display coordinates to a control's own coordinates. */
	static toControl(control: CoordinateSystem, rectangle: Rectangle): Rectangle;
}
/** The type of an entry in the file system. `other` covers devices, sockets and the like. */
export type FileKind = "file" | "folder" | "other";
/** One file or folder in the result of {@link IWorkspace.list}. */
export interface FolderEntry {
	/** The entry's name, without its folder. */
	name: string;
	/** For a symbolic link, this is the kind of its target. A link with a `fault` is `other`. */
	kind: FileKind;
	/** Whether the entry is a symbolic link. */
	link: boolean;
	/** Set for a link that cannot be followed: its target is missing, or it leads in a circle. */
	fault?: "broken" | "loop";
}
/** A change on disk, as reported by {@link IWorkspace.watchFolder}. */
export interface FileChange {
	/** The absolute path of the file or folder that changed. */
	path: string;
	kind: "created" | "changed" | "deleted";
}
/** The facts about a file or folder that {@link IWorkspace.stat} returns. */
export interface FileInfo {
	kind: FileKind;
	/** The size in bytes. */
	size: number;
	/** The time of the last change, in milliseconds since 1970. */
	modified: number;
}
/**
 * Runs a task after a delay, and only once for any number of requests in that time.
 *
 * @example
 * const check = lifetime.add(new Debouncer(() => this.checkSpelling(), 300));
 * lifetime.add(document.onDidChangeText(() => check.debounce()));
 */
export declare class Debouncer implements Disposable {
	#private;
	/** @param delayMs the delay of a request that names none */
	constructor(task: () => unknown, delayMs: number);
	/** Whether a run has been requested and has not yet begun. */
	get isPending(): boolean;
	/** Starts the delay anew, so that the task runs once the requests have paused. */
	debounce(delayMs?: number): void;
	/** Leaves a delay that has already begun as it is, so that the task also runs while the requests keep coming. */
	throttle(delayMs?: number): void;
	/** Runs the task now if a run is pending, and otherwise does nothing. */
	flush(): void;
	/** Drops the pending run. Later requests still count. */
	cancel(): void;
	/** Drops the pending run, and ignores all later requests. */
	dispose(): void;
}
/**
 * A list of listeners, with which a class of your own can offer an event.
 *
 * A listener that throws is logged, and the other listeners are still called. A listener that is
 * added while the event is firing is called only for later events.
 * @typeParam Args the arguments that each listener receives
 * @example
 * ```ts
 * const changed = new Emitter<[count: number]>();
 * const subscription = changed.add((count) => console.log(count));
 * changed.fire(3);
 * subscription.dispose();
 * ```
 */
export declare class Emitter<Args extends unknown[] = [
]> {
	private readonly listeners;
	/** Adds a listener until the result is disposed. Adding the same function twice has no effect. */
	add(listener: (...args: Args) => unknown): Disposable;
	/** Calls the listeners synchronously, in the order in which they were added. */
	fire(...args: Args): void;
	/** Removes every listener. */
	clear(): void;
}
/** A value that JSON can hold. */
export type JsonValue = string | number | boolean | null | readonly JsonValue[] | {
	readonly [key: string]: JsonValue;
};
/** The value of a preference that has no `schema`. */
export type PreferenceValue = string | number | boolean;
/** Says that a preference may be set for one folder, or for one language. */
export type PreferenceScopeName = "folder" | "language";
/**
 * An entry under `preferences` in a manifest.
 * @typeParam Value the type of its default, which may be any JSON value if it has a `schema`
 */
export interface PreferenceContribution<Value extends JsonValue = PreferenceValue> {
	id: string;
	/** The text that the Preferences editor shows beside the control. */
	label: string;
	/** The value that applies until the user sets one. Without a `schema`, it also decides the preference's type. */
	default: Value;
	description?: string;
	/** The page that shows the preference. `A/B` is the page B under A. The default is the plugin's name. */
	category?: string;
	/** The only values that the preference accepts, each with the label to show for it. */
	choices?: {
		value: string;
		label: string;
	}[];
	/** The smallest value that a numeric preference accepts. */
	minimum?: number;
	/** The largest value that a numeric preference accepts. */
	maximum?: number;
	/** The JSON Schema of the value. It takes the place of `choices`, `minimum` and `maximum`. */
	schema?: Record<string, unknown>;
	/** Where the preference may be set, beside the user's own level. */
	scopes?: PreferenceScopeName[];
}
/** An entry under `preferencePages` in a manifest. */
export interface PreferencePageContribution {
	id: string;
	name: string;
	/** The name of the exported part that fills the page. */
	class: string;
	/** The id of another page, or a category of preferences, under which the page stands in the tree. */
	parent?: string;
}
/** The JSON form of an {@link IMemento}. */
export interface MementoData {
	values?: Record<string, string | number | boolean>;
	children?: {
		type: string;
		data: MementoData;
	}[];
}
/**
 * A small tree of named values, in which a part stores its state between starts.
 *
 * A getter returns `undefined` if the key is missing or holds a value of another type. A setter
 * throws a `TypeError` if it is given a value of the wrong type.
 * @example
 * ```ts
 * memento.putString('filter', '*.ts');
 * memento.createChild('column').putNumber('width', 120);
 * const widths = memento.getChildren('column').map((column) => column.getNumber('width'));
 * ```
 */
export interface IMemento {
	getString(key: string): string | undefined;
	putString(key: string, value: string): void;
	getNumber(key: string): number | undefined;
	/** Stores a number, which must be finite. */
	putNumber(key: string, value: number): void;
	getBoolean(key: string): boolean | undefined;
	putBoolean(key: string, value: boolean): void;
	/** Appends an empty child memento and returns it. Several children may have the same type. */
	createChild(type: string): IMemento;
	/** Returns the first child of this type, or `undefined` if there is none. */
	getChild(type: string): IMemento | undefined;
	/** Returns the children of this type, in the order in which they were created. */
	getChildren(type: string): readonly IMemento[];
	/** Returns a copy of the whole tree as plain data, which {@link Memento.fromJSON} reads. */
	toJSON(): MementoData;
}
/** The standard implementation of {@link IMemento}. `new Memento()` creates an empty one. */
export declare class Memento implements IMemento {
	#private;
	/** Creates a memento from the data that {@link IMemento.toJSON} returned. */
	static fromJSON(data: MementoData): Memento;
	getString(key: string): string | undefined;
	putString(key: string, value: string): void;
	getNumber(key: string): number | undefined;
	putNumber(key: string, value: number): void;
	getBoolean(key: string): boolean | undefined;
	putBoolean(key: string, value: boolean): void;
	createChild(type: string): IMemento;
	getChild(type: string): IMemento | undefined;
	getChildren(type: string): readonly IMemento[];
	toJSON(): MementoData;
}
/**
 * The character encodings in which files can be read and saved. Each key is an {@link Encoding},
 * and its value is the name to show to the user.
 */
export declare const ENCODINGS: Readonly<{
	readonly "utf-8": "UTF-8";
	readonly "utf-16le": "UTF-16 LE";
	readonly "utf-16be": "UTF-16 BE";
	readonly "windows-1252": "Windows-1252";
	readonly "windows-1250": "Windows-1250";
	readonly "windows-1251": "Windows-1251";
	readonly "windows-1253": "Windows-1253";
	readonly "windows-1254": "Windows-1254";
	readonly "windows-1255": "Windows-1255";
	readonly "windows-1256": "Windows-1256";
	readonly "iso-8859-1": "ISO 8859-1";
	readonly "iso-8859-2": "ISO 8859-2";
	readonly "iso-8859-15": "ISO 8859-15";
	readonly "koi8-r": "KOI8-R";
	readonly shift_jis: "Shift-JIS";
	readonly "euc-jp": "EUC-JP";
	readonly gbk: "GBK";
	readonly big5: "Big5";
	readonly "euc-kr": "EUC-KR";
}>;
/** The id of a character encoding, such as `utf-8` or `windows-1252`. */
export type Encoding = keyof typeof ENCODINGS;
/** The way in which a text is stored as bytes. */
export interface TextFormat {
	readonly encoding: Encoding;
	/** Whether the file begins with a byte order mark. Only UTF-8 and UTF-16 have one. */
	readonly byteOrderMark: boolean;
}
/**
 * Formats, reads and sorts for the user, in the locale of this run. Do not use it for what a
 * program will read, such as a stored file or the result of a command.
 * @example
 * ```ts
 * Locale.number(1234.5); // "1.234,5" in German
 * names.sort(Locale.compare);
 * ```
 */
export declare const Locale: Readonly<{
	/** The locale's tag, such as `de-AT`, for use with `Intl`. It stays the same until the app restarts. */
	readonly tag: string;
	number: (value: number | bigint, options?: Intl.NumberFormatOptions) => string;
	/**
	 * Writes a number for the user to edit: with all of its digits, without grouping, and with the
	 * locale's decimal separator.
	 */
	editableNumber: (value: number) => string;
	/**
	 * Reads a number as the user types it, such as `1,5` or `1.234,5` in German. A point that cannot
	 * be a separator of thousands is read as a decimal point in every locale.
	 * @returns undefined if the text is no number
	 */
	parseNumber(text: string): number | undefined;
	/** @param options by default, the date and the time to the minute */
	date: (value: Date | number, options?: Intl.DateTimeFormatOptions) => string;
	/** Writes a number of bytes in the unit that suits it, such as `1.5 MB`. A kilobyte has 1,000 bytes. */
	size(bytes: number): string;
	/** Joins texts, as in `a, b, and c`. */
	list(items: Iterable<string>, word?: "and" | "or"): string;
	/** Compares two texts for sorting. Digits count as numbers, so `a2` comes before `a10`. */
	compare(a: string, b: string): number;
}>;
/** The values for the placeholders of a message, by their names. */
export type MessageValues = Readonly<Record<string, string | number | boolean | Date | undefined>>;
/**
 * Returns a text in the user's language, with its placeholders filled in. The English text is the
 * key in the plugin's catalogues, and is used where they have no translation. The result is always
 * plain text.
 * @param message an English text in ICU MessageFormat. Write it as a literal, so that
 *   `--extract-messages` finds it.
 * @param context tells two meanings of one English text apart. The key is then `message::context`.
 * @example
 * ```ts
 * t('Export {name}', { name });
 * t('{count, plural, one {# row} other {# rows}}', { count });
 * t('Open', {}, 'state of a ticket');
 * ```
 */
export declare function t(this: unknown, message: string, values?: MessageValues, context?: string): string;
/**
 * Functions on absolute file paths, for code that cannot use Node's `path` module. They work on the
 * text alone and never touch the disk.
 *
 * A path that begins with a drive letter or a UNC prefix is a Windows path. In any other path, a
 * backslash is an ordinary character. A file name on Linux may hold bytes that are not valid UTF-8.
 * A path represents each such byte as the lone surrogate U+DC00 plus the byte's value.
 *
 * A path such as `acme://host/a/b.txt` belongs to a plugin's {@link IFileSystem}. Its root is
 * `acme://host/`, and its names are not encoded in any way.
 * @example
 * ```ts
 * Paths.join('/shop/src', '../README.md'); // '/shop/README.md'
 * Paths.relative('/shop', '/shop/src/cart.ts'); // 'src/cart.ts'
 * ```
 */
export declare const Paths: {
	/**
	 * Returns whether the path begins with `/`, a drive such as `C:\`, a UNC prefix, or a file
	 * system's scheme. An address that begins with `file:`, `http:` or `https:` is no path.
	 */
	isAbsolute(path: string): boolean;
	/** Joins the pieces into one path, and resolves `.`, `..` and doubled separators. */
	join(path: string, ...more: string[]): string;
	/** Returns the last name in the path. For a root, it returns the root. */
	basename(path: string): string;
	/** Returns the path of the parent folder. For a root, it returns the root. */
	dirname(path: string): string;
	/** Splits a path into its folder and file names, without the root. */
	segments(path: string): string[];
	/** Returns whether `path` is `folder` itself or lies under it. Case matters. */
	contains(folder: string, path: string): boolean;
	/**
	 * Returns `path` relative to `folder`, or an empty string if they are the same. The path is
	 * returned unchanged if it lies outside the folder, or if `folder` is `undefined`.
	 */
	relative(folder: string | undefined, path: string): string;
	/**
	 * Returns where a path is once the file or folder `from` has moved to `to`. An archive takes its
	 * entries along, and any other path is returned unchanged.
	 */
	afterMove(path: string, from: string, to: string): string;
	/** Returns the scheme of a path such as `acme://host/a.txt`, or `undefined` for a path on disk. */
	schemeOf(path: string): string | undefined;
	/**
	 * Returns the root under which a file system serves what a file or folder holds, such as the
	 * entries of an archive. The container's path becomes the host, and `containerOf` gets it back.
	 */
	rootIn(scheme: string, container: string): string;
	/** For a path under a root from `rootIn`, returns that root's container. */
	containerOf(path: string): string | undefined;
	/**
	 * Returns the path as people should see it: an archive's entry reads as if the archive were a
	 * folder. Any other path is returned unchanged.
	 */
	readable(path: string): string;
	/** Decodes a path or a name from its bytes, such as a program prints. No byte is lost. */
	fromBytes(bytes: Uint8Array): string;
	/** Encodes a path as the bytes that the file system uses. It reverses `fromBytes`. */
	toBytes(path: string): Uint8Array;
};
/** The three toggles that decide how a search term is matched. */
export interface MatchOptions {
	/** Whether upper and lower case must match. */
	matchCase: boolean;
	/** Whether a match must neither begin nor end inside a word. */
	wholeWord: boolean;
	/** Whether the term is a regular expression, as opposed to plain text. */
	regex: boolean;
}
/** A search term with its options, for {@link TextPattern} and {@link PatternWorker}. */
export interface TextQuery extends MatchOptions {
	term: string;
	/** The text that replaces each match. With `regex`, it may refer to groups, as in `$1`. */
	replacement?: string;
}
/** One match of a {@link TextPattern}. Its offsets count UTF-16 code units. */
export interface TextMatch {
	/** The offset of the match's first character. */
	from: number;
	/** The offset just after the match's last character. */
	to: number;
	/**
	 * The query's replacement for this match, with groups filled in. It is empty if there is none.
	 */
	insert: string;
}
/**
 * A compiled search query, which matches exactly as Find, Search and the terminal do. The text to
 * search must have `\n` for its line ends.
 *
 * A regular expression from the user can backtrack for ever. In the window, run it through a
 * {@link PatternWorker}. In a backend, run it in a worker thread.
 * @example
 * ```ts
 * const query = { term: 'cat', matchCase: false, wholeWord: true, regex: false };
 * const pattern = new TextPattern(query);
 * const starts = [...pattern.matchesIn('Cat, category, cat')].map(({ from }) => from); // [0, 15]
 * ```
 */
export declare class TextPattern {
	#private;
	/** The query, translated into a JavaScript regular expression. */
	readonly regExp: RegExp;
	/**
	 * Whether a match can depend on more than one line. If this is false, searching a text a few
	 * lines at a time gives the same matches as searching all of it.
	 */
	readonly spansLines: boolean;
	/**
	 * Compiles the query.
	 * @throws A `SyntaxError` with a message for the user, if the term is not a valid regular
	 *   expression.
	 */
	constructor(query: TextQuery);
	/**
	 * Yields the matches in the order of the text. An empty match is skipped if it directly follows
	 * another match, or the line end that closes the text.
	 * @param onProgress is called repeatedly while the search advances through a long text, so that a
	 *   caller can tell a slow search from a stuck one
	 */
	matchesIn(text: string, onProgress?: () => void): Generator<TextMatch, void>;
}
/**
 * Numeric constants for layout and images, with the values that they have in Eclipse's SWT.
 *
 * - `MIN`, `MAX`, `WRAP`, `FILL` and `NONE` are the flags of {@link ISizeProvider.getSizeFlags}.
 * - `LEFT`, `RIGHT`, `TOP` and `BOTTOM` are the sides that {@link Geometry} takes, and `HORIZONTAL`
 *   and `VERTICAL` are orientations.
 * - `IMAGE_COPY`, `IMAGE_DISABLE` and `IMAGE_GRAY` are for {@link ImageDescriptor.createWithFlags}.
 */
export declare const SWT: Readonly<{
	readonly NONE: 0;
	readonly FILL: 4;
	readonly WRAP: 64;
	readonly MIN: 128;
	readonly MAX: 1024;
	readonly HORIZONTAL: 256;
	readonly VERTICAL: 512;
	readonly TOP: 128;
	readonly BOTTOM: 1024;
	readonly LEFT: 16384;
	readonly RIGHT: 131072;
	readonly IMAGE_COPY: 0;
	readonly IMAGE_DISABLE: 1;
	readonly IMAGE_GRAY: 2;
}>;
/**
 * The number that stands for an unlimited size in {@link ISizeProvider} and
 * {@link ISizeConstraints}.
 */
export declare const INFINITE = 2147483647;
/**
 * The HTML attributes for {@link element}, by name. Each value is converted to a string, and an
 * attribute whose value is `undefined` is left out. Use `undefined`, not false, to turn off an
 * attribute such as `disabled`.
 */
export type Attributes = Record<string, string | number | boolean | undefined>;
/**
 * Creates an HTML element.
 * @param attributes the element's attributes, or a string with its class names
 * @param children are appended in order. A string becomes text, never markup, and `undefined` is
 *   skipped.
 * @example
 * ```ts
 * const row = element('div', 'acme-row', element('input', { type: 'checkbox' }), 'Done');
 * ```
 */
export declare function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes | string, ...children: (Node | string | undefined)[]): HTMLElementTagNameMap[Tag];
/** The outcome of an operation, for the log or for a {@link CoreException}. */
export interface IStatus {
	/** `IStatus.OK`, `IStatus.INFO`, `IStatus.WARNING`, `IStatus.ERROR` or `IStatus.CANCEL`. */
	severity: number;
	/** The id of the plugin that the status concerns, or `mullion` for the workbench. */
	pluginId: string;
	message: string;
	/** The error that led to this status, if there was one. */
	cause?: unknown;
}
/**
 * The severities of a status, a marker or a message. `CANCEL` means that the work was called off.
 */
export declare const IStatus: Readonly<{
	readonly OK: 0;
	readonly INFO: 1;
	readonly WARNING: 2;
	readonly ERROR: 4;
	readonly CANCEL: 8;
}>;
/**
 * An error that carries an {@link IStatus}. The workbench throws it for its own failures. One whose
 * severity is `IStatus.CANCEL` stops an operation silently: it is neither shown nor logged.
 * @example
 * ```ts
 * throw new CoreException(errors.createStatus(IStatus.CANCEL, 'The export was cancelled.'));
 * ```
 */
export declare class CoreException extends Error {
	readonly status: IStatus;
	readonly name = "CoreException";
	constructor(status: IStatus);
}
/**
 * Reads what a `catch` has caught, which may be any value.
 *
 * @example
 * try {
 *   return await workspace.readText(path);
 * } catch (error) {
 *   if (Errors.hasCode(error, 'ENOENT')) return '';
 *   throw error;
 * }
 */
export declare const Errors: Readonly<{
	/** Returns the message of an Error, or any other value as text. */
	messageOf: (error: unknown) => string;
	/** Returns the `code` of an error, such as `ENOENT` or `UNTRUSTED`, or undefined if it has none that is text. */
	codeOf: (error: unknown) => string | undefined;
	/** Whether the error has one of these codes. */
	hasCode: (error: unknown, ...codes: string[]) => boolean;
	/** Creates the error to throw when the user has cancelled. The workbench neither shows nor logs it. */
	cancellation: (message?: string) => CoreException;
	/** Whether the error only says that an operation was cancelled, and so calls for no message. */
	isCancellation: (error: unknown) => boolean;
}>;
/** How far a command has come. */
export interface CommandProgress {
	/** What the command is doing now. */
	message?: string;
	/** How much is done, from 0 to 1. */
	fraction?: number;
}
/** One entry of the log. It has no `cause`: `detail` describes the causes as text. */
export interface ILogEntry extends Readonly<IStatus> {
	/** When the entry was logged, in milliseconds since 1970. */
	readonly time: number;
	/**
	 * The stack traces of the entry's causes, with line numbers that refer to the plugins' source.
	 */
	readonly detail: string;
}
/**
 * The result of {@link PatternWorker.find}, as parallel arrays with one element for each match.
 * Millions of separate objects would take too long to pass between threads.
 */
export interface FoundMatches {
	/** The offset at which each match starts, in ascending order. */
	starts: Uint32Array;
	/** The offset just after each match. */
	ends: Uint32Array;
	/** The replacement for each match. The array is empty if the query has no `replacement`. */
	inserts: string[];
}
/**
 * Runs searches in a worker thread, so that a regular expression that backtracks cannot freeze the
 * window. Dispose it when you no longer need it.
 *
 * Calls run one at a time. A call that makes no progress for three seconds rejects with a
 * `TimeoutError`, whose message is meant for the user.
 * @example
 * ```ts
 * const worker = lifetime.add(new PatternWorker());
 * const { starts } = await worker.find(findBar.getQuery(), 'The text to search');
 * findBar.showResult({ count: starts.length });
 * ```
 */
export declare class PatternWorker implements Disposable {
	#private;
	/**
	 * Finds all matches of a query, as {@link TextPattern} would.
	 * @param text must have `\n` for its line ends. Pass a long text in pieces, so that the window
	 *   stays responsive between them.
	 * @param signal cancels the search, which then rejects with the signal's reason
	 */
	find(query: TextQuery, text: string | Iterable<string>, signal?: AbortSignal): Promise<FoundMatches>;
	/**
	 * Runs a regular expression on each line. The result has, for each line, the text and the groups
	 * of its first match, or `undefined` if the line does not match.
	 */
	exec(regExp: RegExp, lines: readonly string[], signal?: AbortSignal): Promise<((string | undefined)[] | undefined)[]>;
	/**
	 * Finds what `text.replace(regExp, …)` would replace: the first match, or with the flag `g` all
	 * of them. `groups[0]` is the text of the whole match.
	 */
	match(regExp: RegExp, text: string, signal?: AbortSignal): Promise<{
		index: number;
		groups: (string | undefined)[];
	}[]>;
	/** Stops the thread. Unfinished calls reject with an `AbortError`. */
	dispose(): void;
}
/**
 * A class that stands for an interface at run time, such as {@link IWorkspace}. A constructor asks
 * for a dependency by its token.
 */
export type Token<T> = abstract new (...args: never[]) => T;
/** A class that the workbench constructs, passing it the dependencies that it asks for. */
export type Component<T = object> = new (...args: never[]) => T;
/** An object that can be asked at run time for other interfaces. */
export interface IAdaptable {
	/** Returns this object's implementation of the interface, or `undefined` if it has none. */
	getAdapter<T>(token: Token<T>): T | undefined;
}
/**
 * The container that supplies a component's dependencies. Ask for it to obtain a service on demand,
 * or to share your services with a nested part through a {@link ContainerContext}.
 */
export declare abstract class IContainer {
	/**
	 * Returns the same instance that a constructor parameter of this type would receive.
	 * @throws A {@link CoreException} if the token is neither a registered type nor an injectable
	 *   class.
	 */
	abstract get<T>(token: Token<T>): T;
}
/**
 * The base class of a factory, for a dependency that a constructor alone cannot create. Name a
 * subclass as a type's `implementation` in the manifest, or pass an instance to
 * {@link ContainerContext.set}.
 */
export declare abstract class ComponentFactory<T> {
	/**
	 * Creates an instance. It belongs to the site that asked for it, and is disposed with that site.
	 */
	abstract create(container: IContainer): T;
}
/**
 * The dependencies that a parent supplies to a nested part, in place of the defaults.
 * @example
 * ```ts
 * // The child shares the parent's tab, but has a selection handler of its own.
 * const context = new ContainerContext(container).set(ISelectionHandler, {
 *   setSelection: (selection) => console.log(selection),
 * });
 * await factory.createView('acme.list', parent, context);
 * ```
 */
export declare class ContainerContext {
	/**
	 * Creates a context with no overrides.
	 * @param fallback the container, usually the parent's, that supplies the site interfaces which
	 *   this context does not set. Those that always belong to the child, such as `Composite` and
	 *   `Lifetime`, never come from there.
	 */
	constructor(fallback?: IContainer);
	/**
	 * Supplies the dependency for a token, and returns this context. A plain value is only lent to
	 * the part, which does not dispose it. A {@link ComponentFactory} creates a value that is
	 * disposed with the part.
	 * @throws A {@link CoreException} if the value is `undefined` or `null`.
	 */
	set<T>(token: Token<T>, value: T | ComponentFactory<T>): this;
}
/**
 * The service through which one plugin gives an interface to the objects of another.
 * @example
 * ```ts
 * // Show a selected file's path in the Properties view.
 * adapters.registerAdapter(FileResource, IPropertySource, (file) => ({
 *   getProperties: () => [{ name: 'Path', value: file.path }],
 * }));
 * ```
 */
export declare abstract class IAdapterManager {
	/**
	 * Registers a function that adapts instances of `type` to the interface `token`. The newest
	 * registration is tried first. It lasts until the result or the calling component is disposed.
	 * @param adapt returns the adapter for one object, or `undefined` to leave it to older
	 *   registrations
	 */
	abstract registerAdapter<S, T>(type: Token<S>, token: Token<T>, adapt: (source: S) => T | undefined): Disposable;
	/**
	 * Returns `source` as the interface `token`, or `undefined` if it cannot be adapted. The result
	 * is the object itself if it implements the interface, otherwise the answer of its own
	 * `getAdapter` method, and otherwise a registered adapter.
	 */
	abstract getAdapter<T>(source: unknown, token: Token<T>): T | undefined;
}
/**
 * A DOM element with a lifetime, which is the parent of a part's content. A part asks for its
 * `Composite` in its constructor, and appends its own elements to `element`.
 *
 * A composite fills its parent, unless it is given bounds or styled otherwise. Disposing it also
 * disposes its child composites and the parts in them.
 * @example
 * ```ts
 * const canvas = element('canvas');
 * parent.element.append(canvas);
 * parent.onResize(({ x, y }) => Object.assign(canvas, { width: x, height: y }));
 * ```
 */
export declare class Composite {
	#private;
	/**
	 * The element that holds the content. It can move to another window: see {@link onWindowChange}.
	 */
	readonly element: HTMLElement;
	/**
	 * Creates a composite, and appends its element to the parent's.
	 * @throws A {@link CoreException} if the parent is disposed.
	 */
	constructor(parent: Composite);
	/** Gives the composite a fixed position and size, in its parent's coordinates. */
	setBounds(bounds: Rectangle): void;
	/**
	 * Adds a listener that receives the first size and each later one, with the width in `x` and the
	 * height in `y`. The listener is not called while the composite is hidden.
	 */
	onResize(listener: (size: Point) => void): Disposable;
	/**
	 * Adds a listener that is called after the element has moved to another window, and so has
	 * another `ownerDocument`.
	 */
	onWindowChange(listener: () => void): Disposable;
	/**
	 * Adds a listener that is called when the composite is disposed, after its children. If the
	 * composite is already disposed, the listener is called at once.
	 */
	onDispose(listener: () => void): Disposable;
	/** Converts a point from this composite's coordinates to display coordinates. */
	toDisplay(point: Point): Point;
	/** Converts a point from display coordinates to this composite's coordinates. */
	toControl(point: Point): Point;
	isDisposed(): boolean;
	/** Disposes the children, newest first, and removes the element. A second call does nothing. */
	dispose(): void;
}
/** The options of the {@link injectable} decorator. */
export interface InjectableOptions {
	/**
	 * If true, one instance serves the whole workbench, and is disposed when its plugin is reloaded
	 * or removed. Otherwise, each part that asks for the class has its own instance.
	 */
	singleton?: boolean;
}
/**
 * A class decorator that lets the workbench call the constructor with its dependencies. Write
 * `@injectable()` above the class, and the type of each parameter serves as its token.
 *
 * Other constructors can then ask for the class too, with no entry in the manifest. In JavaScript,
 * list the tokens in a static field instead: `static inject = [Composite, INameable]`.
 */
export declare function injectable(options?: InjectableOptions): ClassDecorator;
/**
 * A parameter decorator that names the token to inject, whatever type the parameter is declared
 * with. Write it as `@inject(Token)` before a constructor's parameter.
 */
export declare function inject(token: Token<unknown>): ParameterDecorator;
/** The plugin that holds a component's code. Ask for it to find the plugin's own files. */
export declare abstract class Bundle {
	/** The plugin's id, from its manifest. */
	abstract readonly id: string;
	/** The plugin's version, from its manifest. */
	abstract readonly version: string;
	/** Returns the URL of a file, given its path relative to the plugin's folder. */
	abstract getEntry(path: string): string;
}
/**
 * The service that writes to the log under the id of the component's plugin.
 * @example
 * ```ts
 * errors.log(errors.createStatus(IStatus.WARNING, 'The index is out of date.'));
 * ```
 */
export declare abstract class IErrorContext {
	/**
	 * Creates a status that carries this plugin's id. It does not log the status.
	 * @param severity one of the constants of {@link IStatus}
	 */
	abstract createStatus(severity: number, message: string, cause?: unknown): IStatus;
	/** Adds an entry to the log. A {@link CoreException} with the severity `CANCEL` is ignored. */
	abstract log(problem: IStatus | Error): void;
}
/**
 * The lifetime of a component, such as a part or a singleton. Use it to release listeners, timers
 * and other resources when the component is disposed.
 * @example
 * ```ts
 * const timer = setInterval(() => console.log('tick'), 1000);
 * lifetime.add({ dispose: () => clearInterval(timer) });
 * window.addEventListener('online', () => console.log('online'), { signal: lifetime.signal });
 * ```
 */
export declare abstract class Lifetime {
	/** Aborts when the component is disposed. Pass it to `addEventListener`, `fetch` and the like. */
	abstract readonly signal: AbortSignal;
	/**
	 * Takes ownership of a disposable, and returns it. The disposables are disposed with the
	 * component, newest first. If the component is already disposed, `owned` is disposed at once.
	 */
	abstract add<T extends Disposable>(owned: T): T;
}
/**
 * The base class for a description of a resource that must be allocated and freed, such as an image
 * or a font. A descriptor itself holds nothing and needs no disposing. Pass it to a
 * {@link ResourceManager} to obtain the resource.
 */
export declare abstract class DeviceResourceDescriptor<T = unknown> {
	#private;
	/** Allocates the resource. Each call must be matched by a call of `destroyResource`. */
	abstract createResource(): Promise<T>;
	/** Frees a resource that came from `createResource` of this descriptor or an equal one. */
	abstract destroyResource(resource: T): void;
	/**
	 * Returns a text that identifies the resource. Descriptors with the same key are equal, and share
	 * one resource. By default, every descriptor has a key of its own.
	 */
	getKey(): string;
	/** Returns whether `other` is a descriptor with the same key. */
	equals(other: unknown): boolean;
}
/**
 * A colour that was created from a {@link ColorDescriptor}. Each channel, including `alpha`, runs
 * from 0 to 255.
 */
export interface Color {
	/** The colour as a CSS value. */
	readonly css: string;
	readonly red: number;
	readonly green: number;
	readonly blue: number;
	readonly alpha: number;
	isDisposed(): boolean;
}
/**
 * A description of a fixed colour, from which {@link ResourceManager.createColor} creates a
 * {@link Color}.
 */
export declare class ColorDescriptor extends DeviceResourceDescriptor<Color> {
	#private;
	private constructor();
	/**
	 * Describes a CSS colour, such as `teal` or `#0a7`. Creating the colour fails if the value is not
	 * valid or uses a CSS variable.
	 */
	static createFrom(css: string): ColorDescriptor;
	getKey(): string;
	createResource(): Promise<Color>;
	destroyResource(color: Color): void;
}
/**
 * A loaded image that was created from an {@link ImageDescriptor}. Dispose it only if it came from
 * {@link ImageDescriptor.createImage}. An image from a {@link ResourceManager} is shared.
 */
interface Image$1 extends Disposable {
	/** A URL for an `img` element or for CSS. It may stop working once the image is disposed. */
	readonly url: string;
	/** The width in CSS pixels, whichever zoom the image was loaded for. */
	readonly width: number;
	/** The height in CSS pixels. */
	readonly height: number;
	/**
	 * Whether the image is an SVG that is drawn in `currentColor`. An {@link Icon} shows such an
	 * image in the colour of the surrounding text.
	 */
	readonly monochrome: boolean;
	isDisposed(): boolean;
}
/**
 * A function that returns an image's pixels for a zoom in percent, such as 100 or 200. It returns
 * `undefined` if it has none for that zoom.
 */
export type ImageDataProvider = (zoom: number) => ImageData | undefined | Promise<ImageData | undefined>;
/**
 * A description of an image, which loads nothing until the image is needed. Tabs, actions and
 * labels take descriptors, and load and free the images themselves.
 *
 * An image that cannot be loaded shows as a small red square. For a new kind of image, extend this
 * class and implement `getImageData`.
 * @example
 * ```ts
 * nameable.setImage(ImageDescriptor.createFromFile(bundle, 'icons/clock.svg'));
 * ```
 */
export declare abstract class ImageDescriptor extends DeviceResourceDescriptor<Image$1> {
	/** The pixels of the small red square that stands for a missing image. */
	protected static get DEFAULT_IMAGE_DATA(): ImageData;
	/**
	 * Describes an image file in a plugin's folder. If `name@2x.png` or `name@1.5x.png` lies beside
	 * `name.png`, it is used at that zoom.
	 */
	static createFromFile(bundle: Bundle, path: string): ImageDescriptor;
	/** Describes the image at a URL, which may be a `data:` URL. */
	static createFromURL(url: string | URL): ImageDescriptor;
	/**
	 * Describes an image whose URL is computed once, when the image is first needed.
	 * @param useMissingImage whether to supply the red square, or no image data, if the supplier
	 *   returns `undefined`
	 */
	static createFromURLSupplier(useMissingImage: boolean, supplier: () => string | URL | undefined): ImageDescriptor;
	/** Does the same as `createFromURL`. */
	static imageDescriptorFromURI(uri: string | URL): ImageDescriptor;
	/** Describes an image whose pixels a function supplies. Descriptors of one function are equal. */
	static createFromImageDataProvider(provider: ImageDataProvider): ImageDescriptor;
	/**
	 * Describes an image that is already loaded. The descriptor works until that image is disposed.
	 */
	static createFromImage(image: Image$1): ImageDescriptor;
	/**
	 * Describes a copy of another image, or a disabled or grey version of it.
	 * @param flags `SWT.IMAGE_COPY`, `SWT.IMAGE_DISABLE` or `SWT.IMAGE_GRAY`
	 */
	static createWithFlags(original: ImageDescriptor, flags: number): ImageDescriptor;
	/** Returns the descriptor of the small red square that stands for a missing image. */
	static getMissingImageDescriptor(): ImageDescriptor;
	/**
	 * Resolves to a new copy of the image's pixels, or to `undefined` if there are none for this
	 * zoom.
	 * @param zoom in percent, such as 100, 150 or 200
	 */
	abstract getImageData(zoom: number): Promise<ImageData | undefined>;
	/** Does the same as the static `createFromURL`. The result does not depend on this descriptor. */
	imageDescriptorFromURI(uri: string | URL): ImageDescriptor;
	/**
	 * Loads a new image, which the caller must dispose.
	 * @param returnMissingImageOnError if the image cannot be loaded, true gives the red square and
	 *   false gives `undefined`
	 */
	createImage(returnMissingImageOnError?: boolean): Promise<Image$1 | undefined>;
	/**
	 * Resolves to the image that all equal descriptors share. Release it with `destroyResource`, and
	 * do not dispose it.
	 */
	createResource(): Promise<Image$1>;
	destroyResource(resource: Image$1): void;
}
/**
 * One layer of a {@link CompositeImageDescriptor}. Its position and size are in CSS pixels, and
 * without a `width` or `height` the image keeps its own.
 */
export interface ImageLayer {
	image: ImageDescriptor;
	x: number;
	y: number;
	width?: number;
	height?: number;
}
/**
 * The base class for an image that consists of others drawn over each other, such as an icon with
 * an overlay. Two descriptors with the same size and layers are equal.
 */
export declare abstract class CompositeImageDescriptor extends ImageDescriptor {
	/**
	 * Returns the size of the whole image in CSS pixels, with the width in `x` and the height in `y`.
	 */
	protected abstract getSize(): Point;
	/** Returns the layers in the order of drawing, the lowest first. */
	protected abstract getLayers(): readonly ImageLayer[];
	getKey(): string;
	getImageData(zoom?: number): Promise<ImageData | undefined>;
}
/** The properties of a font, for {@link FontDescriptor.createFrom}. */
export interface FontData {
	/**
	 * A CSS font family. If there is a `url`, this is the fallback for when that file cannot be
	 * loaded.
	 */
	family: string;
	/** The size in CSS pixels. */
	size: number;
	/** A CSS font weight. The default is 400. */
	weight?: number;
	italic?: boolean;
	/** The URL of a font file, such as `bundle.getEntry('fonts/lcd.woff2')`. */
	url?: string;
}
/** A loaded font that was created from a {@link FontDescriptor}. It is usable in every window. */
export interface Font {
	/** The value for the CSS property `font`. */
	readonly css: string;
	isDisposed(): boolean;
}
/**
 * A description of a font, from which {@link ResourceManager.createFont} creates a {@link Font}.
 */
export declare class FontDescriptor extends DeviceResourceDescriptor<Font> {
	#private;
	private constructor();
	static createFrom(data: FontData): FontDescriptor;
	getKey(): string;
	createResource(): Promise<Font>;
	destroyResource(font: Font): void;
}
/**
 * The service that creates images, fonts and colours, and shares them between parts by counting
 * references. Each `destroy` undoes one `create`. Whatever a part still holds is released when the
 * part is disposed, so most parts never call `destroy`.
 * @example
 * ```ts
 * const image = await resources.createImage(ImageDescriptor.createFromFile(bundle, 'logo.png'));
 * parent.element.append(element('img', { src: image.url, alt: 'Acme' }));
 * ```
 */
export declare abstract class ResourceManager {
	/** Resolves to the resource that all equal descriptors share, allocating it if necessary. */
	abstract create<T>(descriptor: DeviceResourceDescriptor<T>): Promise<T>;
	/** Releases one reference. It does nothing if this part holds none for the descriptor. */
	abstract destroy(descriptor: DeviceResourceDescriptor): void;
	/**
	 * Resolves to a shared image, which is a small red square if it cannot be loaded. Do not dispose
	 * it.
	 */
	abstract createImage(descriptor: ImageDescriptor): Promise<Image$1>;
	abstract destroyImage(descriptor: ImageDescriptor): void;
	/** Resolves to a shared font. The promise rejects if the description is not a valid CSS font. */
	abstract createFont(descriptor: FontDescriptor): Promise<Font>;
	abstract destroyFont(descriptor: FontDescriptor): void;
	/**
	 * Resolves to a shared colour. The promise rejects if the description is not a fixed CSS colour.
	 */
	abstract createColor(descriptor: ColorDescriptor): Promise<Color>;
	abstract destroyColor(descriptor: ColorDescriptor): void;
}
/**
 * A button in a tool bar, or an item in a menu.
 * @example
 * ```ts
 * let wraps = false;
 * bars.getMenuManager().add({
 *   id: 'wrap',
 *   label: 'Wrap Lines',
 *   isChecked: () => wraps,
 *   run: () => (wraps = !wraps),
 * });
 * ```
 */
export interface IAction {
	id: string;
	label: string;
	image?: ImageDescriptor;
	/** The tooltip of the action's button. The default is the label. */
	tooltip?: string;
	/** The name of a group of items. A menu draws a line between neighbours of different groups. */
	group?: string;
	/**
	 * The shortcut that a menu shows beside the label. It is only shown, and binds no key. In a
	 * part's context menu, an action with a command's id shows that command's shortcut by default.
	 */
	key?: string;
	/** Carries out the action. If it throws or rejects, the workbench shows the error. */
	run(): unknown;
	/** Returns whether the action can run now. Without this method, it always can. */
	isEnabled?(): boolean;
	/** Returns whether the action is switched on. Having this method makes the action a toggle. */
	isChecked?(): boolean;
	/**
	 * Fire this event when the action's label, image or state has changed. A tool bar also reads its
	 * actions again after it has run any of them.
	 */
	onDidChange?(listener: () => void): Disposable;
}
/**
 * An element that shows an image at 16 pixels. It takes no room while it has no image. Dispose it
 * to release the image.
 * @example
 * ```ts
 * const icon = lifetime.add(new Icon(sharedImages.getImageDescriptor('warning')));
 * parent.element.append(icon.element);
 * ```
 */
export declare class Icon implements Disposable {
	#private;
	readonly element: HTMLElement;
	constructor(descriptor?: ImageDescriptor);
	/** Shows another image, or hides the icon for `undefined`. */
	setImage(descriptor: ImageDescriptor | undefined): void;
	/** Releases the image and removes the element. */
	dispose(): void;
}
/**
 * Opens a pop-up menu of actions. It does nothing if the list is empty.
 * @param anchor the element below which the menu opens
 * @param at a point in the anchor's window at which to open the menu instead
 */
export declare function showMenu(anchor: Element, actions: readonly IAction[], at?: Point): void;
/**
 * A range of a label to mark, such as a search match. `from` is the offset of its first character,
 * and `to` the offset after its last. The kinds `removed` and `added` show the two halves of a
 * replacement. A label's highlights must be in order, and must not overlap.
 */
type Highlight$1 = readonly [
	from: number,
	to: number,
	kind?: "removed" | "added"
];
/** One row of the list that {@link showQuickPick} shows. */
export interface QuickPickItem {
	label: string;
	/** The ranges of the label to mark, such as those that match the typed text. */
	highlights?: readonly Highlight$1[];
	/** Dimmed text after the label. */
	detail?: string;
	/** The ranges of the detail to mark. */
	detailHighlights?: readonly Highlight$1[];
	/** Text at the end of the row, such as a keyboard shortcut. */
	hint?: string;
	image?: ImageDescriptor;
}
/**
 * A function that returns the items for the text typed so far, the best first. The signal aborts
 * when the user types on or closes the list. If the function fails, the list shows the error's
 * message.
 */
export type QuickPickSource<T> = (text: string, signal: AbortSignal) => readonly T[] | Promise<readonly T[]>;
/** The options of {@link showQuickPick}. */
export interface QuickPickOptions {
	/** The hint that shows while the filter field is empty. */
	placeholder?: string;
	/** The text that the filter field holds at first. */
	text?: string;
	/** The message that shows when there are no items. */
	emptyText?: string;
	/** If true, the list opens at the top of the anchor's window, and not below the anchor. */
	centered?: boolean;
	/**
	 * For a list that was opened with Ctrl held, the index of the item to start on. Tab then moves to
	 * the next item, and releasing Ctrl chooses it.
	 */
	cycleFrom?: number;
	/** The index of the item that is highlighted while nothing is typed. The default is 0. */
	startAt?: number;
	/** What F1 explains in the list: the id of a help topic, or an id that a topic has under `for`. */
	help?: string;
}
/**
 * Opens a list with a filter field, and resolves to the item that the user chooses, or to
 * `undefined` if they choose none. At most 100 rows show at a time.
 * @param anchor the element below which the list opens
 * @param title the list's name for screen readers
 * @param items the items, which are filtered by the words of the typed text, or a function that
 *   does its own filtering
 * @example
 * ```ts
 * const target = await showQuickPick(button, 'Target', [{ label: 'Staging' }, { label: 'Live' }]);
 * ```
 */
export declare function showQuickPick<T extends QuickPickItem>(anchor: Element, title: string, items: readonly T[] | QuickPickSource<T>, { placeholder, text, emptyText, centered, cycleFrom, startAt, help, }?: QuickPickOptions): Promise<T | undefined>;
/**
 * A modal, resizable dialog, which can hold elements and parts as any {@link Composite} does. Each
 * window also has a shell of its own, which is the root of everything that it shows.
 * @example
 * ```ts
 * const shell = new Shell(page.getWorkbenchWindow().getShell());
 * shell.setText('Clock');
 * await page.getPartFactory().createView('acme.clock.view', shell);
 * await shell.open();
 * ```
 */
export declare class Shell extends Composite {
	#private;
	/** Creates a dialog over a window or another dialog. It stays hidden until `open` is called. */
	constructor(parent: Shell);
	/** Sets the title of the dialog or the window. */
	setText(title: string): void;
	/** Positions a dialog, in its window's coordinates. It has no effect on a window's own shell. */
	setBounds({ x, y, width, height }: Rectangle): void;
	/**
	 * Shows the dialog, and resolves when it has closed. The focus goes to the element with the
	 * attribute `autofocus`, or else to the first control.
	 *
	 * When a command runs without a window, the dialog is disposed at once, and the promise rejects with
	 * the code `NO_USER`.
	 */
	open(): Promise<void>;
	/**
	 * Closes the dialog as the user would, asking first about unsaved parts in it. It resolves to
	 * false if the dialog stays open. To close it without asking, call `dispose`.
	 *
	 * It rejects for a window's own shell: use {@link IWorkbenchWindow.close} for that.
	 */
	close(): Promise<boolean>;
}
/**
 * The object through which long work reports its progress and learns of a cancellation. See
 * {@link IProgressService}.
 */
export interface IProgressMonitor {
	/** Aborts when the user cancels, or when the component that started the work is disposed. */
	readonly signal: AbortSignal;
	/**
	 * Shows a message after the work's label, and updates the progress bar.
	 * @param fraction how much is done, from 0 to 1. Without it, the bar only shows that work is
	 *   going on.
	 */
	report(message: string, fraction?: number): void;
}
/**
 * The options of a {@link TreeViewer} that describe the structure of your objects, called items.
 */
export interface TreeContent<T> {
	/**
	 * Returns an item's children, or the top-level items if `parent` is `undefined`. If it throws or
	 * rejects, the error's message shows beside the parent.
	 */
	getChildren(parent: T | undefined): readonly T[] | Promise<readonly T[]>;
	/** Returns whether the item can be expanded. Its children are loaded only when it is. */
	hasChildren(item: T): boolean;
	/**
	 * Returns a text that identifies the item. It must be unique in the whole viewer, and stay the
	 * same after a refresh.
	 */
	getKey(item: T): string;
}
/** The options of a viewer that add drag and drop. */
export interface TreeDragging<T> {
	/**
	 * Puts the data for the dragged items into the transfer. Having this method makes rows draggable.
	 */
	onDragStart?(items: readonly T[], transfer: DataTransfer): void;
	/**
	 * Returns what a drop on `target` would do, or `undefined` to refuse it. The target is
	 * `undefined` for the space below the rows.
	 */
	getDropEffect?(target: T | undefined, event: DragEvent): "copy" | "move" | undefined;
	/** Carries out a drop that `getDropEffect` has accepted. If it fails, the user sees the error. */
	onDrop?(target: T | undefined, event: DragEvent): unknown;
}
/**
 * The state of a check box. An item is `mixed` when some of the items under it are checked and
 * others are not.
 */
export type CheckState = "checked" | "unchecked" | "mixed";
/** The meaning of a label's colour. The theme chooses the colour itself. */
export type LabelTone = "added" | "changed" | "error" | "muted";
/** The text and the images that one row of a viewer shows. */
export interface TreeLabel {
	text: string;
	/** The ranges of the text to mark, such as search matches. */
	highlights?: readonly Highlight$1[];
	/** Dimmed text after the main text. */
	detail?: string;
	image?: ImageDescriptor;
	/** A small image over the corner of `image`. */
	overlay?: ImageDescriptor;
	/** The colour of the text and the badge. */
	tone?: LabelTone;
	/**
	 * A letter or two at the end of the row. Screen readers skip it, so explain it in `tooltip` too.
	 */
	badge?: string;
	tooltip?: string;
	/** The texts of the columns after the first. */
	cells?: readonly string[];
}
/** One column of a {@link TreeViewer}. */
export interface TreeColumn {
	/** The text of the column's header. */
	label: string;
	/** The width in CSS pixels. Columns without a width share the remaining room. */
	width?: number;
}
/** The settings of the text field that {@link TreeViewer.editLabel} puts over a row. */
export interface LabelEdit {
	/** The field's name for screen readers. */
	label: string;
	/** The text that the field holds at first. */
	text: string;
	/** The range of `text` that is selected at first. By default, all of it is. */
	selection?: readonly [
		from: number,
		to: number
	];
	/** Returns a message if the text is not acceptable, and otherwise `undefined`. */
	validate?(text: string): string | undefined;
}
/** The content and the behaviour of a {@link TreeViewer}. */
export interface TreeOptions<T> extends TreeContent<T>, TreeDragging<T> {
	/** The viewer's name for screen readers. */
	label: string;
	/** The message that shows when there are no rows. */
	emptyText?: string;
	/** Columns with headers. The first holds the tree, and the others show a label's `cells`. */
	columns?: readonly TreeColumn[];
	/**
	 * Gives every row a check box, which a click or Space toggles. Space then no longer opens an
	 * item. In a tree, a parent's box follows its children, and checking it checks everything under
	 * it without loading anything.
	 */
	checkboxes?: boolean;
	/** Returns what an item's row shows. It is called whenever the row is drawn. */
	getLabel(item: T, expanded: boolean): TreeLabel;
	/**
	 * Is called when the user opens an item that has no children. `preview` is true after a single
	 * click or Space, and false after a double click or Enter.
	 */
	onOpen?(item: T, how: {
		preview: boolean;
	}): unknown;
	/**
	 * Returns the buttons that show on a row while the pointer is over it. Offer the same actions in
	 * a context menu, for users of the keyboard.
	 */
	getActions?(item: T): readonly IAction[];
	/** If true, `onOpen` is called for items with children too, and only their arrow expands them. */
	opensBranches?: boolean;
	/** Is called when the selection changes, also if a refresh has replaced the selected objects. */
	onSelectionChange?(selection: readonly T[]): void;
}
/** One column of a {@link TableViewer}. */
export interface TableColumn<T> extends TreeColumn {
	/** The alignment of the text within the cells. */
	align?: "start" | "center" | "end";
	/**
	 * Returns a cell's text, which is also used for copying, sorting and editing. Without this
	 * method, the text comes from the table's `getLabel`.
	 */
	getText?(item: T): string;
	/**
	 * Returns a node to show in place of the text. It is called whenever the cell scrolls into view.
	 */
	getContent?(item: T): Node;
	/**
	 * Returns the value by which to sort. Without this method, numbers sort by value, and other texts
	 * sort alphabetically with the numbers in them in numeric order.
	 */
	getSortKey?(item: T): string | number;
	/** Whether the user can sort by this column. The default is true. */
	sortable?: boolean;
	/**
	 * Receives the text that the user has entered in a cell. Having this method makes the column
	 * editable. If it throws or rejects, the user sees the message and goes on editing.
	 */
	setText?(item: T, text: string): unknown;
}
/** The content and the behaviour of a {@link TableViewer}. */
export interface TableOptions<T> extends Omit<TreeOptions<T>, "getChildren" | "hasChildren" | "getLabel" | "getActions"> {
	columns: readonly TableColumn<T>[];
	/** Returns the rows. It is called again on each `refresh`. */
	getItems(): readonly T[] | Promise<readonly T[]>;
	/**
	 * Returns the label and image of the first cell, and in `cells` the texts of the others. A column
	 * that has `getText` does not need it.
	 */
	getLabel?(item: T, expanded: boolean): TreeLabel;
	/** Whether the user selects and copies whole rows, which is the default, or a block of cells. */
	selects?: "rows" | "cells";
}
/** The column by which a {@link TableViewer} is sorted, and the direction. */
export interface TableSort {
	/** The column's index, counting from 0. */
	column: number;
	descending: boolean;
}
/** A run of rows in a table's present order. */
export interface TableRowRange {
	/** The index of the first row. The rows of a table are numbered from 0. */
	start: number;
	/** The number of rows. */
	count: number;
}
/** The rows that a table asks its source for. */
export interface TableRowRequest extends TableRowRange {
	/** The order that the user has chosen. It is undefined for the source's own order. */
	sort: TableSort | undefined;
}
/** Supplies a table's rows a page at a time, as a database or a web service does. */
export interface TableRowSource<T> {
	/**
	 * Returns the requested rows. Returning fewer than `count` tells the table that the rows end
	 * there. If it throws or rejects, the table shows the message in place of the rows and offers
	 * Retry.
	 * @param signal is aborted when the table no longer needs the rows. The table ignores any answer
	 * after that.
	 */
	fetch(request: TableRowRequest, signal: AbortSignal): readonly T[] | Promise<readonly T[]>;
	/**
	 * Returns the number of rows. The table asks at the start and at each `refresh`, and does not
	 * wait for the answer. While the number is unknown, the table grows as the user scrolls, until a
	 * short page ends it.
	 * @param signal is aborted by the next `refresh`, and when the table is disposed.
	 */
	getCount?(signal: AbortSignal): number | undefined | Promise<number | undefined>;
	/** The most rows that one request asks for. The default is 200. */
	readonly pageSize?: number;
}
/**
 * The options of a table that fetches its rows by range, and leaves sorting and filtering to their
 * source.
 */
export interface FetchedTableOptions<T> extends Omit<TableOptions<T>, "getItems"> {
	/** Supplies the rows, in place of `getItems`. */
	source: TableRowSource<T>;
}
/**
 * The checked rows of a table: either `only` those with the listed keys, or all rows except those.
 */
export type CheckedKeys = {
	only: string[];
} | {
	allExcept: string[];
};
/**
 * A widget that shows your objects as a tree, with selection by mouse and keyboard. Children are
 * loaded when their parent is expanded, and only the visible rows are in the DOM.
 *
 * The viewer does not watch your objects, so call `refresh` when they change. It is disposed with
 * its parent.
 * @example
 * ```ts
 * const tree = new TreeViewer<string>(parent, {
 *   label: 'Shelves',
 *   getChildren: (item) => (item === undefined ? ['Baking'] : ['Flour', 'Yeast']),
 *   hasChildren: (item) => item === 'Baking',
 *   getKey: (item) => item,
 *   getLabel: (item) => ({ text: item }),
 * });
 * ```
 */
export declare class TreeViewer<T> extends Composite {
	#private;
	constructor(parent: Composite, options: TreeOptions<T>);
	/**
	 * Loads the top level and the children of every expanded item again. Given a key, it reloads only
	 * what lies under that item. Rows are matched by key, so they stay selected and expanded.
	 */
	refresh(key?: string): Promise<void>;
	/**
	 * Shows only the items that pass the filter, and the expanded items that have such a descendant.
	 * Passing `undefined` shows all items again.
	 */
	setFilter(filter: ((item: T) => boolean) | undefined): void;
	/**
	 * Expands an item's ancestors, selects the item and scrolls to it. It resolves to false if the
	 * item is not found, or is hidden by the filter.
	 * @param keys the keys of the item's ancestors from the top level down, followed by its own
	 */
	reveal(keys: readonly string[]): Promise<boolean>;
	/**
	 * Selects the items with these keys. It ignores items that have no row, such as those under a
	 * collapsed parent: use `reveal` for them.
	 */
	setSelection(keys: readonly string[]): void;
	/** Draws the rows' labels again, without loading any children. */
	updateLabels(): void;
	/**
	 * Puts a text field over a tree's row, and resolves to the text that the user enters. The result
	 * is `undefined` if the user cancels, or if the item has no row.
	 */
	editLabel(key: string, edit: LabelEdit): Promise<string | undefined>;
	/** Returns the selected items, in the order of their rows. */
	getSelection(): T[];
	/** Returns the keys of the expanded items, which a part can store in its `saveState`. */
	getExpandedKeys(): string[];
	/** Expands exactly the items with these keys, and resolves when their children are loaded. */
	setExpandedKeys(keys: readonly string[]): Promise<void>;
	setFocus(): void;
	/**
	 * Returns the state of an item's check box. This and the other methods for check boxes throw
	 * without the option `checkboxes`.
	 */
	getCheckState(key: string): CheckState;
	/**
	 * Returns the checked items in their own order, including those that a filter hides. In a tree, a
	 * checked parent stands for everything under it, so its descendants are left out, whether they
	 * are loaded or not. A table with a `source` returns only the rows that it has in memory; use
	 * `getCheckedKeys` there.
	 */
	getChecked(): T[];
	/**
	 * Checks or unchecks these items and everything under them. An item that is not loaded yet gets
	 * the state when it is.
	 */
	setChecked(keys: readonly string[], checked: boolean): void;
	/**
	 * Checks or unchecks every item, including those that a filter hides and those that are loaded
	 * later.
	 */
	setAllChecked(checked: boolean): void;
	/**
	 * Calls the listener once for each change of the checked items, whether the user, your code or a
	 * refresh made it.
	 */
	onDidChangeChecked(listener: () => unknown): Disposable;
}
/**
 * A widget that shows your objects as the rows of a table. The user can resize and sort its
 * columns, copy cells, and edit them in place. Only the visible cells are in the DOM. Call
 * `refresh` when the items change.
 *
 * The rows come either from `getItems`, or a page at a time from a {@link TableRowSource}.
 * @example
 * ```ts
 * const table = new TableViewer<{ name: string; count: number }>(parent, {
 *   label: 'Articles',
 *   getItems: () => [{ name: 'Flour', count: 12 }],
 *   getKey: ({ name }) => name,
 *   columns: [
 *     { label: 'Name', getText: ({ name }) => name },
 *     { label: 'Count', align: 'end', getText: ({ count }) => String(count) },
 *   ],
 * });
 * ```
 */
export declare class TableViewer<T> extends TreeViewer<T> {
	#private;
	constructor(parent: Composite, options: TableOptions<T> | FetchedTableOptions<T>);
	/**
	 * Replaces the columns. A column with the same index and label as before keeps its width and
	 * sorting.
	 */
	setColumns(columns: readonly TableColumn<T>[]): void;
	/** Returns the current sorting, or `undefined` if the rows are in the order of `getItems`. */
	getSort(): TableSort | undefined;
	/**
	 * Sorts the rows, or restores the order of `getItems` for `undefined`. A long list is sorted over
	 * several frames, and the promise resolves when that is done.
	 */
	setSort(sort: TableSort | undefined): Promise<void>;
	/** Returns the item and the column index of the cell that has the keyboard cursor, if one has. */
	getFocusedCell(): {
		item: T;
		column: number;
	} | undefined;
	/**
	 * Selects the row with this index and scrolls to it. In a table with a `source`, it resolves when
	 * the row has arrived or failed, and it also finds a row beyond those that are known so far. The
	 * result is false if there is no such row.
	 */
	revealRow(index: number): Promise<boolean>;
	/**
	 * Returns the selected rows as ranges of indexes, in ascending order. In a table with a `source`
	 * this is the whole selection, while `getSelection` returns only the selected rows that are in
	 * memory.
	 */
	getSelectedRanges(): TableRowRange[];
	/**
	 * Returns the keys of the checked rows. After all rows of a table with a `source` have been
	 * checked, most of their keys are unknown, so the result lists the exceptions instead. It throws
	 * without the option `checkboxes`.
	 */
	getCheckedKeys(): CheckedKeys;
	/**
	 * Returns the text that Copy would give: the selected cells, with tabs between them. It returns
	 * `undefined` if nothing is selected.
	 * In a table with a `source`, it throws if some of the selected rows are not in memory.
	 */
	getSelectedText(): string | undefined;
	/**
	 * Passes the text of the cell that is being edited to its column's `setText`. Call it before you
	 * save. It resolves to false if the column refuses the text.
	 */
	commitEdit(): Promise<boolean>;
	/** Writes the user's column widths and sorting into a memento. */
	saveState(memento: IMemento): void;
	/**
	 * Applies the state that `saveState` wrote, except to columns whose index or label has changed.
	 */
	restoreState(memento: IMemento): void;
}
/** The texts and options that the user has entered in a {@link FindBar}. */
export interface FindQuery extends MatchOptions {
	term: string;
	replacement: string;
}
/** The outcome of a search, for {@link FindBar.showResult}. */
export interface FindResult {
	/** The number of matches. */
	count: number;
	/** The number of the selected match, counting from 1. */
	current?: number;
	/** Whether the search stopped counting at `count`, so that there may be more matches. */
	hasMore?: boolean;
}
/** The callbacks through which a {@link FindBar} asks its owner to search. */
export interface FindTarget {
	/** Is called when the user changes the query. Search, and pass the outcome to `showResult`. */
	find(query: FindQuery): void;
	/**
	 * Is called when the user asks for the next match, or for the previous one if `forward` is false.
	 */
	step(forward: boolean): void;
	/** Is called when the user presses Escape or the close button. The owner hides the bar. */
	close(): void;
	/**
	 * Is called to replace the current match, or all matches. Without this method, the bar has no row
	 * for replacing.
	 */
	replace?(all: boolean): void;
}
/**
 * The standard bar for finding and replacing within a part. The bar only takes the user's input.
 * Its owner places `element`, does the searching, and reports the outcome with `showResult`.
 */
export declare class FindBar {
	#private;
	readonly element: HTMLElement;
	/** The field for the search term. */
	readonly input: HTMLInputElement;
	constructor(target: FindTarget);
	getQuery(): FindQuery;
	/** Fills in the fields and the toggles, without calling the target's `find`. */
	setQuery(query: FindQuery): void;
	/**
	 * Focuses the field for the search term, and selects its text.
	 * @param replaces if true, the row for replacing opens, and takes the focus if there is a term
	 *   already
	 */
	setFocus(replaces?: boolean): void;
	/**
	 * Shows the outcome of a search, or clears it for `undefined`. Pass `invalid` for a term that is
	 * not a valid regular expression. An error, such as one from {@link TextPattern} or
	 * {@link PatternWorker}, is shown with its message.
	 */
	showResult(result: FindResult | Error | "invalid" | "searching" | undefined): void;
}
/**
 * A text field with toggles for Match Case, Whole Word and Regular Expression. Alt with C, W or R
 * switches them from the keyboard, and on macOS Cmd+Option does.
 */
export declare class SearchField {
	#private;
	/** The field together with its toggles, which the owner places. */
	readonly element: HTMLElement;
	/** The text field itself. Listen to its `input` event to follow the term. */
	readonly input: HTMLInputElement;
	/**
	 * @param label the field's placeholder, and its name for screen readers
	 * @param toggled is called when the user switches one of the toggles
	 */
	constructor(label: string, toggled: () => void);
	getOptions(): MatchOptions;
	/** Sets the toggles, without calling `toggled`. */
	setOptions(options: MatchOptions): void;
}
/** One entry of a field that is picked from a list. */
export interface FormChoice {
	readonly value: unknown;
	readonly label: string;
}
/**
 * One step of a JSON Patch (RFC 6902). Its paths are JSON Pointers. A form uses `move` only within one list, to reorder
 * it, or within one object, to rename a key.
 */
export type JsonPatchOperation = {
	readonly op: "add" | "replace";
	readonly path: string;
	readonly value: unknown;
} | {
	readonly op: "remove";
	readonly path: string;
} | {
	readonly op: "move";
	readonly from: string;
	readonly path: string;
};
/** Something that is wrong with a form's value. */
export interface FormProblem {
	/** The JSON Pointer of the field, such as `/servers/0/port`. It is empty for the value as a whole. */
	readonly path: string;
	/** A sentence to show at the field. */
	readonly message: string;
}
/**
 * What a form shows, and what code adds to its schema. A `path` in these options is a JSON Pointer such as
 * `/server/port`, or just the key of a top-level field.
 */
export interface FormContent<T> {
	/** The JSON Schema to draw. Its references must stay inside it. */
	schema: object;
	/** The value to start with. The form works on a copy. */
	value?: T;
	/** Lists of choices that code supplies, such as the databases of the server that the user has entered. */
	choices?: readonly FormChoices<T>[];
	/** Checks that take time, such as whether a name is free or a server answers. */
	checks?: readonly FormCheck<T>[];
	/** Controls of your own, by the `format` that each one edits. They may also replace those of the built-in formats. */
	controls?: Readonly<Record<string, (site: FormControlSite) => FormControl>>;
	/** Finds the problems that a schema cannot express. It runs after each change, so it must be quick. */
	validate?(value: T): readonly FormProblem[];
}
/** The options of a {@link Form}. */
export interface FormOptions<T> extends FormContent<T> {
	/**
	 * Called after each change by the user, whether the value is valid or not. `setValue` does not call it.
	 * @param patch the same change as a JSON Patch, for an owner that keeps the value in a document or an undo history
	 */
	onChange?(value: T, patch: readonly JsonPatchOperation[]): void;
	/**
	 * When typing reaches `onChange`. With `input`, the default, each key does. With `commit`, the text is reported when
	 * the user presses Enter or leaves the field, and Escape takes it back.
	 */
	updateOn?: "input" | "commit";
	/** For a form that edits several objects at once: whether they differ in this field, which has no value then. */
	isMixed?(path: string): boolean;
}
/** Makes a field a list to pick from, whose entries come from code. */
export interface FormChoices<T> {
	/** The field. A `*` stands for any index or key, so that one list can serve a column of a table. */
	path: string;
	/** The fields on which the entries depend. `load` runs again, after a pause, when one of them changes. */
	dependsOn?: readonly string[];
	/**
	 * Returns the entries. A text is both an entry's value and its label. The field shows a failure, and offers to try again.
	 * @param signal is aborted when the answer is no longer needed
	 */
	load(value: T, signal: AbortSignal): readonly (string | FormChoice)[] | Promise<readonly (string | FormChoice)[]>;
}
/** A check of a form's value that takes time. */
export interface FormCheck<T> {
	/** The field at which the check shows. Without it, the check shows at the end of the form. */
	path?: string;
	/**
	 * Makes the check a button, such as Test Connection, which only informs the user. A check without a label runs by
	 * itself after a pause in typing, and its failure is one of the form's problems.
	 */
	label?: string;
	/** What a check with a button says when it has passed. */
	successMessage?: string;
	/** The fields whose change outdates the result. By default that is the check's own field, or any field for a button. */
	dependsOn?: readonly string[];
	/**
	 * Returns what is wrong as a sentence, or undefined if the check passes. A rejection counts as a failure with its message.
	 * @param signal is aborted when the result is no longer needed
	 */
	run(value: T, signal: AbortSignal): string | undefined | Promise<string | undefined>;
}
/** What the form gives to a control of your own. */
export interface FormControlSite {
	/** Put the control here. It is disposed when the field goes away. */
	readonly parent: Composite;
	/** The field's schema, with its references resolved. */
	readonly schema: Readonly<Record<string, unknown>>;
	/** The id of the field's label, for the control's `aria-labelledby`. */
	readonly labelId: string;
	/** Tells the form what the user has entered. Undefined empties the field. */
	setValue(value: unknown): void;
}
/** A control of your own for a `format`. The form draws its label, its description and its problem. */
export interface FormControl {
	/** Shows a value. It is called at the start, and when anything but the control itself changes the value. */
	setValue(value: unknown): void;
}
/** One page of a wizard. It has either `fields` or a `class`. */
export interface FormPage<T> {
	title: string;
	/** A sentence below the title. */
	description?: string;
	/**
	 * The keys of the top-level fields on the page. Fields that no page lists come on the last page, unless a page has a
	 * `class`. A page is skipped while the schema's conditions give it none of its fields.
	 */
	fields?: readonly string[];
	/** A part of your own as the page. Its constructor can ask for {@link IWizardPageSite}. It lives until the dialog closes. */
	class?: Component;
	/** Whether the page applies, given the answers so far. The fields of a page that does not apply are left out of the result. */
	when?(value: T): boolean;
}
/** The options of {@link IFormDialogs.open}. */
export interface FormDialogOptions<T> extends FormContent<T> {
	/** The dialog's title. */
	title: string;
	/** A sentence above the fields. */
	description?: string;
	/** Makes the dialog a wizard, with the buttons Back, Next and Finish. */
	pages?: readonly FormPage<T>[];
	/** The label of the button that accepts, in place of OK or Finish. */
	acceptLabel?: string;
	/** What F1 explains in the dialog: the id of a help topic, or an id that a topic has under `for`. */
	help?: string;
	/** Closes the dialog when it aborts, as if the user had cancelled. */
	signal?: AbortSignal;
	/**
	 * Does the dialog's work with the valid value, while the dialog shows the progress. Cancel aborts the monitor's signal.
	 * If this rejects, the dialog stays open with all its input, and shows the error's message unless the user has cancelled.
	 */
	finish?(value: T, monitor: IProgressMonitor): unknown;
}
/**
 * The service that asks the user for a value in a modal dialog or a wizard, whose fields come from a JSON Schema.
 * @example
 * ```ts
 * const answer = await dialogs.open<{ name: string }>({
 *   title: 'New Diagram',
 *   schema: { type: 'object', required: ['name'], properties: { name: { type: 'string', title: 'Name' } } },
 * });
 * if (answer) console.log(answer.name);
 * ```
 */
export declare abstract class IFormDialogs {
	/**
	 * Resolves with a valid value that has the schema's defaults filled in, or with undefined if the user cancels. The dialog
	 * also closes when the component that opened it is disposed.
	 */
	abstract open<T>(options: FormDialogOptions<T>): Promise<T | undefined>;
}
/** What a part gets that is a page of a wizard. It shares the wizard's value with the other pages. */
export declare abstract class IWizardPageSite {
	/** Returns a copy of the answers so far. */
	abstract getValue<T>(): T;
	/** Replaces the wizard's whole value. */
	abstract setValue(value: unknown): void;
	/** Keeps the user from going on, with this message. Undefined lets them go on again. */
	abstract setProblem(message: string | undefined): void;
	/** Fires when the value has changed, on this page or another. */
	abstract onDidChangeValue(listener: () => void): Disposable;
}
/**
 * The interface of a part that chooses which of its controls gets the focus. In a part without it,
 * the first control does.
 */
export declare abstract class IFocusable {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/** Moves the keyboard focus into the part. The workbench calls it when the part is activated. */
	abstract setFocus(): void;
}
/**
 * The interface of a part that keeps its state over a restart, or over a reload of its plugin. The
 * part reads the state back through {@link ISavedState}.
 */
export declare abstract class IPersistable {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/**
	 * Writes the part's state into an empty memento. While the part is dirty, this state also serves
	 * as its recovery copy after a crash.
	 */
	abstract saveState(memento: IMemento): void;
}
/**
 * The interface of a part that can save its changes. The part reports them through
 * {@link IDirtyHandler}.
 */
export declare abstract class ISaveable {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/**
	 * Saves the changes. Afterwards the workbench marks the part as clean, unless it changed again
	 * during the save. Throw or reject if the save fails: the part then stays open and dirty.
	 */
	abstract doSave(): void | Promise<void>;
}
/** A place in a text. Lines and columns count from 1. */
export interface TextPosition {
	readonly line: number;
	readonly column: number;
}
/**
 * The interface of an editor that can show a place in its input, such as that of a marker or a
 * search result.
 */
export declare abstract class IRevealable {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/**
	 * Shows a place, without taking the focus. Lines and columns count from 1.
	 * @param end if given, the editor selects the text up to this position
	 */
	abstract revealPosition(line: number, column: number, end?: TextPosition): void;
}
/**
 * The interface of an editor that has a cursor. Back and Forward remember its positions, and return
 * to them through {@link IRevealable}.
 */
export declare abstract class IPositionSource {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/** Returns the cursor's position, or `undefined` if there is none at the moment. */
	abstract getPosition(): TextPosition | undefined;
	/** Fires when the cursor has moved. */
	abstract onDidChangePosition(listener: () => void): Disposable;
}
/**
 * The interface of a part that can refuse to have its tab closed, for example after asking the
 * user. The part is not asked when its whole page or window closes.
 */
export declare abstract class ICloseGuard {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/** Returns false to keep the tab open. */
	abstract mayClose(): boolean | Promise<boolean>;
}
/**
 * The interface of an import or export wizard, which is a part in a dialog with a Finish button.
 */
export declare abstract class IWizard {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/**
	 * Does the wizard's work when the user chooses Finish. Return true to close the dialog, or false
	 * to keep it open. A rejection also keeps it open, and the dialog shows the error's message.
	 * @param monitor shows progress in the dialog. Its signal aborts when the user presses Cancel.
	 */
	abstract performFinish(monitor?: IProgressMonitor): boolean | Promise<boolean>;
}
/**
 * The interface of a part that limits the size of its {@link Composite}, in CSS pixels. The
 * workbench caches the answers until the part calls {@link ILayoutHandler.flushLayout}. For a plain
 * minimum and maximum, {@link ISizeConstraints} is simpler.
 */
export declare abstract class ISizeProvider {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/**
	 * Returns the kinds of constraint that the part has on one axis, combined with `|`.
	 *
	 * - `SWT.MIN`: the part has a minimum size.
	 * - `SWT.MAX`: the part has a maximum size.
	 * - `SWT.WRAP`: its size on this axis depends on the other axis, as with wrapping text.
	 * - `SWT.FILL`: it accepts only certain sizes, such as a terminal's whole rows.
	 * @param width true for the width, false for the height
	 */
	abstract getSizeFlags(width: boolean): number;
	/**
	 * Returns the size closest to `preferredResult` that the part accepts on one axis.
	 * @param width true for the width, false for the height
	 * @param availableParallel the room on this axis, or {@link INFINITE}
	 * @param availablePerpendicular the size on the other axis. Without `SWT.WRAP`, it is `INFINITE`.
	 * @param preferredResult the size that the layout would like to give. When `availableParallel` is
	 *   `INFINITE`, 0 asks for the minimum and `INFINITE` asks for the maximum.
	 */
	abstract computePreferredSize(width: boolean, availableParallel: number, availablePerpendicular: number, preferredResult: number): number;
}
/**
 * The interface of a part that has a minimum and a maximum size. It is a simpler alternative to
 * {@link ISizeProvider}, and {@link ElementConstraints} implements it by measuring an element.
 */
export declare abstract class ISizeConstraints {
	/** A part implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/**
	 * Returns the smallest width or height that the part accepts, in CSS pixels.
	 * @param constrainedDimension the size on the other axis, which may be {@link INFINITE}
	 * @param resultIsWidth true to compute a width for a given height, false for the reverse
	 */
	abstract computeMinSize(constrainedDimension: number, resultIsWidth: boolean): number;
	/**
	 * Returns the largest width or height that the part accepts, or {@link INFINITE} for no limit.
	 * The parameters are those of `computeMinSize`.
	 */
	abstract computeMaxSize(constrainedDimension: number, resultIsWidth: boolean): number;
}
/**
 * Draws a JSON Schema as labelled fields, and edits a value with them. It is as wide as its parent and as high as its fields.
 *
 * A form without a `value` starts with the schema's defaults. A value that you give stays exactly as it is until the
 * user edits it: defaults only show, and keys that the schema does not know are kept.
 *
 * @example
 * const schema = {
 *   type: 'object',
 *   required: ['host'],
 *   properties: {
 *     host: { type: 'string', title: 'Host' },
 *     port: { type: 'integer', title: 'Port', default: 5432 },
 *   },
 * };
 * const form = new Form(parent, { schema, onChange: (value) => console.log(value) });
 */
export declare class Form<T = unknown> extends Composite implements ISizeProvider {
	#private;
	/** @throws CoreException if `schema` is not an object */
	constructor(parent: Composite, options: FormOptions<T>);
	/** Returns a copy of the present value, whether it is valid or not. */
	getValue(): T;
	/** Shows another value. The focus stays, and so does the text of each field whose value is the same. */
	setValue(value: T): void;
	/** Returns what is wrong just now, also if the form does not show it yet. A check that is still running does not count. */
	getProblems(): readonly FormProblem[];
	/** Shows all problems. Until then, a required field that is empty shows its problem only once the user has edited it. */
	showProblems(): void;
	/**
	 * Waits for the checks that take time, shows all problems and moves the focus to the first. Call it before you act on the value.
	 * @returns whether the value is valid
	 */
	validate(): Promise<boolean>;
	/**
	 * Moves the focus to a field, and opens whatever hides it.
	 * @param path a JSON Pointer, such as that of a problem. Without it, the first field gets the focus.
	 */
	focusField(path?: string): void;
	/** The form has a least width, and its height depends on its width (`SWT.WRAP`). A part can pass both size methods on as its own. */
	getSizeFlags(width: boolean): number;
	/** Measures the form. Its least height is that of all its fields at the given width. */
	computePreferredSize(width: boolean, availableParallel: number, availablePerpendicular: number, preferredResult: number): number;
}
/** One row of the Outline view, such as a heading or a function. Lines and columns count from 1. */
export interface OutlineItem {
	readonly label: string;
	/** The kind of item, which chooses its icon. */
	readonly kind: "heading" | "class" | "function" | "property" | "variable" | "type" | "rule" | "other";
	/**
	 * The line on which the item begins. Choosing the item reveals it through {@link IRevealable}.
	 */
	readonly line: number;
	/** The column at which the item begins. */
	readonly column: number;
	/** The item's last line. By default, the item extends to the next one. */
	readonly endLine?: number;
	/** Secondary text that shows after the label. */
	readonly detail?: string;
	readonly children?: readonly OutlineItem[];
}
/**
 * The interface through which an editor supplies the content of the Outline view. An editor offers
 * it by having these methods, or by returning an implementation from its `getAdapter`.
 */
export declare abstract class IOutlineSource {
	/** An object implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/**
	 * Returns the top-level items of the outline.
	 * @param signal aborts when the result is no longer needed
	 */
	abstract getOutline(signal: AbortSignal): readonly OutlineItem[] | Promise<readonly OutlineItem[]>;
	/**
	 * Fires when the outline may have changed. It may fire at every keystroke, because the view waits
	 * for a pause before it asks again.
	 */
	abstract onDidChangeOutline(listener: () => void): Disposable;
}
/**
 * One row of the Properties view. With `schema` and `set`, the user can edit it.
 * @example
 * ```ts
 * const width: Property<number> = {
 *   name: 'Width',
 *   value: shape.width,
 *   schema: { type: 'integer', minimum: 1, default: 100 },
 *   set: (value) => shape.resize(value),
 * };
 * ```
 */
export interface Property<T = unknown> {
	/** The row's label. The properties of several selected objects are matched by it. */
	readonly name: string;
	/** A text to show, or with a `schema` any JSON value. */
	readonly value: T;
	/** The JSON Schema from which the field is drawn. Its `default` is what Reset sets. */
	readonly schema?: object;
	/**
	 * Gives the object a new value, which fits the schema. Undo calls it with the old value. To refuse a value, throw or
	 * reject: the view shows the message, and takes the edit back from the other selected objects.
	 */
	set?(value: T): unknown;
}
/**
 * The interface through which a selected object supplies the content of the Properties view. An
 * object offers it by having this method, through its `getAdapter`, or through an adapter
 * registered with {@link IAdapterManager}.
 */
export declare abstract class IPropertySource {
	/** An object implements this interface by having the methods with these names. */
	static readonly methods: readonly string[];
	/** Returns the rows to show for the object. */
	abstract getProperties(): readonly Property[] | Promise<readonly Property[]>;
	/** Tells the view that something else has changed the object, so that it asks for the rows again. It is optional. */
	onDidChangeProperties?(listener: () => void): Disposable;
}
/**
 * The thing that an editor is opened on, most often a {@link FileEditorInput}. An editor asks for
 * its input in its constructor. A view that asks for one receives an empty input.
 *
 * To have editors on an input class of your own restored after a restart, declare the class under
 * `editorInputs` in the manifest.
 */
export declare abstract class IEditorInput {
	/** Returns the name that the editor's tab shows. */
	abstract getName(): string;
	/** Returns the tooltip of the editor's tab. */
	abstract getToolTipText(): string;
	/** Resolves to whether the thing that the input stands for exists now. */
	abstract exists(): Promise<boolean>;
	/**
	 * Returns whether both inputs stand for the same thing. Opening an input that equals an open one
	 * shows the existing editor.
	 */
	abstract equals(other: IEditorInput): boolean;
}
/** The editor input for a file, on the disk or in a plugin's {@link IFileSystem}. The file need not exist. */
export declare class FileEditorInput extends IEditorInput {
	/** The file's absolute path, with `.` and `..` resolved. */
	readonly path: string;
	/** @throws A {@link CoreException} if the path is not absolute. */
	constructor(path: string);
	getName(): string;
	getToolTipText(): string;
	exists(): Promise<boolean>;
	equals(other: IEditorInput): boolean;
}
/** The editor input for a new text that has no file yet. */
export declare class UntitledEditorInput extends IEditorInput {
	private readonly name;
	readonly folder?: string | undefined;
	readonly id: string;
	/**
	 * @param name the name that the editor's tab shows
	 * @param folder the folder in which Save first offers to put the file
	 * @param id tells this input from every other, also after a restart. The default is a random id.
	 */
	constructor(name: string, folder?: string | undefined, id?: string);
	getName(): string;
	getToolTipText(): string;
	exists(): Promise<boolean>;
	equals(other: IEditorInput): boolean;
}
/**
 * The input of a page that shows a folder.
 * @example
 * ```ts
 * const folder = page.getInput()?.getAdapter(FolderInput)?.path;
 * ```
 */
export declare class FolderInput implements IAdaptable {
	/** The folder's absolute path, with `.` and `..` resolved. */
	readonly path: string;
	/** @throws A {@link CoreException} if the path is not absolute. */
	constructor(path: string);
	getAdapter<T>(token: Token<T>): T | undefined;
}
/**
 * A file or folder as an element of a selection. The Explorer's selection consists of these, and
 * the Explorer passes them to decorators.
 */
export declare class FileResource {
	readonly kind: FileKind;
	/** The absolute path, with `.` and `..` resolved. */
	readonly path: string;
	/** @throws A {@link CoreException} if the path is not absolute. */
	constructor(path: string, kind: FileKind);
}
/**
 * The files of one scheme, such as `acme://host/a/b.txt`. Declare its class under `fileSystems` in the
 * manifest. The workbench makes one instance, by injection, when a path of that scheme is first used.
 *
 * Every method gets whole paths, with the scheme. A root ends with a slash, and no other path does. Errors should
 * carry Node's codes, such as `ENOENT`. What you leave out is not offered to the user.
 * @example
 * ```ts
 * class Greetings implements IFileSystem {
 *   async stat(path: string) {
 *     return { isFolder: !path.endsWith('.txt'), size: 5, modified: 0 };
 *   }
 *   async list() {
 *     return [{ name: 'hello.txt', isFolder: false }];
 *   }
 *   async readBytes() {
 *     return new TextEncoder().encode('Hello');
 *   }
 * }
 * ```
 */
export interface IFileSystem {
	/**
	 * Resolves to the facts about a file or folder, or to `undefined` if it does not exist. `size` is in bytes, and
	 * `modified` in milliseconds since 1970; give 0 for what you do not know. `readOnly` protects one file or folder
	 * of a file system that can write.
	 */
	stat(path: string): Promise<{
		isFolder: boolean;
		size: number;
		modified: number;
		readOnly?: boolean;
	} | undefined>;
	/** Resolves to the entries directly inside a folder, in any order. */
	list(folder: string): Promise<readonly {
		name: string;
		isFolder: boolean;
	}[]>;
	readBytes(path: string): Promise<Uint8Array>;
	/** Creates or replaces a file. Without this method, all files are read-only. */
	writeBytes?(path: string, bytes: Uint8Array): Promise<void>;
	/** Creates a folder. The workbench has made sure that its parent exists, and that the path is free. */
	createFolder?(path: string): Promise<void>;
	/** Moves or renames a file or folder within this file system. The workbench has made sure that `to` is free. */
	move?(from: string, to: string): Promise<void>;
	/** Deletes a file, or a folder with all its content. */
	delete?(path: string): Promise<void>;
	/**
	 * Reports changes to a file, or at any depth under a folder, until the result is disposed. Without this method,
	 * the workbench looks again whenever the user comes back to a window.
	 * @param listener call it without changes if anything may have changed
	 */
	watch?(path: string, listener: (changes?: readonly FileChange[]) => void): Disposable;
}
/** What can be done with a file or in a folder. See {@link IWorkspace.getAbilities}. */
export interface FileAbilities {
	/** Whether the file can be saved, or files can be created in the folder. */
	write: boolean;
	createFolder: boolean;
	/** Whether it can be renamed, and moved within its file system. */
	move: boolean;
	delete: boolean;
}
/** The options of {@link IWorkspace.walk}. */
export interface WalkOptions {
	/** Ends the walk, which then rejects with the signal's reason. */
	signal?: AbortSignal;
	/** Says which files and folders to leave out. */
	skips?(path: string, isFolder: boolean): boolean;
	/** Is told of each folder that cannot be listed, and the walk goes on. Without it, the walk rejects. */
	onError?(error: unknown): void;
}
/**
 * A replacement of the text between two offsets. Offsets count UTF-16 code units from 0, and each
 * line end counts as one.
 */
export interface TextEdit {
	/** The offset of the first character to replace. */
	from: number;
	/** The offset just after the last character to replace. It equals `from` for an insertion. */
	to: number;
	/** The new text. It is empty for a deletion. */
	insert: string;
}
/** A description of one change to a document's text. */
export interface TextChange {
	/** The edits that were made. All their offsets refer to the text as it was before the change. */
	edits: readonly TextEdit[];
	/**
	 * The `origin` that was passed to `applyEdits`, by which an editor recognises its own changes.
	 */
	origin: unknown;
	/** Whether the text changed because its file was read again. */
	fromDisk: boolean;
	/** Set if the change is an Undo or a Redo. */
	history?: "undo" | "redo";
	/** For an Undo or a Redo, the ranges to select now, from {@link EditOptions.selections}. */
	selection?: readonly TextRange[];
}
/** A selected range of a text, as two offsets. */
export interface TextRange {
	/** The end at which the selection began. */
	anchor: number;
	/** The end at which the cursor is. It may lie before `anchor`. */
	head: number;
}
/**
 * The options that say how {@link ITextDocument.applyEdits} records an edit in the undo history.
 */
export interface EditOptions {
	/**
	 * Whether one Undo takes back this edit together with the previous one, provided that both have
	 * the same origin. By default, only single characters that are typed or deleted in a row are
	 * joined.
	 */
	join?: boolean;
	/** The ranges to select after an Undo (`before`) and after a Redo (`after`). */
	selections?: {
		before: readonly TextRange[];
		after: readonly TextRange[];
	};
}
/** The characters that end a line in a file: LF, CRLF or CR. */
export type LineEnd = "\n" | "\r\n" | "\r";
/**
 * A handle on the text of an open file, from {@link IWorkspace.openDocument}. All handles on one
 * file share the same text and the same undo history, in every window. An editor that holds one
 * needs no handlers for Undo, Redo, Save As and Revert.
 *
 * Line ends always read as `\n`, and are saved as the file had them. A byte that is not valid in
 * the file's encoding reads as U+DC00 plus its value, and is saved unchanged. A clean document
 * follows changes to its file, and a dirty one has a recovery copy.
 *
 * Disposing the handle removes its listeners. If the last handle is disposed while there are
 * unsaved changes that the user has not chosen to drop, the text opens in an editor of its own.
 * @example
 * ```ts
 * const text = await workspace.openDocument(input);
 * const showDirty = () => dirty.setDirty(text.isDirty());
 * text.onDidChangeText(showDirty);
 * text.onDidChangeState(showDirty);
 * text.applyEdits([{ from: 0, to: 0, insert: '# Notes\n' }]);
 * await text.save();
 * ```
 */
export interface ITextDocument extends Disposable {
	/** Returns the document's current input, which changes after Save As or a move of the file. */
	getInput(): IEditorInput;
	/**
	 * Returns the whole text. Each call builds the string anew, so prefer `getLength` and `getLines`
	 * for a text of many megabytes.
	 */
	getText(): string;
	/** Returns the length of the text, in UTF-16 code units. */
	getLength(): number;
	/**
	 * Returns the lines without their ends. The result is a snapshot, which later edits do not
	 * change.
	 */
	getLines(): Iterable<string>;
	/**
	 * Changes the text at once, as one step of the undo history.
	 * @param edits must not overlap. All their offsets refer to the text before this call.
	 * @param origin any value that identifies the caller. Listeners receive it as
	 *   {@link TextChange.origin}.
	 */
	applyEdits(edits: readonly TextEdit[], origin?: unknown, options?: EditOptions): void;
	/** Returns a number that grows with every change of the text. */
	getVersion(): number;
	canUndo(): boolean;
	canRedo(): boolean;
	/**
	 * Takes back the last edit, whichever editor made it. The text changes before this method
	 * returns, unless the edit was part of one across several files.
	 */
	undo(): Promise<void>;
	/** Applies the last undone edit again, in the same way as `undo`. */
	redo(): Promise<void>;
	/**
	 * Returns whether the document has changed since it was read or saved. Deleting its file does not
	 * make it dirty.
	 */
	isDirty(): boolean;
	/**
	 * Returns whether the file's {@link IFileSystem} cannot write it. An editor should then offer no editing. If
	 * the text is edited all the same, `save` offers to save it elsewhere.
	 */
	isReadOnly(): boolean;
	/**
	 * Returns what has happened to the file since it was read or saved.
	 *
	 * - `same`: nothing has happened to it.
	 * - `changed`: it has changed on disk. Only a dirty document stays in this state, because a clean
	 *   one reads the file again.
	 * - `deleted`: it has been deleted.
	 * - `absent`: it did not exist when the document was opened.
	 */
	getDiskState(): "same" | "changed" | "deleted" | "absent";
	/**
	 * Returns the encoding that the next save will use, and whether it will write a byte order mark.
	 */
	getFormat(): TextFormat;
	/**
	 * Sets the format for the next save. The document is dirty while this differs from the file's.
	 */
	setFormat(format: TextFormat): void;
	/** Returns the line end that most lines have, which is also the one that new lines get. */
	getLineEnd(): LineEnd;
	/** Gives all lines this line end, which makes the document dirty. */
	setLineEnd(lineEnd: LineEnd): void;
	/**
	 * Writes the text to its file. It asks the user for a name if there is no file yet, and what to
	 * do if the file has changed on disk. If the user cancels, the promise rejects with a `CANCEL`
	 * status.
	 */
	save(): Promise<void>;
	/**
	 * Asks the user for a file, writes the text there, and makes that file the document's input. If
	 * the user cancels, the promise rejects with a `CANCEL` status.
	 */
	saveAs(): Promise<void>;
	/**
	 * Reads the file again, in the given encoding if there is one. It asks the user before it drops
	 * unsaved changes.
	 */
	revert(encoding?: Encoding): Promise<void>;
	/** Fires after every change of the text, whichever handle made it. */
	onDidChangeText(listener: (change: TextChange) => void): Disposable;
	/** Fires after a save, and when the input, the format, the line end or the disk state changes. */
	onDidChangeState(listener: () => void): Disposable;
}
/** The options of {@link IWorkspace.watchFolder}. */
export interface WatchOptions {
	/**
	 * The normally skipped folders to watch inside as well. On Linux, every folder within them uses
	 * up one of the system's watches.
	 */
	inside?: readonly (".git" | "node_modules")[];
}
/**
 * The service that reads, writes and watches files, and opens shared text documents.
 *
 * All paths are absolute, and are on the disk or belong to a plugin's {@link IFileSystem}. A failed call rejects with an error that has a message for the user and
 * the system's `code`, such as `ENOENT`. Documents and watches are disposed with the component that
 * opened them.
 * @example
 * ```ts
 * const path = Paths.join(folder, 'notes.txt');
 * const text = await workspace.readText(path);
 * await workspace.writeText(path, text.toUpperCase());
 * ```
 */
export declare abstract class IWorkspace {
	/**
	 * Reads a file as text. To see the unsaved changes of an open file, use `openDocument`.
	 */
	abstract readText(path: string): Promise<string>;
	/**
	 * Writes a text file as safely as the text editor saves, keeping its encoding and byte order
	 * mark. If the file has changed on disk since this component's `readText`, the user is asked
	 * before it is overwritten.
	 */
	abstract writeText(path: string, text: string): Promise<void>;
	abstract readBytes(path: string): Promise<Uint8Array>;
	/** Writes the bytes to a file, replacing its content without asking the user. */
	abstract writeBytes(path: string, bytes: Uint8Array): Promise<void>;
	/**
	 * Decodes bytes as a file with this content would be decoded, but leaves line ends as they are.
	 * It rejects with the code `BINARY` if the bytes are not text.
	 * @param encoding the encoding to use. By default, it is detected.
	 */
	abstract decode(bytes: Uint8Array, encoding?: Encoding): Promise<{
		text: string;
		format: TextFormat;
	}>;
	/**
	 * Encodes a text. For a result of `decode`, it gives back the original bytes. It rejects with the
	 * code `UNENCODABLE` if the encoding lacks one of the characters.
	 */
	abstract encode(text: string, format: TextFormat): Promise<Uint8Array>;
	/** Resolves to the entries directly inside a folder. */
	abstract list(folder: string): Promise<FolderEntry[]>;
	/**
	 * Resolves to a file's or folder's kind, size and time, or to `undefined` if it does not exist.
	 */
	abstract stat(path: string): Promise<FileInfo | undefined>;
	/**
	 * Yields the path of every file under a folder, the shallow ones first. It follows no symbolic link to a folder,
	 * and goes at most 64 folders deep. For a large folder on disk, a backend is much faster.
	 */
	abstract walk(folder: string, options?: WalkOptions): AsyncIterable<string>;
	/**
	 * Resolves to what the path's file system offers for it. The disk offers everything, though a call may still fail
	 * for lack of permission.
	 */
	abstract getAbilities(path: string): Promise<FileAbilities>;
	/**
	 * If a file system opens files of this name as folders, as one does a `.zip`, returns the folder that stands for
	 * the file's content. It looks at the name alone.
	 */
	abstract getArchiveRoot(file: string): string | undefined;
	/**
	 * Opens the shared text of a file, and resolves to a new handle on it. A file that does not exist
	 * yet opens as an empty text.
	 * @param input a {@link FileEditorInput} or an {@link UntitledEditorInput}
	 */
	abstract openDocument(input: IEditorInput): Promise<ITextDocument>;
	/**
	 * Creates an empty file and any missing folders. It rejects with `EEXIST` if the path is taken.
	 */
	abstract createFile(path: string): Promise<void>;
	/** Creates a folder and any missing parents. It rejects with `EEXIST` if the path is taken. */
	abstract createFolder(path: string): Promise<void>;
	/**
	 * Moves or renames a file or folder, and open editors follow it. It creates any missing folders,
	 * and rejects with `EEXIST` if `to` is taken.
	 * @param options pass `updateReferences` for a move that the user has asked for. Language servers may then offer
	 *   to mend the imports, and the call lasts until the user has answered. See {@link MoveParticipant}.
	 */
	abstract move(from: string, to: string, options?: {
		updateReferences?: boolean;
	}): Promise<void>;
	/** Fires after any component has moved or renamed a file or folder. It does not fire for other programs' moves. */
	abstract onDidMove(listener: (from: string, to: string) => void): Disposable;
	/**
	 * Copies a file or folder, also from one file system to another. It creates any missing folders, and rejects with `EEXIST` if `to` is
	 * taken.
	 */
	abstract copy(from: string, to: string): Promise<void>;
	/**
	 * Moves a file or folder to the system's trash. It rejects with `NO_TRASH` if there is none for
	 * it, as for all that is not on the disk.
	 */
	abstract trash(path: string): Promise<void>;
	/**
	 * Makes a temporary copy of a file or folder, so that its deletion can be undone with `copy`
	 * during this run. It resolves to the copy's path, or to `undefined` if the original is larger
	 * than 50 MB, has more than 2,000 entries, cannot be read, or is not on the disk.
	 */
	abstract keepCopy(path: string): Promise<string | undefined>;
	/** Deletes a file, or a folder with all its content, permanently. */
	abstract delete(path: string): Promise<void>;
	/**
	 * Reports changes at any depth under a folder, until the result is disposed. It does not look
	 * inside symbolic links, nor inside `.git` and `node_modules` folders unless `options` names
	 * them.
	 *
	 * The folder itself is reported as `changed` once when the watching has begun, and again whenever
	 * events may have been missed. Read the folder again in that case.
	 */
	abstract watchFolder(folder: string, listener: (changes: readonly FileChange[]) => void, options?: WatchOptions): Disposable;
	/**
	 * Calls the listener when a file may have been changed, created or deleted, until the result is
	 * disposed. The listener is also called once when the watching has begun.
	 */
	abstract watchFile(path: string, listener: () => void): Disposable;
	/** Shows a file or folder in the system's file manager. For an archive's entry, it shows the archive. */
	abstract showInSystem(path: string): Promise<void>;
	/**
	 * Returns the path of a file that the user has dropped, or `undefined` if it has none. An element
	 * receives such drops only if it lies within one that has the attribute `data-takes-files`.
	 */
	abstract pathOf(file: File): string | undefined;
}
/**
 * A text document that is open somewhere in the workbench. Unlike an {@link ITextDocument}, it does
 * not keep the document open, and needs no disposing.
 */
export type IOpenDocument = Pick<ITextDocument, "getInput" | "getText" | "getLength" | "getLines" | "getVersion" | "getLineEnd" | "isDirty" | "getDiskState" | "applyEdits">;
/**
 * A function that returns edits to apply just before a document is saved. Register it with
 * {@link IDocuments.addSaveParticipant}.
 *
 * A participant cannot stop the save. After 1.5 seconds, `signal` aborts and the save continues
 * without its edits. The edits are also dropped if the text has changed in the meantime.
 */
export type SaveParticipant = (document: IOpenDocument, signal: AbortSignal) => readonly TextEdit[] | void | Promise<readonly TextEdit[] | void>;
/** The edits to one file, for {@link IDocuments.applyEdits}. */
export interface FileEdit {
	/** The file's absolute path, or the input of an open document. */
	file: string | IEditorInput;
	/**
	 * The edits, or a function that computes them from the file's current text. If the function
	 * throws, none of the files is changed.
	 */
	edits: readonly TextEdit[] | ((text: string) => readonly TextEdit[]);
	/**
	 * The version of the open document for which the edits were computed. If the document has another
	 * version by now, none of the files is changed.
	 */
	version?: number;
	/**
	 * If true, a file that neither exists nor is open is created, with any missing folders. The edits
	 * then apply to an empty text, and Undo removes the file.
	 */
	create?: boolean;
}
/** A move or renaming of a file or folder, for {@link IDocuments.applyEdits}. Open editors follow it. */
export interface FileMove {
	/** The path that it has when its turn comes. */
	move: string;
	/** It must be free. Missing folders are created. */
	to: string;
}
/**
 * A deletion of a file, or of a folder with all its content, for {@link IDocuments.applyEdits}. It goes to the
 * trash if there is one. What Undo could not bring back is refused: see {@link IWorkspace.keepCopy}.
 */
export interface FileDeletion {
	/** The path that it has when its turn comes. */
	delete: string;
}
/**
 * A function that is called before the user moves or renames a file or folder, so that it can find out what refers
 * to it. It may return a function, which is called once the move has been made, and may then edit files or ask the user.
 * Register it with {@link IDocuments.addMoveParticipant}.
 *
 * A participant cannot stop the move. After 10 seconds, or when the user stops waiting, `signal` aborts and the move
 * is made without it.
 */
export type MoveParticipant = (from: string, to: string, signal: AbortSignal) => Promise<(() => unknown) | void> | (() => unknown) | void;
/**
 * The service that follows all open text documents, takes part in saving them, and edits many files
 * at once. To open a document yourself, use {@link IWorkspace.openDocument}.
 *
 * A document that moves to another file, as in Save As, is reported as closed under its old input
 * and then as opened under the new one. Listeners and participants are removed when the component
 * that added them is disposed.
 * @example
 * ```ts
 * // End every saved file with a line break.
 * documents.addSaveParticipant((document) => {
 *   const end = document.getLength();
 *   return document.getText().endsWith('\n') ? [] : [{ from: end, to: end, insert: '\n' }];
 * });
 * ```
 */
export declare abstract class IDocuments {
	/** Returns the documents that are open in any window. */
	abstract getDocuments(): readonly IOpenDocument[];
	/**
	 * Resolves to the open document of a file, or to `undefined` if the file is not open. It also finds
	 * a document that was opened by another path, through a symbolic link.
	 * @param path an absolute path
	 */
	abstract findDocument(path: string): Promise<IOpenDocument | undefined>;
	/** Fires when a document that was not open is opened. */
	abstract onDidOpen(listener: (document: IOpenDocument) => void): Disposable;
	/** Fires after the text of any open document has changed. */
	abstract onDidChange(listener: (document: IOpenDocument, change: TextChange) => void): Disposable;
	/**
	 * Fires in the same cases as {@link ITextDocument.onDidChangeState}, for any open document. These
	 * include the deletion of its file, and the file's return.
	 */
	abstract onDidChangeState(listener: (document: IOpenDocument) => void): Disposable;
	/** Fires after a document has been written to its file. */
	abstract onDidSave(listener: (document: IOpenDocument) => void): Disposable;
	/**
	 * Fires when `applyEdits`, or its Undo or Redo, has changed files on disk because they were not
	 * open. Unlike {@link IWorkspace.watchFolder}, it fires before that call resolves.
	 */
	abstract onDidWriteFiles(listener: (changes: readonly FileChange[]) => void): Disposable;
	/** Fires when a document is no longer open anywhere. */
	abstract onDidClose(listener: (document: IOpenDocument) => void): Disposable;
	/**
	 * Adds a function that may edit each document before it is saved. Participants run one after
	 * another, in the order in which they were added.
	 */
	abstract addSaveParticipant(participant: SaveParticipant): Disposable;
	/** Adds a function that takes part in each move that is made with the option `updateReferences`, as the Explorer's are. */
	abstract addMoveParticipant(participant: MoveParticipant): Disposable;
	/**
	 * Edits, deletes and moves several files as one operation. Either every file changes, or the promise rejects and
	 * none does. This holds even if the app crashes on the way.
	 *
	 * Open documents become dirty, and other files are written to disk. Undo takes back the whole
	 * operation, both in the part that called this method and in any of the files.
	 *
	 * Wherever they stand in the list, the edits come first, so each names its file by the path that it has now.
	 * The moves and deletions follow in their order.
	 * @param label names the operation in questions and error messages, such as "Rename"
	 */
	abstract applyEdits(label: string, files: readonly (FileEdit | FileMove | FileDeletion)[]): Promise<void>;
}
/**
 * The service that reads the system's clipboard, which the browser's own API may not do here. To
 * write to the clipboard, use `navigator.clipboard`.
 */
export declare abstract class IClipboard {
	/** Resolves to the clipboard's text, which is empty if the clipboard holds none. */
	abstract readText(): Promise<string>;
}
/**
 * One entry that a plugin contributes to an extension point. The registry returns the same object
 * for it until that plugin is reloaded, disabled or removed.
 * @typeParam Data the shape of the entry in the manifest
 */
export interface IExtension<Data = Record<string, unknown>> {
	/** The id of the contributing plugin. */
	readonly pluginId: string;
	/**
	 * The entry as it is written in the manifest, with its labels, titles and descriptions in the
	 * user's language. It is frozen.
	 */
	readonly data: Readonly<Data>;
	/**
	 * Loads the contributing plugin, and creates an instance of the exported class that `data[key]`
	 * names. The constructor's dependencies are injected.
	 *
	 * The instance is disposed with the component that asked for the registry, when the contributing
	 * plugin is unloaded, or when `signal` aborts. If one of these happens before the instance
	 * exists, the promise rejects with a `CANCEL` status.
	 * @param key the key of the entry that names the class. The default is `class`.
	 */
	create<T>(key?: string, signal?: AbortSignal): Promise<T>;
	/**
	 * Returns the URL of a file in the contributing plugin's folder. When a file that an entry names
	 * changes, that plugin is reloaded.
	 */
	getEntry(path: string): string;
	/**
	 * Shows an error in the Problems view, until the contributing plugin is reloaded. The error
	 * points to this entry in the manifest, or to the given key of it.
	 */
	reportProblem(message: string, key?: string): void;
	/** Returns whether the contributing plugin's code appears in the error's stack trace. */
	isSourceOf(error: unknown): boolean;
}
/** The declaration of an extension point. */
export interface IExtensionPoint {
	readonly id: string;
	readonly name: string;
	readonly description?: string;
	/**
	 * The id of the declaring plugin. It is `mullion` for built-in points such as `mullion.views`.
	 */
	readonly pluginId: string;
}
/**
 * The service that reads the entries which plugins contribute to extension points. Reading them
 * loads no plugin code.
 * @example
 * ```ts
 * for (const entry of registry.getExtensions('acme.greeter.voices')) {
 *   const voice = await entry.create<{ greet(): string }>();
 *   console.log(voice.greet());
 * }
 * ```
 */
export declare abstract class IExtensionRegistry {
	/**
	 * Returns a point's entries, ordered by their plugins' ids and then as in each manifest. The list
	 * is empty if no plugin declares the point.
	 */
	abstract getExtensions<Data = Record<string, unknown>>(pointId: string): readonly IExtension<Data>[];
	/** Returns all extension points, including those of the workbench itself. */
	abstract getPoints(): readonly IExtensionPoint[];
	/**
	 * Fires when the point's entries change because a plugin is installed, reloaded, enabled,
	 * disabled or removed. Call `getExtensions` again. Instances that were created from the removed
	 * entries are already disposed.
	 */
	abstract onDidChange(pointId: string, listener: () => void): Disposable;
}
/**
 * The service that keeps a plugin's JSON values between runs. Each plugin sees only its own keys,
 * and may store up to 8 MB in each scope.
 *
 * The default scope, `user`, is the same everywhere. The scope `folder` belongs to the first
 * folder of the component's page, and all pages without a folder share one. A singleton has no page, so it
 * cannot use that scope. Any component can name a folder, as in `{ folder: path }`.
 * @example
 * ```ts
 * const visits = (await storage.get<number>('visits')) ?? 0;
 * await storage.set('visits', visits + 1);
 * ```
 */
export declare abstract class IStorage {
	/** Resolves to a copy of the stored value, or to `undefined` if the key is not set. */
	abstract get<T>(key: string, scope?: "user" | "folder" | {
		folder: string;
	}): Promise<T | undefined>;
	/**
	 * Stores a value, and resolves when it is on disk. Passing `undefined` removes the key. The
	 * promise rejects if the value is too large or cannot be written as JSON, as with a `Map`.
	 */
	abstract set(key: string, value: unknown, scope?: "user" | "folder" | {
		folder: string;
	}): Promise<void>;
}
/**
 * The service that keeps a plugin's passwords and tokens, encrypted with a key from the system's
 * keyring. If the system has no keyring, storing or reading a secret rejects with an error whose
 * `code` is `NO_KEYRING`.
 *
 * Secrets are safe from someone who copies the user data folder. They are not safe from other
 * plugins, which run with the user's rights.
 */
export declare abstract class ISecrets {
	/** Resolves to the secret, or to `undefined` if none is stored under this key. */
	abstract get(key: string): Promise<string | undefined>;
	/** Stores a secret. Passing `undefined` removes the key. */
	abstract set(key: string, secret: string | undefined): Promise<void>;
}
/**
 * The service that knows which folders the user trusts. A plugin must not run a program that a
 * folder's own files name, such as a script or a hook, until that folder is trusted. Trusting a
 * folder also trusts everything under it.
 * @example
 * ```ts
 * if (await trust.request(folder, 'Deploy runs its deploy.sh.')) console.log('Deploying');
 * ```
 */
export declare abstract class IFolderTrust {
	/** Returns whether the user trusts this folder or one above it. It asks nothing. */
	abstract isTrusted(folder: string): boolean;
	/**
	 * Asks the user to trust a folder, unless it is trusted already. It resolves to false if the user
	 * declines, or if the component is disposed before the user answers.
	 * @param folder an absolute path
	 * @param reason a sentence that tells the user what would run
	 * @param within an element in which to show the question, in place of a notification. There, the
	 *   question has no button to decline.
	 */
	abstract request(folder: string, reason: string, within?: HTMLElement): Promise<boolean>;
	/** Fires when the user grants or withdraws trust for any folder. */
	abstract onDidChange(listener: () => void): Disposable;
}
/**
 * The service that shows messages in the corner of the component's window. A notification does not
 * take the focus, and stays even if the component is disposed.
 * @example
 * ```ts
 * notifications.show(IStatus.WARNING, 'The server has stopped.', [
 *   { id: 'restart', label: 'Restart', run: () => commands.execute('acme.restart') },
 * ]);
 * ```
 */
export declare abstract class INotifications {
	/**
	 * Shows a notification. Information disappears after a while. A warning, an error or a message
	 * with actions stays until it is dismissed. Dispose the result to remove it earlier.
	 * @param severity `IStatus.INFO`, `IStatus.WARNING` or `IStatus.ERROR`
	 * @param actions are shown as buttons
	 * @param onDismiss is called if the user closes the notification without choosing an action
	 */
	abstract show(severity: number, message: string, actions?: readonly IAction[], onDismiss?: () => void): Disposable;
}
/**
 * Runs a function, and shows an error notification if it throws or rejects. A cancellation shows
 * nothing, and the returned promise does not reject.
 *
 * The workbench already does this for commands and actions. Use it for your own event handlers.
 * @example
 * ```ts
 * const trash = () => workspace.trash(path);
 * button.addEventListener('click', () => showingFailure(notifications, trash));
 * ```
 */
export declare function showingFailure(notifications: INotifications, work: () => unknown): Promise<void>;
/**
 * The service that shows the progress of long work, and lets the user cancel it.
 * @example
 * ```ts
 * await progress.run('Indexing', async (monitor) => {
 *   for (const [index, path] of paths.entries()) {
 *     monitor.signal.throwIfAborted();
 *     monitor.report(Paths.basename(path), index / paths.length);
 *     await workspace.readText(path);
 *   }
 * });
 * ```
 */
export declare abstract class IProgressService {
	/**
	 * Runs `work` and returns its result. After 300 ms, the status line shows the label, a progress
	 * bar and a button that cancels. Cancelling only aborts the monitor's signal, so `work` must
	 * watch that signal.
	 */
	abstract run<T>(label: string, work: (monitor: IProgressMonitor) => Promise<T>): Promise<T>;
}
/**
 * The service that reads the log of the current run. To write to the log, use
 * {@link IErrorContext}.
 */
export declare abstract class ILog {
	/** Returns up to the last thousand entries, oldest first. */
	abstract getEntries(): readonly ILogEntry[];
	/** Empties the list of entries. The log file keeps them. */
	abstract clear(): void;
	/** Returns the path of the log file. */
	abstract getFile(): string;
	/** Fires after entries have been added or cleared. One event may cover several entries. */
	abstract onDidChange(listener: () => void): Disposable;
}
/** A snapshot of an installed plugin and its state. */
export interface IPluginDescriptor {
	readonly id: string;
	readonly name: string;
	readonly version: string;
	readonly description?: string;
	/** The absolute path of the plugin's folder. */
	readonly folder: string;
	/** Whether the plugin ships with the app. */
	readonly bundled: boolean;
	/** Whether the plugin lies in the user's plugins folder, and so can be uninstalled. */
	readonly removable: boolean;
	/**
	 * How far the plugin has been loaded.
	 *
	 * - `installed`: its code has not been needed yet.
	 * - `loaded`: its code is running, or it has none.
	 * - `failed`: its code could not be loaded.
	 * - `disabled`: it is turned off, or requires a plugin that is.
	 */
	readonly state: "installed" | "loaded" | "failed" | "disabled";
	/** Why the plugin failed, or which required plugin is turned off. */
	readonly reason?: string;
	/** How long the plugin took to load, in milliseconds, including compiling. */
	readonly loadTime?: number;
	/**
	 * The entries of the plugin's manifest. For a built-in extension point, `kind` is the manifest's
	 * key, such as `views`. For any other point, it is the point's id.
	 */
	readonly contributions: readonly {
		kind: string;
		point: string;
		id: string;
		label: string;
	}[];
}
/** A description of a registered site interface or part interface. */
export interface ITypeDescriptor {
	/** The name of the interface's token, such as `INameable`. */
	readonly name: string;
	/** The id of the declaring plugin, or `mullion` for the workbench's own types. */
	readonly pluginId: string;
	/** `site` if parts ask for the interface, and `part` if parts implement it. */
	readonly initializer: "site" | "part";
	/** Whether one instance serves the whole workbench. */
	readonly singleton: boolean;
}
/**
 * The service that lists, installs, reloads and disables plugins. A method that takes a plugin's id
 * rejects if there is no such plugin.
 */
export declare abstract class IPluginRegistry {
	/** Returns all installed plugins, including those that are turned off. */
	abstract getPlugins(): readonly IPluginDescriptor[];
	/**
	 * Returns every site and part interface of the workbench and of the enabled plugins, loaded or
	 * not.
	 */
	abstract getTypes(): readonly ITypeDescriptor[];
	/**
	 * Turns a plugin on or off, at once and for later runs. While a plugin is off, its tabs keep
	 * their places and their state.
	 */
	abstract setEnabled(pluginId: string, enabled: boolean): Promise<void>;
	/**
	 * Loads a plugin's current code, and recreates its parts and those of the plugins that require
	 * it. The promise rejects if the plugin is turned off.
	 */
	abstract reload(pluginId: string): Promise<void>;
	/**
	 * Shows the user what would be installed, and installs it if they agree. The installation either
	 * completes or changes nothing. It resolves to whether anything was installed.
	 * @param spec the absolute path of a `.tgz` file, a `.vsix` file or a folder, or the name of an
	 *   npm package
	 */
	abstract install(spec: string): Promise<boolean>;
	/**
	 * Asks the user, and uninstalls the plugin if they agree. It resolves to false if they cancel.
	 */
	abstract uninstall(pluginId: string): Promise<boolean>;
	/** Fires when a plugin is installed, removed or reloaded, or its state changes. */
	abstract onDidChange(listener: () => void): Disposable;
}
/** The application that the plugin runs in: Mullion itself, or a product that is built on it. */
export declare abstract class IProduct {
	abstract readonly id: string;
	/** The name to show to the user. */
	abstract readonly name: string;
	abstract readonly version: string;
	/** The URL of the application's icon, a PNG that is 256 pixels square. */
	abstract readonly iconUrl: string;
	/**
	 * The absolute path of the user data folder, for files that the user edits by hand. Keep a
	 * plugin's own values in {@link IStorage}.
	 */
	abstract readonly userDataFolder: string;
}
/**
 * The service through which a part sets what its tab shows. At first, a view's tab has the name
 * from the manifest, and an editor's has the name of its input.
 */
export declare abstract class INameable {
	abstract setName(name: string): void;
	abstract setImage(image: ImageDescriptor): void;
	abstract setTooltip(text: string): void;
	/** Shows a line of text above the part's content. An empty string removes the line. */
	abstract setContentDescription(text: string): void;
}
/** The id that tells apart the instances of a view that is declared with `allowMultiple`. */
export declare abstract class ISecondaryId {
	/**
	 * Returns the id that was passed to {@link IWorkbenchPage.showView}, or `undefined` if none was.
	 */
	abstract getSecondaryId(): string | undefined;
}
/**
 * The service through which a part reports unsaved changes. The workbench marks the tab, and asks
 * the user before it closes. The part saves its changes by implementing {@link ISaveable}.
 */
export declare abstract class IDirtyHandler {
	/**
	 * Sets whether the part has unsaved changes. Call `setDirty(true)` on every change, not just the
	 * first, so that a change made during a save keeps the part dirty.
	 */
	abstract setDirty(dirty: boolean): void;
}
/**
 * The service that shows modal messages and questions in the part's window.
 * @example
 * ```ts
 * if (await dialogs.confirm('Delete notes.txt?', { label: 'Delete', dangerous: true }))
 *   await workspace.delete(path);
 * ```
 */
export declare abstract class IMessageDialogs {
	/**
	 * Shows a message, and resolves when the user closes it.
	 * @param severity `IStatus.INFO`, `IStatus.WARNING` or `IStatus.ERROR`
	 */
	abstract open(severity: number, message: string): Promise<void>;
	/**
	 * Asks a question with the buttons OK and Cancel, and resolves to true if the user agrees.
	 * @param options `label` replaces the text of the OK button. `dangerous` makes Cancel the
	 *   default.
	 */
	abstract confirm(question: string, options?: {
		label?: string;
		dangerous?: boolean;
	}): Promise<boolean>;
	/**
	 * Asks a question with a button for each answer and one for Cancel. It resolves to the key of the
	 * answer, or to `undefined` if the user cancels.
	 * @param answers the label of each button. The first is the default.
	 */
	abstract choose<Answer extends string>(question: string, answers: Readonly<Record<Answer, string>>): Promise<Answer | undefined>;
}
/** The content of a dialog that asks for a line of text. See {@link IInputDialogs}. */
export interface InputQuestion {
	/** The dialog's title. */
	title: string;
	/** The label of the text field. */
	label: string;
	/** The text that the field holds at first. */
	value?: string;
	/** The range of `value` that is selected at first. By default, all of it is. */
	selection?: readonly [
		from: number,
		to: number
	];
	/**
	 * If true, the field hides what is typed, as for a password. The text is then not trimmed, and
	 * may be empty.
	 */
	secret?: boolean;
	/** Closes the dialog when it aborts, as if the user had cancelled. */
	signal?: AbortSignal;
	/**
	 * Returns a message if the text is not acceptable, which disables OK, and otherwise `undefined`.
	 */
	validate?(text: string): string | undefined;
}
/**
 * The service that asks the user for a line of text, in a dialog in the part's window.
 * @example
 * ```ts
 * const name = await inputs.open({
 *   title: 'New Branch',
 *   label: 'Name',
 *   validate: (text) => (text.includes(' ') ? 'A name has no spaces.' : undefined),
 * });
 * ```
 */
export declare abstract class IInputDialogs {
	/**
	 * Shows the dialog, and resolves to the text, or to `undefined` if the user cancels. Unless the
	 * question is `secret`, the text is trimmed and is never empty.
	 */
	abstract open(question: InputQuestion): Promise<string | undefined>;
}
/** The service that shows the system's file pickers. All results are absolute paths. */
export declare abstract class IFileDialogs {
	/** Asks for one or more existing files. The list is empty if the user cancels. */
	abstract openFiles(title: string, defaultPath?: string): Promise<string[]>;
	/** Asks for a folder. The result is `undefined` if the user cancels. */
	abstract openFolder(title: string, defaultPath?: string): Promise<string | undefined>;
	/**
	 * Asks where to save a file, without writing it. The result is `undefined` if the user cancels.
	 */
	abstract saveFile(title: string, defaultPath?: string): Promise<string | undefined>;
}
/**
 * A nested part's view of its parent's {@link Multiplexer}. A part that has no such parent is
 * always active, and `getShared` returns its own instances.
 */
export declare abstract class IMultiplexer {
	/** Returns whether this part is the active child, which the parent's tab represents. */
	abstract isActive(): boolean;
	/** Fires when this part becomes the active child, or stops being it. */
	abstract onActiveChanged(listener: (active: boolean) => void): Disposable;
	/** Returns the parent's instance of a site interface. */
	abstract getShared<T>(token: Token<T>): T;
}
/**
 * The state that a part stored through {@link IPersistable}, for use in its constructor.
 * @example
 * ```ts
 * const filter = saved.getState()?.getString('filter') ?? '';
 * ```
 */
export declare abstract class ISavedState {
	/** Returns the memento that the part's `saveState` wrote, or `undefined` if the part is new. */
	abstract getState(): IMemento | undefined;
}
/**
 * The handle on a nested part that its creator holds. Use `getAdapter` to reach the part's
 * interfaces, such as {@link IPersistable}.
 */
export interface ISite extends IAdaptable {
	/** Returns the part's composite. Disposing it disposes the part. */
	getControl(): Composite;
}
/**
 * The service that creates declared views and editors inside any composite, such as another part or
 * a dialog. Each part is disposed with its parent, and at the latest when the factory's page
 * closes.
 * @example
 * ```ts
 * const site = await factory.createView('acme.clock.view', parent);
 * site.getAdapter(IFocusable)?.setFocus();
 * ```
 */
export declare abstract class IPartFactory {
	/**
	 * Loads a view's plugin, and creates the view in `parent`. If the id is unknown or the
	 * constructor fails, the promise rejects and nothing is added to the parent.
	 * @param context decides which services the view shares with its creator. By default, it shares
	 *   none.
	 * @param savedState a memento that the view's `saveState` wrote earlier
	 */
	abstract createView(viewId: string, parent: Composite, context?: ContainerContext, savedState?: IMemento): Promise<ISite>;
	/**
	 * Loads an editor's plugin, and creates the editor on `input` in `parent`. In all else it works
	 * as `createView` does.
	 */
	abstract createEditor(editorId: string, parent: Composite, context: ContainerContext | undefined, input: IEditorInput, savedState?: IMemento): Promise<ISite>;
	/** Creates the part of an entry under `preferencePages`, and loads its plugin for that. */
	abstract createPreferencePage(pageId: string, parent: Composite, context?: ContainerContext): Promise<ISite>;
}
/** The id, name and icon that the manifest declares for a view or an editor. */
export declare abstract class IPartDescriptor {
	abstract getId(): string;
	abstract getLabel(): string;
	/** Returns the declared icon, or `undefined` if there is none. */
	abstract getImage(): ImageDescriptor | undefined;
}
/** The objects that are selected in a part. The list is empty if nothing is selected. */
export type ISelection = readonly unknown[];
/**
 * The service through which a part publishes its selection, so that other parts can follow it with
 * {@link ISelectionService}.
 */
export declare abstract class ISelectionHandler {
	/**
	 * Replaces the part's selection. Pass a new array each time: an array that the page already has
	 * is not announced again.
	 */
	abstract setSelection(selection: ISelection): void;
}
/** The service through which a part reports that its size constraints have changed. */
export declare abstract class ILayoutHandler {
	/**
	 * Discards the cached answers of the part's {@link ISizeProvider}, and has the page laid out
	 * again.
	 */
	abstract flushLayout(): void;
}
/**
 * The second parameter of a command's `run` method. It is the same whether the user, a plugin, a
 * script or an agent runs the command.
 * @example
 * ```ts
 * export class CountRows {
 *   async run({ table }: { table: string }, call: CommandCall) {
 *     call.report({ message: `Reading ${table}`, fraction: 0.5 });
 *     return { rows: await countRows(table, call.signal) };
 *   }
 * }
 * ```
 */
export interface CommandCall {
	/** Aborts when the caller cancels, when the page closes, or when the plugin is reloaded. */
	readonly signal: AbortSignal;
	/**
	 * What the command was run on: the target of the context menu from which it was chosen, or else
	 * the page's selection.
	 */
	readonly selection: ISelection;
	/** False when a script or an agent runs the command without a window, so that nobody sees its editors and views. */
	readonly hasWindow: boolean;
	/** Tells the caller how far the work has come. */
	report(progress: CommandProgress): void;
}
/** The options of {@link ICommandService.call}. */
export interface CommandCallOptions {
	/** Cancels the command. The call then rejects at once, with a cancellation. */
	signal?: AbortSignal;
	/** What the command is run on, in place of the page's selection. */
	selection?: ISelection;
	/** Receives what the command reports. */
	onProgress?(progress: CommandProgress): void;
}
/**
 * What a command adds to the form that asks for its arguments. A command's class returns it from
 * the optional method `describeForm(selection)`. Its `value` goes over the remembered answers.
 */
export type CommandForm<T> = Omit<FormContent<T>, "schema" | "value"> & {
	value?: Partial<T>;
};
/** A tool bar or a menu to which actions can be added. */
export interface IContributionManager {
	/** Appends an action, which stays until the result is disposed. */
	add(action: IAction): Disposable;
}
/**
 * A part's share of the status line. Its message and its actions show while the part is active. For
 * an item that always shows, use {@link IStatusBar}.
 */
export interface IStatusLineManager extends IContributionManager {
	/** Replaces the part's message. An empty string removes it. */
	setMessage(text: string): void;
}
/**
 * A part's tool bar, view menu and status line, and its handlers for the workbench's standard
 * commands. Everything that the part adds is removed when the part is disposed.
 * @example
 * ```ts
 * bars.getToolBarManager().add({ id: 'refresh', label: 'Refresh', run: () => tree.refresh() });
 * bars.setGlobalActionHandler('delete', () => console.log(tree.getSelection()));
 * ```
 */
export declare abstract class IActionBars {
	/** Returns the tool bar that shows beside the part's tab. */
	abstract getToolBarManager(): IContributionManager;
	/** Returns the part's drop-down menu, which opens from the View Menu button. */
	abstract getMenuManager(): IContributionManager;
	/** Returns the part's share of the window's status line. */
	abstract getStatusLineManager(): IStatusLineManager;
	/**
	 * Makes the part handle a standard command, such as Edit > Copy, while it is active. If there are
	 * several handlers for one id, the newest applies until it is disposed.
	 * @param id `undo`, `redo`, `cut`, `copy`, `paste`, `delete`, `selectAll`, `find`, `replace`,
	 *   `goToLine`, `revert` or `saveAs`
	 */
	abstract setGlobalActionHandler(id: string, handler: () => unknown): Disposable;
	/** Returns the newest handler that the part has set for this id, if there is one. */
	abstract getGlobalActionHandler(id: string): (() => unknown) | undefined;
}
/**
 * The service that gives a part's elements context menus.
 * @example
 * ```ts
 * menus.register(tree.element, (menu) => {
 *   menu.add({ id: 'refresh', label: 'Refresh', run: () => tree.refresh() });
 * });
 * ```
 */
export declare abstract class IContextMenus {
	/**
	 * Gives an element a context menu, until the result or the part is disposed. After your actions,
	 * the menu lists the commands whose manifest entries name this part under `contextMenus`.
	 * @param fill is called to add the actions each time that the user opens the menu. If it returns
	 *   a promise, the menu waits for it.
	 */
	abstract register(element: HTMLElement, fill: (menu: IContributionManager) => unknown): Disposable;
}
/** A description of a command that can run, or of one item in a submenu. */
export interface ICommandDescriptor {
	/** The id to pass to {@link ICommandService.execute}. */
	readonly id: string;
	/** For an item of a submenu, the argument that selects the item. */
	readonly argument?: string;
	readonly label: string;
	/**
	 * The command's name in English, if the user's language has another. For an item of a submenu it
	 * includes the submenu's name, as in `Show View: Outline`.
	 */
	readonly english?: string;
	/** The labels of the menus that lead to the command, such as `['Window', 'Show View']`. */
	readonly menu: readonly string[];
	/** Other words that find the command in the palette. */
	readonly keywords?: readonly string[];
	/** The command's keyboard shortcut, written as it is shown to the user. */
	readonly key?: string;
}
/**
 * The service that lists and runs the commands of the workbench and of all plugins.
 * @example
 * ```ts
 * await commands.execute('mullion.newFile');
 * ```
 */
export declare abstract class ICommandService {
	/**
	 * Returns the commands that can run now in the component's window. A submenu is listed as its
	 * enabled items.
	 */
	abstract getCommands(): readonly ICommandDescriptor[];
	/**
	 * Runs a command as its menu item would, and resolves when the command has finished. The promise
	 * rejects if the command is unknown, is not enabled, or fails.
	 * @param argument selects the item, if the command is a submenu
	 */
	abstract execute(commandId: string, argument?: string): Promise<void>;
	/**
	 * Runs a command with arguments, and resolves with a copy of its result. It never shows the form
	 * that asks for arguments.
	 *
	 * If an argument is wrong or missing, the command does not run, and the promise rejects with the
	 * code `BAD_ARGUMENTS` and a message that names the argument. For an unknown command, the code is
	 * `UNKNOWN_COMMAND`.
	 * @param args a relative path among them counts from the page's folder
	 * @example
	 * ```ts
	 * const { rows } = await commands.call<{ rows: number }>('acme.db.export', {
	 *   database: 'shop.db',
	 *   table: 'orders',
	 * });
	 * ```
	 */
	abstract call<T>(commandId: string, args?: object, options?: CommandCallOptions): Promise<T>;
}
/** A command together with its keyboard shortcut, if it has one. */
export interface IKeyBinding {
	readonly commandId: string;
	/** The command's label. */
	readonly label: string;
	/** The label in English, if the user's language has another. */
	readonly english?: string;
	/** The labels of the menus that lead to the command. */
	readonly menu: readonly string[];
	/** The shortcut as it is shown to the user, or `undefined` if the command has none. */
	readonly key?: string;
	/**
	 * The id of the preference that holds the user's own shortcut for this command. Setting that
	 * preference to an empty string leaves the command without a shortcut.
	 */
	readonly preference: string;
	/** The labels of the other commands whose shortcuts conflict with this one. */
	readonly clashes: readonly string[];
}
/**
 * The service that lists the keyboard shortcuts. To change a shortcut, set the preference that
 * {@link IKeyBinding.preference} names.
 */
export declare abstract class IKeyBindings {
	/** Returns a binding for every command, enabled or not. Submenus have none. */
	abstract getBindings(): readonly IKeyBinding[];
	/**
	 * Converts a key press into the text to store in a shortcut's preference. It returns `undefined`
	 * if the press cannot serve as a shortcut.
	 */
	abstract keyOfPress(event: KeyboardEvent): string | undefined;
	/** Fires when a shortcut changes, and when commands are added or removed. */
	abstract onDidChange(listener: () => void): Disposable;
}
/**
 * The service that adds items to the status line, where they show whichever part is active. An item
 * shows while the page of the component that added it is in front. A singleton's items show in
 * every window.
 * @example
 * ```ts
 * statusBar.add({ id: 'target', label: 'Staging', run: () => commands.execute('acme.target') });
 * ```
 */
export declare abstract class IStatusBar {
	/**
	 * Adds a button with the action's image and label, until the result or the component is disposed.
	 * The button is updated when the action's `onDidChange` fires.
	 */
	abstract add(item: IAction): Disposable;
}
/** A number on a view's icon. See {@link IViewBadges}. */
export interface ViewBadge {
	count: number;
	/** Says in words what is counted, such as "2 errors". */
	label: string;
}
/**
 * The service that shows counts on the icons in the bar of views. A badge shows in the page of the
 * component that set it, or in every page if that is a singleton. It is removed when the component
 * is disposed.
 */
export declare abstract class IViewBadges {
	/** Sets the badge of a view. Passing `undefined`, or a count of 0, removes the badge. */
	abstract set(viewId: string, badge: ViewBadge | undefined): void;
}
/**
 * The service that adds items at run time to the `submenus` that manifests declare. An item shows
 * in the page of the component that added it, or in every page if that is a singleton.
 */
export declare abstract class ISubmenus {
	/**
	 * Adds an item until the result or the component is disposed. The item is updated when its
	 * `onDidChange` fires. Its id is the `argument` that runs it through
	 * {@link ICommandService.execute}.
	 * @throws A {@link CoreException} if no manifest declares the submenu.
	 */
	abstract add(submenuId: string, item: IAction): Disposable;
}
/**
 * The service that sets the values on which a command's `enabledWhen.context` depends. A value
 * applies in the page of the component that set it, or in every page if that is a singleton.
 * @example
 * ```ts
 * // Enables the commands with "enabledWhen": { "context": { "acme.connected": true } }.
 * contextKeys.set('acme.connected', true);
 * ```
 */
export declare abstract class IContextKeys {
	/**
	 * Sets a key until it is set again or the component is disposed. A key that is not set, or is set
	 * to `undefined`, counts as false.
	 */
	abstract set(key: string, value: string | number | boolean | undefined): void;
}
/** A change that the user can undo and redo. See {@link IOperationHistory}. */
export interface IOperation {
	/** A short name for the change, such as "Rename". */
	label: string;
	/**
	 * Reverses the change. If it returns a promise, the next Undo or Redo waits for it. If it fails,
	 * the operation keeps its place in the history.
	 */
	undo(): unknown;
	/** Makes the change again. Promises and failures are treated as in `undo`. */
	redo(): unknown;
}
/**
 * The history behind Edit > Undo and Redo, for changes that are not edits of a text document. Each
 * part has its own. The history of a command or a startup class serves its whole page, wherever the
 * active part has none.
 * @example
 * ```ts
 * items.push('Flour');
 * history.add({ label: 'Add Flour', undo: () => items.pop(), redo: () => items.push('Flour') });
 * ```
 */
export declare abstract class IOperationHistory {
	/**
	 * Records an operation that you have just carried out, and discards the operations that could be
	 * redone. The history keeps the last 200 operations.
	 */
	abstract add(operation: IOperation): void;
}
/** The second parameter of a function that a backend exports. It stands for one call from the window. */
export interface BackendCall<Event = never> {
	/** Aborts when the caller cancels the call, or when the component that made the call is disposed. */
	readonly signal: AbortSignal;
	/** Sends an event to the caller's `onEvent`. All events arrive before the function's result. */
	emit(event: Event): void;
	/**
	 * Returns a path to the folder that Node can use as a program's `cwd` for as long as the call lasts. This is the
	 * folder's own path, unless its name holds bytes that are not UTF-8 (see {@link Paths}).
	 */
	aliasOf(folder: string): string;
	/**
	 * Ties a process to the call. The process and its descendants are killed when the call ends or is cancelled, and when
	 * the backend ends in any way. Dispose the result as soon as the process has exited, since its id may then be reused.
	 */
	adopt(pid: number): Disposable;
	/**
	 * Returns the environment in which to run the user's programs: the variables of their login shell, without Electron's
	 * own. The app's first call waits for that shell. `process.env` has only the variables that the app was started with.
	 * @param project also activates the Python virtual environment of `folder`, or of the nearest folder above it as far as
	 *   `upTo`. This puts the folder's own programs on the PATH, so run them only if the user trusts the folder. Poetry and
	 *   Pipenv are asked only in a call that has the option `trustedFolder`.
	 */
	getEnvironment(project?: {
		folder: string;
		upTo?: string;
	}): Promise<Record<string, string>>;
	/**
	 * Looks for one of the user's programs on the PATH of `getEnvironment`. Returns its full path and the environment to run
	 * it in, or undefined if it is not installed.
	 * @param path a PATH to search instead. The call then does not wait for the login shell, and `env` is the app's own
	 *   environment with this PATH.
	 */
	findProgram(command: string, path?: string): Promise<{
		file: string;
		env: Record<string, string>;
	} | undefined>;
}
/**
 * The second parameter of a backend's function that is called through {@link IBackend.connectStreams}. The stream closes
 * when the function returns, so await your last write before you return.
 */
export interface BackendStream<In = unknown, Out = unknown> extends Omit<BackendCall, "emit"> {
	/** The chunks that the window writes. */
	readonly readable: ReadableStream<In>;
	/** Takes the chunks for the window. */
	readonly writable: WritableStream<Out>;
}
/**
 * The window's end of a two-way stream to a backend. Chunks are copied, and may be bytes. A write waits while the reader
 * at the other end is more than 128 KB behind.
 */
export interface RemoteStream<In, Out, Result> {
	/** The chunks that the backend writes. After the last one it closes, or fails with the function's error. */
	readonly readable: ReadableStream<Out>;
	/** Takes the chunks for the backend. */
	readonly writable: WritableStream<In>;
	/** Settles as the backend's function does. */
	readonly result: Promise<Result>;
}
/** The streaming functions of a backend as the window calls them. Each returns its {@link RemoteStream} at once. */
export type RemoteStreams<Api> = {
	[Name in keyof Api]: Api[Name] extends (input: infer Input, stream: BackendStream<infer In, infer Out>) => infer Result ? (input: Input, options?: Omit<BackendCallOptions<never>, "onEvent">) => RemoteStream<In, Out, Awaited<Result>> : never;
};
/** The optional second argument of a call from the window to a backend. */
export interface BackendCallOptions<Event> {
	/** Cancels the call when it aborts. */
	signal?: AbortSignal;
	/**
	 * Pass the folder whose files name the programs that the call runs. Unless the user trusts this folder, the call rejects
	 * with the code `UNTRUSTED`. It also does so when the trust is withdrawn, and the programs that it started are killed.
	 */
	trustedFolder?: string;
	/** Receives what the backend passes to `emit`. */
	onEvent?(event: Event): void;
}
/** The functions of a backend as the window calls them. Inputs, events and results are copied between the processes. */
export type Remote<Api> = {
	[Name in keyof Api]: Api[Name] extends (input: infer Input, call: BackendCall<infer Event>) => infer Result ? (input: Input, options?: BackendCallOptions<Event>) => Promise<Awaited<Result>> : never;
};
/**
 * The service that calls the plugin's backend, which is a Node module in a process of its own. The process starts with the first call.
 * @example
 * ```ts
 * const remote = backend.connect<typeof import('./backend')>();
 * const count = await remote.countLines(path, { signal });
 * ```
 */
export declare abstract class IBackend {
	/**
	 * Returns an object with a method for each function that the backend exports. A call that is cancelled rejects with a
	 * cancellation. If the function throws, the call rejects with that error's message and `code`.
	 * @param options pass `isolated` for functions that block their thread, as a synchronous database driver does. Each call
	 *   then has a process to itself, which is killed if the call has not ended half a second after it was cancelled. A
	 *   cancelled call settles only when its work has stopped, and still resolves if the function has returned by then.
	 */
	abstract connect<Api>(options?: {
		isolated?: boolean;
	}): Remote<Api>;
	/** Like `connect`, for the functions that take a {@link BackendStream}. */
	abstract connectStreams<Api>(): RemoteStreams<Api>;
}
/**
 * A problem at a place in a file, such as a compiler's error. Markers show in the editor and in the
 * Problems view. Lines and columns count from 1.
 */
export interface IMarker {
	/** The file's absolute path. */
	readonly path: string;
	readonly message: string;
	/** `IStatus.ERROR`, `IStatus.WARNING` or `IStatus.INFO`. */
	readonly severity: number;
	/** The kind of marker, such as `acme.lint`. It decides which `markerHelp` entries apply. */
	readonly type: string;
	/** The line on which the problem begins. Without it, the marker concerns the whole file. */
	readonly line?: number;
	readonly column?: number;
	/** The line on which the problem ends. Without an end, the editor underlines one word. */
	readonly endLine?: number;
	/** The column just after the problem's last character. */
	readonly endColumn?: number;
	/** The name of the tool that found the problem. */
	readonly source?: string;
	/** That tool's own name or number for the problem. */
	readonly code?: string | number;
}
/**
 * The service that holds the markers of the whole workbench. Markers are not stored between runs.
 * @example
 * ```ts
 * markers.setMarkers('acme.lint', path, [
 *   { severity: IStatus.WARNING, message: 'This line is too long.', line: 12, column: 81 },
 * ]);
 * ```
 */
export declare abstract class IMarkers {
	/**
	 * Replaces a file's markers of one type. An empty list removes them. They are also removed when
	 * the component that set them is disposed.
	 * @throws A {@link CoreException} if the path is not absolute.
	 */
	abstract setMarkers(type: string, path: string, markers: readonly Omit<IMarker, "type" | "path">[]): void;
	/**
	 * Returns the markers of one file, or of all files under a folder. Without a path, it returns
	 * all.
	 */
	abstract getMarkers(path?: string): readonly IMarker[];
	/** Fires after markers have changed. Changes that are made together cause one event. */
	abstract onDidChange(listener: () => void): Disposable;
}
/** A source of quick fixes. The class of a `markerHelp` entry in a manifest implements it. */
export interface IMarkerResolutionGenerator {
	/** Returns an action for each way to fix the problem. */
	getResolutions(marker: IMarker): readonly IAction[] | Promise<readonly IAction[]>;
}
/**
 * The service that finds the help and the quick fixes that `markerHelp` entries offer for a marker.
 */
export declare abstract class IMarkerHelpRegistry {
	/** Returns the help text for the marker's type, or `undefined` if no plugin has any. */
	abstract getHelp(marker: IMarker): string | undefined;
	/** Returns whether any plugin offers quick fixes for the marker's type. It loads no plugin. */
	abstract hasResolutions(marker: IMarker): boolean;
	/**
	 * Loads the plugins that offer quick fixes for the marker's type, and collects their fixes. A
	 * plugin that fails is logged and skipped.
	 */
	abstract getResolutions(marker: IMarker): Promise<readonly IAction[]>;
}
/** Says for which folder and language a preference is read or set. */
export interface PreferenceScope {
	/** The absolute path of an open folder, or of anything in one. Where open folders nest, the innermost counts. */
	readonly folder?: string;
	/** The id of a language, such as `python`. */
	readonly language?: string;
}
/** The places that can hold a value, from the weakest to the strongest. */
export type PreferenceLevel = "default" | "product" | "user" | "folder" | "userLanguage" | "folderLanguage";
/** The value that one level holds. */
export interface PreferenceLevelValue {
	readonly level: PreferenceLevel;
	/** The target with which `setValue` writes to this level. It is empty up to the user's level. */
	readonly target: PreferenceScope;
	readonly value: JsonValue;
	/** A sentence that says why the value is never used, such as that it does not suit the declaration. */
	readonly problem?: string;
	/** Whether the value holds free text, and is not used until the user trusts its folder. */
	readonly needsTrust?: boolean;
}
/** Says where the value of a preference comes from. */
export interface PreferenceInspection {
	/** The levels that hold a value, from the weakest to the strongest. */
	readonly levels: readonly PreferenceLevelValue[];
	/** The strongest level whose value is used. It is undefined if the preference is neither declared nor set. */
	readonly effective: PreferenceLevelValue | undefined;
	/** Whether the preference is a password. Its value is then in no level, and is read with `ISecrets`. */
	readonly isPassword: boolean;
}
/** The state of a folder's own preferences file. */
export interface FolderPreferenceInspection {
	readonly folder: string;
	/** The path of the file, which need not exist. */
	readonly file: string;
	/** The file, line and cause of a fault that keeps the file, or a part of it, from being read. */
	readonly problem: string | undefined;
	/** The ids of the preferences whose values are not used until the user trusts the folder. */
	readonly heldBack: readonly string[];
}
/**
 * The service that reads and writes preferences. A plugin declares its own under `preferences` in
 * its manifest. A stored value that does not suit its declaration is passed over, and an unknown id
 * reads as an empty string, 0 or false.
 *
 * A method that reads takes a `scope`. If that names no folder, a part or a command reads for the folder
 * of its page, and a singleton reads for none. A method that writes takes a `target`, and without one it
 * writes the user's own value. Lists and objects are copied on the way in and on the way out.
 * @example
 * ```ts
 * const showZones = () => console.log(preferences.getValue<string[]>('acme.clock.zones'));
 * preferences.onDidChange((id) => id === 'acme.clock.zones' && showZones());
 * await preferences.setValue('acme.clock.zones', ['UTC', 'Asia/Tokyo']);
 * ```
 */
export declare abstract class IPreferenceStore {
	/** Returns the value as text. A list or an object is returned as JSON. */
	abstract getString(id: string, scope?: PreferenceScope): string;
	/** Returns the value as a number, or 0 if it is none. */
	abstract getNumber(id: string, scope?: PreferenceScope): number;
	/** Returns whether the value is `true`. */
	abstract getBoolean(id: string, scope?: PreferenceScope): boolean;
	/** Returns a value of any type. It is undefined only if the preference is neither declared nor set. */
	abstract getValue<T = JsonValue>(id: string, scope?: PreferenceScope): T;
	/** Returns whether the value equals the default, which is the product's if it has one. */
	abstract isDefault(id: string, scope?: PreferenceScope): boolean;
	/** Returns the value of each level, and says which of them is in effect. */
	abstract inspect(id: string, scope?: PreferenceScope): PreferenceInspection;
	/**
	 * Sets a value, which may be any JSON value. It holds at once, and the promise settles when it is stored.
	 * The promise rejects if the value or the target does not suit the declaration. A password is stored
	 * among the secrets of the plugin that declares it, and empty text removes it.
	 */
	abstract setValue(id: string, value: JsonValue | object, target?: PreferenceScope): Promise<void>;
	/** Removes the value of one level, so that the next weaker level holds. */
	abstract setToDefault(id: string, target?: PreferenceScope): Promise<void>;
	/**
	 * Returns all the values of one level, by their ids. Without a target, that is all that the user has
	 * set, keys included. Passwords are never included.
	 * @typeParam Value the type of the values. Pass `JsonValue` to handle lists and objects too.
	 */
	abstract getChangedValues<Value extends JsonValue = PreferenceValue>(target?: PreferenceScope): Readonly<Record<string, NoInfer<Value>>>;
	/** Returns the ids of the languages for which the user, or the given folder, has set any value. */
	abstract getLanguages(folder?: string): readonly string[];
	/** Returns whether a password is stored for the preference, without decrypting it. */
	abstract hasPassword(id: string): Promise<boolean>;
	/** Describes the preferences file of an open folder. It returns undefined for a path in no open folder. */
	abstract inspectFolder(folder: string): FolderPreferenceInspection | undefined;
	/** Calls the listener when a preference has changed at any level. Read it again for the value that holds for you. */
	abstract onDidChange(listener: (id: string) => void): Disposable;
	/** Calls the listener when `inspectFolder` may give another answer for that folder. */
	abstract onDidChangeFolder(listener: (folder: string) => void): Disposable;
}
/**
 * The preferences that share a page.
 * @typeParam Value the type of their defaults
 */
export interface IPreferenceCategory<Value extends JsonValue = PreferenceValue> {
	/** The category as the manifest has it, such as `Text Editor/Indentation`. */
	readonly label: string;
	/** The names of the pages that lead to this one in the tree, with its own name last. */
	readonly path: readonly string[];
	readonly preferences: readonly Readonly<PreferenceContribution<Value>>[];
}
/**
 * Lists the preferences that the workbench and the plugins declare. The default of an entry with a
 * `schema` may be any JSON value: pass `JsonValue` as the type argument to handle such entries.
 */
export declare abstract class PreferenceManager {
	/** Returns all declared preferences, grouped by their pages in the Preferences editor. */
	abstract getCategories<Value extends JsonValue = PreferenceValue>(): readonly IPreferenceCategory<NoInfer<Value>>[];
	/**
	 * Returns one name of a category's `path` in the user's language. The `label` and the `path`
	 * themselves are ids, and stay in English.
	 */
	abstract getCategoryName(name: string): string;
	/** Returns the declaration of a preference, or `undefined` if the id is unknown. */
	abstract find<Value extends JsonValue = PreferenceValue>(id: string): Readonly<PreferenceContribution<NoInfer<Value>>> | undefined;
}
/**
 * A view or an editor as a {@link StackPresentation} sees it. It is usable even while the part
 * itself has not been created.
 */
export interface IPresentablePart {
	/** Returns the text for the part's tab. */
	getName(): string;
	/**
	 * Returns a text that tells this part from another of the same name, such as its file's folder.
	 * It is empty if none is needed.
	 */
	getQualifier(): string;
	getTitleImage(): ImageDescriptor | undefined;
	getTitleToolTip(): string;
	/** Returns the line to show above the part's content, or an empty string. */
	getContentDescription(): string;
	isDirty(): boolean;
	/** Returns whether the tab is a preview, which the next preview replaces. */
	isPreview?(): boolean;
	/** Returns whether the user has pinned the tab. */
	isPinned?(): boolean;
	/** Returns whether the part shows the text of a file that has been deleted. */
	isDeleted?(): boolean;
	/** Returns the actions that the part has added to its tool bar. */
	getToolBarActions(): readonly IAction[];
	/** Returns the actions that the part has added to its drop-down menu. */
	getMenuActions(): readonly IAction[];
	/**
	 * Returns the part's size constraints. The provider caches the part's answers and never throws,
	 * so it can be called as often as needed.
	 */
	getSizeProvider(): ISizeProvider;
	/**
	 * Returns the element that holds the part's content, for {@link StackPresentation.getTabList} and
	 * for ARIA attributes. Do not move it in the DOM.
	 */
	getElement(): HTMLElement;
	/**
	 * Positions the part's content, in the same coordinates as the presentation's own bounds. A part
	 * with a maximum size may take less room than it is offered.
	 */
	setBounds(bounds: Rectangle): void;
	/** Shows or hides the part's content. */
	setVisible(visible: boolean): void;
	/**
	 * Adds a listener that is called with {@link PROP_DIRTY} when the dirty state changes, and with
	 * {@link PROP_TITLE} for any other change. Adding the same listener twice has no effect.
	 */
	addPropertyListener(listener: (part: IPresentablePart, propertyId: number) => void): Disposable;
}
/**
 * The object through which a {@link StackPresentation} asks the workbench to change its stack. The
 * workbench may refuse a request. If it agrees, it calls the presentation back.
 */
export interface IStackPresentationSite {
	/** Returns the parent for the presentation's control. */
	getParent(): Composite;
	/** Returns the part in front, or `undefined` if the stack is empty. */
	getSelectedPart(): IPresentablePart | undefined;
	/** Asks to bring a part to the front and activate it. */
	selectPart(part: IPresentablePart): void;
	/** Asks to close these parts. The user is asked about unsaved changes. */
	close(parts: readonly IPresentablePart[]): void;
	/** Returns whether the user may close the part, and so whether to draw a close button. */
	isCloseable(part: IPresentablePart): boolean;
	/** Returns `STATE_MINIMIZED`, `STATE_MAXIMIZED` or `STATE_RESTORED`. */
	getState(): number;
	/** Asks to minimise, maximise or restore the stack. */
	setState(state: number): void;
	/** Returns whether the stack can take this state, and so whether to offer a button for it. */
	supportsState(state: number): boolean;
	/**
	 * Prepares to drag a part, or the whole stack if no part is given. Call it on `pointerdown`. The
	 * drag begins once the pointer moves.
	 */
	dragStart(event: PointerEvent, part?: IPresentablePart): void;
	/** Returns the actions for a tab's context menu, such as those that close, split or detach it. */
	getSystemActions(part: IPresentablePart): readonly IAction[];
	/** Tells the workbench that the presentation's trim or minimum size has changed. */
	flushLayout(): void;
}
/** The states of a stack, for `getState` and `setState`. */
export declare const IStackPresentationSite: Readonly<{
	readonly STATE_MINIMIZED: 0;
	readonly STATE_MAXIMIZED: 1;
	readonly STATE_RESTORED: 2;
}>;
/**
 * Converts between parts and ids that stay valid over a restart. Use it only during the call of
 * `saveState` or `restoreState` that received it.
 */
export interface IPresentationSerializer {
	getId(part: IPresentablePart): string;
	/** Returns the part with this id, or `undefined` if the stack no longer has it. */
	getPart(id: string): IPresentablePart | undefined;
}
/** The place in a stack where dragged parts would land. See {@link StackPresentation.dragOver}. */
export interface StackDropResult {
	/** The rectangle to highlight during the drag, in display coordinates. */
	snapRectangle: Rectangle;
	/** Any value. After the drop, the workbench passes it to `addPart` or `movePart`. */
	cookie: unknown;
	/** The part before which the dropped parts go in the stack's order. By default, they go last. */
	before?: IPresentablePart;
}
/**
 * The base class for code that draws a stack's tabs, buttons and borders, together called its trim.
 * Declare a subclass under `presentations` in the manifest.
 *
 * A presentation does not change its stack by itself. It passes the user's requests to its
 * {@link IStackPresentationSite}, and updates its display when the workbench calls the methods
 * here. {@link TabStrip} and {@link StackTools} are ready-made pieces for it.
 */
export declare abstract class StackPresentation implements ISizeProvider {
	#private;
	/** The stack holds neither the active part nor the active editor. */
	static readonly AS_INACTIVE = 0;
	/** The stack holds the active part. */
	static readonly AS_ACTIVE_FOCUS = 1;
	/** No part in the stack has the focus, but its selected part is the page's active editor. */
	static readonly AS_ACTIVE_NOFOCUS = 2;
	constructor(site: IStackPresentationSite);
	protected getSite(): IStackPresentationSite;
	/**
	 * Returns the composite that holds the trim. Create it in
	 * {@link IStackPresentationSite.getParent}.
	 */
	abstract getControl(): Composite;
	/** Positions the whole stack. Place the trim, and give the selected part the remaining room. */
	abstract setBounds(bounds: Rectangle): void;
	/**
	 * Adds a tab for the part. It must do nothing if the part already has one.
	 * @param cookie after a drop, the value that `dragOver` returned in its result
	 */
	abstract addPart(part: IPresentablePart, cookie?: unknown): void;
	/** Removes the part's tab. */
	abstract removePart(part: IPresentablePart): void;
	/** Shows this part, and hides the one that was in front. It must not move the focus. */
	abstract selectPart(part: IPresentablePart): void;
	/** Shows the stack as `AS_INACTIVE`, `AS_ACTIVE_FOCUS` or `AS_ACTIVE_NOFOCUS`. */
	abstract setActive(state: number): void;
	/**
	 * Shows the stack as minimised, maximised or restored. See
	 * {@link IStackPresentationSite.getState}.
	 */
	abstract setState(state: number): void;
	/** Shows or hides the trim together with the selected part. */
	abstract setVisible(visible: boolean): void;
	/**
	 * Returns where dragged parts would land if they were dropped here. Return `undefined` to leave
	 * the decision to the workbench, which may then split the stack.
	 * @param control the element under the pointer
	 * @param location the pointer's position, in display coordinates
	 */
	abstract dragOver(control: Element, location: Point): StackDropResult | undefined;
	/** Returns the elements that the Tab key visits while this part is selected, in order. */
	abstract getTabList(part: IPresentablePart): readonly HTMLElement[];
	/** Opens the menu of {@link IStackPresentationSite.getSystemActions} for the selected part. */
	abstract showSystemMenu(): void;
	/** Opens the selected part's own drop-down menu. */
	abstract showPaneMenu(): void;
	/** Releases the presentation's controls. It is the last call that a presentation receives. */
	abstract dispose(): void;
	/**
	 * Moves a tab after a drop within this stack. By default, it removes the part and adds it again.
	 */
	movePart(part: IPresentablePart, cookie: unknown): void;
	/** Lets the user choose from a list of the stack's parts. By default, it does nothing. */
	showPartList(): void;
	/** Stores the presentation's own state with the layout. By default, it stores nothing. */
	saveState(_serializer: IPresentationSerializer, _memento: IMemento): void;
	/** Reads back the state that `saveState` stored. */
	restoreState(_serializer: IPresentationSerializer, _memento: IMemento): void;
	/** Returns the smallest size of the whole stack. By default, that is the size of the trim. */
	computeMinimumSize(): Point;
	/**
	 * Returns the width and height that the trim adds to the selected part. By default, both are 0.
	 */
	computeTrim(): Point;
	/** Returns the stack's size flags. By default, they are the selected part's and `SWT.MIN`. */
	getSizeFlags(width: boolean): number;
	/**
	 * Returns the size closest to `preferredResult` that the stack accepts. By default, that is the
	 * selected part's answer plus the trim, and at least the minimum size.
	 */
	computePreferredSize(width: boolean, availableParallel: number, availablePerpendicular: number, preferredResult: number): number;
}
/** The service that knows the declared editors, and which of them opens a given file. */
export declare abstract class IEditorRegistry {
	/** Returns the editor with this id, or `undefined` if no enabled plugin declares it. */
	abstract findEditor(editorId: string): IPartDescriptor | undefined;
	/**
	 * Returns the editors that can open a file, given its name or path. The user's choice comes
	 * first, and then the best match. The text editor is listed for every file.
	 */
	abstract getEditors(file: string): readonly IPartDescriptor[];
	/** Returns the first of `getEditors`, or `undefined` if no editor can open the file. */
	abstract getDefaultEditor(file: string): IPartDescriptor | undefined;
	/**
	 * Stores the user's choice of an editor. Passing `undefined` forgets the choice.
	 * @param file a path, a file name, or a pattern such as `*.md`
	 * @throws A {@link CoreException} if there is no editor with this id.
	 */
	abstract setDefaultEditor(file: string, editorId: string | undefined): void;
}
/**
 * The id and the name of a perspective, which is an arrangement of views around the editor area.
 */
export interface IPerspectiveDescriptor {
	getId(): string;
	getLabel(): string;
}
/**
 * The service that knows the perspectives, both those in manifests and those that the user has
 * saved. To show one, use {@link IWorkbenchPage.setPerspective}.
 */
export declare abstract class IPerspectiveRegistry {
	abstract getPerspectives(): readonly IPerspectiveDescriptor[];
	abstract findPerspectiveWithId(id: string): IPerspectiveDescriptor | undefined;
	abstract findPerspectiveWithLabel(label: string): IPerspectiveDescriptor | undefined;
	/** Returns the id of the perspective in which a new page starts. */
	abstract getDefaultPerspective(): string;
	/** Chooses the perspective in which a new page starts, and resolves when the choice is stored. */
	abstract setDefaultPerspective(id: string): Promise<void>;
	/**
	 * Creates and saves a new perspective of the user's, as a copy of `original`.
	 * @throws A {@link CoreException} if a perspective with this id exists.
	 */
	abstract clonePerspective(id: string, label: string, original: IPerspectiveDescriptor): IPerspectiveDescriptor;
	/**
	 * Returns whether the user has created this perspective, or has saved changes over a plugin's.
	 */
	abstract isSaved(perspective: IPerspectiveDescriptor): boolean;
	/**
	 * Deletes the user's saved version. A plugin's perspective reverts to the layout in its manifest.
	 */
	abstract deletePerspective(perspective: IPerspectiveDescriptor): Promise<void>;
	/** Returns the perspectives as JSON text, which `importPerspectives` reads. */
	abstract exportPerspectives(perspectives: readonly IPerspectiveDescriptor[]): string;
	/**
	 * Saves the perspectives in an exported text, replacing any saved ones with the same ids, and
	 * resolves to them. If the text is not valid, the promise rejects and nothing is imported.
	 */
	abstract importPerspectives(text: string): Promise<readonly IPerspectiveDescriptor[]>;
	/** Fires when a perspective is saved or deleted, and when the set of plugins changes. */
	abstract onDidChange(listener: () => void): Disposable;
}
/** The name of a standard icon in {@link ISharedImages}. */
export type SharedImageName = "file" | "folder" | "folderOpen" | "info" | "warning" | "error" | "warningOverlay" | "errorOverlay" | "refresh" | "collapseAll" | "filter";
/** The service that supplies the workbench's standard icons. */
export declare abstract class ISharedImages {
	abstract getImageDescriptor(name: SharedImageName): ImageDescriptor;
	/** Returns the icon for a file's type, given the file's name or path. */
	abstract getFileImage(file: string): ImageDescriptor;
}
/** The additions that a decorator makes to an element's label and icon. */
export interface Decoration {
	/** Text to show before the label. */
	prefix?: string;
	/** Text to show after the label. */
	suffix?: string;
	/** An image that is drawn 8 pixels wide in the icon's lower left corner. */
	overlay?: ImageDescriptor;
	/** The colour of the label and the badge. */
	tone?: LabelTone;
	/** A letter or two to show at the end of the row. */
	badge?: string;
	/** Says in words what the overlay, the tone or the badge means. */
	description?: string;
}
/**
 * A source of decorations, such as a file's version control status. The class of a `decorators`
 * entry in a manifest implements it.
 */
export interface IDecorator {
	/**
	 * Returns the decoration for an element, such as a {@link FileResource}, or `undefined` for none.
	 * If it throws, the error is logged and the decorator is not asked again.
	 */
	decorate(element: unknown): Decoration | undefined;
	/** Fire this event when decorations have changed, so that views ask for them again. */
	onDidChange?(listener: () => void): Disposable;
}
/** The service that collects the decorations of all decorators, for a view that shows them. */
export declare abstract class IDecoratorManager {
	/**
	 * Returns the combined decoration of the enabled decorators. Their texts are joined, and the
	 * first overlay, tone and badge win. A decorator that is still loading is left out, and
	 * `onDidChange` fires when it is ready.
	 */
	abstract decorate(element: unknown): Decoration;
	abstract getEnabled(decoratorId: string): boolean;
	/** Turns a decorator on or off, and resolves when that preference is stored. */
	abstract setEnabled(decoratorId: string, enabled: boolean): Promise<void>;
	/**
	 * Fires when any decoration may have changed. Call `decorate` again for the elements that show.
	 */
	abstract onDidChange(listener: () => void): Disposable;
}
/** A named selection of files and folders, to which a view can be limited. */
export interface IWorkingSet {
	readonly name: string;
	/** The absolute paths of the set's files and folders. */
	readonly paths: readonly string[];
}
/** The service that keeps the user's working sets between runs. */
export declare abstract class IWorkingSetManager {
	/** Returns all working sets, sorted by name. */
	abstract getWorkingSets(): readonly IWorkingSet[];
	abstract getWorkingSet(name: string): IWorkingSet | undefined;
	/**
	 * Adds a set, or replaces the set of the same name, and resolves when it is stored. The promise
	 * rejects if the name is blank or a path is not absolute.
	 */
	abstract addWorkingSet(workingSet: IWorkingSet): Promise<void>;
	/** Removes the set with this name, if there is one. */
	abstract removeWorkingSet(name: string): Promise<void>;
	/** Fires when a set is added, replaced or removed. */
	abstract onDidChange(listener: () => void): Disposable;
}
/** The service that lists the folders which the user has opened recently. */
export declare abstract class IRecentFolders {
	/**
	 * Returns the folders' paths, newest first. To open one, run the command `mullion.openRecent`
	 * with the path as its argument.
	 */
	abstract getFolders(): readonly string[];
	/** Fires when the list changes. */
	abstract onDidChange(listener: () => void): Disposable;
}
/** The property id for a change of a part's name, image, tooltip or content description. */
export declare const PROP_TITLE = 1;
/** The property id for a change of whether a part has unsaved changes. */
export declare const PROP_DIRTY = 257;
/** The property id for a change of an editor's input, as after Save As. */
export declare const PROP_INPUT = 258;
/**
 * A function that is called when a property of a part changes. `propertyId` is {@link PROP_TITLE},
 * {@link PROP_DIRTY}, {@link PROP_INPUT}, or a number that the part defines.
 */
export type IPropertyListener = (source: IWorkbenchPart, propertyId: number) => void;
/**
 * The source of a classic part's selection. See {@link IWorkbenchPartSite.setSelectionProvider}.
 */
export interface ISelectionProvider {
	getSelection(): ISelection;
	addSelectionChangedListener(listener: (selection: ISelection) => void): Disposable;
}
/**
 * A part's link to the workbench. Its `getAdapter` returns any service that a constructor could ask
 * for, which is how a {@link ViewPart} or an {@link EditorPart} obtains them.
 */
export interface IWorkbenchPartSite extends IAdaptable {
	/** Returns the part's id, as declared in the manifest. */
	getId(): string;
	getPage(): IWorkbenchPage;
	/** Returns the window or the dialog that the part is in now. */
	getShell(): Shell;
	getWorkbenchWindow(): IWorkbenchWindow;
	getSelectionProvider(): ISelectionProvider | undefined;
	/**
	 * Publishes the provider's selection as the part's, now and whenever it changes. Passing
	 * `undefined` empties the part's selection.
	 */
	setSelectionProvider(provider: ISelectionProvider | undefined): void;
	/** Gives an element a context menu, as {@link IContextMenus.register} does. */
	registerContextMenu(element: HTMLElement, fill?: (menu: IContributionManager) => void): Disposable;
}
/**
 * A view or an editor, as the page and other parts see it. A part that is a plain injected class
 * appears in this shape too. Pass its class to `getAdapter` to reach the instance itself.
 */
export interface IWorkbenchPart extends IAdaptable {
	readonly kind: "view" | "editor";
	getSite(): IWorkbenchPartSite;
	/** Returns the name on the part's tab. */
	getTitle(): string;
	/** Returns the image on the part's tab, if any. It belongs to the part, so do not dispose it. */
	getTitleImage(): Image$1 | undefined;
	getTitleToolTip(): string;
	/**
	 * Adds a listener for changes of the title, the dirty state and the input. Adding the same
	 * listener twice has no effect.
	 */
	addPropertyListener(listener: IPropertyListener): Disposable;
	removePropertyListener(listener: IPropertyListener): void;
	/** Builds the part's content. Only the workbench calls it. */
	createPartControl(parent: Composite): void;
	/**
	 * Focuses the part's content. Only the workbench calls it: use {@link IWorkbenchPage.activate}.
	 */
	setFocus(): void;
	/** Releases the part's resources. Only the workbench calls it: close a part through its page. */
	dispose(): void;
}
/** A view: a part that shows something about the work at hand, such as the Explorer. */
export interface IViewPart extends IWorkbenchPart {
	readonly kind: "view";
}
/** An editor: a part that is opened on an input, and usually has changes to save. */
export interface IEditorPart extends IWorkbenchPart {
	readonly kind: "editor";
	getEditorInput(): IEditorInput;
	/** Returns whether the editor has unsaved changes. */
	isDirty(): boolean;
	/** Saves the changes. To save as the user would, call {@link IWorkbenchPage.saveEditor}. */
	doSave(): void | Promise<void>;
}
/**
 * The tab of a view or an editor. After a restart, a tab's part is not created until the tab is
 * shown, and the reference describes the tab in the meantime.
 */
export interface IWorkbenchPartReference {
	readonly kind: "view" | "editor";
	/** Returns the id of the view or editor, as declared in the manifest. */
	getId(): string;
	/** Returns the id that tells this instance of a view from others, if it has one. */
	getSecondaryId(): string | undefined;
	/**
	 * Returns the editor's input. It is `undefined` for a view, and for a plugin's own kind of input
	 * until the tab has been shown.
	 */
	getEditorInput(): IEditorInput | undefined;
	getTitle(): string;
	isDirty(): boolean;
	/** Returns the part, or `undefined` if it has not been created yet. */
	getPart(): IWorkbenchPart | undefined;
	/**
	 * Creates the part if necessary, and resolves to it. The promise rejects if the part cannot be
	 * created, or if the tab closes first.
	 */
	restore(): Promise<IWorkbenchPart>;
}
/**
 * The names of the events that an {@link IPartListener} can receive.
 *
 * - `partOpened` and `partClosed`: the part has been created, or is about to be disposed.
 * - `partActivated` and `partDeactivated`: the part became the active part, or stopped being it.
 * - `partBroughtToTop`: the part came to the front of its stack.
 */
export type PartEvent = "partOpened" | "partActivated" | "partBroughtToTop" | "partDeactivated" | "partClosed";
/**
 * The names of the events that an {@link IPartListener2} can receive. Besides each
 * {@link PartEvent}, they report that a part was shown or hidden, and that an editor has another
 * input.
 */
export type PartReferenceEvent = PartEvent | "partVisible" | "partHidden" | "partInputChanged";
/**
 * An object with a method for each {@link PartEvent} that it wants to receive. It hears only of
 * parts that have been created. A listener may activate or close parts, which takes effect after
 * the current event.
 */
export type IPartListener = {
	[E in PartEvent]?: (part: IWorkbenchPart) => void;
};
/**
 * An object with a method for each {@link PartReferenceEvent} that it wants to receive. Unlike an
 * {@link IPartListener}, it receives references, and so also hears of the closing of a tab whose
 * part was never created.
 */
export type IPartListener2 = {
	[E in PartReferenceEvent]?: (reference: IWorkbenchPartReference) => void;
};
/**
 * The service that follows the parts of a page. Listeners that are added through the injected
 * service are removed when the component is disposed.
 * @example
 * ```ts
 * parts.addPartListener({ partActivated: (part) => console.log(part.getTitle()) });
 * ```
 */
export declare abstract class IPartService {
	/** Returns the view or editor that the user is working in, or `undefined` if there is none. */
	abstract getActivePart(): IWorkbenchPart | undefined;
	/** Adds a listener that receives parts. */
	abstract addPartListener(listener: IPartListener): Disposable;
	/** Adds a listener that receives references, and also hears when parts are shown or hidden. */
	abstract addPartListener2(listener: IPartListener2): Disposable;
	/** Removes a listener of either kind. Disposing the result of adding it does the same. */
	abstract removePartListener(listener: IPartListener | IPartListener2): void;
}
/** A function that is called with a page's new selection, and the part that it comes from. */
export type ISelectionListener = (part: IWorkbenchPart, selection: ISelection) => void;
/**
 * The service that follows a page's selection, which is that of the most recently active part that
 * publishes one. Listeners that are added through the injected service are removed when the
 * component is disposed.
 * @example
 * ```ts
 * selections.addSelectionListener((_part, selection) => {
 *   console.log(selection.filter((each) => each instanceof FileResource));
 * });
 * ```
 */
export declare abstract class ISelectionService {
	/** Returns the page's current selection, which may be empty. */
	abstract getSelection(): ISelection;
	/**
	 * Adds a listener for changes of the page's selection. When the part that supplied the selection
	 * closes, the listener receives an empty one.
	 */
	abstract addSelectionListener(listener: ISelectionListener): Disposable;
}
/** An object with a method for each event of the workbench's windows that it wants to receive. */
export interface IWindowListener {
	windowOpened?(window: IWorkbenchWindow): void;
	windowActivated?(window: IWorkbenchWindow): void;
	windowDeactivated?(window: IWorkbenchWindow): void;
	windowClosed?(window: IWorkbenchWindow): void;
}
/**
 * The whole running application: its windows, and the registries that they share. Obtain it from
 * {@link IWorkbenchWindow.getWorkbench} or {@link PlatformUI}. Each registry can also be injected
 * directly.
 */
export interface IWorkbench {
	/** Returns the window that was last active, or `undefined` if no window is open. */
	getActiveWorkbenchWindow(): IWorkbenchWindow | undefined;
	getWorkbenchWindows(): readonly IWorkbenchWindow[];
	/**
	 * Opens a window with one page.
	 * @param perspectiveId the perspective to show. Without it, the default perspective shows.
	 * @param input the page's input. A {@link FolderInput} makes the page show that folder.
	 */
	openWorkbenchWindow(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchWindow>;
	/** Opens a window with one page for this input, in the default perspective. */
	openWorkbenchWindow(input: IAdaptable): Promise<IWorkbenchWindow>;
	/**
	 * Shows a perspective, and resolves to the page that shows it.
	 *
	 * Without an input, it uses the window's active page. With an input, it uses the page that has
	 * this input, in whichever window that is. If there is no such page, it opens one in `window`.
	 */
	showPerspective(perspectiveId: string, window: IWorkbenchWindow, input?: IAdaptable): Promise<IWorkbenchPage>;
	/**
	 * Adds a listener for all windows. Dispose the result, for example through {@link Lifetime.add}.
	 */
	addWindowListener(listener: IWindowListener): Disposable;
	removeWindowListener(listener: IWindowListener): void;
	/**
	 * Asks about unsaved changes, stores the state and quits. It resolves to false if the user
	 * cancels.
	 */
	close(): Promise<boolean>;
	/** Quits as `close` does, and starts the application again. */
	restart(): Promise<boolean>;
	getDecoratorManager(): IDecoratorManager;
	getEditorRegistry(): IEditorRegistry;
	getMarkerHelpRegistry(): IMarkerHelpRegistry;
	getPerspectiveRegistry(): IPerspectiveRegistry;
	getPreferenceManager(): PreferenceManager;
	getPreferenceStore(): IPreferenceStore;
	getSharedImages(): ISharedImages;
	getWorkingSetManager(): IWorkingSetManager;
}
/** A top-level window, which holds one or more pages and shows one of them. */
export interface IWorkbenchWindow {
	/**
	 * Returns the window's root composite, which serves as the parent of a dialog's {@link Shell}.
	 */
	getShell(): Shell;
	getWorkbench(): IWorkbench;
	/** Returns the page that the window shows, or `undefined` if it has no page. */
	getActivePage(): IWorkbenchPage | undefined;
	getPages(): readonly IWorkbenchPage[];
	/**
	 * Opens a page in this window, and makes it the active one.
	 * @param perspectiveId the perspective to show. Without it, the default perspective shows.
	 * @param input the page's input. A {@link FolderInput} makes the page show that folder.
	 */
	openPage(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchPage>;
	/** Shows another of this window's pages. */
	setActivePage(page: IWorkbenchPage): void;
	/**
	 * Asks about unsaved changes, and closes the window. It resolves to false if the user cancels.
	 * Closing the last window closes the workbench.
	 */
	close(): Promise<boolean>;
}
/** The options of {@link IWorkbenchPage.openEditor}. */
export interface OpenEditorOptions {
	/**
	 * The editor to use for a new tab. By default, the editor registry chooses by the file's name.
	 */
	editorId?: string;
	/** Whether the editor takes the focus. The default is true. */
	activate?: boolean;
	/**
	 * If true, a new tab is a preview: the next preview replaces it, unless the user has edited it or
	 * chosen to keep it.
	 */
	preview?: boolean;
	/**
	 * The place to show. With `endColumn`, the text up to that end is selected. Lines and columns
	 * count from 1, and the editor must implement {@link IRevealable}.
	 */
	selection?: {
		line: number;
		column?: number;
		endLine?: number;
		endColumn?: number;
	};
}
/**
 * The content of a window: an open folder, its editors, and the views of one or more perspectives.
 *
 * A method that resolves to a boolean gives false if the user cancelled or a save failed. All parts
 * of a page share this one object, so a listener that is added here is not removed with your part.
 * Pass the result to {@link Lifetime.add}, or listen through {@link IPartService} and
 * {@link ISelectionService}.
 * @example
 * ```ts
 * await page.openEditor(path, { selection: { line: 12 } });
 * await page.showView('acme.clock.view');
 * ```
 */
export declare abstract class IWorkbenchPage implements IPartService, ISelectionService {
	/** Returns the factory for nested parts that belong to this page. */
	abstract getPartFactory(): IPartFactory;
	abstract getWorkbenchWindow(): IWorkbenchWindow;
	/**
	 * Returns a {@link FolderInput} for the first of the page's folders, if it has any. A page that a plugin has opened
	 * on an input of its own class returns that input.
	 */
	abstract getInput(): IAdaptable | undefined;
	/**
	 * Returns the paths of the page's folders, in the user's order. One may lie inside another, be missing, or belong
	 * to a plugin's {@link IFileSystem}.
	 */
	abstract getFolders(): readonly string[];
	/** Returns the path of the `.code-workspace` file that lists the page's folders, if there is one. */
	abstract getWorkspaceFile(): string | undefined;
	/** Adds a folder after the others, unless the page has it already. It rejects if there is no such folder. */
	abstract addFolder(path: string): Promise<void>;
	/** Takes a folder out of the page. Its files stay, and so do their editors. */
	abstract removeFolder(path: string): Promise<void>;
	/** Gives one of the page's folders another place in their order. The first has the index 0. */
	abstract moveFolder(path: string, index: number): Promise<void>;
	/** Fires when a folder has been added, removed, moved or given another name. */
	abstract onDidChangeFolders(listener: () => void): Disposable;
	/** Returns the innermost of the page's folders that holds the path, or is the path. It follows no links. */
	abstract findFolder(path: string): string | undefined;
	/**
	 * Returns the name of one of the page's folders: the one that its workspace file gives it, or else its own. Two
	 * folders of one name are told apart by their parents, as in `api (shop)`.
	 */
	abstract getFolderName(folder: string): string;
	/**
	 * Returns a path as the user should see it in a list. It is relative to the folder that holds it, and begins with
	 * that folder's name if the page has several. A path outside all folders stays whole.
	 */
	abstract getPathLabel(path: string): string;
	/**
	 * Resolves to the path of a file or folder relative to the page's first folder. It stays absolute if only another
	 * of the page's folders holds it, and is `undefined` if none does. Symbolic links are followed first, so a link that
	 * leads out of the folders counts as outside, and a link within them gives its target's path. The file need not exist.
	 * @param path an absolute path
	 */
	abstract relativePathOf(path: string): Promise<string | undefined>;
	/** Returns the page's name, which consists of the names of its folders and its perspective. */
	abstract getLabel(): string;
	/** Asks about unsaved changes, and closes the page. */
	abstract close(): Promise<boolean>;
	abstract getActivePart(): IWorkbenchPart | undefined;
	abstract addPartListener(listener: IPartListener): Disposable;
	abstract addPartListener2(listener: IPartListener2): Disposable;
	abstract removePartListener(listener: IPartListener | IPartListener2): void;
	abstract getSelection(): ISelection;
	abstract addSelectionListener(listener: ISelectionListener): Disposable;
	/** Shows the part and gives it the focus. It does nothing if the part has been closed. */
	abstract activate(part: IWorkbenchPart): void;
	/**
	 * Brings the part to the front of its stack, without moving the focus. If it covers the active
	 * part, however, it becomes the active part.
	 */
	abstract bringToTop(part: IWorkbenchPart): void;
	/**
	 * Opens a view in the current perspective if necessary, and activates it. The promise rejects if
	 * the id is unknown or the view cannot be created.
	 * @param secondaryId names one of several instances. The view must be declared with
	 *   `allowMultiple`.
	 * @param options with `activate: false`, the view comes into sight and the focus stays where it is
	 */
	abstract showView(viewId: string, secondaryId?: string, options?: {
		activate?: boolean;
	}): Promise<IViewPart>;
	/** Closes a view in the current perspective, after asking about any unsaved changes. */
	abstract hideView(view: IViewPart | IWorkbenchPartReference): Promise<boolean>;
	/**
	 * Returns a view of the current perspective. The result is `undefined` if the view is not open,
	 * and also if it has a tab but has not been created yet.
	 */
	abstract findView(viewId: string, secondaryId?: string): IViewPart | undefined;
	/** Returns the tabs of the views that are open in the current perspective. */
	abstract getViewReferences(): readonly IWorkbenchPartReference[];
	/**
	 * Opens an editor, or shows the one that is already open on this input.
	 * @param input an editor input, a file's absolute path, or a marker whose place to show
	 * @param editorId the editor to use for a new tab. By default, the editor registry chooses by the
	 *   file's name.
	 * @param activate whether the editor takes the focus. The default is true.
	 */
	abstract openEditor(input: IEditorInput | string | IMarker, editorId?: string, activate?: boolean): Promise<IEditorPart>;
	/** Opens a marker's file in its default editor, and shows the marker's place. */
	abstract openEditor(marker: IMarker, activate: boolean): Promise<IEditorPart>;
	/** Opens an editor, or shows the one that is already open on this input, with further options. */
	abstract openEditor(input: IEditorInput | string | IMarker, options: OpenEditorOptions): Promise<IEditorPart>;
	/** Opens a file in the application that the operating system has for it. */
	abstract openSystemEditor(file: FileEditorInput | string): Promise<void>;
	/**
	 * Returns the editor that is open on an input. The result is `undefined` if there is none, and
	 * also if it has a tab but has not been created yet.
	 */
	abstract findEditor(input: IEditorInput): IEditorPart | undefined;
	/**
	 * Returns the editor that was last active, if any. It stays the active editor while a view has
	 * the focus.
	 */
	abstract getActiveEditor(): IEditorPart | undefined;
	/** Returns the tabs of all the page's editors, whether or not their parts have been created. */
	abstract getEditorReferences(): readonly IWorkbenchPartReference[];
	/**
	 * Returns the views and editors that have been active, the most recent first. The order is kept
	 * over a restart.
	 */
	abstract getRecentReferences(): readonly IWorkbenchPartReference[];
	/** Returns the editors that have unsaved changes, except those that have not been created yet. */
	abstract getDirtyEditors(): readonly IEditorPart[];
	/**
	 * Saves an editor's changes, and tells the user if that fails.
	 * @param confirm whether to ask the user first
	 */
	abstract saveEditor(editor: IEditorPart, confirm: boolean): Promise<boolean>;
	/** Saves the changes of all the page's editors. If `confirm` is true, it asks the user first. */
	abstract saveAllEditors(confirm: boolean): Promise<boolean>;
	/**
	 * Closes an editor.
	 * @param save if true, a dirty editor offers Save, Don't Save and Cancel. If false, its changes
	 *   are dropped.
	 */
	abstract closeEditor(editor: IEditorPart | IWorkbenchPartReference, save: boolean): Promise<boolean>;
	/** Closes all the page's editors. `save` has the same meaning as in `closeEditor`. */
	abstract closeAllEditors(save: boolean): Promise<boolean>;
	abstract isEditorAreaVisible(): boolean;
	/** Shows or hides the editor area in the current perspective. Its editors stay open. */
	abstract setEditorAreaVisible(visible: boolean): void;
	/** Returns the perspective that the page shows now. */
	abstract getPerspective(): IPerspectiveDescriptor;
	/** Returns the perspectives that are open in this page, in the order of their opening. */
	abstract getOpenPerspectives(): readonly IPerspectiveDescriptor[];
	/**
	 * Switches to a perspective, opening it if necessary. The switch happens at once, and the promise
	 * resolves when the visible parts have been created.
	 */
	abstract setPerspective(perspective: IPerspectiveDescriptor): Promise<void>;
	/**
	 * Returns the current perspective to its saved or declared layout. Views that are then open in no
	 * perspective are closed, after asking about their unsaved changes.
	 */
	abstract resetPerspective(): Promise<boolean>;
	/** Closes a perspective, and the views that only it has. Closing the last one closes the page. */
	abstract closePerspective(perspective: IPerspectiveDescriptor): Promise<boolean>;
	/** Saves the current arrangement as the layout in which this perspective opens. */
	abstract savePerspective(): Promise<void>;
	/**
	 * Saves the current arrangement over another perspective, and continues in that perspective. To
	 * save under a new name, first call {@link IPerspectiveRegistry.clonePerspective}.
	 */
	abstract savePerspectiveAs(perspective: IPerspectiveDescriptor): Promise<void>;
	/**
	 * Offers the commands of an action set in the current perspective.
	 * @throws A {@link CoreException} if no manifest declares the action set.
	 */
	abstract showActionSet(actionSetId: string): void;
	/**
	 * Withdraws the commands of an action set from the current perspective.
	 * @throws A {@link CoreException} if no manifest declares the action set.
	 */
	abstract hideActionSet(actionSetId: string): void;
}
/**
 * Size constraints that are measured from an element, for content that wraps, such as a label or a
 * tool bar. The part is at least as wide as the element's widest word, and exactly as high as the
 * element needs at the width that it gets.
 *
 * The element should be the part's whole content. Call {@link ILayoutHandler.flushLayout} when that
 * content changes.
 */
export declare class ElementConstraints implements ISizeConstraints {
	#private;
	private readonly element;
	constructor(element: HTMLElement);
	computeMinSize(constrainedDimension: number, resultIsWidth: boolean): number;
	computeMaxSize(constrainedDimension: number, resultIsWidth: boolean): number;
}
/** Describes one page of a `MultiPageEditor`. It must have exactly one of `class`, `editor` and `view`. */
export interface EditorPageOptions {
	/** Identifies the page within its editor. The page's state is stored under it. */
	readonly id: string;
	/** The text of the page's tab. */
	readonly name: string;
	/** A part class of your plugin. It needs no entry in the manifest. */
	readonly class?: Component;
	/** The id of an editor, which is opened on the input of the multi-page editor. */
	readonly editor?: string;
	/** The id of a view. */
	readonly view?: string;
	/** Runs before the part is created. Use it to give the part a shared model, or another `IEditorInput`. */
	configure?(context: ContainerContext): void;
}
/**
 * A base class for an editor whose pages are parts, with a tab for each. The editor is dirty while any page is,
 * and Save saves every dirty page. If the pages edit a model of yours, give the subclass a `doSave` method instead.
 * The active page supplies the editor's actions, selection, outline and other adapters.
 *
 * @example
 * export class DeckEditor extends MultiPageEditor {
 *   constructor(site: IContainer) {
 *     super(site);
 *     this.addPage({ id: 'cards', name: 'Cards', class: CardsPage });
 *     this.addPage({ id: 'source', name: 'Source', editor: 'mullion.text' });
 *   }
 * }
 */
export declare abstract class MultiPageEditor {
	#private;
	/** @param site the container of the editor, which the subclass asks for in its constructor */
	constructor(site: IContainer);
	/** Adds a page after the others. Its part is created when the page first shows. */
	protected addPage(options: EditorPageOptions): void;
	/** Returns the id of the page that shows, or undefined if no page has been added. */
	getActivePage(): string | undefined;
	/**
	 * Shows a page, and moves the focus into it if the focus was in the previous page. The promise gives the page's
	 * site, or undefined if its part could not be created, in which case the page shows the cause.
	 */
	showPage(id: string): Promise<ISite | undefined>;
	/** Calls the listener with the id of the new page whenever another page shows. */
	onDidChangeActivePage(listener: (id: string) => void): Disposable;
	/** Gives the focus to the active page. */
	setFocus(): void;
	/** Stores the active page and the state of each page. A subclass that overrides it must call it. */
	saveState(memento: IMemento): void;
	/** Reveals the position in the active page if that is `IRevealable`, and otherwise shows a page that is. */
	revealPosition(line: number, column: number, end?: TextPosition): Promise<void>;
	/** Returns the position of the cursor in the active page, if that page has one. */
	getPosition(): TextPosition | undefined;
	/** Calls the listener when the cursor moves in the active page, or another page shows. */
	onDidChangePosition(listener: () => void): Disposable;
	/** Returns the outline of the active page, which is empty if that page has none. */
	getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]>;
	/** Calls the listener when the outline of the active page changes, or another page shows. */
	onDidChangeOutline(listener: () => void): Disposable;
	/** Returns what the part of the active page offers for the token. */
	getAdapter<T>(token: Token<T>): T | undefined;
}
/**
 * Lets several nested parts share their parent's tab. The parent shows the name, the actions and
 * the selection of whichever child is active, and is dirty while any child is.
 * @example
 * ```ts
 * const multiplexer = new Multiplexer(container);
 * const context = multiplexer.createContext();
 * await factory.createView('acme.preview', parent, context);
 * multiplexer.setActive(context);
 * ```
 */
export declare class Multiplexer {
	#private;
	/** @param parent the parent part's container. The multiplexer is disposed with that part. */
	constructor(parent: IContainer);
	/**
	 * Returns a context for creating one child. You can `set` further dependencies on it. A context
	 * serves one part at a time.
	 */
	createContext(): ContainerContext;
	/**
	 * Makes the child with this context the active one, even if its part has not been created yet.
	 * Passing `undefined` shows the parent's own title again.
	 * @throws A {@link CoreException} if the context does not come from this multiplexer.
	 */
	setActive(context: ContainerContext | undefined): void;
}
/**
 * A part together with the container that supplies its dependencies. Construct a `Site` to nest a
 * class that has no manifest entry. For a declared view or editor, use {@link IPartFactory}.
 * @example
 * ```ts
 * class Greeting {
 *   static inject = [Composite];
 *   constructor(parent: Composite) {
 *     parent.element.textContent = 'Hello';
 *   }
 * }
 * const site = new Site(parent, new ContainerContext(), bundle, Greeting);
 * ```
 */
export declare class Site implements ISite {
	#private;
	/**
	 * Creates a composite in `parent`, and an instance of `partClass` in that composite.
	 * @param context decides which services the part shares with its creator
	 * @param bundle the plugin that holds the class
	 * @throws A {@link CoreException} if the part cannot be created. Nothing is then left in the
	 *   parent.
	 */
	constructor(parent: Composite, context: ContainerContext, bundle: Bundle, partClass: Component);
	getControl(): Composite;
	/**
	 * Returns one of the part's services, one of its interfaces, or the part itself if `token` is its
	 * class. For a registered part interface that the part does not implement, it returns the default
	 * implementation. After the part is disposed, it returns `undefined`.
	 */
	getAdapter<T>(token: Token<T>): T | undefined;
}
/**
 * The common base class of {@link ViewPart} and {@link EditorPart}, the classic parts in the style
 * of Eclipse. The workbench calls a classic part's `init` and then its `createPartControl`. The
 * part obtains services through `getSite().getAdapter`.
 */
export declare abstract class WorkbenchPart implements IWorkbenchPart {
	#private;
	abstract readonly kind: "view" | "editor";
	/** Builds the part's content in `parent.element`. The workbench calls it once, after `init`. */
	abstract createPartControl(parent: Composite): void;
	/** Moves the keyboard focus into the part. The workbench calls it when the part is activated. */
	abstract setFocus(): void;
	/**
	 * Releases the part's resources. It is the last call that the part receives. By then its controls
	 * are disposed, or were never created.
	 */
	dispose(): void;
	/**
	 * Returns the part's link to the workbench.
	 * @throws A {@link CoreException} if it is called before `init`, as in the constructor.
	 */
	getSite(): IWorkbenchPartSite;
	/**
	 * Returns the part itself if it is an instance of `token`, and otherwise an adapter from
	 * {@link IAdapterManager}, if there is one. Override it to offer further interfaces.
	 */
	getAdapter<T>(token: Token<T>): T | undefined;
	getTitle(): string;
	getTitleImage(): Image$1 | undefined;
	getTitleToolTip(): string;
	/** Returns the line that shows above the part's content, or an empty string. */
	getContentDescription(): string;
	addPropertyListener(listener: IPropertyListener): Disposable;
	removePropertyListener(listener: IPropertyListener): void;
	/** Sets the name on the part's tab. */
	protected setPartName(name: string): void;
	/**
	 * Sets the image on the part's tab, or restores the default for `undefined`. The part remains
	 * responsible for disposing the image.
	 */
	protected setTitleImage(image: Image$1 | undefined): void;
	protected setTitleToolTip(text: string): void;
	/** Shows a line of text above the part's content. An empty string removes the line. */
	protected setContentDescription(text: string): void;
	/**
	 * Tells the workbench and other listeners that a property, such as {@link PROP_DIRTY}, has
	 * changed.
	 */
	protected firePropertyChange(propertyId: number): void;
}
/**
 * The base class of a view in the style of Eclipse. A view can also be a plain class that is marked
 * {@link injectable}.
 * @example
 * ```ts
 * export class HelloView extends ViewPart {
 *   createPartControl(parent: Composite) {
 *     parent.element.textContent = 'Hello';
 *   }
 *   setFocus() {}
 * }
 * ```
 */
export declare abstract class ViewPart extends WorkbenchPart implements IViewPart {
	readonly kind = "view";
	/**
	 * Is called before `createPartControl`. An override need not call `super.init`.
	 * @param _memento the state that the view's `saveState` wrote, if the view is being restored
	 */
	init(_site: IWorkbenchPartSite, _memento?: IMemento): void;
}
/**
 * The base class of an editor in the style of Eclipse. An editor can also be a plain class that is
 * marked {@link injectable}.
 */
export declare abstract class EditorPart extends WorkbenchPart implements IEditorPart {
	readonly kind = "editor";
	/**
	 * Returns whether there are unsaved changes. Fire {@link PROP_DIRTY} whenever the answer changes.
	 */
	abstract isDirty(): boolean;
	/** Saves the changes. Throw or reject if that fails: the editor then stays open and dirty. */
	abstract doSave(): void | Promise<void>;
	/** Is called before `createPartControl`. An override need not call `super.init`. */
	init(_site: IWorkbenchPartSite, _input: IEditorInput): void;
	/**
	 * Returns the input that the editor is open on.
	 * @throws A {@link CoreException} if it is called before `init`, as in the constructor.
	 */
	getEditorInput(): IEditorInput;
	/** Replaces the editor's input, and fires {@link PROP_INPUT}. */
	protected setInput(input: IEditorInput): void;
}
/**
 * The buttons of a stack, for use in a {@link StackPresentation}: the selected part's tool bar and
 * menu, and Minimise, Maximise and Restore.
 */
export declare class StackTools implements Disposable {
	#private;
	/** The row of buttons, which the presentation places in its control. */
	readonly element: HTMLElement;
	constructor(site: IStackPresentationSite);
	/**
	 * Shows the buttons for a part. Call it whenever the selected part, its properties or the stack's
	 * state change.
	 */
	update(part: IPresentablePart | undefined): void;
	/**
	 * Shows as many buttons as fit, and returns the width that they take. Call it after `update`. The
	 * part's remaining actions move into its menu, and Minimise and Maximise stay available in the
	 * tab's menu.
	 * @param room the available width, in CSS pixels
	 * @param isNarrow if true, Minimise and Maximise are hidden even if they would fit
	 */
	fit(room: number, isNarrow?: boolean): number;
	/** Opens the part's menu, which also lists the tool bar actions that did not fit. */
	showPaneMenu(): void;
	dispose(): void;
}
/**
 * A scrolling row or column of tabs, for use in a {@link StackPresentation}. It passes the user's
 * clicks and drags to the site. The presentation forwards the workbench's calls to `add`, `move`,
 * `remove` and `select`.
 */
export declare class TabStrip implements Disposable {
	#private;
	/** The strip, which the presentation places in its control. */
	readonly element: HTMLElement;
	/** @param horizontal true for a row of tabs, false for a column */
	constructor(site: IStackPresentationSite, horizontal: boolean);
	/** Returns the parts in the order of their tabs. */
	getParts(): IPresentablePart[];
	/**
	 * Adds a tab, unless the part already has one.
	 * @param cookie the cookie from a result of `dropAt`. Without it, the tab goes last.
	 */
	add(part: IPresentablePart, cookie?: unknown): void;
	/** Moves a part's tab to the place that a cookie from `dropAt` stands for. */
	move(part: IPresentablePart, cookie: unknown): void;
	remove(part: IPresentablePart): void;
	/** Marks the part's tab as selected. It neither shows the part nor scrolls the strip. */
	select(part: IPresentablePart): void;
	/** Scrolls the selected tab into view. It reads the layout, so call it at most once a frame. */
	scrollToSelected(): void;
	/**
	 * Returns the gap between tabs that is nearest to a point in display coordinates, as a result for
	 * {@link StackPresentation.dragOver}.
	 */
	dropAt(location: Point): StackDropResult;
	/** Opens the context menu of the selected tab. */
	showSystemMenu(): void;
	/** Lets the user select a part from a list with a filter, which opens below `anchor`. */
	showPartList(anchor?: Element): Promise<void>;
	dispose(): void;
}
/**
 * The global entry point to the workbench, for code that has no injected services. `getWorkbench()`
 * returns the {@link IWorkbench}, and `PLUGIN_ID` is the id under which the workbench itself logs.
 * @example
 * ```ts
 * const page = PlatformUI.getWorkbench().getActiveWorkbenchWindow()?.getActivePage();
 * ```
 */
export declare const PlatformUI: Readonly<{
	PLUGIN_ID: string;
	getWorkbench(): IWorkbench;
}>;

export {
	Highlight$1 as Highlight,
	Image$1 as Image,
};

export {};
