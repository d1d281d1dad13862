import { messageOf } from '../../shared/unexpected-error';
import { callHost } from './host';
import { CoreException, isCancellation, IStatus, WORKBENCH_ID } from './status';

const MAX_CAUSES = 5;

export function log(status: IStatus): void {
  const severity =
    Object.entries(IStatus).find(([, value]) => value === status.severity)?.[0] ?? 'ERROR';
  const text = [
    `${severity} ${status.pluginId} ${status.message}`,
    ...describeCauses(status.cause),
  ].join('\n  ');
  console[status.severity === IStatus.ERROR ? 'error' : 'info'](text);
  callHost('log', text).catch(() => undefined);
}

/** Without a plugin's id, the error is put down to the innermost plugin in its stack trace. */
export function logError(error: unknown, pluginId?: string): void {
  if (isCancellation(error)) return;
  if (error instanceof CoreException) return log(error.status);
  const suspect = /mullion:\/\/app\/code\/([^/]+)\//.exec(stackOf(error) ?? '')?.[1];
  log({
    severity: IStatus.ERROR,
    pluginId: pluginId ?? suspect ?? WORKBENCH_ID,
    message: messageOf(error),
    cause: error,
  });
}

function stackOf(error: unknown): string | undefined {
  const stack = (error as { stack?: unknown } | null | undefined)?.stack;
  return typeof stack === 'string' ? stack : undefined;
}

function describeCauses(first: unknown): string[] {
  const lines: string[] = [];
  for (let cause = first; cause !== undefined && lines.length < MAX_CAUSES;) {
    lines.push(stackOf(cause) ?? messageOf(cause));
    cause = (cause as { cause?: unknown } | null)?.cause;
  }
  return lines;
}
