import { Emitter } from '../../shared/listeners';
import { Paths } from '../../shared/paths';
import { openModels, relocate } from './open-texts';
import { FileEditorInput } from '../contracts/editor-input';
import { failure } from '../platform/status';
import { callHost, realPathOf } from '../platform/host';

/** A file or folder has moved. The function gives a path's new place, if it was at or under it. */
export const pathsMoved = new Emitter<[newPlaceOf: (path: string) => string | undefined]>();

/** Moves a file or folder, and the texts that are open from it. */
export async function movePath(from: string, to: string): Promise<void> {
  const newPlaceOf = (path: string): string | undefined =>
    Paths.contains(from, path)
      ? Paths.join(to, ...Paths.segments(path).slice(Paths.segments(from).length))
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
    const path = model.input instanceof FileEditorInput ? newPlaceOf(model.input.path) : undefined;
    if (path === undefined) return;
    await model.saves.take(async () => {
      await moving;
      relocate(model, new FileEditorInput(path), await realPathOf(path));
      model.stateChanged.fire();
    });
  });
  await Promise.all([moving, ...following]);
  pathsMoved.fire(newPlaceOf);
}
