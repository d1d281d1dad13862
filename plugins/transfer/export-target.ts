import { IErrorContext, IFileDialogs, IMessageDialogs, injectable, IWorkspace, t } from 'mullion';
import { PathField } from './path-field';

/** The file that an export writes. */
export class ExportTarget {
  constructor(
    readonly field: PathField,
    private readonly workspace: IWorkspace,
    private readonly dialogs: IMessageDialogs,
  ) {}

  /** False means that the user chose to keep the file that is there. */
  write(text: string): Promise<boolean> {
    const { workspace } = this;
    return this.field.use(async (path) => {
      // The system's picker has asked already.
      if (!this.field.isPicked && (await workspace.stat(path))?.kind === 'file') {
        const question = t('{path} already exists. Replace it?', { path });
        if (!(await this.dialogs.confirm(question))) return false;
      }
      // As bytes, since writeText would keep the encoding of the file that is replaced.
      await workspace.writeBytes(path, new TextEncoder().encode(text));
      return true;
    });
  }
}

@injectable()
export class ExportTargetFactory {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly fileDialogs: IFileDialogs,
    private readonly dialogs: IMessageDialogs,
    private readonly errors: IErrorContext,
  ) {}

  create(title: string, suggestedName: string): ExportTarget {
    const field = new PathField(this.errors, this.dialogs, (current) =>
      this.fileDialogs.saveFile(title, current ?? suggestedName),
    );
    return new ExportTarget(field, this.workspace, this.dialogs);
  }
}
