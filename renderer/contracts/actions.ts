import type { Disposable } from '../../shared/disposable';
import type { IAction } from '../widgets/action';

export interface IContributionManager {
  add(action: IAction): Disposable;
}

/** The part's tool bar and menu, the status line, and the Edit menu. What is added ends with the part. */
export abstract class IActionBars {
  abstract getToolBarManager(): IContributionManager;
  abstract getMenuManager(): IContributionManager;
  /** The message shows while the part is active. */
  abstract getStatusLineManager(): { setMessage(text: string): void };
  /** 'undo', 'redo', 'cut', 'copy', 'paste', 'delete', 'selectAll', 'find', 'replace' or 'saveAs'. */
  abstract setGlobalActionHandler(id: string, handler: () => unknown): Disposable;
  /** The newest handler that the part has set for this id. */
  abstract getGlobalActionHandler(id: string): (() => unknown) | undefined;
}

export abstract class IContextMenus {
  /** `fill` is called each time that the user asks for the element's context menu. */
  abstract register(element: HTMLElement, fill: (menu: IContributionManager) => void): Disposable;
}

export abstract class ICommandService {
  /** Runs a command of the workbench or of a plugin, as its menu item would. `argument` picks a submenu's item. */
  abstract execute(commandId: string, argument?: string): Promise<void>;
}
