import type { Extension } from '@codemirror/state';
import { IContainer, injectable, type ITextDocument } from 'mullion';
import { OpenFile } from './open-file';

/** The text editor's gutter, blame and conflicts. */
@injectable()
export class EditorSupport {
  constructor(private readonly site: IContainer) {}

  /** It does not wait for git, since the editor's other extensions would wait too. */
  async getExtension(document: ITextDocument): Promise<Extension> {
    const { whileInRepository } = await import('./in-repository');
    return whileInRepository(new OpenFile(this.site, document));
  }
}
