import type { IAction } from '../widgets/action';
import type { IProgressMonitor } from '../widgets/progress';
import type { ILogEntry } from '../platform/log';
import type { Disposable } from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import { isCancellation, IStatus } from '../platform/status';

/**
 * The service that shows messages in the corner of the component's window. A notification does not
 * take the focus, and stays even if the component is disposed.
 * @example
 * ```ts
 * notifications.show(IStatus.WARNING, 'The server has stopped.', [
 *   { id: 'restart', label: 'Restart', run: () => commands.execute('acme.restart') },
 * ]);
 * ```
 */
export abstract class INotifications {
  /**
   * Shows a notification. Information disappears after a while. A warning, an error or a message
   * with actions stays until it is dismissed. Dispose the result to remove it earlier.
   * @param severity `IStatus.INFO`, `IStatus.WARNING` or `IStatus.ERROR`
   * @param actions are shown as buttons
   * @param onDismiss is called if the user closes the notification without choosing an action
   */
  abstract show(
    severity: number,
    message: string,
    actions?: readonly IAction[],
    onDismiss?: () => void,
  ): Disposable;
}

/**
 * Runs a function, and shows an error notification if it throws or rejects. A cancellation shows
 * nothing, and the returned promise does not reject.
 *
 * The workbench already does this for commands and actions. Use it for your own event handlers.
 * @example
 * ```ts
 * const trash = () => workspace.trash(path);
 * button.addEventListener('click', () => showingFailure(notifications, trash));
 * ```
 */
export async function showingFailure(
  notifications: INotifications,
  work: () => unknown,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!isCancellation(error)) notifications.show(IStatus.ERROR, messageOf(error));
  }
}

/**
 * The service that shows the progress of long work, and lets the user cancel it.
 * @example
 * ```ts
 * await progress.run('Indexing', async (monitor) => {
 *   for (const [index, path] of paths.entries()) {
 *     monitor.signal.throwIfAborted();
 *     monitor.report(Paths.basename(path), index / paths.length);
 *     await workspace.readText(path);
 *   }
 * });
 * ```
 */
export abstract class IProgressService {
  /**
   * Runs `work` and returns its result. After 300 ms, the status line shows the label, a progress
   * bar and a button that cancels. Cancelling only aborts the monitor's signal, so `work` must
   * watch that signal.
   */
  abstract run<T>(label: string, work: (monitor: IProgressMonitor) => Promise<T>): Promise<T>;
}

/**
 * The service that reads the log of the current run. To write to the log, use
 * {@link IErrorContext}.
 */
export abstract class ILog {
  /** Returns up to the last thousand entries, oldest first. */
  abstract getEntries(): readonly ILogEntry[];
  /** Empties the list of entries. The log file keeps them. */
  abstract clear(): void;
  /** Returns the path of the log file. */
  abstract getFile(): string;
  /** Fires after entries have been added or cleared. One event may cover several entries. */
  abstract onDidChange(listener: () => void): Disposable;
}
