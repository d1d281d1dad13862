// The checked content of a plugin.json. docs/manifest.md says what each key means.
import type { JsonValue } from '../base/json-value';

/**
 * `text` opens any file that no other editor is for. `compare` shows an unsaved text beside its file.
 * `preferences` shows the preferences, and no document.
 * `model` lends its class to each editor that has a `schema`.
 */
export type EditorRole = 'text' | 'compare' | 'preferences' | 'model';
/**
 * `palette` and `preferences` have the places in the menus that each system has for them. `diff` serves the flag `--diff`.
 * `help` shows the contents of the help.
 */
export type CommandRole = 'palette' | 'preferences' | 'diff' | 'help';
/** Who may run a command besides the user and plugins. */
export type Audience = 'cli' | 'agents' | 'links';

export interface TypeContribution {
  interface: string;
  implementation: string;
  initializer?: 'site' | 'part';
  singleton?: boolean;
}

export interface PartContribution {
  id: string;
  name: string;
  class: string;
  icon?: string;
}

export interface ViewContribution extends PartContribution {
  category?: string;
  allowMultiple?: boolean;
  onlyWherePlaced?: boolean;
}

/** It has exactly one of `class` and `schema`. */
export interface EditorContribution extends Omit<PartContribution, 'class'> {
  class?: string;
  /** The file of the JSON Schema from which the editor's form is made. */
  schema?: string;
  extensions?: string[];
  filenames?: string[];
  default?: boolean;
  role?: EditorRole;
  /** Its tab shows the icon of the file's type. */
  fileIcon?: boolean;
}

export interface SubmenuContribution {
  id: string;
  label: string;
  menu?: string;
  /** A plugin's items of one group have no line between them. */
  group?: string;
  /** Other words that find it in the palette. */
  keywords?: string[];
  actionSet?: string;
  enabledWhen?: Enablement;
}

/** Under `contextMenus`, the menu of an editor's tab. */
export const EDITOR_TAB = 'mullion.editorTab';

export interface CommandContribution extends SubmenuContribution {
  class: string;
  key?: string;
  macKey?: string;
  /** The id of the view or editor in which the key holds. There it comes after the part's own keys, and any other command's. */
  keyScope?: string;
  /** Its key comes after the focused part's own keys, and any other command's. */
  yieldsKey?: boolean;
  role?: CommandRole;
  icon?: string;
  toolBar?: boolean;
  /** The ids of the views and editors whose context menus show it. */
  contextMenus?: string[];
  inPalette?: boolean;
  /** It may run while a dialog is open. */
  inDialogs?: boolean;
  description?: string;
  /** A JSON Schema of the type `object`. */
  parameters?: Record<string, unknown>;
  /** They make a wizard of the form that asks for the arguments. */
  pages?: { title: string; description?: string; fields: string[] }[];
  expose?: Audience[];
  readOnly?: boolean;
  /** The files and folders among its arguments must be inside the page's folders. */
  staysInFolders?: boolean;
}

/** A further key for a command, which may give it arguments. */
export interface KeyBindingContribution {
  key: string;
  macKey?: string;
  command: string;
  args?: Record<string, unknown>;
}

export interface KeyMapEntry extends KeyBindingContribution {
  linuxKey?: string;
  /** For a submenu, the item to run. */
  item?: string;
}

/** A set of keys that the user can choose in place of the commands' own. */
export interface KeyMapContribution {
  id: string;
  name: string;
  keys: KeyMapEntry[];
}

/** All that it names must hold. */
export interface Enablement {
  activePart?: string;
  /** An editor's id, or whether there is to be any. */
  activeEditor?: string | boolean;
  dirty?: boolean;
  folder?: boolean;
  /** Whether the active editor's file, or else all the selected files, are on the disk. */
  onDisk?: boolean;
  selection?: 'none' | 'one' | 'some' | 'many';
  context?: Record<string, PreferenceValue>;
}

export interface ActionSetContribution {
  id: string;
  label: string;
}

export interface PresentationContribution {
  id: string;
  name: string;
  class: string;
}

/** Exactly one of `row`, `column`, `editorArea`, and `views` with `placeholders`. */
export interface LayoutDeclaration {
  size?: number;
  row?: LayoutDeclaration[];
  column?: LayoutDeclaration[];
  editorArea?: boolean;
  views?: string[];
  placeholders?: string[];
  presentation?: string;
}

export interface PerspectiveContribution {
  id: string;
  name: string;
  actionSets?: string[];
  /** Those of the layout's views that have a button in the bar while they are closed. Without it, all have. */
  viewBar?: string[];
  layout: LayoutDeclaration;
}

export interface PerspectiveExtension {
  perspective: string;
  view: string;
  /** A view's id. Without it, the editor area. */
  relative?: string;
  /** Without it, the view joins the stack of `relative`. */
  side?: 'left' | 'right' | 'top' | 'bottom';
  size?: number;
  placeholder?: boolean;
}

export interface DecoratorContribution {
  id: string;
  label: string;
  class: string;
}

export interface MarkerHelpContribution {
  markerType: string;
  help?: string;
  class?: string;
}

export interface WizardContribution {
  id: string;
  name: string;
  class: string;
  description?: string;
}

export interface EditorInputContribution {
  id: string;
  class: string;
}

