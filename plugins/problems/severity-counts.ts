import { IStatus, t, type IMarker } from 'mullion';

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
    const { error, warning, info } = this;
    const [first = '', ...rest] = [
      error > 0 && t('{count, plural, one {# error} other {# errors}}', { count: error }),
      warning > 0 && t('{count, plural, one {# warning} other {# warnings}}', { count: warning }),
      info > 0 && t('{count, plural, one {# note} other {# notes}}', { count: info }),
    ].filter((each) => each !== false);
    return rest.reduce((counts, next) => t('{counts}, {next}', { counts, next }), first);
  }
}
