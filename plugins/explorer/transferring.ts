import { IProgressService, IWorkspace, Paths, type IContainer } from 'mullion';
import type { Effect } from './dragging';
import type { FileTree } from './file-tree';
import { outermost } from './places';
import { showFailures } from './failures';
import { followMoves, type Move } from './following';
import { foldedName, freeName } from './names';
import { rememberArrival, rememberMoves } from './undoing';

/**
 * Copies or moves into a folder, and gives the paths that did not get there. Nothing is replaced:
 * a copy takes a free name, and a move is refused.
 */
export async function transfer(
  paths: readonly string[],
  folder: string,
  effect: Effect,
  files: FileTree,
  container: IContainer,
): Promise<string[]> {
  const workspace = container.get(IWorkspace);
  const sources = outermost(paths).filter(
    (path) => effect === 'copy' || Paths.dirname(path) !== folder,
  );
  const left = new Set(sources);
  const done: Move[] = [];
  const errors: unknown[] = [];
  const label = effect === 'copy' ? 'Copying' : 'Moving';
  await container.get(IProgressService).run(label, async (monitor) => {
    const place = effect === 'copy' ? await freePlacesIn(folder, files, workspace) : undefined;
    for (const [index, from] of sources.entries()) {
      if (monitor.signal.aborted) return;
      const name = Paths.basename(from);
      monitor.report(name, sources.length > 1 ? index / sources.length : undefined);
      try {
        const to = (await place?.(from)) ?? Paths.join(folder, name);
        await workspace[effect](from, to);
        done.push({ from, to });
        left.delete(from);
      } catch (error) {
        errors.push(error);
      }
    }
  });
  if (files.viewer.isDisposed()) return [...left];
  showFailures(errors, container);
  if (effect === 'move') rememberMoves('Move', done, files, container);
  else
    rememberArrival(
      'Copy',
      done.map(({ to }) => to),
      files,
      container,
    );
  await (effect === 'move' ? followMoves(done, files, container) : files.refreshFolders([folder]));
  const [first] = done;
  if (first && (await files.reveal(first.to))) files.viewer.setSelection(done.map(({ to }) => to));
  return [...left];
}

async function freePlacesIn(
  folder: string,
  files: FileTree,
  workspace: IWorkspace,
): Promise<(source: string) => Promise<string>> {
  // If the folder cannot be read, the copying says what is wrong.
  const entries = await files.listings.read(folder).catch(() => []);
  const taken = new Set(entries.map(({ name }) => foldedName(name)));
  return async (source) => {
    const info = await workspace.stat(source).catch(() => undefined);
    const name = freeName(Paths.basename(source), info?.kind === 'folder', taken, folder);
    taken.add(foldedName(name));
    return Paths.join(folder, name);
  };
}
