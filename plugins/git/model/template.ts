import { Errors, Paths, t, type Disposable, type IWorkspace } from 'mullion';
import { readCommentSign, withoutComments } from './comments';
import { lineOf, type Git } from './git';

/** The file that `commit.template` names, which it watches. */
export class Template implements Disposable {
  /** Without its comments. Empty if there is none. */
  text = '';
  /** Why it could not be read. */
  failure: string | undefined;
  private watched: { file: string; watch: Disposable } | undefined;
  private isDisposed = false;

  /** @param changed the file may have changed, and is due to be read again */
  constructor(
    private readonly root: string,
    private readonly git: Git,
    private readonly workspace: Pick<IWorkspace, 'readText' | 'watchFile'>,
    private readonly changed: () => void,
  ) {}

  /** It never rejects: see `failure`. */
  async read(): Promise<void> {
    try {
      const path = await lineOf(this.git(['config', '--path', '--get', 'commit.template']));
      const file =
        path && (Paths.isAbsolute(path) ? Paths.join(path) : Paths.join(this.root, path));
      this.watch(file);
      const text = file
        ? withoutComments(await this.workspace.readText(file), await readCommentSign(this.git))
        : '';
      const lines = text.split('\n');
      this.text = lines.slice(0, lines.findLastIndex((line) => line.trim() !== '') + 1).join('\n');
      this.failure = undefined;
    } catch (error) {
      this.text = '';
      this.failure = t('Git’s commit.template cannot be read. {cause}', {
        cause: Errors.messageOf(error),
      });
    }
  }

  dispose(): void {
    this.isDisposed = true;
    this.watched?.watch.dispose();
  }

  private watch(file: string | undefined): void {
    if (this.isDisposed || file === this.watched?.file) return;
    this.watched?.watch.dispose();
    this.watched = file ? { file, watch: this.workspace.watchFile(file, this.changed) } : undefined;
  }
}
