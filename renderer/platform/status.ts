import { WORKBENCH } from '../../shared/l10n/language';

export const WORKBENCH_ID = WORKBENCH;

/** The outcome of an operation, for the log or for a {@link CoreException}. */
export interface IStatus {
  /** `IStatus.OK`, `IStatus.INFO`, `IStatus.WARNING`, `IStatus.ERROR` or `IStatus.CANCEL`. */
  severity: number;
  /** The id of the plugin that the status concerns, or `mullion` for the workbench. */
  pluginId: string;
  message: string;
  /** The error that led to this status, if there was one. */
  cause?: unknown;
}

/**
 * The severities of a status, a marker or a message. `CANCEL` means that the work was called off.
 */
export const IStatus = Object.freeze({ OK: 0, INFO: 1, WARNING: 2, ERROR: 4, CANCEL: 8 } as const);

/**
 * An error that carries an {@link IStatus}. The workbench throws it for its own failures. One whose
 * severity is `IStatus.CANCEL` stops an operation silently: it is neither shown nor logged.
 * @example
 * ```ts
 * throw new CoreException(errors.createStatus(IStatus.CANCEL, 'The export was cancelled.'));
 * ```
 */
export class CoreException extends Error {
  override readonly name = 'CoreException';

  constructor(readonly status: IStatus) {
    super(status.message, status.cause === undefined ? undefined : { cause: status.cause });
  }
}

export function failure(message: string, pluginId = WORKBENCH_ID, cause?: unknown): CoreException {
  return new CoreException({ severity: IStatus.ERROR, pluginId, message, cause });
}

export function cancellation(message: string): CoreException {
  return new CoreException({ severity: IStatus.CANCEL, pluginId: WORKBENCH_ID, message });
}

export function isCancellation(error: unknown): boolean {
  return error instanceof CoreException && error.status.severity === IStatus.CANCEL;
}
