import { Errors, injectable, INotifications, IStatus, IWorkbenchPage, Paths, t } from 'mullion';
import { JsonFileError, type JsonFile } from '../files/json-file';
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

  /** For an error that no command will show. */
  showError(error: unknown): void {
    if (error instanceof JsonFileError) this.showFault(error);
    else if (!Errors.isCancellation(error))
      this.notifications.show(IStatus.ERROR, Errors.messageOf(error));
  }

  /** If the work finds a fault in a file, the user is shown where it is. */
  async showingFaults(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof JsonFileError)) throw error;
      this.showFault(error);
    }
  }

  private showFault(fault: JsonFileError): void {
    this.markers.setFault(fault);
    const run = () => this.page.openEditor(fault.file, { selection: fault.remark });
    const { message, line, column } = fault.remark;
    // Several projects may have a file of this name.
    const place = this.page.getPathLabel(fault.file).replace(/\.vscode[\\/](?=[^\\/]*$)/, '');
    this.notifications.show(IStatus.ERROR, `${place}:${line}:${column}: ${message}`, [
      { id: 'open', label: t('Open the File'), run },
    ]);
  }
}
