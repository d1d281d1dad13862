import type { Disposable } from '../../shared/base/disposable';
import type { IAction } from '../widgets/action';

/**
 * A problem at a place in a file, such as a compiler's error. Markers show in the editor and in the
 * Problems view. Lines and columns count from 1.
 */
export interface IMarker {
  /** The file's absolute path. */
  readonly path: string;
  readonly message: string;
  /** `IStatus.ERROR`, `IStatus.WARNING` or `IStatus.INFO`. */
  readonly severity: number;
  /** The kind of marker, such as `acme.lint`. It decides which `markerHelp` entries apply. */
  readonly type: string;
  /** The line on which the problem begins. Without it, the marker concerns the whole file. */
  readonly line?: number;
  readonly column?: number;
  /** The line on which the problem ends. Without an end, the editor underlines one word. */
  readonly endLine?: number;
  /** The column just after the problem's last character. */
  readonly endColumn?: number;
  /** The name of the tool that found the problem. */
  readonly source?: string;
  /** That tool's own name or number for the problem. */
  readonly code?: string | number;
}

/**
 * The service that holds the markers of the whole workbench. Markers are not stored between runs.
 * @example
 * ```ts
 * markers.setMarkers('acme.lint', path, [
 *   { severity: IStatus.WARNING, message: 'This line is too long.', line: 12, column: 81 },
 * ]);
 * ```
 */
export abstract class IMarkers {
  /**
   * Replaces a file's markers of one type. An empty list removes them. They are also removed when
   * the component that set them is disposed.
   * @throws A {@link CoreException} if the path is not absolute.
   */
  abstract setMarkers(
    type: string,
    path: string,
    markers: readonly Omit<IMarker, 'type' | 'path'>[],
  ): void;
  /**
   * Returns the markers of one file, or of all files under a folder. Without a path, it returns
   * all.
   */
  abstract getMarkers(path?: string): readonly IMarker[];
  /** Fires after markers have changed. Changes that are made together cause one event. */
  abstract onDidChange(listener: () => void): Disposable;
}

/** A source of quick fixes. The class of a `markerHelp` entry in a manifest implements it. */
export interface IMarkerResolutionGenerator {
  /** Returns an action for each way to fix the problem. */
  getResolutions(marker: IMarker): readonly IAction[] | Promise<readonly IAction[]>;
}

/**
 * The service that finds the help and the quick fixes that `markerHelp` entries offer for a marker.
 */
export abstract class IMarkerHelpRegistry {
  /** Returns the help text for the marker's type, or `undefined` if no plugin has any. */
  abstract getHelp(marker: IMarker): string | undefined;
  /** Returns whether any plugin offers quick fixes for the marker's type. It loads no plugin. */
  abstract hasResolutions(marker: IMarker): boolean;
  /**
   * Loads the plugins that offer quick fixes for the marker's type, and collects their fixes. A
   * plugin that fails is logged and skipped.
   */
  abstract getResolutions(marker: IMarker): Promise<readonly IAction[]>;
}
