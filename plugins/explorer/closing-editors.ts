import {
  FileEditorInput,
  Paths,
  type IEditorPart,
  type IWorkbenchPage,
  type IWorkbenchPartReference,
} from 'mullion';

/**
 * Every editor is dirty once its file is gone, so the clean ones are picked out before. One that
 * the user is in during a slow deletion may hold new text, and is spared.
 */
export async function closingEditors(
  path: string,
  page: IWorkbenchPage,
  deletion: () => Promise<void>,
): Promise<void> {
  const active = page.getActivePart();
  const clean = new Set(
    page
      .getEditorReferences()
      .filter(
        (editor) =>
          !editor.isDirty() && editsUnder(path, editor) && (!active || editor.getPart() !== active),
      ),
  );
  const sparing = page.addPartListener2({ partActivated: (editor) => clean.delete(editor) });
  await deletion().finally(() => sparing.dispose());
  await Promise.all([...clean].map((editor) => page.closeEditor(editor, false)));
}

export function editsUnder(path: string, editor: IEditorPart | IWorkbenchPartReference): boolean {
  const input = editor.getEditorInput();
  return input instanceof FileEditorInput && Paths.contains(path, input.path);
}
