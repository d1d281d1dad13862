import type { Disposable } from '../../shared/base/disposable';
import type { IAction } from '../widgets/action';
import type { CommandCallOptions } from './command-calls';

/** A tool bar or a menu to which actions can be added. */
export interface IContributionManager {
  /** Appends an action, which stays until the result is disposed. */
  add(action: IAction): Disposable;
}

/**
 * A part's share of the status line. Its message and its actions show while the part is active. For
 * an item that always shows, use {@link IStatusBar}.
 */
export interface IStatusLineManager extends IContributionManager {
  /** Replaces the part's message. An empty string removes it. */
  setMessage(text: string): void;
}

/**
 * A part's tool bar, view menu and status line, and its handlers for the workbench's standard
 * commands. Everything that the part adds is removed when the part is disposed.
 * @example
 * ```ts
 * bars.getToolBarManager().add({ id: 'refresh', label: 'Refresh', run: () => tree.refresh() });
 * bars.setGlobalActionHandler('delete', () => console.log(tree.getSelection()));
 * ```
 */
export abstract class IActionBars {
  /** Returns the tool bar that shows beside the part's tab. */
  abstract getToolBarManager(): IContributionManager;
  /** Returns the part's drop-down menu, which opens from the View Menu button. */
  abstract getMenuManager(): IContributionManager;
  /** Returns the part's share of the window's status line. */
  abstract getStatusLineManager(): IStatusLineManager;
  /**
   * Makes the part handle a standard command, such as Edit > Copy, while it is active. If there are
   * several handlers for one id, the newest applies until it is disposed.
   * @param id `undo`, `redo`, `cut`, `copy`, `paste`, `delete`, `selectAll`, `find`, `replace`,
   *   `goToLine`, `revert` or `saveAs`
   */
  abstract setGlobalActionHandler(id: string, handler: () => unknown): Disposable;
  /** Returns the newest handler that the part has set for this id, if there is one. */
  abstract getGlobalActionHandler(id: string): (() => unknown) | undefined;
}

/**
 * The service that gives a part's elements context menus.
 * @example
 * ```ts
 * menus.register(tree.element, (menu) => {
 *   menu.add({ id: 'refresh', label: 'Refresh', run: () => tree.refresh() });
 * });
 * ```
 */
export abstract class IContextMenus {
  /**
   * Gives an element a context menu, until the result or the part is disposed. After your actions,
   * the menu lists the commands whose manifest entries name this part under `contextMenus`.
   * @param fill is called to add the actions each time that the user opens the menu. If it returns
   *   a promise, the menu waits for it.
   */
  abstract register(
    element: HTMLElement,
    fill: (menu: IContributionManager) => unknown,
  ): Disposable;
}

/** A description of a command that can run, or of one item in a submenu. */
export interface ICommandDescriptor {
  /** The id to pass to {@link ICommandService.execute}. */
  readonly id: string;
  /** For an item of a submenu, the argument that selects the item. */
  readonly argument?: string;
  readonly label: string;
  /**
   * The command's name in English, if the user's language has another. For an item of a submenu it
   * includes the submenu's name, as in `Show View: Outline`.
   */
  readonly english?: string;
  /** The labels of the menus that lead to the command, such as `['Window', 'Show View']`. */
  readonly menu: readonly string[];
  /** Other words that find the command in the palette. */
  readonly keywords?: readonly string[];
  /** The command's keyboard shortcut, written as it is shown to the user. */
  readonly key?: string;
}

/**
 * The service that lists and runs the commands of the workbench and of all plugins.
 * @example
 * ```ts
 * await commands.execute('mullion.newFile');
 * ```
 */
export abstract class ICommandService {
  /**
   * Returns the commands that can run now in the component's window. A submenu is listed as its
   * enabled items.
   */
  abstract getCommands(): readonly ICommandDescriptor[];
  /**
   * Runs a command as its menu item would, and resolves when the command has finished. The promise
   * rejects if the command is unknown, is not enabled, or fails.
   * @param argument selects the item, if the command is a submenu
   */
  abstract execute(commandId: string, argument?: string): Promise<void>;
  /**
   * Runs a command with arguments, and resolves with a copy of its result. It never shows the form
   * that asks for arguments.
   *
   * If an argument is wrong or missing, the command does not run, and the promise rejects with the
   * code `BAD_ARGUMENTS` and a message that names the argument. For an unknown command, the code is
   * `UNKNOWN_COMMAND`.
   * @param args a relative path among them counts from the page's folder
   * @example
   * ```ts
   * const { rows } = await commands.call<{ rows: number }>('acme.db.export', {
   *   database: 'shop.db',
   *   table: 'orders',
   * });
   * ```
   */
  abstract call<T>(commandId: string, args?: object, options?: CommandCallOptions): Promise<T>;
}

