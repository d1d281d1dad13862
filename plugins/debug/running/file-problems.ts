import { injectable, INotifications, IStatus, IWorkbenchPage, Paths } from 'mullion';
import type { JsonFileError, JsonFile } from '../files/json-file';
import { DebugMarkers } from './debug-markers';

/** Tells the user what is wrong in a launch.json, tasks.json or package.json. */
@injectable()
export class FileProblems {
  constructor(
    private readonly markers: DebugMarkers,
    private readonly notifications: INotifications,
    private readonly page: IWorkbenchPage,
  ) {}

  /** Lists what is ignored in the Problems view, and shows a notification for what is new there. */
  showRemarks(file: JsonFile): void {
    const added = this.markers.setRemarks(file);
    if (added.length > 0)
      this.notifications.show(IStatus.INFO, `${Paths.basename(file.path)}: ${added.join('\n')}`);
  }

  showFault(fault: JsonFileError): void {
    this.markers.setFault(fault);
    const run = () => this.page.openEditor(fault.file, { selection: fault.remark });
    this.notifications.show(IStatus.ERROR, fault.message, [
      { id: 'open', label: 'Open the File', run },
    ]);
  }
}
