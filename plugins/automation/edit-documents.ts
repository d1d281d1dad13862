import { IDocuments, injectable, IWorkbenchPage, IWorkspace, t, type CommandCall } from 'mullion';
import { editsFor, type Replacement } from './replacements';

interface Edit extends Omit<Replacement, 'name'> {
  file: string;
}

interface EditedFile {
  path: string;
  /** Its path in the result. */
  name: string;
  replacements: Replacement[];
}

@injectable()
export class EditDocuments {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {}

  async run({ edits }: { edits: Edit[] }, { signal }: CommandCall) {
    const files = await this.byFile(edits);
    const changed = new Set<EditedFile>();
    for (const file of files) if (await this.isCreated(file)) changed.add(file);
    signal.throwIfAborted();
    await this.documents.applyEdits(
      t('Edit Documents'),
      files.map((file) => ({
        file: file.path,
        create: changed.has(file),
        edits(text) {
          const found = editsFor(text, file.replacements);
          if (found.length > 0) changed.add(file);
          return found;
        },
      })),
    );
    const result = { written: [] as string[], unsaved: [] as string[] };
    for (const { path, name } of files.filter((file) => changed.has(file)))
      result[(await this.documents.findDocument(path)) ? 'unsaved' : 'written'].push(name);
    return result;
  }

  /** Two paths that lead to one file count as one. */
  private async byFile(edits: readonly Edit[]): Promise<EditedFile[]> {
    const names = await Promise.all(edits.map(({ file }) => this.page.relativePathOf(file)));
    const files = new Map<string, EditedFile>();
    for (const [index, { file: path, ...replacement }] of edits.entries()) {
      const name = names[index] ?? path;
      const file = files.get(name) ?? { path, name, replacements: [] };
      file.replacements.push({ ...replacement, name: `edits.${index}` });
      files.set(name, file);
    }
    return [...files.values()];
  }

  private async isCreated({ path, replacements }: EditedFile): Promise<boolean> {
    if (replacements.some(({ oldText }) => oldText)) return false;
    return !(await this.workspace.stat(path));
  }
}
