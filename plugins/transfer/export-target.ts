import { IFileDialogs, IMessageDialogs, IWorkspace, type IContainer } from 'mullion';
import { PathField } from './path-field';

/** The file that an export writes. */
export class ExportTarget {
  readonly field: PathField;

  constructor(
    private readonly container: IContainer,
    title: string,
    suggestedName: string,
  ) {
    this.field = new PathField(container, (current) =>
      container.get(IFileDialogs).saveFile(title, current ?? suggestedName),
    );
  }

  /** False means that the user chose to keep the file that is there. */
  write(text: string): Promise<boolean> {
    const workspace = this.container.get(IWorkspace);
    return this.field.use(async (path) => {
      // The system's picker has asked already.
      if (!this.field.isPicked && (await workspace.stat(path))?.kind === 'file') {
        const question = `${path} already exists. Replace it?`;
        if (!(await this.container.get(IMessageDialogs).confirm(question))) return false;
      }
      // As bytes, since writeText would keep the encoding of the file that is replaced.
      await workspace.writeBytes(path, new TextEncoder().encode(text));
      return true;
    });
  }
}
