import type { Disposable } from '../../shared/base/disposable';
import { guarded } from '../../shared/base/unexpected-error';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { failure } from '../platform/status';

/**
 * A button in a tool bar, or an item in a menu.
 * @example
 * ```ts
 * let wraps = false;
 * bars.getMenuManager().add({
 *   id: 'wrap',
 *   label: 'Wrap Lines',
 *   isChecked: () => wraps,
 *   run: () => (wraps = !wraps),
 * });
 * ```
 */
export interface IAction {
  id: string;
  label: string;
  image?: ImageDescriptor;
  /** The tooltip of the action's button. The default is the label. */
  tooltip?: string;
  /** The name of a group of items. A menu draws a line between neighbours of different groups. */
  group?: string;
  /**
   * The shortcut that a menu shows beside the label. It is only shown, and binds no key. In a
   * part's context menu, an action with a command's id shows that command's shortcut by default.
   */
  key?: string;
  /** Carries out the action. If it throws or rejects, the workbench shows the error. */
  run(): unknown;
  /** Returns whether the action can run now. Without this method, it always can. */
  isEnabled?(): boolean;
  /** Returns whether the action is switched on. Having this method makes the action a toggle. */
  isChecked?(): boolean;
  /**
   * Fire this event when the action's label, image or state has changed. A tool bar also reads its
   * actions again after it has run any of them.
   */
  onDidChange?(listener: () => void): Disposable;
}

export const isEnabled = (action: IAction): boolean => guarded(() => action.isEnabled?.()) ?? true;
export const isChecked = (action: IAction): boolean | undefined =>
  guarded(() => action.isChecked?.());

export function checkedAction(action: IAction): IAction {
  if (typeof action?.run === 'function' && typeof action.label === 'string') return action;
  // Not translated: it is for the plugin's author.
  throw failure('An action needs a "label" and a "run" function.');
}
