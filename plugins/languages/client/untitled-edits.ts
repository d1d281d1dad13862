import { t, type IDocuments } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { editsOf, textOf } from './positions';
import { documentAt, isUntitled } from './text-paths';
import { pathOf } from './uris';
import type { Snapshot } from './workspace-edits';

/** Applies an edit that changes one untitled text and nothing else. For any other edit, it returns false. */
export function applyUntitledEdit(
  { changes, documentChanges }: Lsp.WorkspaceEdit,
  snapshot: Snapshot,
  documents: IDocuments,
): boolean {
  const parts =
    documentChanges?.map((each) =>
      'textDocument' in each
        ? { uri: each.textDocument.uri, edits: each.edits as Lsp.TextEdit[] }
        : { uri: '', edits: [] },
    ) ?? Object.entries(changes ?? {}).map(([uri, edits]) => ({ uri, edits }));
  const [path, ...others] = new Set(parts.map(({ uri }) => pathOf(uri)));
  if (path === undefined || others.length > 0 || !isUntitled(path)) return false;
  const document = documentAt(path, documents);
  if (!document || document.getText() !== snapshot.get(path))
    throw new Error(t('The language server’s edit is for another version of the text.'));
  const edits = parts.flatMap((each) => each.edits);
  document.applyEdits(editsOf(textOf(document.getText()), edits));
  return true;
}
