import type { Disposable } from '../../shared/base/disposable';
import { guarded } from '../../shared/base/unexpected-error';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { failure } from '../platform/status';

/** A button in a tool bar, or an item in a menu. */
export interface IAction {
  id: string;
  label: string;
  image?: ImageDescriptor;
  /** A button's, in place of its label. */
  tooltip?: string;
  /** A menu draws a line between neighbours of different groups. */
  group?: string;
  /** What a menu shows as its key. In a part's context menu, an action with a command's id shows that command's. */
  key?: string;
  run(): unknown;
  isEnabled?(): boolean;
  /** Makes the action a toggle. */
  isChecked?(): boolean;
  /** A tool bar reads the action again after it runs any action, and when this event comes. */
  onDidChange?(listener: () => void): Disposable;
}

export const isEnabled = (action: IAction): boolean => guarded(() => action.isEnabled?.()) ?? true;
export const isChecked = (action: IAction): boolean | undefined =>
  guarded(() => action.isChecked?.());

export function checkedAction(action: IAction): IAction {
  if (typeof action?.run === 'function' && typeof action.label === 'string') return action;
  throw failure('An action needs a "label" and a "run" function.');
}
