/** Something that holds on to a resource or a subscription until it is disposed. */
export interface Disposable {
	dispose(): void;
}
export interface Point {
	x: number;
	y: number;
}
export interface Rectangle {
	x: number;
	y: number;
	width: number;
	height: number;
}
/** Anything that knows where its top left corner lies on the display, such as a Composite. */
export interface CoordinateSystem {
	toDisplay(point: Point): Point;
}
/** Arithmetic on points and rectangles. A method that returns nothing changes its first argument. */
export declare class Geometry {
	private constructor();
	static add(a: Rectangle, b: Rectangle): Rectangle;
	static add(a: Point, b: Point): Point;
	static subtract(a: Rectangle, b: Rectangle): Rectangle;
	static subtract(a: Point, b: Point): Point;
	/** Rounds towards zero. */
	static divide(point: Point, scalar: number): Point;
	static dotProduct(a: Point, b: Point): number;
	static magnitudeSquared(point: Point): number;
	static magnitude(point: Point): number;
	static distanceSquared(a: Point, b: Point): number;
	static min(a: Point, b: Point): Point;
	static max(a: Point, b: Point): Point;
	static copy(original: Rectangle): Rectangle;
	static copy(original: Point): Point;
	static set(target: Rectangle, source: Rectangle): void;
	static set(target: Point, source: Point): void;
	/** Swaps x with y, and a rectangle's width with its height. */
	static flipXY(target: Point | Rectangle): void;
	static getCoordinate(source: Point | Rectangle, width: boolean): number;
	static setCoordinate(target: Point | Rectangle, width: boolean, value: number): void;
	static getDimension(rectangle: Rectangle, width: boolean): number;
	static setDimension(rectangle: Rectangle, width: boolean, value: number): void;
	static getLocation(source: Point | Rectangle): Point;
	static setLocation(rectangle: Rectangle, location: Point): void;
	static getSize(rectangle: Rectangle): Point;
	static setSize(rectangle: Rectangle, size: Point): void;
	static createRectangle(position: Point, size: Point): Rectangle;
	static centerPoint({ x, y, width, height }: Rectangle): Point;
	static moveRectangle(rectangle: Rectangle, delta: Point): void;
	/** Moves `inner` into `outer`. Where it is too large, its right and bottom edges stay inside. */
	static moveInside(inner: Rectangle, outer: Rectangle): void;
	/** Makes a negative width or height positive, covering the same area. */
	static normalize(rectangle: Rectangle): void;
	/** What to add to a rectangle to move each of its sides outwards. */
	static createDiffRectangle(left: number, right: number, top: number, bottom: number): Rectangle;
	/** Moves each side outwards. The size never goes below zero. */
	static expand(rectangle: Rectangle, difference: Rectangle): void;
	static expand(rectangle: Rectangle, left: number, right: number, top: number, bottom: number): void;
	/** The slice of the given thickness along one side. A negative size gives the slice outside it. */
	static getExtrudedEdge(rectangle: Rectangle, size: number, side: number): Rectangle;
	/** True for the top and bottom sides. */
	static isHorizontal(side: number): boolean;
	static getSwtHorizontalOrVerticalConstant(horizontal: boolean): number;
	static getOppositeSide(side: number): number;
	static getDirectionVector(distance: number, side: number): Point;
	/** Negative when the point lies beyond that side. */
	static getDistanceFromEdge(rectangle: Rectangle, point: Point, side: number): number;
	/** The distance to the closest side: negative outside the rectangle. */
	static getDistanceFrom(rectangle: Rectangle, point: Point): number;
	static getClosestSide(rectangle: Rectangle, point: Point): number;
	/** The sides that the point lies beyond, combined with `|`; 0 inside the rectangle. */
	static getRelativePosition({ x, y, width, height }: Rectangle, point: Point): number;
	/** From a control's own coordinates to the display's. */
	static toDisplay(control: CoordinateSystem, rectangle: Rectangle): Rectangle;
	/** From the display's coordinates to a control's own. */
	static toControl(control: CoordinateSystem, rectangle: Rectangle): Rectangle;
}
export type FileKind = "file" | "folder" | "other";
export interface FolderEntry {
	name: string;
	/** For a symbolic link, what it points to. A link with a fault is `other`. */
	kind: FileKind;
	link: boolean;
	/** A link leads nowhere, or round in a circle. */
	fault?: "broken" | "loop";
}
export interface FileChange {
	path: string;
	kind: "created" | "changed" | "deleted";
}
export interface FileInfo {
	kind: FileKind;
	size: number;
	/** Milliseconds since 1970. */
	modified: number;
}
/**
 * An event whose listeners are plain functions. A listener that throws is logged and does not stop the
 * others; one that is added during an event gets only later ones.
 */
export declare class Emitter<Args extends unknown[] = [
]> {
	private readonly listeners;
	add(listener: (...args: Args) => unknown): Disposable;
	fire(...args: Args): void;
	/** Removes every listener. */
	clear(): void;
}
export type PreferenceValue = string | number | boolean;
export interface PreferenceContribution {
	id: string;
	label: string;
	default: PreferenceValue;
	description?: string;
	category?: string;
	choices?: {
		value: string;
		label: string;
	}[];
	minimum?: number;
	maximum?: number;
}
/** The JSON form of a memento. */
export interface MementoData {
	values?: Record<string, string | number | boolean>;
	children?: {
		type: string;
		data: MementoData;
	}[];
}
/** A small tree of values in which a part keeps its state. A value of another type reads as absent. */
export interface IMemento {
	getString(key: string): string | undefined;
	putString(key: string, value: string): void;
	getNumber(key: string): number | undefined;
	/** The number must be finite. */
	putNumber(key: string, value: number): void;
	getBoolean(key: string): boolean | undefined;
	putBoolean(key: string, value: boolean): void;
	createChild(type: string): IMemento;
	/** The first child of this type. */
	getChild(type: string): IMemento | undefined;
	getChildren(type: string): readonly IMemento[];
	toJSON(): MementoData;
}
export declare class Memento implements IMemento {
	#private;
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
/** The encodings that files are read and saved in, each with its name for people. */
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
export type Encoding = keyof typeof ENCODINGS;
export interface TextFormat {
	readonly encoding: Encoding;
	/** Only Unicode has one. */
	readonly byteOrderMark: boolean;
}
/**
 * Works on absolute paths of any platform. A name on Linux may hold bytes that are not UTF-8: in a
 * path, each is the lone surrogate U+DC00 plus its value.
 */
export declare const Paths: {
	isAbsolute(path: string): boolean;
	/** Joins the pieces, and resolves `.`, `..` and doubled separators. */
	join(path: string, ...more: string[]): string;
	basename(path: string): string;
	dirname(path: string): string;
	/** The names on the way from the root, the last one included. */
	segments(path: string): string[];
	/** Whether `path` is `folder` or lies under it. */
	contains(folder: string, path: string): boolean;
	/** The way from `folder` down to `path`, which is empty for the folder itself. A path outside it stays whole. */
	relative(folder: string | undefined, path: string): string;
	/** A path or a name from its bytes, such as a program prints. `toBytes` gives them back. */
	fromBytes(bytes: Uint8Array): string;
	toBytes(path: string): Uint8Array;
};
export interface MatchOptions {
	matchCase: boolean;
	wholeWord: boolean;
	regex: boolean;
}
export interface TextQuery extends MatchOptions {
	term: string;
	replacement?: string;
}
/** Offsets in UTF-16 code units. */
export interface TextMatch {
	from: number;
	to: number;
	/** What the query's replacement comes to here. Empty without one. */
	insert: string;
}
/**
 * What a query means in Find, in Search and in the terminal, for text whose lines end in `\n`.
 * A regular expression can backtrack for ever: match with a `PatternWorker` in the window, and in a worker thread in a backend.
 */
export declare class TextPattern {
	#private;
	/** The query as a plain JavaScript expression. */
	readonly regExp: RegExp;
	/** If not, a text has the same matches whether it is searched as a whole or some lines at a time. */
	readonly spansLines: boolean;
	/** Throws a SyntaxError, with a message for the user, if the term is no valid expression. */
	constructor(query: TextQuery);
	/**
	 * In order. An empty match does not count directly after another, nor after the line end that closes the text.
	 * @param onProgress is called again and again in a long text, unless the search is stuck
	 */
	matchesIn(text: string, onProgress?: () => void): Generator<TextMatch, void>;
}
/** Size flags, orientations, sides and image transforms, with SWT's values. */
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
/** A size with no bound. */
export declare const INFINITE = 2147483647;
export type Attributes = Record<string, string | number | boolean | undefined>;
/** Makes an element, from its attributes or its class. A child that is a string becomes text, never markup. */
export declare function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes | string, ...children: (Node | string | undefined)[]): HTMLElementTagNameMap[Tag];
/** The outcome of something, with the plugin that it concerns. */
export interface IStatus {
	severity: number;
	pluginId: string;
	message: string;
	cause?: unknown;
}
export declare const IStatus: Readonly<{
	readonly OK: 0;
	readonly INFO: 1;
	readonly WARNING: 2;
	readonly ERROR: 4;
	readonly CANCEL: 8;
}>;
/** An error with a status. One whose severity is CANCEL stops an operation without a message. */
export declare class CoreException extends Error {
	readonly status: IStatus;
	readonly name = "CoreException";
	constructor(status: IStatus);
}
export interface ILogEntry extends Readonly<IStatus> {
	/** Milliseconds since 1970. */
	readonly time: number;
	/** The stack traces of its causes, with the lines of plugins' source. */
	readonly detail: string;
}
export interface FoundMatches {
	/** Where each match starts, in order. Millions of objects would take too long to hand over. */
	starts: Uint32Array;
	ends: Uint32Array;
	/** What replaces each. Empty if the query has no `replacement`. */
	inserts: string[];
}
/**
 * Runs patterns off the window's thread, one call at a time, so that one that backtracks hangs nothing.
 * A call that makes no progress for three seconds rejects with a `TimeoutError`, whose message is for the user.
 */