export interface FileSystemContribution {
  scheme: string;
  class: string;
  /** What messages call it. */
  name?: string;
  /** The extensions of the files that it opens as folders. */
  archives?: string[];
  /** The first folder of each path is a version, which tabs show. */
  versioned?: boolean;
  /** The seconds that it gets to answer. */
  timeout?: number;
}

export interface WelcomeContribution {
  id: string;
  class: string;
}

/** A topic of the help. */
export interface HelpContribution {
  id: string;
  title: string;
  /** A Markdown file in the plugin's folder. */
  file: string;
  /** The id of the topic under which it stands in the contents. */
  parent?: string;
  /** The ids of the parts, commands and preference pages that it explains. */
  for?: string[];
}

/** A catalogue for another plugin, or for the workbench. */
export interface TranslationContribution {
  /** The id of that plugin, or `mullion`. */
  plugin: string;
  locale: string;
  file: string;
}

export interface StartupContribution {
  class: string;
  whenFiles?: string[];
}

export interface ThemeContribution {
  id: string;
  name: string;
  base: 'light' | 'dark' | 'high-contrast';
  colors?: Record<string, string>;
}

export interface PointContribution {
  id: string;
  name: string;
  description?: string;
  /** The JSON Schema of one entry. */
  schema?: Record<string, unknown>;
}

/** The value of a preference that has no `schema`. */
export type PreferenceValue = string | number | boolean;

/** Says that a preference may be set for one folder, or for one language. */
export type PreferenceScopeName = 'folder' | 'language';

/**
 * An entry under `preferences` in a manifest.
 * @typeParam Value the type of its default, which may be any JSON value if it has a `schema`
 */
export interface PreferenceContribution<Value extends JsonValue = PreferenceValue> {
  id: string;
  /** The text that the Preferences editor shows beside the control. */
  label: string;
  /** The value that applies until the user sets one. Without a `schema`, it also decides the preference's type. */
  default: Value;
  description?: string;
  /** The page that shows the preference. `A/B` is the page B under A. The default is the plugin's name. */
  category?: string;
  /** The only values that the preference accepts, each with the label to show for it. */
  choices?: { value: string; label: string }[];
  /** The smallest value that a numeric preference accepts. */
  minimum?: number;
  /** The largest value that a numeric preference accepts. */
  maximum?: number;
  /** The JSON Schema of the value. It takes the place of `choices`, `minimum` and `maximum`. */
  schema?: Record<string, unknown>;
  /** Where the preference may be set, beside the user's own level. */
  scopes?: PreferenceScopeName[];
}

/** An entry under `preferencePages` in a manifest. */
export interface PreferencePageContribution {
  id: string;
  name: string;
  /** The name of the exported part that fills the page. */
  class: string;
  /** The id of another page, or a category of preferences, under which the page stands in the tree. */
  parent?: string;
}

/** The entries of the workbench's own points, by the key that is each point's short form. */
export interface Contributions {
  extensionPoints: PointContribution[];
  types: TypeContribution[];
  views: ViewContribution[];
  editors: EditorContribution[];
  commands: CommandContribution[];
  keyBindings: KeyBindingContribution[];
  keyMaps: KeyMapContribution[];
  submenus: SubmenuContribution[];
  actionSets: ActionSetContribution[];
  presentations: PresentationContribution[];
  perspectives: PerspectiveContribution[];
  perspectiveExtensions: PerspectiveExtension[];
  preferences: PreferenceContribution<JsonValue>[];
  preferencePages: PreferencePageContribution[];
  decorators: DecoratorContribution[];
  markerHelp: MarkerHelpContribution[];
  importWizards: WizardContribution[];
  exportWizards: WizardContribution[];
  editorInputs: EditorInputContribution[];
  fileSystems: FileSystemContribution[];
  welcome: WelcomeContribution[];
  help: HelpContribution[];
  translations: TranslationContribution[];
  startup: StartupContribution[];
  themes: ThemeContribution[];
}

export type JsonPath = readonly (string | number)[];
export type EntryData = Record<string, unknown>;

export interface Entry<Data = EntryData> {
  data: Data;
  /** Where it stands in the file. */
  at: JsonPath;
  /** Its name or label as the file has it, if that has been translated. */
  english?: string;
  /** For a command that scripts or agents may run: its data before any translation. */
  written?: Data;
}

/** A package whose one copy the plugins that require this one use too. `file` stands in for it. */
export type Share = string | { package: string; file: string };

export interface Manifest {
  id: string;
  name: string;
  /** The name as the file has it, if that has been translated. */
  english?: string;
  version: string;
  description?: string;
  main?: string;
  backend?: string;
  requires?: Record<string, string>;
  engines?: { mullion?: string };
  shares?: Share[];
  /** By the id of their point, in whichever form they were written. */
  entries: Record<string, Entry[]>;
}

/** A fault in a file, such as a manifest or a plugin's source. Lines and columns count from 1. */
export interface Problem {
  severity: 'error' | 'warning';
  file: string;
  line: number;
  column: number;
  /** The manifest's field, such as `views[0].class`. */
  field?: string;
  message: string;
  pluginId?: string;
}

export function formatProblem({ file, line, column, field, message }: Problem): string {
  return `${file}:${line}:${column} ${field ? `${field}: ` : ''}${message}`;
}

export const withoutRepeats = (problems: readonly Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values(),
];

export const hasError = (problems: readonly Problem[]): boolean =>
  problems.some(({ severity }) => severity === 'error');
