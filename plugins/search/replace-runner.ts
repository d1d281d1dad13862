import {
  Emitter,
  Errors,
  ICommandService,
  IDocuments,
  IMessageDialogs,
  injectable,
  INotifications,
  IProgressService,
  IStatus,
  type Disposable,
} from 'mullion';
import type { MatchingLine } from './backend/protocol';
import { FileSearch, pathOf } from './file-search';
import { replaceEdits } from './replace-edits';
import { byPath, pluralize, type Results } from './results';

/** Replaces for the user, one request at a time, and tells them what came of it. */
@injectable()
export class ReplaceRunner implements Disposable {
  private readonly changed = new Emitter<[paths: readonly string[] | undefined]>();
  private isBusy = false;
  private note: Disposable | undefined;

  constructor(
    private readonly files: FileSearch,
    private readonly documents: IDocuments,
    private readonly dialogs: IMessageDialogs,
    private readonly progress: IProgressService,
    private readonly notifications: INotifications,
    private readonly commands: ICommandService,
  ) {}

  /** Fires when the results are out of date: for the given files, or without paths for any file. */
  onDidChangeFiles(listener: (paths: readonly string[] | undefined) => void): Disposable {
    return this.changed.add(listener);
  }

  /** Replaces the matches on the chosen lines, or else on all that are listed. */
  async run(results: Results, chosen?: readonly MatchingLine[]): Promise<void> {
    const lines = chosen ?? results.files.flatMap((file) => file.lines);
    if (this.isBusy) return;
    if (lines.length === 0) return this.notify(IStatus.INFO, 'There is nothing to replace.');
    const question = `The search did not reach its end. Replace the ${pluralize(results.matches, 'match', 'matches')} that are listed?`;
    if (
      !chosen &&
      results.isPartial &&
      !(await this.dialogs.confirm(question, { label: 'Replace' }))
    )
      return;

    this.isBusy = true;
    try {
      const { matches, paths } = await this.progress.run('Replacing', () =>
        this.replace(lines, results),
      );
      this.notifyOfSuccess(matches, paths);
      this.changed.fire(chosen && paths);
    } catch (error) {
      this.notify(IStatus.ERROR, Errors.messageOf(error));
      this.changed.fire(undefined);
    } finally {
      this.isBusy = false;
    }
  }

  dispose(): void {
    this.note?.dispose();
  }

  /** It is one step, which changes all of the files or none. */
  private async replace(
    lines: readonly MatchingLine[],
    results: Results,
  ): Promise<{ matches: number; paths: string[] }> {
    const seen = byPath(lines.toSorted((a, b) => a.line - b.line));
    const paths = [...seen.keys()];
    const current = await this.files.searchFiles(results.query, paths);
    const { files, matches } = replaceEdits(seen, results, current);
    await this.documents.applyEdits('Replace', files);
    return { matches, paths };
  }

  private notifyOfSuccess(matches: number, paths: readonly string[]): void {
    const open = this.documents.getDocuments();
    const unsaved = open.filter(
      (each) => each.isDirty() && paths.includes(pathOf(each) ?? ''),
    ).length;
    const rest =
      unsaved > 0 ? ` ${pluralize(unsaved, 'open file is', 'open files are')} not saved yet.` : '';
    const undo = async (): Promise<void> => {
      await this.commands.execute('mullion.undoAcrossFiles');
      this.changed.fire(undefined);
    };
    this.note?.dispose();
    this.note = this.notifications.show(
      IStatus.INFO,
      `Replaced ${pluralize(matches, 'match', 'matches')} in ${pluralize(paths.length, 'file', 'files')}.${rest}`,
      [{ id: 'undo', label: 'Undo', run: undo }],
    );
  }

  private notify(severity: number, message: string): void {
    this.note?.dispose();
    this.note = this.notifications.show(severity, message);
  }
}
