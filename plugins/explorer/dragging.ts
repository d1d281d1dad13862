import { Paths, type IWorkspace, type TreeOptions } from 'mullion';
import { canMove } from './abilities';
import type { FileClipboard } from './clipboard';
import type { Entry, Place } from './entry';
import type { FileTree } from './file-tree';

const ENTRIES = 'application/x-mullion-entries';
/** So many of the dragged rows decide the pointer. */
const MAX_ASKED = 20;

export type Effect = 'copy' | 'move';

/** What a drop leads to. */
export interface DropHandlers {
  transfer(paths: readonly string[], place: Place, effect: Effect): unknown;
  /** Puts folders of the page where another is, or last. */
  reorder(folders: readonly string[], target: string | undefined): unknown;
  /** Takes what comes from the system and is dropped on no row. */
  receive(paths: readonly string[]): unknown;
}

export const isFromSystem = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer !== null &&
  dataTransfer.types.includes('Files') &&
  !dataTransfer.types.includes(ENTRIES);

export const droppedPaths = (event: DragEvent, workspace: IWorkspace): string[] =>
  [...(event.dataTransfer?.files ?? [])].flatMap((file) => workspace.pathOf(file) ?? []);

/** The workbench opens a workspace file, unless the blank area stands for a folder to copy it into. */
export const isForWorkbench = (event: DragEvent, files: FileTree): boolean =>
  !files.sole &&
  [...(event.dataTransfer?.files ?? [])].some(({ name }) => name.endsWith('.code-workspace'));

/**
 * Rows move, or are copied with Ctrl or Alt and out of a read-only place. Files from the system are copied.
 * The rows of the page's folders only change their order.
 */
export function dragOptions(
  tree: () => FileTree,
  workspace: IWorkspace,
  clipboard: FileClipboard,
  handlers: DropHandlers,
): Pick<TreeOptions<Entry>, 'onDragStart' | 'getDropEffect' | 'onDrop'> {
  const placeOf = (target: Entry | undefined): Place | undefined =>
    (target ?? tree().sole?.entry)?.destination;

  const reorderEffect = (target: Entry | undefined): Effect | undefined => {
    const fits = ({ isTop, path }: Entry): boolean =>
      isTop && path !== target?.top && tree().topAt(path) !== undefined;
    return clipboard.dragged.every(fits) ? 'move' : undefined;
  };

  const getDropEffect = (target: Entry | undefined, event: DragEvent): Effect | undefined => {
    const files = tree();
    const { dragged } = clipboard;
    const place = placeOf(target);
    if (isFromSystem(event)) {
      const takes = target ? files.guessAbilities(place).write : !isForWorkbench(event, files);
      return takes ? 'copy' : undefined;
    }
    if (!event.dataTransfer?.types.includes(ENTRIES)) return undefined;
    if (dragged.some(({ isTop }) => isTop)) return reorderEffect(target);
    if (!place || !files.guessAbilities(place).write) return undefined;
    const { folder } = place;
    if (dragged.some(({ kind, path }) => kind === 'folder' && Paths.contains(path, folder)))
      return undefined;
    if (event.ctrlKey || event.altKey) return 'copy';
    if (dragged.every((entry) => entry.folder === folder)) return undefined;
    const moves = ({ path }: Entry): boolean => canMove(files.abilities.guess(path), path, folder);
    return dragged.slice(0, MAX_ASKED).every(moves) ? 'move' : 'copy';
  };

  return {
    getDropEffect,
    onDragStart(entries, transfer) {
      clipboard.dragged = entries;
      void tree().abilities.of(entries.slice(0, MAX_ASKED).map(({ path }) => path));
      transfer.setData(ENTRIES, String(entries.length));
      transfer.effectAllowed = 'copyMove';
    },
    onDrop(target, event) {
      const effect = getDropEffect(target, event);
      const place = placeOf(target);
      if (!effect) return undefined;
      if (isFromSystem(event)) {
        const paths = droppedPaths(event, workspace);
        return target && place ? handlers.transfer(paths, place, effect) : handlers.receive(paths);
      }
      const paths = clipboard.dragged.map(({ path }) => path);
      if (clipboard.dragged[0]?.isTop) return handlers.reorder(paths, target?.top);
      return place && handlers.transfer(paths, place, effect);
    },
  };
}
