import type { HostWindow } from '../native-windows/host-window';
import { asElement, listen } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import type { FileOpener } from './file-opener';
import type { WindowList } from './window-list';

/** Opens the files and folders that are dropped on a window, unless a part takes them itself. */
export function openDroppedFiles(
  host: HostWindow,
  windows: WindowList,
  files: FileOpener,
  main: MainProcess,
): void {
  const isOurs = (event: DragEvent): boolean =>
    Boolean(event.dataTransfer?.types.includes('Files')) &&
    !(
      asElement(event.target)?.closest('[data-takes-files]') &&
      event.eventPhase === Event.CAPTURING_PHASE
    ) &&
    !event.defaultPrevented;
  const over = (event: DragEvent): void => {
    if (isOurs(event)) event.preventDefault();
  };
  const drop = (event: DragEvent): void => {
    if (!isOurs(event)) return;
    event.preventDefault();
    event.stopPropagation();
    const paths = [...(event.dataTransfer?.files ?? [])].flatMap((file) => main.pathOf(file) ?? []);
    const window = windows.windowOf(host);
    if (window) void files.openDropped(window, paths);
  };
  // Before the parts, since an editor would paste the content; and after one that may take files but did not.
  for (const capture of [true, false]) {
    host.owned.add(listen(host.view, 'dragover', over, { capture }));
    host.owned.add(listen(host.view, 'drop', drop, { capture }));
  }
}