export declare class PatternWorker implements Disposable {
	#private;
	/**
	 * All matches of a query, as `TextPattern` has them.
	 * @param text with `\n` for its line ends. Give a long one in pieces: the window stays alive between them.
	 */
	find(query: TextQuery, text: string | Iterable<string>, signal?: AbortSignal): Promise<FoundMatches>;
	/** For each line, the text and the groups of an expression's first match. */
	exec(regExp: RegExp, lines: readonly string[], signal?: AbortSignal): Promise<((string | undefined)[] | undefined)[]>;
	/** Calls that are not over reject with an `AbortError`. */
	dispose(): void;
}
/** A class that stands for an interface. A constructor asks for a dependency by its token. */
export type Token<T> = abstract new (...args: never[]) => T;
/** A class whose constructor is injected. */
export type Component<T = object> = new (...args: never[]) => T;
export interface IAdaptable {
	getAdapter<T>(token: Token<T>): T | undefined;
}
/** Gives the site's interfaces. */
export declare abstract class IContainer {
	/** @throws CoreException for a token that is not a registered type */
	abstract get<T>(token: Token<T>): T;
}
/** Makes a type's instances where a constructor is not enough. What it makes belongs to the site. */
export declare abstract class ComponentFactory<T> {
	abstract create(container: IContainer): T;
}
/** Overrides for one part. With a fallback, all that is not the child's own comes from there. */
export declare class ContainerContext {
	constructor(fallback?: IContainer);
	/** A value is only lent to the part. A factory makes one that the part's site owns. */
	set<T>(token: Token<T>, value: T | ComponentFactory<T>): this;
}
/** Lets one plugin give an interface to the objects of another. */
export declare abstract class IAdapterManager {
	/** `adapt` serves instances of `type`, and may decline. The newest registration is asked first. */
	abstract registerAdapter<S, T>(type: Token<S>, token: Token<T>, adapt: (source: S) => T | undefined): Disposable;
	/** The object itself if it implements `token`, else its own `getAdapter`'s answer, else a registered adapter. */
	abstract getAdapter<T>(source: unknown, token: Token<T>): T | undefined;
}
/**
 * An element with a lifetime. It fills its parent unless it is given bounds or styled otherwise.
 * Disposing it disposes its child composites and their parts.
 */
export declare class Composite {
	#private;
	readonly element: HTMLElement;
	constructor(parent: Composite);
	/** In the parent's coordinates. */
	setBounds(bounds: Rectangle): void;
	/** Called with the first size and each later one, but not while the composite is hidden. */
	onResize(listener: (size: Point) => void): Disposable;
	/** Called after the element has moved to another window, and so has another `ownerDocument`. */
	onWindowChange(listener: () => void): Disposable;
	/** Called after the children are disposed; at once, if that has happened already. */
	onDispose(listener: () => void): Disposable;
	/** From this composite's coordinates to the display's. */
	toDisplay(point: Point): Point;
	/** From the display's coordinates to this composite's. */
	toControl(point: Point): Point;
	isDisposed(): boolean;
	dispose(): void;
}
export interface InjectableOptions {
	/** One instance serves the whole workbench, and ends with its plugin. Without it, each part that asks for the class has its own. */
	singleton?: boolean;
}
/**
 * Makes the compiler record the constructor's parameter types, which are then the class's dependencies.
 * Other constructors can ask for the class in turn, with no entry in the manifest.
 */
export declare function injectable(options?: InjectableOptions): ClassDecorator;
/** Names a parameter's token, whatever its declared type. */
export declare function inject(token: Token<unknown>): ParameterDecorator;
/** The plugin that holds the part's implementation. */
export declare abstract class Bundle {
	abstract readonly id: string;
	abstract readonly version: string;
	/** The URL of a file in the plugin's folder. */
	abstract getEntry(path: string): string;
}
/** Logs under the part's plugin. */
export declare abstract class IErrorContext {
	abstract createStatus(severity: number, message: string, cause?: unknown): IStatus;
	abstract log(problem: IStatus | Error): void;
}
/** Ends with the part. */
export declare abstract class Lifetime {
	/** For `addEventListener`, `fetch` and the like. */
	abstract readonly signal: AbortSignal;
	/** Disposes `owned` when the part ends, newest first; at once, if it has ended. */
	abstract add<T extends Disposable>(owned: T): T;
}
/** A light recipe for something that must be allocated and freed, such as an image or a font. */
export declare abstract class DeviceResourceDescriptor<T = unknown> {
	#private;
	abstract createResource(): Promise<T>;
	/** Undoes one `createResource` of this descriptor or an equal one. */
	abstract destroyResource(resource: T): void;
	/** Descriptors with one key are equal, and share one resource. By default none is equal to another. */
	getKey(): string;
	equals(other: unknown): boolean;
}
/** Each channel runs from 0 to 255. */
export interface Color {
	readonly css: string;
	readonly red: number;
	readonly green: number;
	readonly blue: number;
	readonly alpha: number;
	isDisposed(): boolean;
}
export declare class ColorDescriptor extends DeviceResourceDescriptor<Color> {
	#private;
	private constructor();
	/** From a CSS colour, such as `teal` or `#0a7`. */
	static createFrom(css: string): ColorDescriptor;
	getKey(): string;
	createResource(): Promise<Color>;
	destroyResource(color: Color): void;
}
interface Image$1 extends Disposable {
	/** For an img element or CSS. It may stop working when the image is disposed. */
	readonly url: string;
	/** In CSS pixels, whatever the zoom that it was loaded for. */
	readonly width: number;
	readonly height: number;
	/** An SVG drawn in `currentColor`: an `Icon` shows it in the colour of the text around it. */
	readonly monochrome: boolean;
	isDisposed(): boolean;
}
/** Gives an image's pixels for a zoom in percent, or undefined if it has none for that zoom. */
export type ImageDataProvider = (zoom: number) => ImageData | undefined | Promise<ImageData | undefined>;
/** Knows how to make an image, and loads nothing until it is asked. A subclass implements `getImageData`. */
export declare abstract class ImageDescriptor extends DeviceResourceDescriptor<Image$1> {
	/** A small red square. */
	protected static get DEFAULT_IMAGE_DATA(): ImageData;
	/** A file in a plugin's folder. `name@2x.png` and `name@1.5x.png` beside it serve those zooms. */
	static createFromFile(bundle: Bundle, path: string): ImageDescriptor;
	static createFromURL(url: string | URL): ImageDescriptor;
	/** The supplier is asked when the image is first needed. If it has no URL, there is a red square or nothing. */
	static createFromURLSupplier(useMissingImage: boolean, supplier: () => string | URL | undefined): ImageDescriptor;
	static imageDescriptorFromURI(uri: string | URL): ImageDescriptor;
	static createFromImageDataProvider(provider: ImageDataProvider): ImageDescriptor;
	/** Valid only until the image is disposed. */
	static createFromImage(image: Image$1): ImageDescriptor;
	/** @param flags SWT.IMAGE_COPY, SWT.IMAGE_DISABLE or SWT.IMAGE_GRAY */
	static createWithFlags(original: ImageDescriptor, flags: number): ImageDescriptor;
	static getMissingImageDescriptor(): ImageDescriptor;
	/** zoom in percent. The DOM's ImageData, new at each call; undefined if there is none for that zoom. */
	abstract getImageData(zoom: number): Promise<ImageData | undefined>;
	imageDescriptorFromURI(uri: string | URL): ImageDescriptor;
	/** A new image, which the caller must dispose. */
	createImage(returnMissingImageOnError?: boolean): Promise<Image$1 | undefined>;
	/** The image that all equal descriptors share. Give it back with `destroyResource`; do not dispose it. */
	createResource(): Promise<Image$1>;
	destroyResource(resource: Image$1): void;
}
/** One image of a composite, in CSS pixels. Without a width or height it keeps its own. */
export interface ImageLayer {
	image: ImageDescriptor;
	x: number;
	y: number;
	width?: number;
	height?: number;
}
/** Draws images over each other, as for an overlay on an icon. Two with the same layers are equal. */
export declare abstract class CompositeImageDescriptor extends ImageDescriptor {
	protected abstract getSize(): Point;
	/** The lowest layer first. */
	protected abstract getLayers(): readonly ImageLayer[];
	getKey(): string;
	getImageData(zoom?: number): Promise<ImageData | undefined>;
}
export interface FontData {
	/** A CSS font family. With a `url`, it is what shows if that file cannot be loaded. */
	family: string;
	/** In CSS pixels. */
	size: number;
	weight?: number;
	italic?: boolean;
	/** A font file, such as `bundle.getEntry('fonts/lcd.woff2')`. */
	url?: string;
}
export interface Font {
	/** For the CSS property `font`. */
	readonly css: string;
	isDisposed(): boolean;
}
export declare class FontDescriptor extends DeviceResourceDescriptor<Font> {
	#private;
	private constructor();
	static createFrom(data: FontData): FontDescriptor;
	getKey(): string;
	createResource(): Promise<Font>;
	destroyResource(font: Font): void;
}
/**
 * Hands out resources that all parts share. Each `create` counts, and each `destroy` undoes one;
 * what a part has not destroyed when it ends is destroyed for it.
 */
