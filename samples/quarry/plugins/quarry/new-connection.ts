import { IFormDialogs, injectable, IWorkspace, Paths, t } from 'mullion';
import { Connections } from './connections';

interface Answers {
  isNew: boolean;
  file: string;
  name?: string;
  readOnly: boolean;
}

@injectable()
export class NewConnection {
  constructor(
    private readonly dialogs: IFormDialogs,
    private readonly workspace: IWorkspace,
    private readonly connections: Connections,
  ) {}

  async run() {
    const { sqlite } = this.connections;
    const fileField = (format: string) => ({
      properties: { file: { type: 'string', format, title: t('Database file') } },
    });
    await this.dialogs.open<Answers>({
      title: t('New Connection'),
      help: 'quarry',
      schema: {
        type: 'object',
        required: ['file'],
        properties: {
          isNew: { type: 'boolean', title: t('Create a new database'), default: false },
          name: {
            type: 'string',
            title: t('Name'),
            description: t('By default, the file’s name.'),
          },
          readOnly: { type: 'boolean', title: t('Read-only'), default: false },
        },
        if: { required: ['isNew'], properties: { isNew: { const: true } } },
        then: fileField('save-file'),
        else: fileField('file'),
      },
      pages: [
        { title: t('Database'), fields: ['isNew', 'file'] },
        { title: t('Connection'), fields: ['name', 'readOnly'] },
      ],
      checks: [
        {
          path: '/file',
          dependsOn: ['/file', '/isNew'],
          run: async ({ file, isNew }, signal) => {
            if (!file) return undefined;
            if (!Paths.isAbsolute(file)) return t('Enter the whole path.');
            if (!isNew) await sqlite.listTables({ file }, { signal });
            else if (await this.workspace.stat(file)) return t('{file} already exists.', { file });
            return undefined;
          },
        },
      ],
      finish: async ({ isNew, file, name, readOnly }) => {
        if (isNew) await this.workspace.createFile(file);
        await this.connections.add({ name: name ?? Paths.basename(file), file, readOnly });
      },
    });
  }
}
