import { IKeyBindings, IPreferenceStore, IWorkbenchPage, PreferenceManager } from 'mullion';

export declare class ShowPreferences {
	private readonly page;
	private readonly declarations;
	private readonly store;
	private readonly keys;
	constructor(page: IWorkbenchPage, declarations: PreferenceManager, store: IPreferenceStore, keys: IKeyBindings);
	run(): Promise<void>;
	/** The active part may be in a detached window. */
	private shellInUse;
}

export {};