export declare abstract class ResourceManager {
	abstract create<T>(descriptor: DeviceResourceDescriptor<T>): Promise<T>;
	abstract destroy(descriptor: DeviceResourceDescriptor): void;
	/** What cannot be loaded gives a small red square. */
	abstract createImage(descriptor: ImageDescriptor): Promise<Image$1>;
	abstract destroyImage(descriptor: ImageDescriptor): void;
	abstract createFont(descriptor: FontDescriptor): Promise<Font>;
	abstract destroyFont(descriptor: FontDescriptor): void;
	abstract createColor(descriptor: ColorDescriptor): Promise<Color>;
	abstract destroyColor(descriptor: ColorDescriptor): void;
}
/** A button in a tool bar, or an item in a menu. */
export interface IAction {
	id: string;
	label: string;
	image?: ImageDescriptor;
	/** A button's, in place of its label. */
	tooltip?: string;
	/** A menu draws a line between neighbours of different groups. */
	group?: string;
	/** What a menu shows as its key. In a part's context menu, an action with a command's id shows that command's. */
	key?: string;
	run(): unknown;
	isEnabled?(): boolean;
	/** Makes the action a toggle. */
	isChecked?(): boolean;
	/** A tool bar reads the action again after it runs any action, and when this event comes. */
	onDidChange?(listener: () => void): Disposable;
}
/** Shows a descriptor's shared image at 16 pixels. It takes no room while it has none. */
export declare class Icon implements Disposable {
	#private;
	readonly element: HTMLElement;
	constructor(descriptor?: ImageDescriptor);
	setImage(descriptor: ImageDescriptor | undefined): void;
	dispose(): void;
}
export interface InputQuestion {
	title: string;
	label: string;
	value?: string;
	/** The part of the value that is selected at first. Without it, all. */
	selection?: readonly [
		from: number,
		to: number
	];
	/** Hides what is typed, and takes it as it is: with its spaces, or empty. */
	secret?: boolean;
	/** Closes the dialog, as if the user had cancelled. */
	signal?: AbortSignal;
	/** Says what is wrong with the text, if anything. */
	validate?(text: string): string | undefined;
}
/** Shows a menu at a point in the anchor's window, or else below the anchor. */
export declare function showMenu(anchor: Element, actions: readonly IAction[], at?: Point): void;
/** A stretch of a label to mark, such as a match: from its first character to after its last. The kinds show a replacement. */
type Highlight$1 = readonly [
	from: number,
	to: number,
	kind?: "removed" | "added"
];
export interface QuickPickItem {
	label: string;
	highlights?: readonly Highlight$1[];
	/** Dimmed, after the label. */
	detail?: string;
	detailHighlights?: readonly Highlight$1[];
	/** At the row's far end, such as a key. */
	hint?: string;
	image?: ImageDescriptor;
}
/** Gives the items for what is typed, the best first. The signal says that the user has typed on. */
export type QuickPickSource<T> = (text: string, signal: AbortSignal) => readonly T[] | Promise<readonly T[]>;
export interface QuickPickOptions {
	placeholder?: string;
	/** The text to begin with. */
	text?: string;
	/** Shows when there are no items. */
	emptyText?: string;
	/** Puts it at the top of the anchor's window, and not below the anchor. */
	centered?: boolean;
	/** It was opened with Ctrl held: it starts on this item, Tab moves on, and letting go of Ctrl chooses. */
	cycleFrom?: number;
	/** The item to start on while nothing is typed. */
	startAt?: number;
}
/** Shows a list with a filter. Undefined means that the user chose nothing. */
export declare function showQuickPick<T extends QuickPickItem>(anchor: Element, title: string, items: readonly T[] | QuickPickSource<T>, { placeholder, text, emptyText, centered, cycleFrom, startAt, }?: QuickPickOptions): Promise<T | undefined>;
/** A resizable, modal dialog over its parent. A window's own shell is the root of all that it shows. */
export declare class Shell extends Composite {
	#private;
	constructor(parent: Shell);
	setText(title: string): void;
	/** For a dialog, in its window's coordinates. A window's own shell always fills the window. */
	setBounds({ x, y, width, height }: Rectangle): void;
	/** Shows the dialog. Settles when it closes. */
	open(): Promise<void>;
	/** Closes a dialog as the user would: unsaved parts in it ask first. `dispose` does not ask. */
	close(): Promise<boolean>;
}
/** What long work is told, and how it says how far it is. */
export interface IProgressMonitor {
	/** Aborted when the user cancels, or the part ends. */
	readonly signal: AbortSignal;
	/** @param fraction from 0 to 1. Without it, the bar only shows that work is going on. */
	report(message: string, fraction?: number): void;
}
export interface TreeContent<T> {
	/** The top level has no parent. A failure shows beside the parent. */
	getChildren(parent: T | undefined): readonly T[] | Promise<readonly T[]>;
	hasChildren(item: T): boolean;
	/** Unique in the tree, and the same after a refresh. */
	getKey(item: T): string;
}
export interface TreeDragging<T> {
	/** Makes rows draggable. It fills the transfer for the selected items. */
	onDragStart?(items: readonly T[], transfer: DataTransfer): void;
	/** What a drop on this item, or below the rows, would do. Undefined refuses it. */
	getDropEffect?(target: T | undefined, event: DragEvent): "copy" | "move" | undefined;
	onDrop?(target: T | undefined, event: DragEvent): unknown;
}
export type LabelTone = "added" | "changed" | "error" | "muted";
export interface TreeLabel {
	text: string;
	highlights?: readonly Highlight$1[];
	/** Dimmed, after the text. */
	detail?: string;
	image?: ImageDescriptor;
	/** A small image over the corner of the other. */
	overlay?: ImageDescriptor;
	/** Colours the text and the badge. */
	tone?: LabelTone;
	/** A letter or two at the far end. Assistive technology gets only the tooltip, so say it there too. */
	badge?: string;
	tooltip?: string;
	/** The text of each column after the first. */
	cells?: readonly string[];
}
export interface TreeColumn {
	label: string;
	/** In pixels. The columns that have none share the rest. */
	width?: number;
}
export interface LabelEdit {
	/** Names the field for assistive technology. */
	label: string;
	text: string;
	/** What is selected at first. Without it, all is. */
	selection?: readonly [
		from: number,
		to: number
	];
	/** Gives what is wrong with the text, if anything is. */
	validate?(text: string): string | undefined;
}
export interface TreeOptions<T> extends TreeContent<T>, TreeDragging<T> {
	/** Names the tree for assistive technology. */
	label: string;
	/** Shows when the top level is empty. */
	emptyText?: string;
	/** Makes it a table. The first column holds the tree. */
	columns?: readonly TreeColumn[];
	getLabel(item: T, expanded: boolean): TreeLabel;
	/** An item without children was chosen. `preview`: by a single click or Space, and not by a double click or Enter. */
	onOpen?(item: T, how: {
		preview: boolean;
	}): unknown;
	/** Buttons on a tree's row, which show under the pointer. Offer the same in a context menu, for the keyboard. */
	getActions?(item: T): readonly IAction[];
	/** Items with children open too, and only a click on their arrow expands them. */
	opensBranches?: boolean;
	/** Also after a refresh has brought other objects for the selected keys. */
	onSelectionChange?(selection: readonly T[]): void;
}
export interface TableColumn<T> extends TreeColumn {
	align?: "start" | "center" | "end";
	/** What a cell shows, and is copied, sorted and edited as. Without it, the text comes from `getLabel`. */
	getText?(item: T): string;
	/** Shows in place of the text. It is asked for whenever the cell scrolls into view. */
	getContent?(item: T): Node;
	/** Without it, numbers sort by value, and other texts by their letters and the numbers in them. */
	getSortKey?(item: T): string | number;
	/** False keeps the user from sorting by it. */
	sortable?: boolean;
	/** Lets its cells be edited in place. If it throws or rejects, the user sees why, and goes on editing. */
	setText?(item: T, text: string): unknown;
}
export interface TableOptions<T> extends Omit<TreeOptions<T>, "getChildren" | "hasChildren" | "getLabel" | "getActions"> {
	columns: readonly TableColumn<T>[];
	getItems(): readonly T[] | Promise<readonly T[]>;
	/** The first cell, with its image, and the texts of the others. Columns with `getText` do without it. */
	getLabel?(item: T, expanded: boolean): TreeLabel;
	/** What the user selects and copies: whole rows, which is the default, or a block of cells. */
	selects?: "rows" | "cells";
}
export interface TableSort {
	column: number;
	descending: boolean;
}
/** A lazy tree that keeps only the visible rows in the DOM, with selection by mouse and keyboard. */
export declare class TreeViewer<T> extends Composite {
	#private;
	constructor(parent: Composite, options: TreeOptions<T>);
	/** Asks again for the children of all that is expanded, or only at and under the item with this key. */
	refresh(key?: string): Promise<void>;
	/** Shows only the items that pass, and those with an expanded descendant that does. */
	setFilter(filter: ((item: T) => boolean) | undefined): void;
	/** Expands the way to an item, selects it and scrolls to it. `keys` lead to it from the top level. */
	reveal(keys: readonly string[]): Promise<boolean>;
	/** Keys of items that do not show are passed over. */
	setSelection(keys: readonly string[]): void;
	/** Asks again for the labels alone. */
	updateLabels(): void;
	/** Lets the user type over the label of a tree's row. Undefined if they cancel, or the row does not show. */
	editLabel(key: string, edit: LabelEdit): Promise<string | undefined>;
	getSelection(): T[];
	getExpandedKeys(): string[];
	setExpandedKeys(keys: readonly string[]): Promise<void>;
	setFocus(): void;
}
/**
 * A flat list with columns that resize and sort, a focused cell, editing in place and copying. Only the cells
 * that show are in the DOM. `refresh` asks for the items again.
 */
export declare class TableViewer<T> extends TreeViewer<T> {
	#private;
	constructor(parent: Composite, options: TableOptions<T>);
	/** A column that keeps its place and label keeps its width and its sorting. */
	setColumns(columns: readonly TableColumn<T>[]): void;
	getSort(): TableSort | undefined;
	/** Undefined shows the items in their own order. A long list is sorted between frames. */
	setSort(sort: TableSort | undefined): Promise<void>;
	getFocusedCell(): {
		item: T;
		column: number;
	} | undefined;
	/** What Copy gives: the selected cells with tabs between them. Undefined if there are none. */
	getSelectedText(): string | undefined;
	/** Hands over what is being typed in a cell, as before a save. False if the column refuses it. */
	commitEdit(): Promise<boolean>;
	/** The user's widths and sorting. */
	saveState(memento: IMemento): void;
	/** Passes over a column that has another place or label by now. */
	restoreState(memento: IMemento): void;
}
export interface FindQuery extends MatchOptions {
	term: string;
	replacement: string;
}
export interface FindResult {
	count: number;
	/** Of the match that is selected, from 1. */
	current?: number;
	/** The counting stopped at `count`. */
	hasMore?: boolean;
}
/** What a FindBar searches in. */
export interface FindTarget {
	/** The user has changed the query. */
	find(query: FindQuery): void;
	step(forward: boolean): void;
	close(): void;
	/** Without it, the bar has no row for replacing. */
	replace?(all: boolean): void;
}
/** The bar for finding in one part. Its owner places it, does the finding, and tells it the result. */
export declare class FindBar {
	#private;
	readonly element: HTMLElement;
	/** The field for the term. */
	readonly input: HTMLInputElement;
	constructor(target: FindTarget);
	getQuery(): FindQuery;
	setQuery(query: FindQuery): void;
	/** @param replaces shows the row for replacing, and goes there if there is a term */
	setFocus(replaces?: boolean): void;
	/**
	 * `invalid` is for a regular expression that is none. An error, as `TextPattern` and
	 * `PatternWorker` give it, also shows its message.
	 */
	showResult(result: FindResult | Error | "invalid" | "searching" | undefined): void;
}
/** A text field with the toggles for case, whole words and regular expressions in it. Alt with C, W or R turns them. */
export declare class SearchField {
	#private;
	readonly element: HTMLElement;
	readonly input: HTMLInputElement;
	/** @param toggled the user has changed an option */
	constructor(label: string, toggled: () => void);
	getOptions(): MatchOptions;
	setOptions(options: MatchOptions): void;
}
export interface OutlineItem {
	readonly label: string;
	/** Chooses the icon. */
	readonly kind: "heading" | "class" | "function" | "property" | "variable" | "type" | "rule" | "other";
	/** Where it begins, for `IRevealable`. Lines and columns count from 1. */
	readonly line: number;
	readonly column: number;
	/** Its last line. Without it, it reaches up to the next item. */
	readonly endLine?: number;
	readonly detail?: string;
	readonly children?: readonly OutlineItem[];
}
/** An editor offers it by having these methods, or through `getAdapter`. The Outline view shows it. */
export declare abstract class IOutlineSource {
	static readonly methods: readonly string[];
	abstract getOutline(signal: AbortSignal): readonly OutlineItem[] | Promise<readonly OutlineItem[]>;
	/** It may fire at every keystroke: the view waits for a pause. */
	abstract onDidChangeOutline(listener: () => void): Disposable;
}
export interface Property {
	readonly name: string;
	readonly value: string;
}
/** A selected object offers it by having the method, by `getAdapter`, or through `IAdapterManager`. */
export declare abstract class IPropertySource {
	static readonly methods: readonly string[];
	abstract getProperties(): readonly Property[] | Promise<readonly Property[]>;
}
/** What an editor edits. A view's site has an empty one. */
export declare abstract class IEditorInput {
	abstract getName(): string;
	abstract getToolTipText(): string;
	abstract exists(): Promise<boolean>;
	abstract equals(other: IEditorInput): boolean;
}
export declare class FileEditorInput extends IEditorInput {
	readonly path: string;
	constructor(path: string);
	getName(): string;
	getToolTipText(): string;
	exists(): Promise<boolean>;
	equals(other: IEditorInput): boolean;
}
/** A text that has no file yet. */
export declare class UntitledEditorInput extends IEditorInput {
	private readonly name;
	readonly folder?: string | undefined;
	readonly id: string;
	/**
	 * @param folder where Save first offers to put the file
	 * @param id tells it from every other, in this run and in later ones
	 */
	constructor(name: string, folder?: string | undefined, id?: string);
	getName(): string;
	getToolTipText(): string;
	exists(): Promise<boolean>;
	equals(other: IEditorInput): boolean;
}
/** The input of a page that shows a folder: `page.getInput()?.getAdapter(FolderInput)`. */
export declare class FolderInput implements IAdaptable {
	readonly path: string;
	constructor(path: string);
	getAdapter<T>(token: Token<T>): T | undefined;
}
/** A file or folder in a selection. Decorators get these from the Explorer. */
export declare class FileResource {
	readonly kind: FileKind;
	readonly path: string;
	constructor(path: string, kind: FileKind);
}
/** Replaces the text between two offsets. */
export interface TextEdit {
	from: number;
	to: number;
	insert: string;
}
export interface TextChange {
	/** Their offsets are all in the text as it was before the change. */
	edits: readonly TextEdit[];
	/** What was passed to `applyEdits`, so that an editor can tell its own changes. */
	origin: unknown;
	/** The file has been read again. */
	fromDisk: boolean;
	/** It is a step through the history. */
	history?: "undo" | "redo";
	/** For such a step, what the edit's `selections` said of the text as it now is. */
	selection?: readonly TextRange[];
}
export interface TextRange {
	anchor: number;
	head: number;
}
export interface EditOptions {
	/**
	 * Whether one Undo takes it back together with the edit before it, if that has the same origin.
	 * Left out, only single characters join, as they are typed or deleted in a row.
	 */
	join?: boolean;
	/** What Undo and Redo should select. */
	selections?: {
		before: readonly TextRange[];
		after: readonly TextRange[];
	};
}
export type LineEnd = "\n" | "\r\n" | "\r";
/**
 * One holder's handle on a text that all holders share. Line ends read as `\n`, and are saved as
 * the file had them. A byte that is no character reads as U+DC00 plus its value, and is saved as
 * that byte. A clean text follows its file, and a dirty one has a recovery copy.
 * Disposing the handle ends its listeners. If the last holder lets go of unsaved text that the user
 * has not chosen to drop, the text opens in an editor of its own.
 * The history is the text's own. An editor that holds a text needs no handlers for Undo, Redo, Save As and Revert.
 */
