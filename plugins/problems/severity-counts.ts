import { IStatus, type IMarker } from 'mullion';

export type SeverityName = 'error' | 'warning' | 'info';

export function severityOf({ severity }: IMarker): SeverityName {
  if (severity === IStatus.ERROR) return 'error';
  return severity === IStatus.WARNING ? 'warning' : 'info';
}

/** How many markers there are of each severity. */
export class SeverityCounts {
  error = 0;
  warning = 0;
  info = 0;

  constructor(markers: readonly IMarker[] = []) {
    for (const marker of markers) this[severityOf(marker)]++;
  }

  /** Such as "2 errors, 1 warning". Empty when there is nothing. */
  describe(): string {
    return Object.entries({ error: this.error, warning: this.warning, note: this.info })
      .filter(([, count]) => count > 0)
      .map(([noun, count]) => `${count} ${noun}${count === 1 ? '' : 's'}`)
      .join(', ');
  }
}
