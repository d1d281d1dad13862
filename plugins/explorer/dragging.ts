import { Paths, type IWorkspace, type TreeOptions } from 'mullion';
import type { Entry } from './entry';
import type { FileClipboard } from './clipboard';

const ENTRIES = 'application/x-mullion-entries';

export type Effect = 'copy' | 'move';
export type DropHandler = (paths: readonly string[], folder: string, effect: Effect) => unknown;

/** Rows move, or are copied with Ctrl or Alt. Files from the system are copied. */
export function dragOptions(
  root: string,
  workspace: IWorkspace,
  clipboard: FileClipboard,
  drop: DropHandler,
): Pick<TreeOptions<Entry>, 'onDragStart' | 'getDropEffect' | 'onDrop'> {
  const getDropEffect = (target: Entry | undefined, event: DragEvent): Effect | undefined => {
    const types = event.dataTransfer?.types ?? [];
    if (!types.includes(ENTRIES)) return types.includes('Files') ? 'copy' : undefined;
    const folder = target?.destination ?? root;
    if (
      clipboard.dragged.some(({ kind, path }) => kind === 'folder' && Paths.contains(path, folder))
    )
      return undefined;
    if (event.ctrlKey || event.altKey) return 'copy';
    return clipboard.dragged.some((entry) => entry.folder !== folder) ? 'move' : undefined;
  };
  return {
    getDropEffect,
    onDragStart(entries, transfer) {
      clipboard.dragged = entries;
      transfer.setData(ENTRIES, String(entries.length));
      transfer.effectAllowed = 'copyMove';
    },
    onDrop(target, event) {
      const transfer = event.dataTransfer;
      const paths = transfer?.types.includes(ENTRIES)
        ? clipboard.dragged.map(({ path }) => path)
        : [...(transfer?.files ?? [])].flatMap((file) => workspace.pathOf(file) ?? []);
      const effect = getDropEffect(target, event);
      if (!effect) return undefined;
      return drop(paths, target?.destination ?? root, effect);
    },
  };
}
