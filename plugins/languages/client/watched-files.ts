import { Paths, type FileChange, type IWorkspace } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { Session } from './session';
import { pathOf, uriOf } from './uris';

const TYPES = { created: 1, changed: 2, deleted: 3 } as const;

/** Whether a file's name suits the end of a glob. What is unclear suits, since a server that misses a change stays wrong. */
export function matchesName(glob: string, name: string): boolean {
  const open = glob.lastIndexOf('{');
  const close = glob.indexOf('}', open);
  const choices =
    open < 0 || close < 0
      ? [glob]
      : glob
          .slice(open + 1, close)
          .split(',')
          .map((each) => glob.slice(0, open) + each + glob.slice(close + 1));
  return choices.some((each) => {
    const last = each.split(/[\\/]/).at(-1) ?? '';
    const plain = last.replace(/^\*+/, '');
    return /[*?[{}]/.test(plain) || (plain === last ? name === plain : name.endsWith(plain));
  });
}

export const watchersOf = (session: Session): Lsp.FileSystemWatcher[] =>
  session
    .registered<Partial<Lsp.DidChangeWatchedFilesRegistrationOptions>>(
      'workspace/didChangeWatchedFiles',
    )
    .flatMap(({ watchers }) => watchers ?? []);

/** The folder in which a glob begins, if the glob says. */
function baseOf({ globPattern }: Lsp.FileSystemWatcher): string | undefined {
  if (typeof globPattern === 'object') {
    const { baseUri } = globPattern;
    return pathOf(typeof baseUri === 'object' ? baseUri.uri : baseUri);
  }
  const base = /^([^*?[{]*)[\\/]/.exec(String(globPattern))?.[1];
  return base !== undefined && Paths.isAbsolute(base) ? Paths.join(base) : undefined;
}

/**
 * The folders outside a server's root that it asks to hear of, such as a project that it imports. Only what lies in the
 * user's open folders counts, since a server may name a whole home folder.
 */
export function watchedBeyond(
  root: string,
  watchers: readonly Lsp.FileSystemWatcher[],
  openFolders: () => readonly string[],
): string[] {
  const wanted = watchers
    .flatMap((each) => baseOf(each) ?? [])
    .filter((base) => !Paths.contains(root, base))
    .flatMap((base) =>
      openFolders().flatMap((folder) => {
        if (Paths.contains(folder, base)) return base;
        return Paths.contains(base, folder) && !Paths.contains(root, folder) ? folder : [];
      }),
    );
  return [...new Set(wanted)].filter(
    (folder) => !wanted.some((outer) => outer !== folder && Paths.contains(outer, folder)),
  );
}

/**
 * Those that the globs name, and folders that come or go. A server must not hear of other files: rust-analyzer builds
 * again for each new one, and so for ever if it hears of what its build writes.
 */
export async function watchedEventsOf(
  changes: readonly FileChange[],
  watchers: readonly Lsp.FileSystemWatcher[],
  workspace: Pick<IWorkspace, 'stat'>,
): Promise<Lsp.FileEvent[]> {
  const globs = watchers.map(({ globPattern }) =>
    String(typeof globPattern === 'object' ? globPattern.pattern : globPattern),
  );
  const isWanted = async ({ path, kind }: FileChange): Promise<boolean> => {
    const name = Paths.basename(path);
    if (globs.some((glob) => matchesName(glob, name))) return true;
    if (globs.length === 0 || kind === 'changed' || name.includes('.')) return false;
    return (
      kind === 'deleted' || (await workspace.stat(path).catch(() => undefined))?.kind === 'folder'
    );
  };
  const wanted = await Promise.all(changes.map(isWanted));
  return changes
    .filter((_, index) => wanted[index])
    .map(({ path, kind }) => ({ uri: uriOf(path), type: TYPES[kind] }));
}