export interface ITextDocument extends Disposable {
	getInput(): IEditorInput;
	/** It joins the whole text anew. For one of many megabytes, prefer the next two. */
	getText(): string;
	getLength(): number;
	/** Without their ends, and as they are now: later edits do not change what it gives. */
	getLines(): Iterable<string>;
	/** The edits must not overlap. */
	applyEdits(edits: readonly TextEdit[], origin?: unknown, options?: EditOptions): void;
	/** It grows with every change of the text. */
	getVersion(): number;
	canUndo(): boolean;
	canRedo(): boolean;
	/** Takes back the last edit, whoever made it. The text changes at once, unless the edit was one across files. */
	undo(): Promise<void>;
	redo(): Promise<void>;
	/** Whether it has been changed since it was read or saved. The deletion of its file does not make it so. */
	isDirty(): boolean;
	/** What has happened to the file since it was read or saved. Only a dirty text stays `changed`. `absent`: it was not there to be read. */
	getDiskState(): "same" | "changed" | "deleted" | "absent";
	getFormat(): TextFormat;
	/** For the next save. The text is dirty while it is another than the file's. */
	setFormat(format: TextFormat): void;
	/** The one that most lines have, and that new lines get. */
	getLineEnd(): LineEnd;
	/** Gives it to all lines. The text becomes dirty. */
	setLineEnd(lineEnd: LineEnd): void;
	/** Asks for a name if there is no file yet, and what to do about a change made on disk. */
	save(): Promise<void>;
	saveAs(): Promise<void>;
	/** Reads the file again, in this encoding if one is given. It asks before it drops changes. */
	revert(encoding?: Encoding): Promise<void>;
	onDidChangeText(listener: (change: TextChange) => void): Disposable;
	/** After a save, or a change of the input, the format, the line end or the disk state. */
	onDidChangeState(listener: () => void): Disposable;
}
export interface WatchOptions {
	/** The folders to look into as well. On Linux, each folder in them takes one of the system's watches. */
	inside?: readonly (".git" | "node_modules")[];
}
/** Files. Paths are absolute. A failure has a message for the user, and the system's `code`. */
export declare abstract class IWorkspace {
	abstract readText(path: string): Promise<string>;
	/**
	 * Keeps the file's encoding and byte-order mark, and is as safe as the text editor's save:
	 * it asks before it overwrites a change that was made on disk since this part's `readText`.
	 */
	abstract writeText(path: string, text: string): Promise<void>;
	abstract readBytes(path: string): Promise<Uint8Array>;
	abstract writeBytes(path: string, bytes: Uint8Array): Promise<void>;
	/** Reads bytes as a file with them would be read. Line ends stay as they are. Fails with `BINARY` for what is no text. */
	abstract decode(bytes: Uint8Array, encoding?: Encoding): Promise<{
		text: string;
		format: TextFormat;
	}>;
	/** Gives the same bytes back for what `decode` gave. Fails with `UNENCODABLE` if the encoding lacks a character. */
	abstract encode(text: string, format: TextFormat): Promise<Uint8Array>;
	abstract list(folder: string): Promise<FolderEntry[]>;
	/** Undefined if there is no such file. */
	abstract stat(path: string): Promise<FileInfo | undefined>;
	/** For a FileEditorInput or an UntitledEditorInput. A file that does not exist yet is empty. */
	abstract openDocument(input: IEditorInput): Promise<ITextDocument>;
	/** These four make the folders on the way, and fail with `EEXIST` where something is there already. */
	abstract createFile(path: string): Promise<void>;
	abstract createFolder(path: string): Promise<void>;
	/** Open editors follow. */
	abstract move(from: string, to: string): Promise<void>;
	abstract copy(from: string, to: string): Promise<void>;
	/** Fails with `NO_TRASH` where the system has no trash for it. */
	abstract trash(path: string): Promise<void>;
	/**
	 * For undoing a deletion: gives the path of a copy, which `copy` can bring back during this run.
	 * Undefined for more than 50 MB or 2,000 entries, and for what cannot be read.
	 */
	abstract keepCopy(path: string): Promise<string | undefined>;
	/** For good, with all that it holds. */
	abstract delete(path: string): Promise<void>;
	/**
	 * Tells of changes at any depth under a folder, but not inside links, nor unasked inside a `.git` or `node_modules` under it.
	 * The folder itself is `changed` once the watching has begun, and whenever events may have been missed.
	 */
	abstract watchFolder(folder: string, listener: (changes: readonly FileChange[]) => void, options?: WatchOptions): Disposable;
	/** Tells when one file may have changed, come or gone, and so also once when the watching has begun. */
	abstract watchFile(path: string, listener: () => void): Disposable;
	/** Shows it in the system's file manager. */
	abstract showInSystem(path: string): Promise<void>;
	/** Where a dropped file is. Drops reach only elements inside one with `data-takes-files`. */
	abstract pathOf(file: File): string | undefined;
}
/** A text that is open somewhere. Having this does not keep it open. */
export type IOpenDocument = Pick<ITextDocument, "getInput" | "getText" | "getLength" | "getLines" | "getVersion" | "getLineEnd" | "isDirty" | "getDiskState" | "applyEdits">;
/**
 * Gives edits to make before the text is written. It has 1.5 seconds: then `signal` aborts, and the save goes
 * on without it. Its edits are dropped too if the text has changed meanwhile.
 */
export type SaveParticipant = (document: IOpenDocument, signal: AbortSignal) => readonly TextEdit[] | void | Promise<readonly TextEdit[] | void>;
export interface FileEdit {
	/** An absolute path, or the input of an open text. */
	file: string | IEditorInput;
	/** A function gets the file's present text. If it throws, no file changes. */
	edits: readonly TextEdit[] | ((text: string) => readonly TextEdit[]);
	/** Of the open text that the edits were made for. With any other, no file changes. */
	version?: number;
	/** Makes the file, with its folders, if it is neither there nor open. The edits then get an empty text, and Undo removes it. */
	create?: boolean;
}
/** The open texts of the whole workbench. One that gets another file closes under its old input, and opens under the new. */
export declare abstract class IDocuments {
	abstract getDocuments(): readonly IOpenDocument[];
	abstract onDidOpen(listener: (document: IOpenDocument) => void): Disposable;
	abstract onDidChange(listener: (document: IOpenDocument, change: TextChange) => void): Disposable;
	/** As `ITextDocument.onDidChangeState`. So it tells when the file has been deleted, or is back. */
	abstract onDidChangeState(listener: (document: IOpenDocument) => void): Disposable;
	abstract onDidSave(listener: (document: IOpenDocument) => void): Disposable;
	abstract onDidClose(listener: (document: IOpenDocument) => void): Disposable;
	abstract addSaveParticipant(participant: SaveParticipant): Disposable;
	/**
	 * Changes all of the files, or rejects and changes none, also in a crash. Open texts become dirty, and other files are written.
	 * Undo, in the asker or in any of the files, takes all of it back.
	 * @param label names the edit in questions and errors, such as "Rename"
	 */
	abstract applyEdits(label: string, files: readonly FileEdit[]): Promise<void>;
}
/** One entry of an extension point. It stays the same object until its plugin is reloaded or goes. */
export interface IExtension<Data = Record<string, unknown>> {
	readonly pluginId: string;
	readonly data: Readonly<Data>;
	/**
	 * Loads that plugin and makes, by injection, the export that `data[key]` names. It ends with the
	 * asker, with that plugin, or when `signal` aborts.
	 * @param key 'class' if left out
	 */
	create<T>(key?: string, signal?: AbortSignal): Promise<T>;
	/** The URL of a file in that plugin's folder. When a file that an entry names changes, its plugin reloads. */
	getEntry(path: string): string;
	/** Shows an error in Problems, at the entry or one of its keys, until that plugin is reloaded. */
	reportProblem(message: string, key?: string): void;
	/** Whether that plugin's code is in the error's stack trace. */
	isSourceOf(error: unknown): boolean;
}
export interface IExtensionPoint {
	readonly id: string;
	readonly name: string;
	readonly description?: string;
	/** `mullion` for the workbench's own, such as `mullion.views`. */
	readonly pluginId: string;
}
export declare abstract class IExtensionRegistry {
	/** In the order of their plugins' ids, then of the manifest. None for a point that no plugin declares. */
	abstract getExtensions<Data = Record<string, unknown>>(pointId: string): readonly IExtension<Data>[];
	abstract getPoints(): readonly IExtensionPoint[];
	/** The point's entries are others. What was made from those that have gone has ended by then. */
	abstract onDidChange(pointId: string, listener: () => void): Disposable;
}
/**
 * The asking plugin's own JSON values, up to 8 MB in each scope. `folder` is that of the asker's page, and
 * pages without one share theirs. A singleton has only `user`, the default.
 */
