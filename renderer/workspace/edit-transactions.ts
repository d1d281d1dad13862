import { codeOf } from '../../shared/base/error-codes';
import { inBatches } from '../../shared/base/batches';
import type { FileChange } from '../../shared/ipc/files';
import { NONE_CHANGED, type FileWrite } from '../../shared/ipc/texts';
import { messageOf } from '../../shared/base/unexpected-error';
import { FileEditorInput } from '../contracts/editor-input';
import { isOnDisk, type Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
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

/** Changes several texts, open or not, so that either all of them change or none does, even in a crash. */
export class EditTransactions {
  constructor(
    private readonly texts: OpenTexts,
    private readonly files: Files,
    private readonly textFiles: TextFiles,
    private readonly main: MainProcess,
  ) {}

  /**
   * The files go first, since only they can fail. The open texts then change in one turn of the event loop.
   * @param applied is called in that same turn
   */
  async commit(label: string, plans: readonly PlannedEdit[], applied: () => void): Promise<void> {
    const { texts, main } = this;
    const open = plans.filter(({ model }) => texts.isOpen(model));
    const closed = plans.filter(({ model }) => !texts.isOpen(model));
    const nameOfChanged = (): string | undefined => {
      const changed =
        open.find(({ model, version }) => model.version !== version || !texts.isOpen(model)) ??
        closed.find(({ model }) => texts.at(model.path ?? '')?.isDirty());
      return changed?.model.input.getName();
    };
    const written = [...closed, ...open.filter(({ content }) => !content)];
    const onDisk = written.filter(({ model }) => isOnDisk(model.path ?? ''));
    const provided = new ProvidedEdits(this.files, this.textFiles, main);
    const edit = crypto.randomUUID();
    const takeBack = async (): Promise<string> => {
      const [left, ofDisk] = await Promise.all([
        provided.rollBack(),
        main.call('cancelEdit', edit),
      ]);
      return left === undefined
        ? ofDisk
        : `${left} ${ofDisk === NONE_CHANGED ? '' : ofDisk}`.trim();
    };
    const needsJournal = written.length > 0 || open.length > 1;
    if (needsJournal && nameOfChanged() === undefined) {
      const writes = await inBatches(onDisk, (plan) => this.writeOf(plan));
      await main.call('beginEdit', edit, label, writes).catch((error: unknown) => {
        throw Object.assign(failure(messageOf(error)), { code: codeOf(error) });
      });
      const elsewhere = written.filter(({ model }) => !isOnDisk(model.path ?? ''));
      await provided.write(elsewhere).catch(async (error: unknown) => {
        const message = `${messageOf(error)} ${await takeBack()}`;
        throw Object.assign(failure(message), { code: codeOf(error) });
      });
    }
    const name = nameOfChanged();
    if (name !== undefined)
      throw failure(`${name} has changed in the meantime. ${await takeBack()}`);
    for (const { model, content, apply } of open) {
      apply();
      if (!content) model.forgetFile();
    }
    applied();
    if (needsJournal)
      await texts.finishEdit(
        edit,
        open.map(({ model }) => model),
        provided.copies,
      );
    if (written.length > 0) texts.written.fire(written.flatMap(changeOf));
  }

  private async writeOf({ model, content, folders }: PlannedEdit): Promise<FileWrite> {
    const { path = '', format, stamp } = model;
    return { path, text: content && (await this.textFiles.send(content)), format, stamp, folders };
  }
}

function changeOf({ model: { input, isAbsent }, content }: PlannedEdit): FileChange[] {
  if (!(input instanceof FileEditorInput)) return [];
  if (!content) return [{ path: input.path, kind: 'deleted' }];
  return [{ path: input.path, kind: isAbsent ? 'created' : 'changed' }];
}
