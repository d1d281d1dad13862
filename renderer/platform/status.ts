export const WORKBENCH_ID = 'mullion';

/** The outcome of something, with the plugin that it concerns. */
export interface IStatus {
  severity: number;
  pluginId: string;
  message: string;
  cause?: unknown;
}

export const IStatus = Object.freeze({ OK: 0, INFO: 1, WARNING: 2, ERROR: 4, CANCEL: 8 } as const);

/** An error with a status. One whose severity is CANCEL stops an operation without a message. */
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
