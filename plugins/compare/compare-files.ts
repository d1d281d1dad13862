import { injectable, IWorkbenchPage, IWorkspace, t } from 'mullion';
import { FilePairInput } from './file-pair-input';
import { isNullDevice } from './file-pair-sides';

@injectable()
export class CompareFiles {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
  ) {}

  async run({ left, right }: { left: string; right: string }): Promise<void> {
    const found = await Promise.all([left, right].map((path) => this.isFile(path)));
    if (!found.includes(true))
      throw new Error(
        t('There is nothing to compare: neither {left} nor {right} is a file.', { left, right }),
      );
    await this.page.openEditor(new FilePairInput(left, right), { editorId: 'mullion.compare' });
  }

  /** False for a side that counts as empty. */
  private async isFile(path: string): Promise<boolean> {
    const info = isNullDevice(path) ? undefined : await this.workspace.stat(path);
    if (!info || info.kind === 'file') return info !== undefined;
    throw new Error(
      info.kind === 'folder'
        ? t('{path} is a folder. Only files can be compared.', { path })
        : t('{path} is not a regular file. Only files can be compared.', { path }),
    );
  }
}
