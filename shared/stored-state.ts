// What the workbench stores between runs. These shapes are file formats: docs/stored-data.md.
import type { Rectangle } from './geometry';
import type { Arrangement } from './layout/arrangement';
import type { MementoData } from './memento';

export type InputState =
  | { kind: 'file'; path: string }
  /** `id` is that of an entry under `editorInputs` in a manifest. */
  | { kind: 'plugin'; id: string; name: string; memento: MementoData };

export interface PartState {
  /** How the arrangements name the part. */
  key: string;
  id: string;
  pluginId: string;
  title: string;
  tooltip?: string;
  /** Only an editor has one. */
  input?: InputState;
  memento?: MementoData;
}

export interface PerspectiveState {
  id: string;
  label: string;
  arrangement: Arrangement;
  actionSets: string[];
  /** The perspective extensions that have been applied, and must not be again. */
  extensions: string[];
}

export interface PageState {
  folder?: string;
  /** The id of the one that shows. Only its arrangement holds the editors. */
  perspective: string;
  perspectives: PerspectiveState[];
  parts: PartState[];
  /** Keys of parts, the active one first. */
  recent: string[];
}

export interface WindowPlace {
  /** On the display, when not maximised. */
  bounds: Rectangle;
  maximized: boolean;
}

export interface WindowState {
  place?: WindowPlace;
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