export declare abstract class IStorage {
	/** Gives a copy. */
	abstract get<T>(key: string, scope?: "user" | "folder"): Promise<T | undefined>;
	/** Settles when it is on disk. Undefined removes the key. */
	abstract set(key: string, value: unknown, scope?: "user" | "folder"): Promise<void>;
}
/** The asking plugin's passwords and tokens. Without a keyring in the system, it rejects with the code `NO_KEYRING`. */
export declare abstract class ISecrets {
	abstract get(key: string): Promise<string | undefined>;
	/** Undefined removes the key. */
	abstract set(key: string, secret: string | undefined): Promise<void>;
}
/** Whether the programs that a folder's own files name may run. Trust covers all under a folder. */
export declare abstract class IFolderTrust {
	abstract isTrusted(folder: string): boolean;
	/**
	 * Asks, unless it is trusted already. False if the user declines, or the asker ends first.
	 * @param reason what would run, in a sentence
	 * @param within the element to ask in, in place of a notification. It has no button that declines.
	 */
	abstract request(folder: string, reason: string, within?: HTMLElement): Promise<boolean>;
	abstract onDidChange(listener: () => void): Disposable;
}
/** Messages in the corner of the part's window, which do not take the focus. */
export declare abstract class INotifications {
	/**
	 * Information goes away after a while. A warning, an error or a message with actions stays until dismissed.
	 * @param severity IStatus.INFO, IStatus.WARNING or IStatus.ERROR
	 * @param onDismiss called if the user closes it without choosing an action
	 */
	abstract show(severity: number, message: string, actions?: readonly IAction[], onDismiss?: () => void): Disposable;
}
/** Runs what the user has asked for outside a command or an action, and shows its failure, but not a cancellation. */
export declare function showingFailure(notifications: INotifications, work: () => unknown): Promise<void>;
export declare abstract class IProgressService {
	/** Work that takes over 300 ms shows in the status line, with a button that cancels it. */
	abstract run<T>(label: string, work: (monitor: IProgressMonitor) => Promise<T>): Promise<T>;
}
/** All that has been logged in this run, up to the last thousand entries. */
export declare abstract class ILog {
	/** The oldest first. */
	abstract getEntries(): readonly ILogEntry[];
	/** The log file keeps them. */
	abstract clear(): void;
	abstract getFile(): string;
	abstract onDidChange(listener: () => void): Disposable;
}
export interface IPluginDescriptor {
	readonly id: string;
	readonly name: string;
	readonly version: string;
	readonly description?: string;
	readonly folder: string;
	readonly bundled: boolean;
	/** It lies in the user's plugins folder, and so can be uninstalled. */
	readonly removable: boolean;
	/** `installed`: its code has not been needed yet. `disabled`: it, or one that it requires, is turned off. */
	readonly state: "installed" | "loaded" | "failed" | "disabled";
	/** Why it failed, or why it is off. */
	readonly reason?: string;
	/** Milliseconds, compiling included. */
	readonly loadTime?: number;
	/** `kind` is the manifest's key for a point of the workbench's, such as `views`, and else the point's id. */
	readonly contributions: readonly {
		kind: string;
		point: string;
		id: string;
		label: string;
	}[];
}
export interface ITypeDescriptor {
	readonly name: string;
	readonly pluginId: string;
	readonly initializer: "site" | "part";
	readonly singleton: boolean;
}
export declare abstract class IPluginRegistry {
	abstract getPlugins(): readonly IPluginDescriptor[];
	/** Every site and part interface: the workbench's, and those of all enabled plugins, loaded or not. */
	abstract getTypes(): readonly ITypeDescriptor[];
	/** Holds at once, and in later runs. The plugin's tabs keep their place and state while it is off. */
	abstract setEnabled(pluginId: string, enabled: boolean): Promise<void>;
	/** Makes its parts again from its present code, and those of the plugins that require it. */
	abstract reload(pluginId: string): Promise<void>;
	/**
	 * Shows the user what it would bring, and installs that if they agree. It completes or changes nothing.
	 * @param spec the absolute path of a `.tgz` or a folder, or the name of an npm package
	 */
	abstract install(spec: string): Promise<boolean>;
	/** Asks the user first. */
	abstract uninstall(pluginId: string): Promise<boolean>;
	abstract onDidChange(listener: () => void): Disposable;
}
/** The app that the plugin runs in: Mullion, or a product that is made with it. */
export declare abstract class IProduct {
	abstract readonly id: string;
	abstract readonly name: string;
	abstract readonly version: string;
	/** Of a PNG that is 256 pixels square. */
	abstract readonly iconUrl: string;
}
export interface IContributionManager {
	add(action: IAction): Disposable;
}
/** Its message and its buttons show while the part is active. */
export interface IStatusLineManager extends IContributionManager {
	setMessage(text: string): void;
}
/** The part's tool bar and menu, the status line, and the Edit menu. What is added ends with the part. */
export declare abstract class IActionBars {
	abstract getToolBarManager(): IContributionManager;
	abstract getMenuManager(): IContributionManager;
	abstract getStatusLineManager(): IStatusLineManager;
	/** 'undo', 'redo', 'cut', 'copy', 'paste', 'delete', 'selectAll', 'find', 'replace', 'goToLine', 'revert' or 'saveAs'. */
	abstract setGlobalActionHandler(id: string, handler: () => unknown): Disposable;
	/** The newest handler that the part has set for this id. */
	abstract getGlobalActionHandler(id: string): (() => unknown) | undefined;
}
export declare abstract class IContextMenus {
	/** `fill` is called each time that the user asks for the element's context menu, which waits for its promise. */
	abstract register(element: HTMLElement, fill: (menu: IContributionManager) => unknown): Disposable;
}
/** A command, or one item of a command that is a submenu. */
export interface ICommandDescriptor {
	readonly id: string;
	readonly argument?: string;
	readonly label: string;
	/** The menus that lead to it, such as `Window` and `Show View`. */
	readonly menu: readonly string[];
	/** Other words that people may know it by. */
	readonly keywords?: readonly string[];
	/** As the user would write it. */
	readonly key?: string;
}
export declare abstract class ICommandService {
	/** Those that can run now, in the part's window. */
	abstract getCommands(): readonly ICommandDescriptor[];
	/** Runs a command of the workbench or of a plugin, as its menu item would. `argument` picks a submenu's item. */
	abstract execute(commandId: string, argument?: string): Promise<void>;
}
/** A command that can have a key. */
export interface IKeyBinding {
	readonly commandId: string;
	readonly label: string;
	readonly menu: readonly string[];
	/** As the user would write it. */
	readonly key?: string;
	/** The id of the preference that holds the user's own key. Empty text there means none. */
	readonly preference: string;
	/** The labels of the other commands that have this key. */
	readonly clashes: readonly string[];
}
export declare abstract class IKeyBindings {
	/** One for each command that is no submenu, enabled or not. */
	abstract getBindings(): readonly IKeyBinding[];
	/** What to store for a key that the user presses to choose it. Undefined if it cannot be a command's. */
	abstract keyOfPress(event: KeyboardEvent): string | undefined;
	/** A key is another, or commands have come or gone. */
	abstract onDidChange(listener: () => void): Disposable;
}
/** Items in the status line while the asker's page shows, whichever part is active. A singleton's show in every window. */
export declare abstract class IStatusBar {
	/** It shows its image and its label, and is read again at its `onDidChange`. */
	abstract add(item: IAction): Disposable;
}
export interface ViewBadge {
	count: number;
	/** Says what is counted, such as "2 errors". */
	label: string;
}
/** Numbers on the icons in the bar of views: in the asker's page, or a singleton's in all, until the asker ends. */
export declare abstract class IViewBadges {
	/** Undefined, or a count of 0, removes it. */
	abstract set(viewId: string, badge: ViewBadge | undefined): void;
}
/** Fills the manifests' `submenus`, for the asker's page. A singleton's items show in every page. */
export declare abstract class ISubmenus {
	/** The item's id is the `argument` that runs it. It is read again at its `onDidChange`. */
	abstract add(submenuId: string, item: IAction): Disposable;
}
/**
 * For `"enabledWhen": { "context": { "acme.connected": true } }`. A key holds in the asker's page, or a singleton's
 * in all, until it is set again or the asker ends. One that is not set counts as false.
 */
export declare abstract class IContextKeys {
	abstract set(key: string, value: string | number | boolean | undefined): void;
}
export interface IOperation {
	label: string;
	/** The next waits for a promise. After a failure, the operation stays where it was. */
	undo(): unknown;
	redo(): unknown;
}
/** The part's history, behind Edit > Undo and Redo. That of a command or a startup class serves its whole page. */
export declare abstract class IOperationHistory {
	/** Takes an operation that has just been done. The last 200 are kept. */
	abstract add(operation: IOperation): void;
}
/** The second parameter of a backend's function. */
export interface BackendCall<Event = never> {
	/** Aborted when the caller cancels, or its part ends. */
	readonly signal: AbortSignal;
	/** Sends the caller an event, before the result. */
	emit(event: Event): void;
	/**
	 * A path to the folder that Node can use as a program's `cwd`, for as long as the call lasts. It is
	 * the folder's own, unless that holds bytes which are not UTF-8 (see `Paths`).
	 */
	aliasOf(folder: string): string;
	/**
	 * Ends this process and its descendants when the call ends or is cancelled, or the backend ends in any way.
	 * Dispose it as soon as the process has ended, since its id may then be given to another.
	 */
	adopt(pid: number): Disposable;
	/**
	 * The environment to run the user's programs in: what their login shell has, without Electron's variables.
	 * The app's first call waits for that shell. `process.env` has only what the app was started with.
	 * @param project also activates the Python virtual environment of this folder, or of the nearest above it as far as `upTo`. That
	 *   puts the folder's own programs on the PATH, so run them only with its trust. Poetry and Pipenv are asked only in a call with `trustedFolder`.
	 */
	getEnvironment(project?: {
		folder: string;
		upTo?: string;
	}): Promise<Record<string, string>>;
	/**
	 * Looks for one of the user's programs on the PATH of `getEnvironment`, which it gives as `env`. Undefined if it is not installed.
	 * @param path a PATH to look in instead. The login shell is then not waited for, and `env` is the app's own, with that PATH.
	 */
	findProgram(command: string, path?: string): Promise<{
		file: string;
		env: Record<string, string>;
	} | undefined>;
}
/**
 * The second parameter of a backend's function that holds a stream. The stream ends when the function does,
 * so it waits for its last write.
 */
