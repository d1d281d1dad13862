import { IDocuments, injectable, IWorkbenchPage, IWorkspace } from 'mullion';
import { lineRangeOf } from './line-range';
import { withPlainLineEnds } from './replacements';

@injectable()
export class ReadDocument {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {}

  async run({ file, line, limit }: { file: string; line: number; limit: number }) {
    const document = await this.documents.findDocument(file);
    const unsaved = document?.isDirty() ?? false;
    const text = document?.getText() ?? withPlainLineEnds(await this.workspace.readText(file));
    return {
      file: await this.page.relativePathOf(file),
      unsaved,
      ...lineRangeOf(text, line, limit),
    };
  }
}
