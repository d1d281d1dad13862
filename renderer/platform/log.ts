import { messageOf } from '../../shared/unexpected-error';
import { callHost } from './host';
import { CoreException, isCancellation, IStatus, WORKBENCH_ID } from './status';
import { Emitter } from '../../shared/listeners';

const MAX_CAUSES = 5;

const MAX_ENTRIES = 1000;

export interface ILogEntry extends Readonly<IStatus> {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** The stack traces of its causes, with the lines of plugins' source. */
  readonly detail: string;
}

export const logEntries: ILogEntry[] = [];
export const logChanged = new Emitter();

export function log({ severity, pluginId, message, cause }: IStatus): void {
  const word = Object.entries(IStatus).find(([, value]) => value === severity)?.[0] ?? 'ERROR';
  const [head, time] = [`${word} ${pluginId} ${message}`, Date.now()];
  const text = [head, ...describeCauses(cause)].join('\n  ');
  console[severity === IStatus.ERROR ? 'error' : 'info'](text);
  const keep = (logged: string): void => {
    // The cause itself is not kept: it could hold on to a whole part.
    const detail = logged.split('\n').slice(head.split('\n').length).join('\n').trim();
    logEntries.push({
      severity,
      pluginId: String(pluginId),
      message: String(message),
      time,
      detail,
    });
    logEntries.splice(0, logEntries.length - MAX_ENTRIES);
    if (!announcing) setTimeout(announce);
    announcing = true;
  };
  callHost('log', text).then(keep, () => keep(text));
}

let announcing = false;

function announce(): void {
  announcing = false;
  logChanged.fire();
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