export interface BackendStream<In = unknown, Out = unknown> extends Omit<BackendCall, "emit"> {
	readonly readable: ReadableStream<In>;
	readonly writable: WritableStream<Out>;
}
/** The window's end. A write waits while its reader is 128 KB behind. Chunks are copied, and may be bytes. */
export interface RemoteStream<In, Out, Result> {
	/** After the last chunk it closes, or fails as the function did. */
	readonly readable: ReadableStream<Out>;
	readonly writable: WritableStream<In>;
	readonly result: Promise<Result>;
}
export type RemoteStreams<Api> = {
	[Name in keyof Api]: Api[Name] extends (input: infer Input, stream: BackendStream<infer In, infer Out>) => infer Result ? (input: Input, options?: Omit<BackendCallOptions<never>, "onEvent">) => RemoteStream<In, Out, Awaited<Result>> : never;
};
export interface BackendCallOptions<Event> {
	signal?: AbortSignal;
	/**
	 * For a call that runs what this folder's files name. Unless the folder is trusted, it rejects with the
	 * code `UNTRUSTED`. When the trust is withdrawn it does so too, and the programs that it started end.
	 */
	trustedFolder?: string;
	onEvent?(event: Event): void;
}
/** A backend's functions as the renderer calls them. Inputs, events and results are copied. */
export type Remote<Api> = {
	[Name in keyof Api]: Api[Name] extends (input: infer Input, call: BackendCall<infer Event>) => infer Result ? (input: Input, options?: BackendCallOptions<Event>) => Promise<Awaited<Result>> : never;
};
/** The plugin's backend: a Node module in a process of its own, which starts with the first call. */
export declare abstract class IBackend {
	/**
	 * For types, `connect<typeof import('./backend')>()`. A cancelled call rejects with a CANCEL status,
	 * and one that throws with the error's message and `code`.
	 */
	abstract connect<Api>(): Remote<Api>;
	/** The same functions, called with a two-way stream. */
	abstract connectStreams<Api>(): RemoteStreams<Api>;
}
/** A note on a place in a file, such as an error. Lines and columns count from 1. */
export interface IMarker {
	readonly path: string;
	readonly message: string;
	/** IStatus.ERROR, IStatus.WARNING or IStatus.INFO. */
	readonly severity: number;
	/** Says which help and quick fixes apply. */
	readonly type: string;
	readonly line?: number;
	readonly column?: number;
	/** Just after its last character. Without an end, the editor underlines the word at its place. */
	readonly endLine?: number;
	readonly endColumn?: number;
	/** The tool that found it, and that tool's name or number for it. */
	readonly source?: string;
	readonly code?: string | number;
}
/** The markers of the whole workbench. They are not stored. */
export declare abstract class IMarkers {
	/** Replaces the file's markers of this type. They end with the part or the singleton that has set them. */
	abstract setMarkers(type: string, path: string, markers: readonly Omit<IMarker, "type" | "path">[]): void;
	/** Those of one file or of everything under a folder; without a path, all. */
	abstract getMarkers(path?: string): readonly IMarker[];
	abstract onDidChange(listener: () => void): Disposable;
}
/** What a class under `markerHelp` in a manifest implements. */
export interface IMarkerResolutionGenerator {
	getResolutions(marker: IMarker): readonly IAction[] | Promise<readonly IAction[]>;
}
export declare abstract class IMarkerHelpRegistry {
	abstract getHelp(marker: IMarker): string | undefined;
	/** Whether any plugin offers quick fixes for this type of marker. It loads none. */
	abstract hasResolutions(marker: IMarker): boolean;
	abstract getResolutions(marker: IMarker): Promise<readonly IAction[]>;
}
export declare abstract class IFocusable {
	static readonly methods: readonly string[];
	abstract setFocus(): void;
}
export declare abstract class IPersistable {
	static readonly methods: readonly string[];
	abstract saveState(memento: IMemento): void;
}
/** A rejection means that the save failed: the part stays open and dirty. */
export declare abstract class ISaveable {
	static readonly methods: readonly string[];
	abstract doSave(): void | Promise<void>;
}
/** Lines and columns count from 1. */
export interface TextPosition {
	readonly line: number;
	readonly column: number;
}
/** An editor that can show a place in its input. It must not take the focus for that. */
export declare abstract class IRevealable {
	static readonly methods: readonly string[];
	/** With an `end`, it selects the text up to there. */
	abstract revealPosition(line: number, column: number, end?: TextPosition): void;
}
/** An editor with a cursor. Back and Forward return to its places, through `IRevealable`. */
export declare abstract class IPositionSource {
	static readonly methods: readonly string[];
	abstract getPosition(): TextPosition | undefined;
	abstract onDidChangePosition(listener: () => void): Disposable;
}
/** A part that may ask the user before its tab closes. It is not asked when its page or window closes. */
export declare abstract class ICloseGuard {
	static readonly methods: readonly string[];
	abstract mayClose(): boolean | Promise<boolean>;
}
/** An import or export wizard: a part in a dialog with a Finish button. */
export declare abstract class IWizard {
	static readonly methods: readonly string[];
	/** False keeps the dialog open. So does a rejection, whose message the dialog shows. */
	abstract performFinish(): boolean | Promise<boolean>;
}
/** Says what sizes the part's Composite can take. */
export declare abstract class ISizeProvider {
	static readonly methods: readonly string[];
	/** SWT.MIN, SWT.MAX, SWT.WRAP and SWT.FILL, combined with `|`, for the width or the height. */
	abstract getSizeFlags(width: boolean): number;
	/**
	 * The size closest to `preferredResult` that the part accepts. With `availableParallel` INFINITE,
	 * a `preferredResult` of 0 asks for the minimum, and one of INFINITE for the maximum.
	 */
	abstract computePreferredSize(width: boolean, availableParallel: number, availablePerpendicular: number, preferredResult: number): number;
}
/** A simpler ISizeProvider. resultIsWidth true: a width, for the given height, which may be INFINITE. */
export declare abstract class ISizeConstraints {
	static readonly methods: readonly string[];
	abstract computeMinSize(constrainedDimension: number, resultIsWidth: boolean): number;
	abstract computeMaxSize(constrainedDimension: number, resultIsWidth: boolean): number;
}
/** A part as a presentation sees it, whether or not it has an instance yet. */
export interface IPresentablePart {
	getName(): string;
	/** What tells the part apart from another of the same name, such as its folder; else empty. */
	getQualifier(): string;
	getTitleImage(): ImageDescriptor | undefined;
	getTitleToolTip(): string;
	getContentDescription(): string;
	isDirty(): boolean;
	/** Its tab gives way to the next preview. */
	isPreview?(): boolean;
	isPinned?(): boolean;
	/** It shows the text of a file that has been deleted. */
	isDeleted?(): boolean;
	getToolBarActions(): readonly IAction[];
	getMenuActions(): readonly IAction[];
	/** Safe to call at will: it keeps the part's answers, and never throws. */
	getSizeProvider(): ISizeProvider;
	/** For `getTabList` and ARIA. Do not move it. */
	getElement(): HTMLElement;
	/** In the same coordinates as the presentation's own bounds. The part takes no more than it accepts. */
	setBounds(bounds: Rectangle): void;
	setVisible(visible: boolean): void;
	/** Called with PROP_DIRTY, or with PROP_TITLE for any other change. Adding one twice has no effect. */
	addPropertyListener(listener: (part: IPresentablePart, propertyId: number) => void): Disposable;
}
/** Takes a presentation's requests. The workbench may refuse one, and calls back if it agrees. */
export interface IStackPresentationSite {
	/** The parent for the presentation's control. */
	getParent(): Composite;
	getSelectedPart(): IPresentablePart | undefined;
	selectPart(part: IPresentablePart): void;
	close(parts: readonly IPresentablePart[]): void;
	isCloseable(part: IPresentablePart): boolean;
	getState(): number;
	setState(state: number): void;
	supportsState(state: number): boolean;
	/** Call it on `pointerdown`. The drag begins once the pointer moves. Without a part, the whole stack moves. */
	dragStart(event: PointerEvent, part?: IPresentablePart): void;
	/** Close, split, move, detach and the like, for a part of this stack. */
	getSystemActions(part: IPresentablePart): readonly IAction[];
	/** Says that the presentation's trim or minimum has changed. */
	flushLayout(): void;
}
export declare const IStackPresentationSite: Readonly<{
	readonly STATE_MINIMIZED: 0;
	readonly STATE_MAXIMIZED: 1;
	readonly STATE_RESTORED: 2;
}>;
/** Turns parts into ids that last from one run to the next, and back. Do not keep it. */
export interface IPresentationSerializer {
	getId(part: IPresentablePart): string;
	getPart(id: string): IPresentablePart | undefined;
}
export interface StackDropResult {
	/** What the drop's preview shows, in display coordinates. */
	snapRectangle: Rectangle;
	/** Comes back in `addPart` or `movePart`. */
	cookie: unknown;
	/** The part that the dropped ones come before in the stack's order. Without it, they come last. */
	before?: IPresentablePart;
}
/** Draws the trim around a stack of parts. It only asks its site, and changes when it is called back. */
export declare abstract class StackPresentation implements ISizeProvider {
	#private;
	static readonly AS_INACTIVE = 0;
	static readonly AS_ACTIVE_FOCUS = 1;
	/** No part here has the focus, but the selected one is the page's active editor. */
	static readonly AS_ACTIVE_NOFOCUS = 2;
	constructor(site: IStackPresentationSite);
	protected getSite(): IStackPresentationSite;
	abstract getControl(): Composite;
	abstract setBounds(bounds: Rectangle): void;
	/** Has no effect for a part that is there already. */
	abstract addPart(part: IPresentablePart, cookie?: unknown): void;
	abstract removePart(part: IPresentablePart): void;
	/** Brings the part to the front. It must not move the focus. */
	abstract selectPart(part: IPresentablePart): void;
	abstract setActive(state: number): void;
	abstract setState(state: number): void;
	abstract setVisible(visible: boolean): void;
	/** `location` is in display coordinates. Undefined leaves the place to the workbench, for splitting. */
	abstract dragOver(control: Element, location: Point): StackDropResult | undefined;
	/** The elements that the Tab key goes through, in order. */
	abstract getTabList(part: IPresentablePart): readonly HTMLElement[];
	abstract showSystemMenu(): void;
	abstract showPaneMenu(): void;
	/** The last call that a presentation gets. */
	abstract dispose(): void;
	/** After a drop within this stack. */
	movePart(part: IPresentablePart, cookie: unknown): void;
	showPartList(): void;
	saveState(_serializer: IPresentationSerializer, _memento: IMemento): void;
	restoreState(_serializer: IPresentationSerializer, _memento: IMemento): void;
	/** The smallest that the whole stack may be. */
	computeMinimumSize(): Point;
	/** The width and height that the presentation takes beside the selected part. */
	computeTrim(): Point;
	/** By default, the selected part's flags, and a minimum. */
	getSizeFlags(width: boolean): number;
	/** By default, the selected part's answer plus the trim, and no less than the minimum size. */
	computePreferredSize(width: boolean, availableParallel: number, availablePerpendicular: number, preferredResult: number): number;
}
/** Sets what the part's tab shows. */
export declare abstract class INameable {
	abstract setName(name: string): void;
	abstract setImage(image: ImageDescriptor): void;
	abstract setTooltip(text: string): void;
	/** A line above the part's content. Empty text removes it. */
	abstract setContentDescription(text: string): void;
}
/** Tells apart the instances of a view that allows several. */
export declare abstract class ISecondaryId {
	abstract getSecondaryId(): string | undefined;
}
/** Call setDirty(true) on every change: a change during a save then keeps the part dirty. */
export declare abstract class IDirtyHandler {
	abstract setDirty(dirty: boolean): void;
}
/** Dialogs in the window that the part is in. */
export declare abstract class IMessageDialogs {
	/** @param severity IStatus.INFO, IStatus.WARNING or IStatus.ERROR */
	abstract open(severity: number, message: string): Promise<void>;
	/** `label` stands in place of OK. For a `dangerous` action, Cancel is the default. */
	abstract confirm(question: string, options?: {
		label?: string;
		dangerous?: boolean;
	}): Promise<boolean>;
}
/** Asks for a line of text, in the window that the part is in. Undefined means cancelled. */
export declare abstract class IInputDialogs {
	abstract open(question: InputQuestion): Promise<string | undefined>;
}
/** The system's file pickers. They give absolute paths, and nothing when the user cancels. */
export declare abstract class IFileDialogs {
	abstract openFiles(title: string, defaultPath?: string): Promise<string[]>;
	abstract openFolder(title: string, defaultPath?: string): Promise<string | undefined>;
	abstract saveFile(title: string, defaultPath?: string): Promise<string | undefined>;
}
/** A child's view of its Multiplexer. A part outside one is always active, and shares with itself. */
export declare abstract class IMultiplexer {
	abstract isActive(): boolean;
	abstract onActiveChanged(listener: (active: boolean) => void): Disposable;
	/** The parent's instance of a site interface. */
	abstract getShared<T>(token: Token<T>): T;
}
export declare abstract class ISavedState {
	/** What the part's `saveState` wrote, if it is being restored. */
	abstract getState(): IMemento | undefined;
}
/** A part, as its creator sees it. Dispose its control to end it. */
export interface ISite extends IAdaptable {
	getControl(): Composite;
}
/** Creates registered views and editors anywhere. None outlives the factory's page. */
export declare abstract class IPartFactory {
	abstract createView(viewId: string, parent: Composite, context?: ContainerContext, savedState?: IMemento): Promise<ISite>;
	abstract createEditor(editorId: string, parent: Composite, context: ContainerContext | undefined, input: IEditorInput, savedState?: IMemento): Promise<ISite>;
}
/** What the manifest says about the part. */
export declare abstract class IPartDescriptor {
	abstract getId(): string;
	abstract getLabel(): string;
	abstract getImage(): ImageDescriptor | undefined;
}
export type ISelection = readonly unknown[];
/** Gives the part's selection to the page's selection service. */
export declare abstract class ISelectionHandler {
	abstract setSelection(selection: ISelection): void;
}
export declare abstract class ILayoutHandler {
	/** Says that the part's size flags or sizes have changed. */
	abstract flushLayout(): void;
}
export declare abstract class IEditorRegistry {
	abstract findEditor(editorId: string): IPartDescriptor | undefined;
	/** The editors for a file's name or path, the best first. The text editor takes any file. */
	abstract getEditors(file: string): readonly IPartDescriptor[];
	abstract getDefaultEditor(file: string): IPartDescriptor | undefined;
	/** Remembers the choice for a path, a file name or a pattern such as `*.md`. Undefined forgets it. */
	abstract setDefaultEditor(file: string, editorId: string | undefined): void;
}
export interface IPerspectiveDescriptor {
	getId(): string;
	getLabel(): string;
}
export declare abstract class IPerspectiveRegistry {
	abstract getPerspectives(): readonly IPerspectiveDescriptor[];
	abstract findPerspectiveWithId(id: string): IPerspectiveDescriptor | undefined;
	abstract findPerspectiveWithLabel(label: string): IPerspectiveDescriptor | undefined;
	/** The id of the one that a new page starts in. */
	abstract getDefaultPerspective(): string;
	abstract setDefaultPerspective(id: string): Promise<void>;
	/** A new perspective of the user's, which starts as a copy. */
	abstract clonePerspective(id: string, label: string, original: IPerspectiveDescriptor): IPerspectiveDescriptor;
	/** Whether the user has made it, or has saved over a plugin's. */
	abstract isSaved(perspective: IPerspectiveDescriptor): boolean;
	/** Removes what the user saved. A plugin's perspective goes back to its manifest. */
	abstract deletePerspective(perspective: IPerspectiveDescriptor): Promise<void>;
	/** The text of a file for `importPerspectives`. */
	abstract exportPerspectives(perspectives: readonly IPerspectiveDescriptor[]): string;
	/** Replaces saved perspectives of the same id. Text that is not valid is refused whole. */
	abstract importPerspectives(text: string): Promise<readonly IPerspectiveDescriptor[]>;
	abstract onDidChange(listener: () => void): Disposable;
}
/** A stored value that does not suit its declaration reads as the default. */
export declare abstract class IPreferenceStore {
	abstract getString(id: string): string;
	abstract getNumber(id: string): number;
	abstract getBoolean(id: string): boolean;
	abstract isDefault(id: string): boolean;
	/** Holds at once, and settles when it is stored. Rejects a value that does not suit the declaration. */
	abstract setValue(id: string, value: PreferenceValue): Promise<void>;
	abstract setToDefault(id: string): Promise<void>;
	/** All that the user has set, keys included. */
	abstract getChangedValues(): Readonly<Record<string, PreferenceValue>>;
	abstract onDidChange(listener: (id: string) => void): Disposable;
}
export interface IPreferenceCategory {
	readonly label: string;
	readonly preferences: readonly Readonly<PreferenceContribution>[];
}
/** What the manifests declare, as the Preferences dialog shows it. */
export declare abstract class PreferenceManager {
	abstract getCategories(): readonly IPreferenceCategory[];
	abstract find(id: string): Readonly<PreferenceContribution> | undefined;
}
export type SharedImageName = "file" | "folder" | "folderOpen" | "info" | "warning" | "error" | "warningOverlay" | "errorOverlay" | "refresh" | "collapseAll" | "filter";
export declare abstract class ISharedImages {
	abstract getImageDescriptor(name: SharedImageName): ImageDescriptor;
	/** The icon for a file's type, by its name or path. */
	abstract getFileImage(file: string): ImageDescriptor;
}
export interface Decoration {
	prefix?: string;
	suffix?: string;
	/** Drawn at 8 pixels in the icon's lower left corner. */
	overlay?: ImageDescriptor;
	/** As in a `TreeLabel`. The first decorator that has one wins. */
	tone?: LabelTone;
	badge?: string;
	/** Says in words what the overlay, the tone or the badge shows. */
	description?: string;
}
/** What a class under `decorators` in a manifest implements. */
export interface IDecorator {
	decorate(element: unknown): Decoration | undefined;
	onDidChange?(listener: () => void): Disposable;
}
export declare abstract class IDecoratorManager {
	/** What the enabled decorators add, combined. Those that are still loading follow with an event. */
	abstract decorate(element: unknown): Decoration;
	abstract getEnabled(decoratorId: string): boolean;
	abstract setEnabled(decoratorId: string, enabled: boolean): Promise<void>;
	abstract onDidChange(listener: () => void): Disposable;
}
/** A named set of files and folders. */
export interface IWorkingSet {
	readonly name: string;
	readonly paths: readonly string[];
}
export declare abstract class IWorkingSetManager {
	abstract getWorkingSets(): readonly IWorkingSet[];
	abstract getWorkingSet(name: string): IWorkingSet | undefined;
	/** Adds the set, or replaces the one of its name. */
	abstract addWorkingSet(workingSet: IWorkingSet): Promise<void>;
	abstract removeWorkingSet(name: string): Promise<void>;
	abstract onDidChange(listener: () => void): Disposable;
}
export declare abstract class IRecentFolders {
	/** The folders that were opened last, newest first. The command `mullion.openRecent` opens one. */
	abstract getFolders(): readonly string[];
	abstract onDidChange(listener: () => void): Disposable;
}
export declare const PROP_TITLE = 1;
export declare const PROP_DIRTY = 257;
export declare const PROP_INPUT = 258;
export type IPropertyListener = (source: IWorkbenchPart, propertyId: number) => void;
export interface ISelectionProvider {
	getSelection(): ISelection;
	addSelectionChangedListener(listener: (selection: ISelection) => void): Disposable;
}
/** `getAdapter` gives every site interface. */
export interface IWorkbenchPartSite extends IAdaptable {
	getId(): string;
	getPage(): IWorkbenchPage;
	getShell(): Shell;
	getWorkbenchWindow(): IWorkbenchWindow;
	getSelectionProvider(): ISelectionProvider | undefined;
	setSelectionProvider(provider: ISelectionProvider | undefined): void;
	/** As `IContextMenus.register`. */
	registerContextMenu(element: HTMLElement, fill?: (menu: IContributionManager) => void): Disposable;
}
export interface IWorkbenchPart extends IAdaptable {
	readonly kind: "view" | "editor";
	getSite(): IWorkbenchPartSite;
	getTitle(): string;
	/** Belongs to the part: do not dispose it. */
	getTitleImage(): Image$1 | undefined;
	getTitleToolTip(): string;
	/** Adding one twice has no effect. */
	addPropertyListener(listener: IPropertyListener): Disposable;
	removePropertyListener(listener: IPropertyListener): void;
	/** Only the workbench calls this, `setFocus` and `dispose`. */
	createPartControl(parent: Composite): void;
	setFocus(): void;
	dispose(): void;
}
export interface IViewPart extends IWorkbenchPart {
	readonly kind: "view";
}
export interface IEditorPart extends IWorkbenchPart {
	readonly kind: "editor";
	getEditorInput(): IEditorInput;
	isDirty(): boolean;
	doSave(): void | Promise<void>;
}
/** A tab that may have no instance yet. */
export interface IWorkbenchPartReference {
	readonly kind: "view" | "editor";
	getId(): string;
	getSecondaryId(): string | undefined;
	/** Undefined for a view, and for a plugin's own kind of input until its tab has been shown. */
	getEditorInput(): IEditorInput | undefined;
	getTitle(): string;
	isDirty(): boolean;
	getPart(): IWorkbenchPart | undefined;
	/** Makes the instance if there is none. */
	restore(): Promise<IWorkbenchPart>;
}
export type PartEvent = "partOpened" | "partActivated" | "partBroughtToTop" | "partDeactivated" | "partClosed";
export type PartReferenceEvent = PartEvent | "partVisible" | "partHidden" | "partInputChanged";
export type IPartListener = {
	[E in PartEvent]?: (part: IWorkbenchPart) => void;
};
export type IPartListener2 = {
	[E in PartReferenceEvent]?: (reference: IWorkbenchPartReference) => void;
};
/** A listener that is added through an injected service ends with the part. */
export declare abstract class IPartService {
	abstract getActivePart(): IWorkbenchPart | undefined;
	abstract addPartListener(listener: IPartListener): Disposable;
	abstract addPartListener2(listener: IPartListener2): Disposable;
	abstract removePartListener(listener: IPartListener | IPartListener2): void;
}
export type ISelectionListener = (part: IWorkbenchPart, selection: ISelection) => void;
/** The selection of the last active part that has one. */
export declare abstract class ISelectionService {
	abstract getSelection(): ISelection;
	abstract addSelectionListener(listener: ISelectionListener): Disposable;
}
export interface IWindowListener {
	windowOpened?(window: IWorkbenchWindow): void;
	windowActivated?(window: IWorkbenchWindow): void;
	windowDeactivated?(window: IWorkbenchWindow): void;
	windowClosed?(window: IWorkbenchWindow): void;
}
export interface IWorkbench {
	getActiveWorkbenchWindow(): IWorkbenchWindow | undefined;
	getWorkbenchWindows(): readonly IWorkbenchWindow[];
	/** A window with one page. A FolderInput makes it show that folder. */
	openWorkbenchWindow(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchWindow>;
	openWorkbenchWindow(input: IAdaptable): Promise<IWorkbenchWindow>;
	/**
	 * Shows the perspective in the window's active page. With an input, it uses the page that has this
	 * input, in whichever window; if none has, it opens one.
	 */
	showPerspective(perspectiveId: string, window: IWorkbenchWindow, input?: IAdaptable): Promise<IWorkbenchPage>;
	addWindowListener(listener: IWindowListener): Disposable;
	removeWindowListener(listener: IWindowListener): void;
	/** Asks about unsaved changes, stores the state and quits. False means that the user cancelled. */
	close(): Promise<boolean>;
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
export interface IWorkbenchWindow {
	getShell(): Shell;
	getWorkbench(): IWorkbench;
	getActivePage(): IWorkbenchPage | undefined;
	getPages(): readonly IWorkbenchPage[];
	/** The new page becomes the active one. */
	openPage(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchPage>;
	setActivePage(page: IWorkbenchPage): void;
	/** Closing the last window closes the workbench. */
	close(): Promise<boolean>;
}
export interface OpenEditorOptions {
	editorId?: string;
	/** False leaves the focus where it is. */
	activate?: boolean;
	/** A new tab is one that the next preview reuses, until the user edits or keeps it. */
	preview?: boolean;
	/** The place to show, and with an end, to select. Lines and columns count from 1. */
	selection?: {
		line: number;
		column?: number;
		endLine?: number;
		endColumn?: number;
	};
}
/** An arrangement of views and editors. Where a promise gives a boolean, false means cancelled or failed. */
export declare abstract class IWorkbenchPage implements IPartService, ISelectionService {
	abstract getPartFactory(): IPartFactory;
	abstract getWorkbenchWindow(): IWorkbenchWindow;
	abstract getInput(): IAdaptable | undefined;
	abstract getLabel(): string;
	abstract close(): Promise<boolean>;
	abstract getActivePart(): IWorkbenchPart | undefined;
	abstract addPartListener(listener: IPartListener): Disposable;
	abstract addPartListener2(listener: IPartListener2): Disposable;
	abstract removePartListener(listener: IPartListener | IPartListener2): void;
	abstract getSelection(): ISelection;
	abstract addSelectionListener(listener: ISelectionListener): Disposable;
	/** Shows the part and gives it the focus. */
	abstract activate(part: IWorkbenchPart): void;
	/** Shows the part and leaves the focus alone, unless it covers the active part, whose place it takes. */
	abstract bringToTop(part: IWorkbenchPart): void;
	abstract showView(viewId: string, secondaryId?: string): Promise<IViewPart>;
	abstract hideView(view: IViewPart | IWorkbenchPartReference): Promise<boolean>;
	/** Undefined also for a tab that has no instance yet. */
	abstract findView(viewId: string, secondaryId?: string): IViewPart | undefined;
	/** Those of the current perspective. */
	abstract getViewReferences(): readonly IWorkbenchPartReference[];
	/** Takes an input, a file's path or a marker. Without an id, the registry chooses by file name. */
	abstract openEditor(input: IEditorInput | string | IMarker, editorId?: string, activate?: boolean): Promise<IEditorPart>;
	abstract openEditor(marker: IMarker, activate: boolean): Promise<IEditorPart>;
	abstract openEditor(input: IEditorInput | string | IMarker, options: OpenEditorOptions): Promise<IEditorPart>;
	abstract openSystemEditor(file: FileEditorInput | string): Promise<void>;
	/** Undefined also for a tab that has no instance yet. */
	abstract findEditor(input: IEditorInput): IEditorPart | undefined;
	abstract getActiveEditor(): IEditorPart | undefined;
	abstract getEditorReferences(): readonly IWorkbenchPartReference[];
	/** The views and editors that have been active, the last one first. The order is stored. */
	abstract getRecentReferences(): readonly IWorkbenchPartReference[];
	abstract getDirtyEditors(): readonly IEditorPart[];
	abstract saveEditor(editor: IEditorPart, confirm: boolean): Promise<boolean>;
	abstract saveAllEditors(confirm: boolean): Promise<boolean>;
	/** save true: a dirty editor asks Save, Don't Save or Cancel. False: its changes are dropped. */
	abstract closeEditor(editor: IEditorPart | IWorkbenchPartReference, save: boolean): Promise<boolean>;
	abstract closeAllEditors(save: boolean): Promise<boolean>;
	abstract isEditorAreaVisible(): boolean;
	abstract setEditorAreaVisible(visible: boolean): void;
	abstract getPerspective(): IPerspectiveDescriptor;
	abstract getOpenPerspectives(): readonly IPerspectiveDescriptor[];
	/** The change is made at once. The promise settles when the parts that show are there. */
	abstract setPerspective(perspective: IPerspectiveDescriptor): Promise<void>;
	abstract resetPerspective(): Promise<boolean>;
	/** Closing the last one closes the page. */
	abstract closePerspective(perspective: IPerspectiveDescriptor): Promise<boolean>;
	abstract savePerspective(): Promise<void>;
	/** Saves over that perspective, and goes on in it. See `IPerspectiveRegistry.clonePerspective`. */
	abstract savePerspectiveAs(perspective: IPerspectiveDescriptor): Promise<void>;
	abstract showActionSet(actionSetId: string): void;
	abstract hideActionSet(actionSetId: string): void;
}
/**
 * Size constraints that follow an element's content, for a wrapping label or tool bar: at least as
 * wide as its widest word, and exactly as high as it needs to be for the width that it gets. The
 * element should be all that the part shows. Call `flushLayout` when its content changes.
 */
export declare class ElementConstraints implements ISizeConstraints {
	#private;
	private readonly element;
	constructor(element: HTMLElement);
	computeMinSize(constrainedDimension: number, resultIsWidth: boolean): number;
	computeMaxSize(constrainedDimension: number, resultIsWidth: boolean): number;
}
/** Shows the active child's name, actions and selection as the parent's. Any dirty child makes the parent dirty. */
export declare class Multiplexer {
	#private;
	constructor(parent: IContainer);
	/** A context for one child. What else it needs can be `set` on it. */
	createContext(): ContainerContext;
	/** The child may be made active before its part is there. Undefined shows the parent's own title again. */
	setActive(context: ContainerContext | undefined): void;
}
/** A part and the container that serves it. Constructing one makes a part that needs no manifest entry. */
export declare class Site implements ISite {
	#private;
	/** @throws CoreException, and then leaves nothing behind */
	constructor(parent: Composite, context: ContainerContext, bundle: Bundle, partClass: Component);
	getControl(): Composite;
	/** A part interface (the part, else its default), a site interface, or the instance by its class. */
	getAdapter<T>(token: Token<T>): T | undefined;
}
export declare abstract class WorkbenchPart implements IWorkbenchPart {
	#private;
	abstract readonly kind: "view" | "editor";
	abstract createPartControl(parent: Composite): void;
	abstract setFocus(): void;
	/** The last call. The controls are gone by now, or were never made. */
	dispose(): void;
	getSite(): IWorkbenchPartSite;
	getAdapter<T>(token: Token<T>): T | undefined;
	getTitle(): string;
	getTitleImage(): Image$1 | undefined;
	getTitleToolTip(): string;
	getContentDescription(): string;
	addPropertyListener(listener: IPropertyListener): Disposable;
	removePropertyListener(listener: IPropertyListener): void;
	protected setPartName(name: string): void;
	/** The image stays the part's to dispose. */
	protected setTitleImage(image: Image$1 | undefined): void;
	protected setTitleToolTip(text: string): void;
	protected setContentDescription(text: string): void;
	protected firePropertyChange(propertyId: number): void;
}
export declare abstract class ViewPart extends WorkbenchPart implements IViewPart {
	readonly kind = "view";
	/** @param _memento what `saveState` wrote, if the view is being restored */
	init(_site: IWorkbenchPartSite, _memento?: IMemento): void;
}
export declare abstract class EditorPart extends WorkbenchPart implements IEditorPart {
	readonly kind = "editor";
	/** Fire PROP_DIRTY whenever the answer changes. */
	abstract isDirty(): boolean;
	abstract doSave(): void | Promise<void>;
	init(_site: IWorkbenchPartSite, _input: IEditorInput): void;
	getEditorInput(): IEditorInput;
	protected setInput(input: IEditorInput): void;
}
/** The selected part's tool bar and menu, and the stack's minimise and maximise buttons, for any presentation. */
export declare class StackTools implements Disposable {
	#private;
	readonly element: HTMLElement;
	constructor(site: IStackPresentationSite);
	/** Call it when the selected part, its properties or the stack's state change. */
	update(part: IPresentablePart | undefined): void;
	/**
	 * Shows as many whole buttons as the room takes, and gives the width that it then has. The part's other
	 * actions go into its menu, and the tab's menu has Minimise and Maximise. Call it after `update`.
	 * @param isNarrow leaves those two out in any case
	 */
	fit(room: number, isNarrow?: boolean): number;
	/** It has the tool bar's actions too, where there is no room for them. */
	showPaneMenu(): void;
	dispose(): void;
}
/** A row or column of tabs that scrolls, for any presentation. Its drop cookies are for its own `add`. */
export declare class TabStrip implements Disposable {
	#private;
	readonly element: HTMLElement;
	constructor(site: IStackPresentationSite, horizontal: boolean);
	getParts(): IPresentablePart[];
	/** Has no effect for a part that is there already. */
	add(part: IPresentablePart, cookie?: unknown): void;
	move(part: IPresentablePart, cookie: unknown): void;
	remove(part: IPresentablePart): void;
	select(part: IPresentablePart): void;
	/** It reads the layout, so call it once a frame at most. */
	scrollToSelected(): void;
	/** The gap between tabs that is nearest to a point on the display. */
	dropAt(location: Point): StackDropResult;
	showSystemMenu(): void;
	/** Lets the user pick a part from a list with a filter. */
	showPartList(anchor?: Element): Promise<void>;
	dispose(): void;
}
export declare const PlatformUI: Readonly<{
	PLUGIN_ID: string;
	getWorkbench(): IWorkbench;
}>;

export {
	Highlight$1 as Highlight,
	Image$1 as Image,
};

export {};
