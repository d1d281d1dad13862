import { Paths, t } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { EditPlan } from './edit-plan';
import { uriOf } from './uris';

const compare = (a: Lsp.Position, b: Lsp.Position): number =>
  a.line - b.line || a.character - b.character;

const isSame = (a: Lsp.TextEdit, b: Lsp.TextEdit): boolean =>
  compare(a.range.start, b.range.start) === 0 &&
  compare(a.range.end, b.range.end) === 0 &&
  a.newText === b.newText;

/** Ranges that only meet count too, since an insertion beside a name belongs to that name's edit. */
export const touches = (a: Lsp.Range, b: Lsp.Range): boolean =>
  compare(a.start, b.end) <= 0 && compare(b.start, a.end) <= 0;

/** The changes to the texts that exist now. */
export function textEditsIn(edit: Lsp.WorkspaceEdit): Map<string, Lsp.TextEdit[]> {
  const existing = [...new EditPlan(edit).files].filter(([, { creation }]) => !creation);
  return new Map(existing.map(([path, { rounds }]) => [path, rounds[0] ?? []]));
}

/**
 * Adds to one server's edit the changes of text that only other servers have found. Their file operations are left out.
 * @throws if two servers change one place in different ways
 */
export function joinEdits(
  own: Lsp.WorkspaceEdit,
  others: readonly Lsp.WorkspaceEdit[],
): Lsp.WorkspaceEdit {
  const known = textEditsIn(own);
  const added: Lsp.TextDocumentEdit[] = [];
  for (const [path, all] of others.flatMap((other) => [...textEditsIn(other)])) {
    const earlier = known.get(path) ?? [];
    const edits = all.filter((edit) => !earlier.some((each) => isSame(each, edit)));
    const clash = edits.find(({ range }) => earlier.some((each) => touches(each.range, range)));
    if (clash)
      throw new Error(
        t(
          'The servers of two projects would change line {line} of {name} in different ways. Nothing was changed.',
          { line: clash.range.start.line + 1, name: Paths.basename(path) },
        ),
      );
    known.set(path, [...earlier, ...edits]);
    // Each server counts versions by itself.
    if (edits.length > 0) added.push({ textDocument: { uri: uriOf(path), version: null }, edits });
  }
  if (added.length === 0) return own;
  const first =
    own.documentChanges ??
    Object.entries(own.changes ?? {}).map(([uri, edits]) => ({
      textDocument: { uri, version: null },
      edits,
    }));
  const joined = { documentChanges: [...added, ...first] };
  // Changes that follow a move would count their places in a text that the added ones have shifted.
  const { files } = new EditPlan(own);
  for (const [path, { rounds }] of new EditPlan(joined).files)
    if (rounds.length > 1 && JSON.stringify(rounds) !== JSON.stringify(files.get(path)?.rounds))
      throw new Error(
        t(
          'The servers of two projects would change {name} in different ways. Nothing was changed.',
          { name: Paths.basename(path) },
        ),
      );
  return joined;
}
