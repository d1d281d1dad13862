import {
  Paths,
  type FileChange,
  type FileEdit,
  type TextEdit,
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
  /** The file is to be made first. */
  creation?: Lsp.CreateFileOptions;
}

export function pathOfDocument(document: IOpenDocument): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

export const snapshotOf = (texts: ReadonlyMap<string, ServedText>): Snapshot =>
  new Map([...texts].map(([path, { text }]) => [path, text.toString()]));

function fileOf(uri: string): string {
  const path = pathOf(uri);
  if (path !== undefined) return path;
  throw new Error(
    `The language server wants to change ${uri}, which is no file. Nothing was changed.`,
  );
}

function editsFor(path: string, { edits, creation }: FileChanges, now: string): TextEdit[] {
  if (!creation || now === '' || (creation.ignoreIfExists && !creation.overwrite))
    return editsOf(textOf(now), edits);
  if (!creation.overwrite)
    throw new Error(
      `The language server wants to create ${Paths.basename(path)}, which exists already.`,
    );
  const pieces = editsOf(textOf(''), edits).map(({ insert }) => insert);
  return [{ from: 0, to: now.length, insert: pieces.join('') }];
}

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
    if ('textDocument' in change) {
      const { uri, version } = change.textDocument;
      const known = all.get(fileOf(uri));
      const edits = [...(known?.edits ?? []), ...(change.edits as Lsp.TextEdit[])];
      all.set(fileOf(uri), { ...known, version, edits });
    } else if (change.kind === 'create') {
      const { uri, options } = change;
      const known = options?.overwrite ? undefined : all.get(fileOf(uri));
      all.set(fileOf(uri), known ?? { edits: [], creation: options ?? {} });
    } else {
      throw new Error(
        'The language server wants to move or delete a file, which it may not. Nothing was changed.',
      );
    }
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
): Promise<FileChange[]> {
  const changes = changesIn(edit);
  const unsaved = documents
    .getDocuments()
    .flatMap((each) => (each.isDirty() ? pathOfDocument(each) : []));
  const made = new Set<string>();
  const files = [...changes].map(([path, change]): FileEdit => ({
    file: path,
    create: change.creation !== undefined,
    edits(now) {
      const { version } = change;
      // Of a text that it was not given, the server has read the file.
      const isSame = snapshot.has(path) ? snapshot.get(path) === now : !unsaved.includes(path);
      const isOlder =
        typeof version === 'number' && version > 0 && version < (texts.get(path)?.version ?? 0);
      if (!isSame || isOlder)
        throw new Error(
          `The language server’s edit is for another version of ${Paths.basename(path)}.`,
        );
      if (change.creation && now === '') made.add(path);
      return editsFor(path, change, now);
    },
  }));
  await documents.applyEdits(label, files);
  return [...changes.keys()].map((path) => ({
    path,
    kind: made.has(path) ? 'created' : 'changed',
  }));
}
