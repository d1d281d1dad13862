import { IFileDialogs, IWorkspace, type IContainer } from 'mullion';
import { parseJson } from './json-text';
import { PathField } from './path-field';

/** The JSON file that an import reads. */
export class ImportSource {
  readonly field: PathField;

  constructor(
    private readonly container: IContainer,
    title: string,
  ) {
    this.field = new PathField(
      container,
      async (current) => (await container.get(IFileDialogs).openFiles(title, current))[0],
    );
  }

  /** Hands the file's content to `take`, whose false means that the user has backed out. */
  read(take: (content: unknown) => Promise<boolean>): Promise<boolean> {
    return this.field.use(async (path) =>
      take(parseJson(await this.container.get(IWorkspace).readText(path), path)),
    );
  }
}
