import { Paths, type FileChange } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { Session } from './session';
import { uriOf } from './uris';

const TYPES = { created: 1, changed: 2, deleted: 3 } as const;

/** Whether a file's name suits the end of a glob. To tell a server of too much does no harm, so what is unclear suits. */
export function suitsName(glob: string, name: string): boolean {
  const [, stem, endings] = /(?:^|\/)(\*|[\w-]*)\.(?:\{([\w.,]+)\}|[\w.]+)$/.exec(glob) ?? [];
  if (stem === undefined) return true;
  const last = glob.slice(glob.lastIndexOf('/') + 1 + stem.length + 1);
  return (endings?.split(',') ?? [last]).some((ending) =>
    stem === '*' ? name.endsWith(`.${ending}`) : name === `${stem}.${ending}`,
  );
}

export const watchersOf = (session: Session): Lsp.FileSystemWatcher[] =>
  session
    .registered<Partial<Lsp.DidChangeWatchedFilesRegistrationOptions>>(
      'workspace/didChangeWatchedFiles',
    )
    .flatMap(({ watchers }) => watchers ?? []);

/** Says whether any of it was of interest to the server. */
export function tellOfChanges(session: Session, changes: readonly FileChange[]): boolean {
  const globs = watchersOf(session).map(({ globPattern }) =>
    String(typeof globPattern === 'object' ? globPattern.pattern : globPattern),
  );
  const events = changes
    // What comes or goes may be a folder.
    .filter(({ path, kind }) =>
      globs.some(
        (glob) =>
          suitsName(glob, Paths.basename(path)) ||
          (kind !== 'changed' && !Paths.basename(path).includes('.')),
      ),
    )
    .map(({ path, kind }) => ({ uri: uriOf(path), type: TYPES[kind] }));
  if (events.length > 0) session.notify('workspace/didChangeWatchedFiles', { changes: events });
  return events.length > 0;
}
