// A server's edit is a sequence, in which a file may be edited under the name that a step before has given it.
// The workbench wants all text edits first, by the paths that the files have now.
import { Paths, t } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { pathOf } from './uris';

export interface FileChanges {
  /** The offsets of each round refer to the text that the round before has left. */
  rounds: Lsp.TextEdit[][];
  version?: number | null;
  /** The file is to be made first. */
  creation?: Lsp.CreateFileOptions;
}

export type Operation = { move: string; to: string } | { delete: string };

/** The files and folders that exist now, among those that an edit's operations name. */
export type Existing = (path: string) => boolean;

function fileOf(uri: string): string {
  const path = pathOf(uri);
  if (path !== undefined) return path;
  throw new Error(
    t('The language server wants to change {uri}, which is no file. Nothing was changed.', { uri }),
  );
}

export class EditPlan {
  /** By the paths that the files have now. */
  readonly files = new Map<string, FileChanges>();
  readonly operations: Operation[] = [];
  /** The present paths that its options have made it ask about. */
  readonly asked = new Set<string>();
  /** The files whose next edits begin a new round. */
  private readonly settled = new Set<string>();

  constructor(
    { changes, documentChanges }: Lsp.WorkspaceEdit,
    private readonly exists: Existing = () => false,
  ) {
    if (!documentChanges)
      for (const [uri, edits] of Object.entries(changes ?? {})) this.edit(fileOf(uri), edits, null);
    for (const change of documentChanges ?? []) {
      if ('textDocument' in change) {
        const { uri, version } = change.textDocument;
        this.edit(fileOf(uri), change.edits as Lsp.TextEdit[], version);
      } else if (change.kind === 'create') this.create(fileOf(change.uri), change.options);
      else if (change.kind === 'rename') this.rename(change);
      else this.delete(change);
    }
  }

  private edit(path: string, edits: readonly Lsp.TextEdit[], version: number | null): void {
    const origin = this.requireOrigin(path);
    const known = this.files.get(origin) ?? { rounds: [], version };
    const last = this.settled.delete(origin) ? [] : (known.rounds.pop() ?? []);
    this.files.set(origin, { ...known, rounds: [...known.rounds, [...last, ...edits]] });
  }

  private create(path: string, options: Lsp.CreateFileOptions = {}): void {
    const last = this.operations.at(-1);
    // Deleting a file and making it anew is to replace its text.
    const isRemade = last !== undefined && 'delete' in last && last.delete === path;
    if (isRemade) this.operations.pop();
    const origin = this.requireOrigin(path);
    const creation = isRemade ? { overwrite: true } : options;
    if (creation.overwrite || !this.files.has(origin))
      this.files.set(origin, { rounds: [], creation });
  }

  private rename({ oldUri, newUri, options = {} }: Lsp.RenameFile): void {
    const [from, to] = [fileOf(oldUri), fileOf(newUri)];
    if (from === to) return;
    // Where case does not count, the file itself has the new name already.
    const isRespelt = from.toLowerCase() === to.toLowerCase();
    if ((options.overwrite || options.ignoreIfExists) && !isRespelt && this.isThere(to)) {
      if (!options.overwrite) return;
      this.operations.push({ delete: to });
    }
    const origin = this.originOf(from);
    for (const path of this.files.keys())
      if (origin !== undefined && Paths.contains(origin, path)) this.settled.add(path);
    this.operations.push({ move: from, to });
  }

  private delete({ uri, options }: Lsp.DeleteFile): void {
    const path = fileOf(uri);
    if (options?.ignoreIfNotExists && !this.isThere(path)) return;
    const origin = this.originOf(path) ?? '';
    const creation = this.files.get(origin)?.creation;
    // A file that this very edit would have made need not be deleted.
    if (creation && !this.wasThere(origin)) this.files.delete(origin);
    else this.operations.push({ delete: path });
  }

  private isThere(path: string): boolean {
    const origin = this.originOf(path);
    return origin !== undefined && (this.wasThere(origin) || this.files.has(origin));
  }

  private wasThere(origin: string): boolean {
    this.asked.add(origin);
    return this.exists(origin);
  }

  /** The present path of what the operations so far put at this one. Undefined if they have vacated it. */
  private originOf(path: string): string | undefined {
    let origin = path;
    for (const operation of this.operations.toReversed()) {
      if ('move' in operation && Paths.contains(operation.to, origin))
        origin = Paths.afterMove(origin, operation.to, operation.move);
      else if (Paths.contains('move' in operation ? operation.move : operation.delete, origin))
        return undefined;
    }
    return origin;
  }

  private requireOrigin(path: string): string {
    const origin = this.originOf(path);
    if (origin !== undefined) return origin;
    throw new Error(
      t(
        'The language server wants to write {name} after it has moved or deleted that. Nothing was changed.',
        { name: Paths.basename(path) },
      ),
    );
  }
}
