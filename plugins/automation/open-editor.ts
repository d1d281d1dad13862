import { IDocuments, injectable, IWorkbenchPage, IWorkspace, type CommandCall } from 'mullion';

interface Place {
  file: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

@injectable()
export class OpenEditor {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {}

  async run({ file, line, ...rest }: Place, { hasWindow }: CommandCall) {
    // Not translated: it is for scripts and agents.
    if (!hasWindow)
      throw new Error(
        'There is no window to show the file in: the app does not have this folder open.',
      );
    const { page } = this;
    const [stray] = line === undefined ? Object.keys(rest) : [];
    // Not translated: it is for scripts and agents.
    if (stray)
      throw Object.assign(new Error(`The argument "${stray}" also needs "line".`), {
        code: 'BAD_ARGUMENTS',
      });
    await this.requireFile(file);
    // The user may be typing to an agent in the terminal, and those keys must not end up in the file.
    const activate = page.getActivePart()?.kind !== 'view';
    const endColumn = rest.endColumn ?? (rest.endLine === undefined ? undefined : Infinity);
    const selection = line === undefined ? undefined : { line, ...rest, endColumn };
    await page.openEditor(file, { activate, selection });
    return { file: await page.relativePathOf(file) };
  }

  private async requireFile(path: string): Promise<void> {
    const info = await this.workspace.stat(path);
    if (info?.kind === 'file' || (await this.documents.findDocument(path))) return;
    // Not translated: it is for scripts and agents.
    throw new Error(`${path} ${info ? 'is not a file' : 'does not exist'}.`);
  }
}
