import { Emitter } from '../../shared/listeners';
import { Paths } from '../../shared/paths';
import { openModels, relocate } from './open-texts';
import { FileEditorInput, type IEditorInput } from '../contracts/editor-input';
import { failure } from '../platform/status';
import { callHost, realPathOf } from '../platform/host';

/** Gives an input as it is after a move, if it is a file that has moved. */
export type MovedInput = (input: IEditorInput | undefined) => FileEditorInput | undefined;

/** A file or folder has moved. */
export const pathsMoved = new Emitter<[moved: MovedInput]>();

/** Moves a file or folder, and the texts that are open from it. */
export async function movePath(from: string, to: string): Promise<void> {
  const depth = Paths.segments(from).length;
  const moved: MovedInput = (input) =>
    input instanceof FileEditorInput && Paths.contains(from, input.path)
      ? new FileEditorInput(Paths.join(to, ...Paths.segments(input.path).slice(depth)))
      : undefined;
  const inTheWay = openModels().find(
    (model) =>
      model.isDirty() &&
      model.input instanceof FileEditorInput &&
      Paths.contains(to, model.input.path),
  );
  if (inTheWay)
    throw failure(
      `Cannot move ${from}: ${inTheWay.input.getToolTipText()} is open with unsaved changes.`,
    );

  const moving = callHost('move', from, to);
  // In each text's own turn, so that it does not take its file for deleted in between.
  const following = openModels().map(async (model) => {
    const input = moved(model.input);
    if (!input) return;
    await model.saves.take(async () => {
      await moving;
      relocate(model, input, await realPathOf(input.path));
      model.stateChanged.fire();
    });
  });
  await Promise.all([moving, ...following]);
  pathsMoved.fire(moved);
}
