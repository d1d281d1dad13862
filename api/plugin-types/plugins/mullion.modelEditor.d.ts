import { Composite, IActionBars, IContainer, IPartDescriptor, MultiPageEditor } from 'mullion';

/** Edits a JSON file as a form and as text. The workbench creates it for each editor whose entry has a `schema`. */
export declare class ModelEditor extends MultiPageEditor {
	constructor(site: IContainer, parent: Composite, descriptor: IPartDescriptor, bars: IActionBars);
	private showSource;
	private runInSource;
}

export {};
