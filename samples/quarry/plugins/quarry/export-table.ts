import {
  injectable,
  INotifications,
  IStatus,
  IWorkspace,
  t,
  type CommandCall,
  type CommandForm,
  type ISelection,
} from 'mullion';
import type { Export } from './backend';
import { Connections, tableOf } from './connections';

@injectable()
export class ExportTable {
  constructor(
    private readonly connections: Connections,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  async describeForm([selected]: ISelection): Promise<CommandForm<Export>> {
    const { path = '' } = (selected ?? {}) as { path?: string };
    const connection = await this.connections.find(path);
    const load = async ({ database: file }: Export, signal: AbortSignal) => {
      const tables = file ? await this.connections.sqlite.listTables({ file }, { signal }) : [];
      return tables.map(({ name }) => name);
    };
    return {
      value: {
        ...(connection && { database: connection.file, table: tableOf(path) }),
        overwrite: false,
      },
      choices: [{ path: '/table', dependsOn: ['/database'], load }],
    };
  }

  async run(job: Export, call: CommandCall) {
    const draft = `${job.file}.${crypto.randomUUID().slice(0, 8)}.part`;
    try {
      const result = await this.connections.sqlite.exportTable(
        { ...job, draft },
        {
          signal: call.signal,
          onEvent: ({ rows, total }) =>
            call.report({
              message: t('{total, plural, one {# row} other {# rows}}', { total: rows }),
              fraction: total && rows / total,
            }),
        },
      );
      if (call.hasWindow)
        this.notifications.show(
          IStatus.INFO,
          t('Exported {rows, plural, one {# row} other {# rows}} to {file}.', result),
        );
      return result;
    } finally {
      // The backend cannot do this, since cancelling may have ended its process.
      if (await this.workspace.stat(draft)) await this.workspace.delete(draft);
    }
  }
}
