import { Locale, type IMarker } from 'mullion';

export interface MarkerRow {
  kind: 'marker';
  key: string;
  marker: IMarker;
}

export interface FileRow {
  kind: 'file';
  key: string;
  path: string;
  /** That of its worst marker. */
  severity: number;
  children: MarkerRow[];
}

export type ProblemRow = FileRow | MarkerRow;

/** A checker makes new objects each time it runs, so a marker is known by what it says. */
export function identityOf({ path, type, severity, line, column, message }: IMarker): string {
  return `${line}:${column}:${severity}\0${type}\0${path}\0${message}\0`;
}

/** Groups the markers by file. The worst come first, among the files and within each. */
export function rowsOf(markers: readonly IMarker[]): FileRow[] {
  const files = new Map<string, FileRow>();
  const repeats = new Map<string, number>();
  for (const marker of [...markers].sort(compareMarkers)) {
    const { path, severity } = marker;
    const file = files.get(path) ?? { kind: 'file', key: path, path, severity, children: [] };
    files.set(path, file);
    const identity = identityOf(marker);
    const repeat = repeats.get(identity) ?? 0;
    repeats.set(identity, repeat + 1);
    file.children.push({ kind: 'marker', key: `${identity}${repeat}`, marker });
  }
  return [...files.values()].sort(
    (a, b) => b.severity - a.severity || Locale.compare(a.path, b.path),
  );
}

function compareMarkers(a: IMarker, b: IMarker): number {
  return (
    b.severity - a.severity || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  );
}
