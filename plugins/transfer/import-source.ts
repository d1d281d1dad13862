import { IErrorContext, IFileDialogs, IMessageDialogs, injectable, IWorkspace } from 'mullion';
import { parseJson } from './json-text';
import { PathField } from './path-field';

/** The JSON file that an import reads. */
export class ImportSource {
  constructor(
    readonly field: PathField,
    private readonly workspace: IWorkspace,
  ) {}

  /** Hands the file's content to `take`, whose false means that the user has backed out. */
  read(take: (content: unknown) => Promise<boolean>): Promise<boolean> {
    return this.field.use(async (path) =>
      take(parseJson(await this.workspace.readText(path), path)),
    );
  }
}

@injectable()
export class ImportSourceFactory {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly fileDialogs: IFileDialogs,
    private readonly dialogs: IMessageDialogs,
    private readonly errors: IErrorContext,
  ) {}

  create(title: string): ImportSource {
    const field = new PathField(this.errors, this.dialogs, async (current) => {
      const [path] = await this.fileDialogs.openFiles(title, current);
      return path;
    });
    return new ImportSource(field, this.workspace);
  }
}
