import { t, type FileEditorInput, type IWorkspace } from 'mullion';
import type { Sides } from './sides';
import { takeAction } from './take-action';

/** A file on disk beside its shared document. */
export async function diskSides(input: FileEditorInput, workspace: IWorkspace): Promise<Sides> {
  const document = await workspace.openDocument(input);
  return {
    fileName: input.getName(),
    left: { label: t('On disk'), read: () => workspace.readText(input.path) },
    right: { label: t('Your text'), document },
    actions: [takeAction(t('Take this change from disk'), document)],
    // The user must not overwrite a later change unseen.
    onDidChange: (listener) => workspace.watchFile(input.path, listener),
  };
}
