import { Composite, IActionBars, IPartService, ISharedImages, IWorkbenchPage, Lifetime } from 'mullion';

export declare class OutlineView {
	private readonly page;
	private readonly filter;
	private readonly tree;
	/** For each editor, the rows that the user has turned from the way they start. */
	private readonly toggled;
	private outline;
	private shown;
	private pattern;
	constructor(parent: Composite, page: IWorkbenchPage, parts: IPartService, bars: IActionBars, images: ISharedImages, lifetime: Lifetime);
	setFocus(): void;
	private show;
	/** A filter expands all, which is not the user's doing. */
	private rememberExpansion;
	private labelOf;
	private reveal;
	/** Down goes to the first match, Enter opens it, and Escape clears the filter. */
	private pressInFilter;
}

export {};
