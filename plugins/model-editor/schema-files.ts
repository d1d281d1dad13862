import { Errors, IExtensionRegistry, injectable, IWorkspace, t, type IExtension } from 'mullion';
import { parseJson, valueOf } from './json/parse';

type EditorEntry = IExtension<{ id: string; schema?: string }>;

/** Reads the schema that an editor's entry names. When that file changes, its plugin reloads, and the editor is created again. */
@injectable()
export class SchemaFiles {
  constructor(
    private readonly extensions: IExtensionRegistry,
    private readonly workspace: IWorkspace,
  ) {}

  /** A failure also shows in Problems, at the entry. */
  async read(editorId: string): Promise<object> {
    const entry = this.extensions
      .getExtensions<EditorEntry['data']>('mullion.editors')
      .find(({ data }) => data.id === editorId);
    const file = entry?.data.schema;
    // The editor that holds the role can be opened by its own id, and then takes any JSON.
    if (!entry || file === undefined) return {};
    try {
      return await this.fetch(entry.getEntry(file));
    } catch (error) {
      const cause = Errors.messageOf(error);
      entry.reportProblem(t('{file} cannot be used. {cause}', { file, cause }), 'schema');
      const message = t('The schema {file} of {plugin} cannot be used. {cause}', {
        file,
        plugin: entry.pluginId,
        cause,
      });
      throw new Error(message, { cause: error });
    }
  }

  private async fetch(url: string): Promise<object> {
    const response = await fetch(url, { cache: 'no-store' });
    if (!response.ok) throw new Error(t('The file does not exist.'));
    const { text } = await this.workspace.decode(new Uint8Array(await response.arrayBuffer()));
    const root = parseJson(text);
    if (root?.type !== 'object') throw new Error(t('A schema must be a JSON object.'));
    return valueOf(root) as object;
  }
}
