import { CommandCall, IDocuments, IMarkers, IWorkbenchPage, IWorkspace } from 'mullion';

interface Replacement {
	/** Without it, the text must be empty. */
	oldText?: string;
	newText: string;
	replaceAll?: boolean;
	/** Names it in errors, such as `edits.2`. */
	name: string;
}
interface Edit extends Omit<Replacement, "name"> {
	file: string;
}
export declare class EditDocuments {
	private readonly page;
	private readonly documents;
	private readonly workspace;
	constructor(page: IWorkbenchPage, documents: IDocuments, workspace: IWorkspace);
	run({ edits }: {
		edits: Edit[];
	}, { signal }: CommandCall): Promise<{
		written: string[];
		unsaved: string[];
	}>;
	/** Two paths that lead to one file count as one. */
	private byFile;
	private isCreated;
}
interface ListedEditor {
	file: string;
	active: boolean;
	unsaved: boolean;
}
export declare class ListEditors {
	private readonly page;
	private readonly documents;
	constructor(page: IWorkbenchPage, documents: IDocuments);
	run({ limit }: {
		limit: number;
	}): Promise<{
		folders: readonly string[];
		editors: ListedEditor[];
		truncated: boolean;
		selection: {
			file: string | undefined;
			line: number;
			column: number;
			endLine: number;
			endColumn: number;
			text: string;
			truncated: boolean;
		} | null;
	}>;
	/** The active one comes first, and then the most recently used. A file with two tabs is listed once. */
	private editorsInFolders;
	private selectionIn;
}
declare const SEVERITIES: readonly [
	"error",
	"warning",
	"info"
];
type Severity = (typeof SEVERITIES)[number];
export declare class ListProblems {
	private readonly page;
	private readonly markers;
	constructor(page: IWorkbenchPage, markers: IMarkers);
	run(wanted: {
		file?: string;
		severity: Severity;
		limit: number;
	}): Promise<{
		problems: {
			file: string;
			line: number | undefined;
			column: number | undefined;
			endLine: number | undefined;
			endColumn: number | undefined;
			severity: "error" | "info" | "warning";
			message: string;
			source: string | undefined;
			code: string | number | undefined;
		}[];
		total: number;
		truncated: boolean;
	}>;
	/** The relative paths of those that are in the page's folders, and under `scope` if there is one. */
	private namesUnder;
}
interface Place {
	file: string;
	line?: number;
	column?: number;
	endLine?: number;
	endColumn?: number;
}
export declare class OpenEditor {
	private readonly page;
	private readonly documents;
	private readonly workspace;
	constructor(page: IWorkbenchPage, documents: IDocuments, workspace: IWorkspace);
	run({ file, line, ...rest }: Place, { hasWindow }: CommandCall): Promise<{
		file: string | undefined;
	}>;
	private requireFile;
}
export declare class ReadDocument {
	private readonly page;
	private readonly documents;
	private readonly workspace;
	constructor(page: IWorkbenchPage, documents: IDocuments, workspace: IWorkspace);
	run({ file, line, limit }: {
		file: string;
		line: number;
		limit: number;
	}): Promise<{
		line: number;
		endLine: number;
		lineCount: number;
		truncated: boolean;
		text: string;
		file: string | undefined;
		unsaved: boolean;
	}>;
}

export {};
