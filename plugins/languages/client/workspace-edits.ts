import {
  Paths,
  type FileEdit,
  type IDocuments,
  type IOpenDocument,
  type IWorkspace,
  FileEditorInput,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { editsOf, textOf, withPlainLineEnds } from './positions';
import type { ServedText } from './served-text';
import { pathOf } from './uris';

/** The texts that a server was asked about, by path. An edit is applied to no other. */
export type Snapshot = Map<string, string>;

interface FileChanges {
  edits: Lsp.TextEdit[];
  version?: number | null;
}

export function pathOfDocument(document: IOpenDocument): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

export const snapshotOf = (texts: ReadonlyMap<string, ServedText>): Snapshot =>
  new Map([...texts].map(([path, { text }]) => [path, text.toString()]));

export function changesIn({
  changes,
  documentChanges,
}: Lsp.WorkspaceEdit): Map<string, FileChanges> {
  const all = new Map<string, FileChanges>();
  const listed =
    documentChanges ??
    Object.entries(changes ?? {}).map(([uri, edits]) => ({
      textDocument: { uri, version: null },
      edits,
    }));
  for (const change of listed) {
    if (!('textDocument' in change))
      throw new Error(
        'The language server wants to create, move or delete a file, which it may not. Nothing was changed.',
      );
    const { uri, version } = change.textDocument;
    const path = pathOf(uri);
    if (path === undefined)
      throw new Error(
        `The language server wants to change ${uri}, which is no file. Nothing was changed.`,
      );
    all.set(path, {
      version,
      edits: [...(all.get(path)?.edits ?? []), ...(change.edits as Lsp.TextEdit[])],
    });
  }
  return all;
}

/** As an editor has it, or would. */
export async function presentText(
  path: string,
  documents: IDocuments,
  workspace: IWorkspace,
): Promise<string> {
  const open = documents.getDocuments().find((each) => pathOfDocument(each) === path);
  return open?.getText() ?? withPlainLineEnds(await workspace.readText(path));
}

/** All of it as one step, or none. */
export async function applyWorkspaceEdit(
  label: string,
  edit: Lsp.WorkspaceEdit,
  snapshot: Snapshot,
  texts: ReadonlyMap<string, ServedText>,
  documents: IDocuments,
): Promise<string[]> {
  const changes = changesIn(edit);
  const unsaved = documents
    .getDocuments()
    .flatMap((each) => (each.isDirty() ? pathOfDocument(each) : []));
  const files = [...changes].map(([path, { edits, version }]): FileEdit => ({
    file: path,
    edits(now) {
      // Of a text that it was not given, the server has read the file.
      const isSame = snapshot.has(path) ? snapshot.get(path) === now : !unsaved.includes(path);
      const isOlder =
        typeof version === 'number' && version > 0 && version < (texts.get(path)?.version ?? 0);
      if (!isSame || isOlder)
        throw new Error(
          `The language server’s edit is for another version of ${Paths.basename(path)}.`,
        );
      return editsOf(textOf(now), edits);
    },
  }));
  await documents.applyEdits(label, files);
  return [...changes.keys()];
}
