import type { ChangeSet } from '@codemirror/state';
import { Turns } from '../../shared/turns';
import { messageOf } from '../../shared/unexpected-error';
import type { FileEdit } from '../contracts/documents';
import { FileEditorInput } from '../contracts/editor-input';
import type { TextEdit } from '../contracts/workspace';
import { failure } from '../platform/status';
import { inBatches } from './all-or-nothing';
import { EditAcrossFiles } from './edit-across-files';
import type { OpenTexts } from './open-texts';
import { changesOf, checkedEdits } from './text-content';
import type { TextModel } from './text-model';

/** Checks what plugins ask to have edited, one request after another, and remembers the last. */
export class FileEdits {
  last: EditAcrossFiles | undefined;
  private readonly turns = new Turns();

  constructor(private readonly texts: OpenTexts) {
    texts.opened.add((model) => this.last?.joinHistoryOf(model));
  }

  /** Gives nothing if there was nothing to change. */
  apply(label: string, files: readonly FileEdit[]): Promise<EditAcrossFiles | undefined> {
    return this.turns.take(async () => {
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
      const changes = [...byText.values()]
        .map(({ model, files: asked }) => [model, this.changesFor(model, asked)] as const)
        .filter(([, each]) => !each.empty);
      if (changes.length === 0) return undefined;
      return (this.last = await EditAcrossFiles.apply(label, this.texts, new Map(changes)));
    });
  }

  private async read({ file }: FileEdit): Promise<TextModel> {
    const input = typeof file === 'string' ? new FileEditorInput(file) : file;
    const model = await this.texts.read(input);
    if (!this.texts.isOpen(model) && (model.isAbsent || model.path === undefined))
      throw failure(`${input.getToolTipText()} does not exist. No file was changed.`);
    return model;
  }

  private changesFor(model: TextModel, files: readonly FileEdit[]): ChangeSet {
    const editsOf = ({ edits, version }: FileEdit): readonly TextEdit[] => {
      if (version !== undefined && (version !== model.version || !this.texts.isOpen(model)))
        throw new Error('It has changed since the edits were made.');
      return typeof edits === 'function' ? edits(model.getText()) : edits;
    };
    try {
      return changesOf(checkedEdits(files.flatMap(editsOf), model.length), model.length);
    } catch (error) {
      throw failure(
        `${model.input.getName()}: ${messageOf(error)} No file was changed.`,
        undefined,
        error,
      );
    }
  }
}
