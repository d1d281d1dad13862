import { Composite, Decoration, Disposable as Disposable$1, IAction, IActionBars, IContextMenus, IDecorator, IMarker, IMarkerHelpRegistry, IMarkerResolutionGenerator, IMarkers, INameable, INotifications, ISelectionHandler, ISharedImages, IViewBadges, IWorkbenchPage, IWorkspace, Lifetime, TextEdit } from 'mullion';

declare class ManifestMarkers {
	private readonly markers;
	constructor(markers: IMarkers);
	/** Removes the marker, and moves those after the edit on its line, so that their fixes still apply. */
	removeFixed(fixed: IMarker, { from, to, insert }: TextEdit, textBefore: string): void;
}
/** Takes up the `Did you mean "X"?` of a problem in a plugin's manifest. */
export declare class ManifestFixes implements IMarkerResolutionGenerator {
	private readonly workspace;
	private readonly markers;
	constructor(workspace: IWorkspace, markers: ManifestMarkers);
	getResolutions(marker: IMarker): IAction[];
	private correct;
}
/** Counts the errors and warnings on the view's icon. */
export declare class ProblemBadge {
	constructor(markers: IMarkers, badges: IViewBadges);
}
/** Marks a file that has errors or warnings, and every folder above it. */
export declare class ProblemDecorator implements IDecorator {
	private readonly markers;
	private readonly images;
	/** Made at the first question after a change, since every visible row asks. */
	private countsByPath;
	constructor(markers: IMarkers, images: ISharedImages);
	decorate(element: unknown): Decoration | undefined;
	onDidChange(listener: () => void): Disposable$1;
}
export declare class ProblemsView {
	private readonly markers;
	private readonly images;
	private readonly markerHelp;
	private readonly nameable;
	private readonly selectionHandler;
	private readonly page;
	private readonly tree;
	private readonly help;
	private readonly fixes;
	private files;
	private selection;
	private readonly delayedRefresh;
	private refreshCount;
	constructor(parent: Composite, markers: IMarkers, images: ISharedImages, markerHelp: IMarkerHelpRegistry, nameable: INameable, selectionHandler: ISelectionHandler, page: IWorkbenchPage, lifetime: Lifetime, bars: IActionBars, menus: IContextMenus);
	setFocus(): void;
	/** A long list gets a frame of its own, after the one in which the editors underline it. */
	private refreshSoon;
	private refresh;
	private followSelection;
	private fileLabel;
	private markerLabel;
}
declare class ProblemSteps {
	private readonly page;
	private readonly markers;
	private readonly notifications;
	constructor(page: IWorkbenchPage, markers: IMarkers, notifications: INotifications);
	step(direction: 1 | -1): Promise<void>;
}
export declare class NextProblem {
	private readonly steps;
	constructor(steps: ProblemSteps);
	run(): Promise<void>;
}
export declare class PreviousProblem {
	private readonly steps;
	constructor(steps: ProblemSteps);
	run(): Promise<void>;
}

export {};
