import type { Disposable } from '../../shared/base/disposable';
import type { IAction } from '../widgets/action';

export interface IContributionManager {
  add(action: IAction): Disposable;
}

/** Its message and its buttons show while the part is active. */
export interface IStatusLineManager extends IContributionManager {
  setMessage(text: string): void;
}

/** The part's tool bar and menu, the status line, and the Edit menu. What is added ends with the part. */
export abstract class IActionBars {
  abstract getToolBarManager(): IContributionManager;
  abstract getMenuManager(): IContributionManager;
  abstract getStatusLineManager(): IStatusLineManager;
  /** 'undo', 'redo', 'cut', 'copy', 'paste', 'delete', 'selectAll', 'find', 'replace', 'goToLine', 'revert' or 'saveAs'. */
  abstract setGlobalActionHandler(id: string, handler: () => unknown): Disposable;
  /** The newest handler that the part has set for this id. */
  abstract getGlobalActionHandler(id: string): (() => unknown) | undefined;
}

export abstract class IContextMenus {
  /** `fill` is called each time that the user asks for the element's context menu, which waits for its promise. */
  abstract register(
    element: HTMLElement,
    fill: (menu: IContributionManager) => unknown,
  ): Disposable;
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

export abstract class ICommandService {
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

export abstract class IKeyBindings {
  /** One for each command that is no submenu, enabled or not. */
  abstract getBindings(): readonly IKeyBinding[];
  /** What to store for a key that the user presses to choose it. Undefined if it cannot be a command's. */
  abstract keyOfPress(event: KeyboardEvent): string | undefined;
  /** A key is another, or commands have come or gone. */
  abstract onDidChange(listener: () => void): Disposable;
}

/** Items in the status line while the asker's page shows, whichever part is active. A singleton's show in every window. */
export abstract class IStatusBar {
  /** It shows its image and its label, and is read again at its `onDidChange`. */
  abstract add(item: IAction): Disposable;
}

export interface ViewBadge {
  count: number;
  /** Says what is counted, such as "2 errors". */
  label: string;
}

/** Numbers on the icons in the bar of views: in the asker's page, or a singleton's in all, until the asker ends. */
export abstract class IViewBadges {
  /** Undefined, or a count of 0, removes it. */
  abstract set(viewId: string, badge: ViewBadge | undefined): void;
}

/** Fills the manifests' `submenus`, for the asker's page. A singleton's items show in every page. */
export abstract class ISubmenus {
  /** The item's id is the `argument` that runs it. It is read again at its `onDidChange`. */
  abstract add(submenuId: string, item: IAction): Disposable;
}

/**
 * For `"enabledWhen": { "context": { "acme.connected": true } }`. A key holds in the asker's page, or a singleton's
 * in all, until it is set again or the asker ends. One that is not set counts as false.
 */
export abstract class IContextKeys {
  abstract set(key: string, value: string | number | boolean | undefined): void;
}

export interface IOperation {
  label: string;
  /** The next waits for a promise. After a failure, the operation stays where it was. */
  undo(): unknown;
  redo(): unknown;
}

/** The part's history, behind Edit > Undo and Redo. That of a command or a startup class serves its whole page. */
export abstract class IOperationHistory {
  /** Takes an operation that has just been done. The last 200 are kept. */
  abstract add(operation: IOperation): void;
}
