import { FileEditorInput } from '../contracts/editor-input';
import type { Markers } from '../workspace/markers';
import type { OpenTexts } from '../workspace/open-texts';
import type { TextModel } from '../workspace/text-model';
import type { WindowList } from './window-list';

/** Marks the tabs of the open texts whose files are gone, and hides the problems of those that nobody has edited. */
export function showDeletedFiles(texts: OpenTexts, windows: WindowList, markers: Markers): void {
  const deleted = new Set<TextModel>();
  const follow = (model: TextModel, isOpen: boolean): void => {
    const isDeleted = isOpen && model.diskState === 'deleted';
    if (!isDeleted && !deleted.delete(model)) return;
    if (isDeleted) deleted.add(model);
    for (const { editors } of windows.allPages())
      for (const { pane } of editors.findAll(model.input)) pane.update({ deleted: isDeleted });
    markers.hideFiles(
      [...deleted].flatMap(({ input, path = '', isLeftBehind }) =>
        isLeftBehind && input instanceof FileEditorInput ? [input.path, path] : [],
      ),
    );
  };
  for (const event of [texts.held, texts.stateChanged]) event.add((model) => follow(model, true));
  texts.changed.add((model) => follow(model, true));
  texts.closed.add((model) => follow(model, false));
}
