import { HostWindow } from '../widgets/host-window';
import { Workbench } from '../workbench/workbench';
import { asElement, listen } from '../platform/dom';
import { pathOfFile, callHost } from '../platform/host';
import { runForUser } from '../widgets/notifications';
import { openFolder } from '../workbench/opening';

/** Opens the files and folders that are dropped on a window, unless a part takes them itself. */
export function openDroppedFiles(host: HostWindow, workbench: Workbench): void {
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
    const paths = [...(event.dataTransfer?.files ?? [])].flatMap((file) => pathOfFile(file) ?? []);
    void runForUser(host.view.document, async () => {
      const window = workbench.windowOf(host);
      for (const path of paths) {
        if (!window) return;
        if ((await callHost('fileInfo', path))?.kind === 'folder') await openFolder(window, path);
        else await (window.activePage ?? (await window.openPage())).front.openEditor(path);
      }
    });
  };
  // Before the parts, since an editor would paste the content; and after one that may take files but did not.
  for (const capture of [true, false]) {
    host.owned.add(listen(host.view, 'dragover', over, { capture }));
    host.owned.add(listen(host.view, 'drop', drop, { capture }));
  }
}
