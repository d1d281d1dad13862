import { Composite, IActionBars, ICommandService, IEditorInput, IEditorRegistry, IErrorContext, IMemento, ISavedState, IWorkspace } from 'mullion';

export declare class ImageViewer {
	private readonly parent;
	private readonly workspace;
	private readonly bars;
	private readonly canvas;
	private readonly reason;
	private readonly asText;
	private readonly notice;
	private readonly stateChanged;
	/** Counts the loads, so that a slow one cannot undo a later one. */
	private loadCount;
	constructor(parent: Composite, input: IEditorInput, workspace: IWorkspace, bars: IActionBars, commands: ICommandService, errors: IErrorContext, saved: ISavedState, editors: IEditorRegistry);
	setFocus(): void;
	saveState(memento: IMemento): void;
	private addActions;
	private load;
	private showStatus;
}

export {};
