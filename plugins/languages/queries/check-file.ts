import { injectable, IStatus, IWorkbenchPage, type CommandCall } from 'mullion';
import { ILanguageServers } from '../client/language-servers';
import { updateAllDiagnostics } from './answers';
import { FileQueries } from './file-queries';

const SEVERITIES: Record<number, string> = {
  [IStatus.ERROR]: 'error',
  [IStatus.WARNING]: 'warning',
};

@injectable()
export class CheckFile {
  constructor(
    private readonly queries: FileQueries,
    private readonly servers: ILanguageServers,
    private readonly page: IWorkbenchPage,
  ) {}

  async run({ file: path, limit }: { file: string; limit: number }, call: CommandCall) {
    const file = await this.page.relativePathOf(path);
    return this.queries.run(path, call, async (servers) => {
      const { complete, skipped } = await updateAllDiagnostics(servers, call);
      const all = this.servers.findings
        .markersIn(servers[0].text.path)
        .sort(
          (a, b) =>
            b.severity - a.severity ||
            (a.line ?? 0) - (b.line ?? 0) ||
            (a.column ?? 0) - (b.column ?? 0),
        );
      const problems = all
        .slice(0, limit)
        .map((marker) => ({ file, ...marker, severity: SEVERITIES[marker.severity] ?? 'info' }));
      return {
        problems,
        total: all.length,
        truncated: all.length > limit,
        complete,
        ...(skipped.length > 0 && { skipped }),
      };
    });
  }
}
