import { Composite, IErrorContext, IFileDialogs, IMessageDialogs, IPerspectiveRegistry, IPreferenceStore, IWizard, IWorkspace } from 'mullion';

declare class PathField {
	private readonly pick;
	readonly element: HTMLElement;
	private readonly input;
	private picked;
	/** @param pick shows the system's picker, starting at the path in the field if there is one */
	constructor(errors: IErrorContext, dialogs: IMessageDialogs, pick: (current: string | undefined) => Promise<string | undefined>);
	/** Whether the path is the one that the picker gave. */
	get isPicked(): boolean;
	/** Runs the action on the absolute path. Unless that succeeds, the field gets the focus back. */
	use(action: (path: string) => Promise<boolean>): Promise<boolean>;
	private read;
	private browse;
}
declare class ExportTarget {
	readonly field: PathField;
	private readonly workspace;
	private readonly dialogs;
	constructor(field: PathField, workspace: IWorkspace, dialogs: IMessageDialogs);
	/** False means that the user chose to keep the file that is there. */
	write(text: string): Promise<boolean>;
}
declare class ExportTargetFactory {
	private readonly workspace;
	private readonly fileDialogs;
	private readonly dialogs;
	private readonly errors;
	constructor(workspace: IWorkspace, fileDialogs: IFileDialogs, dialogs: IMessageDialogs, errors: IErrorContext);
	create(title: string, suggestedName: string): ExportTarget;
}
export declare class ExportPerspectives implements IWizard {
	private readonly registry;
	private readonly target;
	private readonly choices;
	constructor(parent: Composite, targets: ExportTargetFactory, registry: IPerspectiveRegistry);
	performFinish(): Promise<boolean>;
}
export declare class ExportPreferences implements IWizard {
	private readonly store;
	private readonly target;
	constructor(parent: Composite, targets: ExportTargetFactory, store: IPreferenceStore);
	performFinish(): Promise<boolean>;
}
declare class ImportSource {
	readonly field: PathField;
	private readonly workspace;
	constructor(field: PathField, workspace: IWorkspace);
	/** Hands the file's content to `take`, whose false means that the user has backed out. */
	read(take: (content: unknown) => Promise<boolean>): Promise<boolean>;
}
declare class ImportSourceFactory {
	private readonly workspace;
	private readonly fileDialogs;
	private readonly dialogs;
	private readonly errors;
	constructor(workspace: IWorkspace, fileDialogs: IFileDialogs, dialogs: IMessageDialogs, errors: IErrorContext);
	create(title: string): ImportSource;
}
export declare class ImportPerspectives implements IWizard {
	private readonly registry;
	private readonly dialogs;
	private readonly source;
	constructor(parent: Composite, sources: ImportSourceFactory, registry: IPerspectiveRegistry, dialogs: IMessageDialogs);
	performFinish(): Promise<boolean>;
	/** Looks only at the ids: checking the rest is the registry's job. */
	private mayReplace;
}
export declare class ImportPreferences implements IWizard {
	private readonly store;
	private readonly source;
	constructor(parent: Composite, sources: ImportSourceFactory, store: IPreferenceStore);
	performFinish(): Promise<boolean>;
}

export {};
