import type { IAction } from '../widgets/action';
import type { IProgressMonitor } from '../widgets/progress';
import type { ILogEntry } from '../platform/log';
import type { Disposable } from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import { isCancellation, IStatus } from '../platform/status';

/** Messages in the corner of the part's window, which do not take the focus. */
export abstract class INotifications {
  /**
   * Information goes away after a while. A warning, an error or a message with actions stays until dismissed.
   * @param severity IStatus.INFO, IStatus.WARNING or IStatus.ERROR
   * @param onDismiss called if the user closes it without choosing an action
   */
  abstract show(
    severity: number,
    message: string,
    actions?: readonly IAction[],
    onDismiss?: () => void,
  ): Disposable;
}

/** Runs what the user has asked for outside a command or an action, and shows its failure, but not a cancellation. */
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

export abstract class IProgressService {
  /** Work that takes over 300 ms shows in the status line, with a button that cancels it. */
  abstract run<T>(label: string, work: (monitor: IProgressMonitor) => Promise<T>): Promise<T>;
}

/** All that has been logged in this run, up to the last thousand entries. */
export abstract class ILog {
  /** The oldest first. */
  abstract getEntries(): readonly ILogEntry[];
  /** The log file keeps them. */
  abstract clear(): void;
  abstract getFile(): string;
  abstract onDidChange(listener: () => void): Disposable;
}
