import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import { t } from '../../shared/l10n/translate';
import { FileEditorInput, type IEditorInput } from '../contracts/editor-input';
import type { Files } from '../files/files';
import { failure } from '../platform/status';
import type { OpenTexts } from './open-texts';

/** Gives an input as it is after a move, if it is a file that has moved. */
export type MovedInput = (input: IEditorInput | undefined) => FileEditorInput | undefined;

/** Moves a file or folder, and the texts that are open from it. */
export class FileMover {
  readonly moved = new Emitter<[moved: MovedInput, from: string, to: string]>();

  constructor(
    private readonly files: Files,
    private readonly texts: OpenTexts,
  ) {}

  async move(from: string, to: string): Promise<void> {
    const { files, texts } = this;
    const moved: MovedInput = (input) => {
      if (!(input instanceof FileEditorInput)) return undefined;
      const path = Paths.afterMove(input.path, from, to);
      return path === input.path ? undefined : new FileEditorInput(path);
    };
    const inTheWay = texts
      .all()
      .find(
        (model) =>
          model.isDirty() &&
          model.input instanceof FileEditorInput &&
          Paths.contains(to, model.input.path),
      );
    if (inTheWay)
      throw failure(
        t('Cannot move {from}: {path} is open with unsaved changes.', {
          from,
          path: inTheWay.input.getToolTipText(),
        }),
      );

    const moving = files.move(from, to);
    // In each text's own turn, so that it does not take its file for deleted in between.
    const following = texts.all().map(async (model) => {
      const input = moved(model.input);
      if (!input) return;
      await model.saves.enqueue(async () => {
        await moving;
        texts.relocate(model, input, await files.realPathOf(input.path));
        model.stateChanged.fire();
      });
    });
    await Promise.all([moving, ...following]);
    this.moved.fire(moved, from, to);
  }
}
