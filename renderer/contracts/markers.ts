import type { Disposable } from '../../shared/base/disposable';
import type { IAction } from '../widgets/action';

/** A note on a place in a file, such as an error. Lines and columns count from 1. */
export interface IMarker {
  readonly path: string;
  readonly message: string;
  /** IStatus.ERROR, IStatus.WARNING or IStatus.INFO. */
  readonly severity: number;
  /** Says which help and quick fixes apply. */
  readonly type: string;
  readonly line?: number;
  readonly column?: number;
  /** Just after its last character. Without an end, the editor underlines the word at its place. */
  readonly endLine?: number;
  readonly endColumn?: number;
  /** The tool that found it, and that tool's name or number for it. */
  readonly source?: string;
  readonly code?: string | number;
}

/** The markers of the whole workbench. They are not stored. */
export abstract class IMarkers {
  /** Replaces the file's markers of this type. They end with the part or the singleton that has set them. */
  abstract setMarkers(
    type: string,
    path: string,
    markers: readonly Omit<IMarker, 'type' | 'path'>[],
  ): void;
  /** Those of one file or of everything under a folder; without a path, all. */
  abstract getMarkers(path?: string): readonly IMarker[];
  abstract onDidChange(listener: () => void): Disposable;
}

/** What a class under `markerHelp` in a manifest implements. */
export interface IMarkerResolutionGenerator {
  getResolutions(marker: IMarker): readonly IAction[] | Promise<readonly IAction[]>;
}

export abstract class IMarkerHelpRegistry {
  abstract getHelp(marker: IMarker): string | undefined;
  /** Whether any plugin offers quick fixes for this type of marker. It loads none. */
  abstract hasResolutions(marker: IMarker): boolean;
  abstract getResolutions(marker: IMarker): Promise<readonly IAction[]>;
}
