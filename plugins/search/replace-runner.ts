import {
  ICommandService,
  IDocuments,
  IMessageDialogs,
  INotifications,
  IProgressService,
  IStatus,
  type Disposable,
  type IContainer,
} from 'mullion';
import type { MatchingLine } from './backend/protocol';
import { pathOf, replaceLines } from './replacing';
import { counted, type Results } from './results';

/** Replaces for the user, one request at a time, and tells them what came of it. */
export class ReplaceRunner implements Disposable {
  private isBusy = false;
  private note: Disposable | undefined;

  /** @param changed files have changed, or were not as the results say */
  constructor(
    private readonly container: IContainer,
    private readonly changed: (paths: readonly string[] | undefined) => void,
  ) {}

  /** Without lines, all that are listed. */
  async run(results: Results, chosen?: readonly MatchingLine[]): Promise<void> {
    const { container } = this;
    const lines = chosen ?? results.files.flatMap((file) => file.lines);
    if (this.isBusy) return;
    if (lines.length === 0) return this.tell(IStatus.INFO, 'There is nothing to replace.');
    const question = `The search did not reach its end. Replace the ${counted(results.matches, 'match', 'matches')} that are listed?`;
    if (
      !chosen &&
      results.isPartial &&
      !(await container.get(IMessageDialogs).confirm(question, { label: 'Replace' }))
    )
      return;

    this.isBusy = true;
    try {
      const { matches, paths } = await container
        .get(IProgressService)
        .run('Replacing', () => replaceLines(lines, results, container));
      this.tellOfSuccess(matches, paths);
      this.changed(chosen && paths);
    } catch (error) {
      this.tell(IStatus.ERROR, (error as Error).message);
      this.changed(undefined);
    } finally {
      this.isBusy = false;
    }
  }

  dispose(): void {
    this.note?.dispose();
  }

  private tellOfSuccess(matches: number, paths: readonly string[]): void {
    const { container } = this;
    const open = container.get(IDocuments).getDocuments();
    const unsaved = open.filter(
      (each) => each.isDirty() && paths.includes(pathOf(each) ?? ''),
    ).length;
    const rest =
      unsaved > 0 ? ` ${counted(unsaved, 'open file is', 'open files are')} not saved yet.` : '';
    const undo = async (): Promise<void> => {
      await container.get(ICommandService).execute('mullion.undoAcrossFiles');
      this.changed(undefined);
    };
    this.dispose();
    this.note = container
      .get(INotifications)
      .show(
        IStatus.INFO,
        `Replaced ${counted(matches, 'match', 'matches')} in ${counted(paths.length, 'file', 'files')}.${rest}`,
        [{ id: 'undo', label: 'Undo', run: undo }],
      );
  }

  private tell(severity: number, message: string): void {
    this.dispose();
    this.note = this.container.get(INotifications).show(severity, message);
  }
}
