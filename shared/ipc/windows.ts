// The native windows. A window is named as in `window.open`.
import type { Point, Rectangle } from '../layout/geometry';
import type { WindowPlacement } from '../stored/stored-state';

/** The window that owns the renderer. Every other window is a child that it opens. */
export const FIRST_WINDOW = 'mullion-0';

export const EDIT_ACTIONS = [
  'undo',
  'redo',
  'cut',
  'copy',
  'paste',
  'delete',
  'selectAll',
] as const;
export type EditAction = (typeof EDIT_ACTIONS)[number];

export interface PickOptions {
  kind: 'files' | 'folder' | 'save';
  title: string;
  defaultPath?: string;
}

export interface WindowCalls {
  workAreas(): Rectangle[];
  /** The answer comes as `windowMoved`. */
  reportBounds(window: string): void;
  focusWindow(window: string): void;
  maximizeWindow(window: string): void;
  closeWindow(window: string): void;
  nativeEdit(window: string, action: EditAction): void;
  readClipboard(): string;
  toggleDeveloperTools(): void;
  pick(window: string, options: PickOptions): string[];
}

export interface WindowEvents {
  closeRequested(window: string): void;
  windowFocused(window: string): void;
  /** `origin` is where the window's content starts on the display, if the system tells that. */
  windowMoved(window: string, origin: Point | undefined, place: WindowPlacement): void;
}
