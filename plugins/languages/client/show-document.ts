import { PlatformUI, t, type IWorkspace } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { selectionOf } from './positions';

/**
 * A web address opens in the browser. A file opens in an editor even if it is `external`, since the system might run it.
 * @throws for anything else
 */
export async function showDocument(
  { uri, selection, takeFocus }: Lsp.ShowDocumentParams,
  path: string | undefined,
  workspace: IWorkspace,
): Promise<void> {
  if (/^https?:\/\//i.test(uri)) {
    window.open(uri);
    return;
  }
  if (path === undefined) throw new Error(t('It is neither a file nor a web address.'));
  if ((await workspace.stat(path))?.kind !== 'file') throw new Error(t('There is no such file.'));
  const page = PlatformUI.getWorkbench().getActiveWorkbenchWindow()?.getActivePage();
  if (!page) throw new Error(t('No window is open.'));
  await page.openEditor(path, {
    activate: takeFocus === true,
    selection: selection ? selectionOf(selection) : undefined,
  });
}
