// What becomes of a shared text whose holder went away, or that was saved under another name.
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import { ContainerContext, IContainer } from '../components/container';
import { Bundle } from '../components/site-basics';
import { IEditorInput } from '../contracts/editor-input';
import { IDirtyHandler, type ISite } from '../contracts/site-interfaces';
import { IWorkspace, type ITextDocument } from '../contracts/workspace';
import { dropPartId, Site } from '../parts/site';
import { failure } from '../platform/status';

/** Holds a text out of sight, and is as dirty as the text. */
class TextKeeper {
  static readonly inject = [Composite, IEditorInput, IWorkspace, IDirtyHandler];
  private readonly opening: Promise<ITextDocument>;

  constructor(
    control: Composite,
    input: IEditorInput,
    workspace: IWorkspace,
    dirty: IDirtyHandler,
  ) {
    control.element.hidden = true;
    dropPartId(control);
    dirty.setDirty(true);
    this.opening = workspace.openDocument(input).then(
      (text) => {
        const follow = (): void => (text.isDirty() ? dirty.setDirty(true) : control.dispose());
        text.onDidChangeText(follow);
        text.onDidChangeState(follow);
        return text;
      },
      (error: unknown) =>
        Promise.reject(
          failure(
            t('The unsaved text of {name} is out of reach: {cause}', {
              name: input.getName(),
              cause: messageOf(error),
            }),
          ),
        ),
    );
  }

  async doSave(): Promise<void> {
    await (await this.opening).save();
  }
}

/**
 * Leaves unsaved text in the care of the editor that is open on the same input, since a page can
 * have no second one. That editor is then dirty, saves the text, and asks before it closes.
 */
export function keepTextIn(editor: ISite, input: IEditorInput): void {
  const container = editor.getAdapter(IContainer);
  if (!container) return;
  const context = new ContainerContext(container).set(IEditorInput, input);
  new Site(editor.getControl(), context, container.get(Bundle), TextKeeper);
}
