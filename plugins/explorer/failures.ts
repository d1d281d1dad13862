import { Errors, IStatus, t, type INotifications } from 'mullion';

const MAX_SHOWN = 5;

/** Shows all the errors of an operation in one notification. */
export function showFailures(errors: readonly unknown[], notifications: INotifications): void {
  if (errors.length === 0) return;
  const lines = errors.slice(0, MAX_SHOWN).map((error) => Errors.messageOf(error));
  const count = errors.length - MAX_SHOWN;
  if (count > 0) lines.push(t('{count, plural, other {# more have failed.}}', { count }));
  notifications.show(IStatus.ERROR, lines.join('\n'));
}
