import { codeOf } from '../../shared/base/error-codes';
import { inSlices } from '../../shared/base/batches';
import type { FileChange } from '../../shared/ipc/files';
import { NONE_CHANGED, type FileWrite } from '../../shared/ipc/texts';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { FileEditorInput } from '../contracts/editor-input';
import { isOnDisk, type Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { pathAfter, type FileOperations, type Operation } from './file-operations';
import type { OpenTexts } from './open-texts';
import { ProvidedEdits } from './provided-edits';
import type { TextContent } from './text-content';
import type { TextFiles } from './text-files';
import type { TextModel } from './text-model';

export interface PlannedEdit {
  model: TextModel;
  /** Of the text that the plan was made for. */
  version: number;
  /** What to write, if the text is not open. Undefined removes the file, open or not. */
  content: TextContent | undefined;
  /** Those that are made for the file, or were, the innermost first. */
  folders: readonly string[];
  /** What to do if it is open. It must not fail. */
  apply(): void;
}

/** The context bridge takes a frame to copy many more. */
const WRITES_IN_ONE_CALL = 200;

const isLocal = ({ model }: PlannedEdit): boolean => isOnDisk(model.path ?? '');

/** Changes several texts, open or not, and then moves and deletes files. Either all of that happens or none, even in a crash. */
export class EditTransactions {
  constructor(
    private readonly texts: OpenTexts,
    private readonly files: Files,
    private readonly textFiles: TextFiles,
    private readonly operations: FileOperations,
    private readonly main: MainProcess,
  ) {}

  /**
   * The files go first, since only they can fail. The open texts then change in one turn of the event loop.
   * @param applied is called in that same turn, with the operations that would take back those that were made
   */
  async commit(
    label: string,
    plans: readonly PlannedEdit[],
    operations: readonly Operation[],
    applied: (wayBack: Operation[]) => void,
  ): Promise<void> {
    const { texts, main } = this;
    const open = plans.filter(({ model }) => texts.isOpen(model));
    const closed = plans.filter(({ model }) => !texts.isOpen(model));
    const requireUnchanged = (): void => {
      const dirty = new Set(texts.all().flatMap((model) => (model.isDirty() ? model.path : [])));
      const changed =
        open.find(({ model, version }) => model.version !== version || !texts.isOpen(model)) ??
        closed.find(({ model }) => dirty.has(model.path));
      if (changed)
        throw failure(
          t('{name} has changed in the meantime.', { name: changed.model.input.getName() }),
        );
    };
    const written = [...closed, ...open.filter(({ content }) => !content)];
    const changes = changesOf(written, operations);
    const provided = new ProvidedEdits(this.files, this.textFiles, main);
    const wayBack: Operation[] = [];
    const edit = crypto.randomUUID();
    const needsJournal = written.length > 0 || open.length > 1 || operations.length > 0;
    const takeBack = async (error: unknown): Promise<never> => {
      const left = [await this.operations.rollBack(wayBack), await provided.rollBack()];
      const ofDisk = await main.call('cancelEdit', edit);
      const said = [...left, ofDisk !== NONE_CHANGED && ofDisk].filter(Boolean).join(' ');
      throw withCodeOf(error, `${messageOf(error)} ${said || t('No file was changed.')}`);
    };

    try {
      requireUnchanged();
    } catch (error) {
      throw failure(`${messageOf(error)} ${t('No file was changed.')}`);
    }
    if (needsJournal) {
      await this.begin(edit, label, written.filter(isLocal));
      try {
        await provided.write(written.filter((plan) => !isLocal(plan)));
        await this.operations.run(operations, wayBack, (move) => main.call('noteMove', edit, move));
        requireUnchanged();
      } catch (error) {
        return takeBack(error);
      }
    }
    for (const { model, content, apply } of open) {
      apply();
      if (!content) model.forgetFile();
    }
    applied(wayBack);
    const models = open.map(({ model }) => model);
    if (needsJournal) await texts.finishEdit(edit, models, provided.copies);
    if (changes.length > 0) texts.written.fire(changes);
  }

  /** The main process notes the old content of the files on the disk, and writes them. It cleans up after its own failure. */
  private async begin(edit: string, label: string, plans: readonly PlannedEdit[]): Promise<void> {
    const writes = await inSlices(plans, (plan) => this.writeOf(plan));
    try {
      while (writes.length > WRITES_IN_ONE_CALL)
        await this.main.call('stageEdit', edit, writes.splice(0, WRITES_IN_ONE_CALL));
      await this.main.call('beginEdit', edit, label, writes);
    } catch (error) {
      throw withCodeOf(error, messageOf(error));
    }
  }

  private async writeOf({ model, content, folders }: PlannedEdit): Promise<FileWrite> {
    const { path = '', format, stamp } = model;
    return { path, text: content && (await this.textFiles.send(content)), format, stamp, folders };
  }
}

const withCodeOf = (error: unknown, message: string): Error =>
  Object.assign(failure(message), { code: codeOf(error) });

/** By the paths that the files have in the end. */
function changesOf(
  written: readonly PlannedEdit[],
  operations: readonly Operation[],
): FileChange[] {
  const ofTexts = written.flatMap(({ model: { input, isAbsent }, content }): FileChange[] => {
    const path = input instanceof FileEditorInput ? pathAfter(input.path, operations) : undefined;
    if (path === undefined) return [];
    if (!content) return [{ path, kind: 'deleted' }];
    return [{ path, kind: isAbsent ? 'created' : 'changed' }];
  });
  const ofOperations = operations.flatMap(({ kind, from, to }): FileChange[] => [
    ...(kind === 'restore' ? [] : [{ path: from, kind: 'deleted' } as const]),
    ...(kind === 'delete' ? [] : [{ path: to, kind: 'created' } as const]),
  ]);
  return [...ofOperations, ...ofTexts];
}
