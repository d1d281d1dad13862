import type { Disposable } from '../../shared/disposable';
import type { ImageDescriptor } from '../resources/image-descriptor';

/** A button in a tool bar, or an item in a menu. */
export interface IAction {
  id: string;
  label: string;
  image?: ImageDescriptor;
  /** A menu draws a line between neighbours of different groups. */
  group?: string;
  run(): unknown;
  isEnabled?(): boolean;
  /** Makes the action a toggle. */
  isChecked?(): boolean;
  /** A tool bar reads the action again after it runs any action, and when this event comes. */
  onDidChange?(listener: () => void): Disposable;
}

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
}

export abstract class IContextMenus {
  /** `fill` is called each time that the user asks for the element's context menu. */
  abstract register(element: HTMLElement, fill: (menu: IContributionManager) => void): Disposable;
}

export abstract class ICommandService {
  /** Runs a command of the workbench or of a plugin, as its menu item would. */
  abstract execute(commandId: string): Promise<void>;
}