/** A command together with its keyboard shortcut, if it has one. */
export interface IKeyBinding {
  readonly commandId: string;
  /** The command's label. */
  readonly label: string;
  /** The label in English, if the user's language has another. */
  readonly english?: string;
  /** The labels of the menus that lead to the command. */
  readonly menu: readonly string[];
  /** The shortcut as it is shown to the user, or `undefined` if the command has none. */
  readonly key?: string;
  /**
   * The id of the preference that holds the user's own shortcut for this command. Setting that
   * preference to an empty string leaves the command without a shortcut.
   */
  readonly preference: string;
  /** The labels of the other commands whose shortcuts conflict with this one. */
  readonly clashes: readonly string[];
}

/**
 * The service that lists the keyboard shortcuts. To change a shortcut, set the preference that
 * {@link IKeyBinding.preference} names.
 */
export abstract class IKeyBindings {
  /** Returns a binding for every command, enabled or not. Submenus have none. */
  abstract getBindings(): readonly IKeyBinding[];
  /**
   * Converts a key press into the text to store in a shortcut's preference. It returns `undefined`
   * if the press cannot serve as a shortcut.
   */
  abstract keyOfPress(event: KeyboardEvent): string | undefined;
  /** Fires when a shortcut changes, and when commands are added or removed. */
  abstract onDidChange(listener: () => void): Disposable;
}

/**
 * The service that adds items to the status line, where they show whichever part is active. An item
 * shows while the page of the component that added it is in front. A singleton's items show in
 * every window.
 * @example
 * ```ts
 * statusBar.add({ id: 'target', label: 'Staging', run: () => commands.execute('acme.target') });
 * ```
 */
export abstract class IStatusBar {
  /**
   * Adds a button with the action's image and label, until the result or the component is disposed.
   * The button is updated when the action's `onDidChange` fires.
   */
  abstract add(item: IAction): Disposable;
}

/** A number on a view's icon. See {@link IViewBadges}. */
export interface ViewBadge {
  count: number;
  /** Says in words what is counted, such as "2 errors". */
  label: string;
}

/**
 * The service that shows counts on the icons in the bar of views. A badge shows in the page of the
 * component that set it, or in every page if that is a singleton. It is removed when the component
 * is disposed.
 */
export abstract class IViewBadges {
  /** Sets the badge of a view. Passing `undefined`, or a count of 0, removes the badge. */
  abstract set(viewId: string, badge: ViewBadge | undefined): void;
}

/**
 * The service that adds items at run time to the `submenus` that manifests declare. An item shows
 * in the page of the component that added it, or in every page if that is a singleton.
 */
export abstract class ISubmenus {
  /**
   * Adds an item until the result or the component is disposed. The item is updated when its
   * `onDidChange` fires. Its id is the `argument` that runs it through
   * {@link ICommandService.execute}.
   * @throws A {@link CoreException} if no manifest declares the submenu.
   */
  abstract add(submenuId: string, item: IAction): Disposable;
}

/**
 * The service that sets the values on which a command's `enabledWhen.context` depends. A value
 * applies in the page of the component that set it, or in every page if that is a singleton.
 * @example
 * ```ts
 * // Enables the commands with "enabledWhen": { "context": { "acme.connected": true } }.
 * contextKeys.set('acme.connected', true);
 * ```
 */
export abstract class IContextKeys {
  /**
   * Sets a key until it is set again or the component is disposed. A key that is not set, or is set
   * to `undefined`, counts as false.
   */
  abstract set(key: string, value: string | number | boolean | undefined): void;
}

/** A change that the user can undo and redo. See {@link IOperationHistory}. */
export interface IOperation {
  /** A short name for the change, such as "Rename". */
  label: string;
  /**
   * Reverses the change. If it returns a promise, the next Undo or Redo waits for it. If it fails,
   * the operation keeps its place in the history.
   */
  undo(): unknown;
  /** Makes the change again. Promises and failures are treated as in `undo`. */
  redo(): unknown;
}

/**
 * The history behind Edit > Undo and Redo, for changes that are not edits of a text document. Each
 * part has its own. The history of a command or a startup class serves its whole page, wherever the
 * active part has none.
 * @example
 * ```ts
 * items.push('Flour');
 * history.add({ label: 'Add Flour', undo: () => items.pop(), redo: () => items.push('Flour') });
 * ```
 */
export abstract class IOperationHistory {
  /**
   * Records an operation that you have just carried out, and discards the operations that could be
   * redone. The history keeps the last 200 operations.
   */
  abstract add(operation: IOperation): void;
}
