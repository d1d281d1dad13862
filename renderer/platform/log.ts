import { Emitter } from '../../shared/base/listeners';
import { messageOf, UnexpectedError } from '../../shared/base/unexpected-error';
import { inEnglish } from '../../shared/l10n/translate';
import { listen } from './dom';
import type { MainProcess } from './main-process';
import { CoreException, isCancellation, IStatus, WORKBENCH_ID } from './status';

const MAX_CAUSES = 5;

const MAX_ENTRIES = 1000;

/** One entry of the log. It has no `cause`: `detail` describes the causes as text. */
export interface ILogEntry extends Readonly<IStatus> {
  /** When the entry was logged, in milliseconds since 1970. */
  readonly time: number;
  /**
   * The stack traces of the entry's causes, with line numbers that refer to the plugins' source.
   */
  readonly detail: string;
}

/** What has been logged in this run. The main process keeps it in a file. */
export class Log {
  readonly changed = new Emitter();
  private entries: ILogEntry[] = [];
  private announcing = false;

  constructor(private readonly main: MainProcess) {}

  getEntries(): ILogEntry[] {
    return [...this.entries];
  }

  clear(): void {
    this.entries = [];
    this.changed.fire();
  }

  add({ severity, pluginId, message, cause }: IStatus): void {
    const word = Object.entries(IStatus).find(([, value]) => value === severity)?.[0] ?? 'ERROR';
    const head = `${word} ${pluginId} ${message}`;
    const time = Date.now();
    const text = inEnglish([head, ...describeCauses(cause)].join('\n  '));
    console[severity === IStatus.ERROR ? 'error' : 'info'](text);
    // The cause itself is not kept: it could hold on to a whole part.
    const entry = { severity, pluginId: String(pluginId), message: String(message), time };
    const keep = (logged: string): void =>
      this.keep({
        ...entry,
        detail: logged.split('\n').slice(head.split('\n').length).join('\n').trim(),
      });
    this.main.call('log', text).then(keep, () => keep(text));
  }

  /** Without a plugin's id, the error is put down to the innermost plugin in its stack trace. */
  addError(error: unknown, pluginId?: string): void {
    if (error instanceof UnexpectedError) return this.addError(error.cause, error.pluginId);
    if (isCancellation(error)) return;
    if (error instanceof CoreException) return this.add(error.status);
    const suspect = /mullion:\/\/app\/code\/([^/]+)\//.exec(stackOf(error) ?? '')?.[1];
    this.add({
      severity: IStatus.ERROR,
      pluginId: pluginId ?? suspect ?? WORKBENCH_ID,
      message: messageOf(error),
      cause: error,
    });
  }

  /** Logs what goes uncaught in a window, for as long as that is there. */
  follow(view: Window): void {
    listen(view, 'unhandledrejection', ({ reason }) => this.addError(reason));
    listen(view, 'error', (event) => {
      const { message, filename, lineno, colno } = event;
      if (event.error instanceof UnexpectedError) event.preventDefault();
      if (event.error) return this.addError(event.error);
      // The browser's note that a ResizeObserver waits for a frame has no line. A worker's error has only that.
      const stack = `${message}\n    at ${filename}:${lineno}:${colno}`;
      if (lineno > 0) this.addError(Object.assign(new Error(message), { stack }));
    });
  }

  private keep(entry: ILogEntry): void {
    this.entries.push(entry);
    this.entries.splice(0, this.entries.length - MAX_ENTRIES);
    if (this.announcing) return;
    this.announcing = true;
    setTimeout(() => {
      this.announcing = false;
      this.changed.fire();
    });
  }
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
