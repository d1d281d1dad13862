import type { ChangeSet } from '@codemirror/state';
import { inBatches, inSlices } from '../../shared/base/batches';
import { TaskQueue } from '../../shared/base/task-queue';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { FileDeletion, FileEdit, FileMove } from '../contracts/documents';
import { FileEditorInput } from '../contracts/editor-input';
import type { TextEdit } from '../contracts/workspace';
import type { Files } from '../files/files';
import { failure } from '../platform/status';
import type { EditTransactions } from './edit-transactions';
import { EditAcrossFiles } from './edit-across-files';
import { missingAbove, pathAfter, type Operation } from './file-operations';
import type { OpenTexts } from './open-texts';
import { changesOf, checkedEdits } from './text-content';
import type { TextModel } from './text-model';

type Asked = FileEdit | FileMove | FileDeletion;

const checked = (path: string): string => new FileEditorInput(path).path;

function operationsOf(asked: readonly Asked[]): Operation[] {
  return asked.flatMap((each): Operation[] => {
    if ('delete' in each)
      return [{ kind: 'delete', from: checked(each.delete), to: '', folders: [] }];
    if (!('move' in each)) return [];
    return [{ kind: 'move', from: checked(each.move), to: checked(each.to), folders: [] }];
  });
}

/** There is no use in editing a file that is then deleted. */
function survives({ file }: FileEdit, operations: readonly Operation[]): boolean {
  const path = file instanceof FileEditorInput ? file.path : file;
  return typeof path !== 'string' || pathAfter(path, operations) !== undefined;
}

/** Checks what plugins ask to have edited, one request after another, and remembers the last. */
export class FileEdits {
  last: EditAcrossFiles | undefined;
  private readonly queue = new TaskQueue();

  constructor(
    private readonly texts: OpenTexts,
    private readonly together: EditTransactions,
    private readonly files: Files,
  ) {
    texts.opened.add((model) => this.last?.joinHistoryOf(model));
  }

  /** Gives nothing if there was nothing to change. */
  apply(label: string, asked: readonly Asked[]): Promise<EditAcrossFiles | undefined> {
    return this.queue.enqueue(async () => {
      const operations = operationsOf(asked);
      const files = asked
        .filter((each) => 'file' in each)
        .filter((each) => survives(each, operations));
      const read = await inBatches(files, async (file) => ({ file, model: await this.read(file) }));
      // A file may be named twice, or through a link, and may have been opened meanwhile.
      const byText = new Map<unknown, { model: TextModel; files: FileEdit[] }>();
      for (const { file, model } of read) {
        const key = model.path ?? model;
        const known = byText.get(key) ?? {
          model: this.texts.at(model.path ?? '') ?? model,
          files: [],
        };
        byText.set(key, known);
        known.files.push(file);
      }
      const all = [...byText.values()];
      const planned = await inSlices(all, async ({ model, files: edits }) => {
        const newFolders = await this.newFoldersOf(model, edits);
        const { content, version } = model;
        return { model, content, version, changes: this.changesFor(model, edits), newFolders };
      });
      const changes = planned.filter((each) => !each.changes.empty || each.newFolders);
      if (changes.length + operations.length === 0) return undefined;
      const locked = changes.find(({ model }) => model.isReadOnly)?.model;
      if (locked)
        throw failure(
          `${t('{path} is read-only.', { path: locked.input.getToolTipText() })} ${t('No file was changed.')}`,
        );
      this.last = await EditAcrossFiles.apply(
        label,
        this.texts,
        this.together,
        changes,
        operations,
      );
      return this.last;
    });
  }

  private read({ file }: FileEdit): Promise<TextModel> {
    return this.texts.read(typeof file === 'string' ? new FileEditorInput(file) : file);
  }

  /** Undefined unless the file is to be made. */
  private async newFoldersOf(
    model: TextModel,
    files: readonly FileEdit[],
  ): Promise<string[] | undefined> {
    const { path, input, isAbsent } = model;
    if (this.texts.isOpen(model) || (path !== undefined && !isAbsent)) return undefined;
    if (path === undefined || !files.some(({ create }) => create))
      throw failure(
        `${t('{path} does not exist.', { path: input.getToolTipText() })} ${t('No file was changed.')}`,
      );
    return missingAbove(path, this.files);
  }

  private changesFor(model: TextModel, files: readonly FileEdit[]): ChangeSet {
    const editsOf = ({ edits, version }: FileEdit): readonly TextEdit[] => {
      if (version !== undefined && (version !== model.version || !this.texts.isOpen(model)))
        throw new Error(t('It has changed since the edits were made.'));
      return typeof edits === 'function' ? edits(model.getText()) : edits;
    };
    try {
      return changesOf(checkedEdits(files.flatMap(editsOf), model.length), model.length);
    } catch (error) {
      throw failure(
        `${model.input.getName()}: ${messageOf(error)} ${t('No file was changed.')}`,
        undefined,
        error,
      );
    }
  }
}
