import { ChangeSet } from '@codemirror/state';
import {
  Locale,
  Paths,
  t,
  type FileChange,
  type FileEdit,
  type TextEdit,
  type IDocuments,
  type IOpenDocument,
  type IWorkspace,
  FileEditorInput,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { EditPlan, type FileChanges, type Operation } from './edit-plan';
import { editsOf, textOf } from './positions';
import type { ServedText } from './served-text';

/** The texts that a server was asked about, by path. An edit is applied to no other. */
export type Snapshot = Map<string, string>;

function pathOfDocument(document: IOpenDocument): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

export const snapshotOf = (texts: ReadonlyMap<string, ServedText>): Snapshot =>
  new Map([...texts].map(([path, { text }]) => [path, text.toString()]));

function editsFor(path: string, { rounds, creation }: FileChanges, now: string): TextEdit[] {
  const isKept = !creation || now === '' || (creation.ignoreIfExists && !creation.overwrite);
  if (!isKept && !creation.overwrite)
    throw new Error(
      t('The language server wants to create {name}, which exists already.', {
        name: Paths.basename(path),
      }),
    );
  let all = ChangeSet.of(isKept ? [] : { from: 0, to: now.length }, now.length);
  let text = textOf(isKept ? now : '');
  if (isKept && rounds.length === 1) return editsOf(text, rounds[0] ?? []);
  for (const round of rounds) {
    const changes = ChangeSet.of(editsOf(text, round), text.length, '\n');
    all = all.compose(changes);
    text = changes.apply(text);
  }
  const edits: TextEdit[] = [];
  all.iterChanges((from, to, _start, _end, inserted) =>
    edits.push({ from, to, insert: inserted.toString() }),
  );
  return edits;
}

/** The text edits, by the paths that their files have now. */
export const changesIn = (edit: Lsp.WorkspaceEdit): Map<string, FileChanges> =>
  new EditPlan(edit).files;

/** Some options depend on what exists, and each answer may raise another question. */
async function planOf(edit: Lsp.WorkspaceEdit, workspace: IWorkspace): Promise<EditPlan> {
  const known = new Map<string, boolean>();
  for (;;) {
    const plan = new EditPlan(edit, (path) => known.get(path) ?? false);
    const unknown = [...plan.asked].filter((path) => !known.has(path));
    if (unknown.length === 0) return plan;
    for (const path of unknown) known.set(path, (await workspace.stat(path)) !== undefined);
  }
}

/** What an edit has done. */
export interface Applied {
  /** To texts, by the paths that their files had. */
  changes: FileChange[];
  operations: readonly Operation[];
}

/** What a server knew when it made an edit. */
export interface Knowledge {
  snapshot: Snapshot;
  texts: ReadonlyMap<string, Pick<ServedText, 'version'>>;
}

/**
 * All of it as one step, or none.
 * @param now gives the path of a file that has been moved since the edit was made
 */
export async function applyWorkspaceEdit(
  label: string,
  edit: Lsp.WorkspaceEdit,
  { snapshot, texts }: Knowledge,
  documents: IDocuments,
  workspace: IWorkspace,
  now = (path: string): string => path,
): Promise<Applied> {
  const { files: changes, operations } = await planOf(edit, workspace);
  const unsaved = documents
    .getDocuments()
    .flatMap((each) => (each.isDirty() ? pathOfDocument(each) : []));
  const made = new Set<string>();
  const files = [...changes].map(([path, change]): FileEdit => ({
    file: now(path),
    create: change.creation !== undefined,
    edits(text) {
      const { version } = change;
      // Of a text that it was not given, the server has read the file.
      const isSame = snapshot.has(path)
        ? snapshot.get(path) === text
        : !unsaved.includes(now(path));
      const isOlder =
        typeof version === 'number' && version > 0 && version < (texts.get(path)?.version ?? 0);
      if (!isSame || isOlder)
        throw new Error(
          t('The language server’s edit is for another version of {name}.', {
            name: Paths.basename(path),
          }),
        );
      if (change.creation && text === '') made.add(path);
      return editsFor(path, change, text);
    },
  }));
  await documents.applyEdits(label, [...files, ...operations]);
  const kindOf = (path: string): FileChange['kind'] => (made.has(path) ? 'created' : 'changed');
  return { changes: [...changes.keys()].map((path) => ({ path, kind: kindOf(path) })), operations };
}

const NAMED_FILES = 3;

/** Says what no editor shows, since the user might not see that anything has happened. Empty if there is nothing. */
export function reportOn({ changes, operations }: Applied, server: string, root: string): string {
  const nameOf = (path: string): string => Paths.relative(root, path);
  const created = changes.flatMap(({ path, kind }) => (kind === 'created' ? nameOf(path) : []));
  const moved = operations.flatMap((each) =>
    'move' in each ? { from: nameOf(each.move), to: nameOf(each.to) } : [],
  );
  const deleted = operations.flatMap((each) => ('delete' in each ? nameOf(each.delete) : []));
  const sentences: string[] = [];
  if (created.length > NAMED_FILES)
    sentences.push(
      t('{server} has created {count, plural, other {# files}}.', {
        server,
        count: created.length,
      }),
    );
  else if (created.length > 0)
    sentences.push(t('{server} has created {files}.', { server, files: Locale.list(created) }));
  if (moved.length > NAMED_FILES)
    sentences.push(
      t('{server} has moved {count, plural, other {# files}}.', { server, count: moved.length }),
    );
  else
    for (const { from, to } of moved)
      sentences.push(t('{server} has moved {from} to {to}.', { server, from, to }));
  if (deleted.length > NAMED_FILES)
    sentences.push(
      t('{server} has deleted {count, plural, other {# files}}.', {
        server,
        count: deleted.length,
      }),
    );
  else if (deleted.length > 0)
    sentences.push(t('{server} has deleted {files}.', { server, files: Locale.list(deleted) }));
  return sentences.join(' ');
}
