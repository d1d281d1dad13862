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
  t,
  type Disposable,
  type FileEdit,
  type IOpenDocument,
  type IProgressMonitor,
} from 'mullion';
import type { MatchingLine } from './backend/protocol';
import { FileSearch, pathOf } from './file-search';
import { replaceEdits } from './replace-edits';
import { byPath, type Results } from './results';
import { sentences } from './sentences';

interface Replaced {
  matches: number;
  paths: string[];
  /** The number of files that were left out. */
  readOnly: number;
}

/** The window takes the backend's answer for each batch in one piece, and must go on drawing. */
const BATCH = { files: 200, matches: 500 };

function* batchesOf(paths: readonly string[], matchesIn: (path: string) => number) {
  let batch: string[] = [];
  let matches = 0;
  for (const path of paths) {
    batch.push(path);
    matches += matchesIn(path);
    if (batch.length < BATCH.files && matches < BATCH.matches) continue;
    yield batch;
    batch = [];
    matches = 0;
  }
  if (batch.length > 0) yield batch;
}

/** Replaces for the user, one request at a time, and tells them what came of it. */
@injectable()
export class ReplaceRunner implements Disposable {
  private readonly changed = new Emitter<[lines: readonly MatchingLine[] | undefined]>();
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

  /** Fires when the results are out of date: for the chosen lines that were replaced, or without lines for any file. */
  onDidChangeFiles(listener: (lines: readonly MatchingLine[] | undefined) => void): Disposable {
    return this.changed.add(listener);
  }

  /** Replaces the matches on the chosen lines, or else all of them. */
  async run(results: Results, chosen?: readonly MatchingLine[]): Promise<void> {
    const lines =
      chosen ?? (results.counts ? undefined : results.files.flatMap((file) => file.lines));
    if (this.isBusy) return;
    if ((lines?.length ?? results.totals().matches) === 0)
      return this.notify(IStatus.INFO, t('There is nothing to replace.'));
    if (!chosen && results.isPartial && !(await this.confirmPartial(results))) return;

    this.isBusy = true;
    try {
      const replaced = await this.progress.run(t('Replacing'), (monitor) =>
        this.replace(lines, results, monitor),
      );
      const paths = new Set(replaced.paths);
      this.notifyOfSuccess(replaced);
      this.changed.fire(chosen?.filter(({ path }) => paths.has(path)));
    } catch (error) {
      if (!Errors.isCancellation(error)) this.notify(IStatus.ERROR, Errors.messageOf(error));
      this.changed.fire(undefined);
    } finally {
      this.isBusy = false;
    }
  }

  dispose(): void {
    this.note?.dispose();
  }

  private confirmPartial(results: Results): Promise<boolean> {
    const listed = results.matches;
    const { matches, paths } = results.totals();
    const question = results.counts
      ? t(
          'Replace all {matches, plural, one {# match} other {# matches}} in {files, plural, one {# file} other {# files}}? The list shows only {listed, plural, one {# match} other {# matches}}.',
          { matches, files: paths.length, listed },
        )
      : t(
          'The search did not reach its end. Replace the {listed, plural, one {# match that is} other {# matches that are}} listed?',
          { listed },
        );
    return this.dialogs.confirm(question, { label: t('Replace') });
  }

  /**
   * It is one step, which changes all of the files or none.
   * @param lines undefined for all the matches that were counted
   */
  private async replace(
    lines: readonly MatchingLine[] | undefined,
    results: Results,
    { signal, report }: IProgressMonitor,
  ): Promise<Replaced> {
    const seen = lines && byPath(lines.toSorted((a, b) => a.line - b.line));
    const all = seen ? [...seen.keys()] : results.totals().paths;
    const paths = await this.files.writableAmong(all);
    const files: FileEdit[] = [];
    let matches = 0;
    for (const batch of batchesOf(paths, (path) => results.counts?.get(path) ?? 1)) {
      const found = replaceEdits(seen, results, await this.files.searchFiles(results.query, batch));
      signal.throwIfAborted();
      files.push(...found.files);
      matches += found.matches;
      report('', files.length / paths.length);
    }
    report(t('Writing'));
    await this.documents.applyEdits(t('Replace'), files);
    return { matches, paths, readOnly: all.length - paths.length };
  }

  private notifyOfSuccess({ matches, paths, readOnly }: Replaced): void {
    const left =
      readOnly > 0 &&
      t(
        '{count, plural, one {# file is read-only, and unchanged.} other {# files are read-only, and unchanged.}}',
        { count: readOnly },
      );
    if (paths.length === 0)
      return this.notify(IStatus.INFO, sentences(t('Nothing was replaced.'), left));
    const open = this.documents.getDocuments();
    const unsaved = open.filter((each) => each.isDirty() && paths.includes(pathOf(each) ?? ''));
    const done = t(
      'Replaced {matches, plural, one {# match} other {# matches}} in {files, plural, one {# file} other {# files}}.',
      { matches, files: paths.length },
    );
    this.offerUndo(done, unsaved, left);
  }

  /** While the notice shows, it stops counting each document that is saved or closed. */
  private offerUndo(done: string, unsaved: readonly IOpenDocument[], left: string | false): void {
    const rest =
      unsaved.length > 0 &&
      t(
        '{count, plural, one {# open file is not saved yet.} other {# open files are not saved yet.}}',
        { count: unsaved.length },
      );
    const recount = (document: IOpenDocument): void => {
      const others = unsaved.filter((each) => each !== document);
      if (others.length < unsaved.length) this.offerUndo(done, others, left);
    };
    const listeners = [this.documents.onDidSave(recount), this.documents.onDidClose(recount)];
    const stopCounting = (): void => {
      for (const listener of listeners) listener.dispose();
    };
    const undo = async (): Promise<void> => {
      stopCounting();
      await this.commands.execute('mullion.undoAcrossFiles');
      this.changed.fire(undefined);
    };
    this.note?.dispose();
    const note = this.notifications.show(
      IStatus.INFO,
      sentences(done, rest, left),
      [{ id: 'undo', label: t('Undo'), run: undo }],
      stopCounting,
    );
    this.note = {
      dispose() {
        stopCounting();
        note.dispose();
      },
    };
  }

  private notify(severity: number, message: string): void {
    this.note?.dispose();
    this.note = this.notifications.show(severity, message);
  }
}
