import { Emitter, IBackend, IExtensionRegistry, IMarkers, IPluginRegistry, IPreferenceStore, IWorkspace, PreferenceManager } from 'mullion';

interface Association {
	files: readonly string[];
	/** A path, or the address of a schema that the window generates. */
	location: string;
}
interface SchemaContent {
	text?: string;
	/** A sentence that says why the schema cannot be had. */
	fault?: string;
	/** The fault is that there is no such file. */
	isMissing?: boolean;
}
type Notice = 
/** Sent at the start, and whenever a schema that was read may have changed. */
{
	kind: "schemas";
	associations: readonly Association[];
} | {
	kind: "content";
	id: number;
	content: SchemaContent;
}
/** The manifests whose faults the workbench lists by itself. */
 | {
	kind: "checked";
	paths: readonly string[];
};
interface SchemaRequest {
	id: number;
	location: string;
}
declare class SchemaFiles {
	private readonly workspace;
	readonly changed: Emitter<[
	]>;
	private readonly watched;
	constructor(workspace: IWorkspace);
	read(path: string): Promise<SchemaContent>;
	/** Stops watching, until a file is read again. */
	forget(paths?: string[]): void;
	private watch;
}
declare class SchemaSupplier {
	private readonly files;
	private readonly registry;
	private readonly plugins;
	private readonly preferences;
	private readonly declarations;
	private readonly markers;
	private readonly backend;
	private readonly downloads;
	constructor(files: SchemaFiles, registry: IExtensionRegistry, plugins: IPluginRegistry, preferences: IPreferenceStore, declarations: PreferenceManager, markers: IMarkers, backend: IBackend);
	/** Returns the function that takes the server's requests. */
	start(root: string, send: (notice: Notice) => void): (request: SchemaRequest) => void;
	private associations;
	private followManifests;
	private read;
	/** An address that names no file, such as another editor's `vscode://schemas/settings`, is no fault. */
	private refusalOf;
	private download;
}
type Connection = ReadableWritablePair<string, string>;
export declare class JsonServer {
	private readonly backend;
	private readonly supplier;
	constructor(backend: IBackend, supplier: SchemaSupplier);
	connect(root: string): Connection;
}
export declare class YamlServer {
	private readonly backend;
	private readonly supplier;
	constructor(backend: IBackend, supplier: SchemaSupplier);
	connect(root: string): Connection;
}
export declare class CssServer {
	private readonly backend;
	constructor(backend: IBackend);
	connect(): Connection;
}
export declare class HtmlServer {
	private readonly backend;
	constructor(backend: IBackend);
	connect(): Connection;
}

export {};
