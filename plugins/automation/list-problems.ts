import { IMarkers, injectable, IStatus, IWorkbenchPage, Paths, type IMarker } from 'mullion';
import { cutTo } from './line-range';

/** The most severe comes first. */
const SEVERITIES = ['error', 'warning', 'info'] as const;
const MAX_MESSAGE_LENGTH = 5000;

type Severity = (typeof SEVERITIES)[number];

function severityOf({ severity }: IMarker): Severity {
  if (severity === IStatus.ERROR) return 'error';
  return severity === IStatus.WARNING ? 'warning' : 'info';
}

const rankOf = ({ severity }: { severity: Severity }): number => SEVERITIES.indexOf(severity);

function problemOf(marker: IMarker, file: string) {
  const { line, column, endLine, endColumn, source, code } = marker;
  const message = cutTo(marker.message, MAX_MESSAGE_LENGTH);
  return {
    file,
    line,
    column,
    endLine,
    endColumn,
    severity: severityOf(marker),
    message,
    source,
    code,
  };
}

@injectable()
export class ListProblems {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly markers: IMarkers,
  ) {}

  async run(wanted: { file?: string; severity: Severity; limit: number }) {
    const markers = this.markers.getMarkers();
    const names = await this.namesUnder(wanted.file, new Set(markers.map(({ path }) => path)));
    // The result is for programs, so its order must not depend on the user's language.
    const { compare } = new Intl.Collator('en');
    const all = markers
      .flatMap((marker) => {
        const file = names.get(marker.path);
        return file === undefined ? [] : problemOf(marker, file);
      })
      .filter((problem) => rankOf(problem) <= rankOf(wanted))
      .sort(
        (a, b) =>
          rankOf(a) - rankOf(b) ||
          compare(a.file, b.file) ||
          (a.line ?? 0) - (b.line ?? 0) ||
          (a.column ?? 0) - (b.column ?? 0),
      );
    return {
      problems: all.slice(0, wanted.limit),
      total: all.length,
      truncated: all.length > wanted.limit,
    };
  }

  /** The relative paths of those that are in the page's folders, and under `scope` if there is one. */
  private async namesUnder(
    scope: string | undefined,
    paths: ReadonlySet<string>,
  ): Promise<Map<string, string>> {
    const { page } = this;
    const [folder = ''] = page.getFolders();
    const absolute = (name: string): string =>
      Paths.isAbsolute(name) ? name : Paths.join(folder, name);
    const under =
      scope === undefined ? undefined : absolute((await page.relativePathOf(scope)) ?? scope);
    const named = await Promise.all(
      [...paths].map(async (path) => {
        const name = await page.relativePathOf(path);
        if (name === undefined || (under !== undefined && !Paths.contains(under, absolute(name))))
          return [];
        return [[path, name] as const];
      }),
    );
    return new Map(named.flat());
  }
}
