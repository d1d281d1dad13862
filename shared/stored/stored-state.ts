// What the workbench stores between runs. These shapes are file formats: docs/stored-data.md.
import type { Rectangle } from '../layout/geometry';
import type { Arrangement } from '../layout/arrangement';
import type { MementoData } from '../base/memento';
import type { TextFormat } from '../base/encodings';

export type TextInputState =
  { kind: 'file'; path: string } | { kind: 'untitled'; id: string; name: string; folder?: string };

export type InputState =
  | TextInputState
  /** `id` is that of an entry under `editorInputs` in a manifest. */
  | { kind: 'plugin'; id: string; name: string; memento: MementoData };

export type TabKind = 'preview' | 'pinned';

export interface PartState {
  /** How the arrangements name the part. */
  key: string;
  id: string;
  pluginId: string;
  title: string;
  tooltip?: string;
  /** Only an editor has one. */
  input?: InputState;
  /** A preview gives way to the next one. A pinned tab stays when others are closed. */
  tab?: TabKind;
  /** The last that the part wrote while it was clean. */
  memento?: MementoData;
  /** Present while the part is dirty. `own` says that the changes are in this memento, and not in a shared text. */
  unsaved?: { memento?: MementoData; own: boolean };
}

export interface PerspectiveState {
  id: string;
  label: string;
  arrangement: Arrangement;
  actionSets: string[];
  /** The perspective extensions that have been applied, and must not be again. */
  extensions: string[];
}

/** Of the stored file, and of an exported one. */
export const PERSPECTIVES_VERSION = 1;

export interface PageFolder {
  path: string;
  /** The one that a workspace file gives it. */
  name?: string;
}

export interface PageState {
  /** The folder that the page was opened on, or that took its place. */
  folder?: string;
  /** All its folders. Without it, they are `folder` alone. */
  folders?: PageFolder[];
  /** The `.code-workspace` file that lists them. */
  workspaceFile?: string;
  /** The id of the one that shows. Only its arrangement holds the editors. */
  perspective: string;
  perspectives: PerspectiveState[];
  parts: PartState[];
  /** Keys of parts, the active one first. */
  recent: string[];
}

export type FolderState = Pick<PageState, 'folder' | 'folders' | 'workspaceFile'>;

/** The path that opens the page again, and under which it is put away when it closes. */
export const homeOf = ({ workspaceFile, folder }: FolderState): string | undefined =>
  workspaceFile ?? folder;

export const foldersOf = ({ folders, folder }: FolderState): PageFolder[] =>
  folders ?? (folder === undefined ? [] : [{ path: folder }]);

export const WORKSPACE_EXTENSION = '.code-workspace';

export const isWorkspaceFile = (path: string): boolean =>
  path.toLowerCase().endsWith(WORKSPACE_EXTENSION);

export interface WindowPlacement {
  /** On the display, when not maximised. */
  bounds: Rectangle;
  maximized: boolean;
}

export interface WindowState {
  place?: WindowPlacement;
  pages: PageState[];
  activePage: number;
}

export interface WorkingSetState {
  name: string;
  paths: string[];
}

/** The content of each stored file that the renderer writes, by the file's name. */
export interface StoredData {
  /** The active window comes first. */
  workbench: { windows: WindowState[] };
  perspectives: { perspectives: PerspectiveState[] };
  'working-sets': { workingSets: WorkingSetState[] };
  /** An editor's id for a path, a file name or a pattern such as `*.md`. */
  'editor-choices': { choices: Record<string, string> };
}

export interface StoredEdit {
  from: number;
  to: number;
  insert: string;
}

/** The first line of a recovery copy. */
export interface TextSnapshot {
  input: TextInputState;
  format: TextFormat;
  /** Of the file that the changes were made to. */
  stamp: string;
  /** With its line ends as they would be saved. */
  text: string;
}

export interface RecoveredText {
  id: string;
  snapshot: TextSnapshot;
  /** In order. Their offsets count each line end as one. */
  changes: StoredEdit[][];
  /** The snapshot is just what its file had. It was taken since that was deleted. This is worked out, and not stored. */
  isUnedited?: boolean;
}
