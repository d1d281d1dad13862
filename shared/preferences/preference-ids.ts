// The ids of the workbench's own preferences, and of the editor and the perspective that it falls back on.

export const THEME = 'mullion.theme';
export const LOCALE = 'mullion.locale';
export const PRESENTATION = 'mullion.presentation';
/** The workbench's own presentation, and that preference's default. */
export const TABS_PRESENTATION = 'mullion.tabs';
export const VIEW_BAR = 'mullion.viewBar';
/** Has true for each view that the user wants in that bar, and false for each that they do not. */
export const VIEW_BAR_VIEWS = 'mullion.viewBarViews';
export const KEY_MAP = 'mullion.keyMap';
/** The commands' own keys, and that preference's default. */
export const STANDARD_KEYS = 'mullion.standard';
export const PREVIEW_TABS = 'mullion.previewTabs';
export const AGENTS = 'mullion.agents';
export const CHECK_FOR_UPDATES = 'mullion.checkForUpdates';
export const STAY_READY = 'mullion.stayReady';
export const KEY_BINDINGS = 'mullion.keyBindings';
export const AUTO_SAVE = 'mullion.autoSave';
export const DEFAULT_PERSPECTIVE = 'mullion.defaultPerspective';
/** With a command's id after it, holds that command's key. Empty text means none. */
export const KEY_PREFIX = 'keys.';
/** With a decorator's or a plugin's id after them, these are false for one that is turned off. */
export const DECORATOR_PREFIX = 'decorators.';
export const PLUGIN_PREFIX = 'plugins.';

/** Stands in where no plugin has a perspective. */
export const PLAIN_PERSPECTIVE = 'mullion.plain';
