import { IContainer, IDirtyHandler, IEditorInput, IWorkspace } from 'mullion';
import { entries, startWorkbench, until } from './workbench';

class Consumer {}

/** A workbench with an editor that holds a shared text, as the text editor does. */
export async function startWithNotes(startup) {
  const documents = [];
  class Notes {
    static inject = [IEditorInput, IWorkspace, IDirtyHandler];
    text;

    constructor(input, workspace, dirty) {
      void workspace.openDocument(input).then((text) => {
        this.text = text;
        documents.push(text);
        const follow = () => dirty.setDirty(text.isDirty());
        text.onDidChangeText(follow);
        text.onDidChangeState(follow);
        follow();
      });
    }

    doSave = () => this.text.save();
  }
  const editors = entries('Notes').map((each) => ({ ...each, extensions: ['txt'] }));
  const workbench = await startWorkbench(
    { editors, views: entries('Consumer') },
    { Notes, Consumer },
    startup,
  );
  /** A view, and the way to its services. */
  async function consumer() {
    const part = await workbench.page.showView('Consumer');
    const container = part.getSite().getAdapter(IContainer);
    return { part, get: (token) => container.get(token) };
  }
  async function open(path) {
    const count = documents.length;
    const editor = await workbench.page.openEditor(path);
    await until(() => expect(documents).toHaveLength(count + 1));
    return { editor, text: documents[count] };
  }
  return { ...workbench, documents, open, consumer };
}

export const prepend = (text, insert) => text.applyEdits([{ from: 0, to: 0, insert }]);
