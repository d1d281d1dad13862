import take from 'lucide-static/icons/chevrons-right.svg';
import { ImageDescriptor, type FileEditorInput, type IWorkspace } from 'mullion';
import type { Sides } from './sides';

/** A file on disk beside its shared document. */
export async function diskSides(input: FileEditorInput, workspace: IWorkspace): Promise<Sides> {
  const document = await workspace.openDocument(input);
  return {
    fileName: input.getName(),
    left: { label: 'On disk', read: () => workspace.readText(input.path) },
    right: { label: 'Your text', document },
    actions: [
      {
        label: 'Take this change from disk',
        image: ImageDescriptor.createFromURL(take),
        run: ({ left, right: { from, to } }) =>
          document.applyEdits([{ from, to, insert: left.text.slice(left.from, left.to) }]),
      },
    ],
    // The user must not overwrite a later change unseen.
    onDidChange: (listener) => workspace.watchFile(input.path, listener),
  };
}
