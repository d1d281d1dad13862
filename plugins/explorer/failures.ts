import { IStatus, type INotifications } from 'mullion';

const MOST_SHOWN = 5;

export const hasCode = (error: unknown, code: string): boolean =>
  (error as { code?: unknown } | undefined)?.code === code;

/** One message for all that went wrong in an operation. */
export function showFailures(errors: readonly unknown[], notifications: INotifications): void {
  if (errors.length === 0) return;
  const lines = errors
    .slice(0, MOST_SHOWN)
    .map((error) => (error instanceof Error ? error.message : String(error)));
  if (errors.length > MOST_SHOWN) lines.push(`${errors.length - MOST_SHOWN} more have failed.`);
  notifications.show(IStatus.ERROR, lines.join('\n'));
}
