import { Errors, IStatus, type INotifications } from 'mullion';

const MAX_SHOWN = 5;

/** Shows all the errors of an operation in one notification. */
export function showFailures(errors: readonly unknown[], notifications: INotifications): void {
  if (errors.length === 0) return;
  const lines = errors.slice(0, MAX_SHOWN).map((error) => Errors.messageOf(error));
  if (errors.length > MAX_SHOWN) lines.push(`${errors.length - MAX_SHOWN} more have failed.`);
  notifications.show(IStatus.ERROR, lines.join('\n'));
}
