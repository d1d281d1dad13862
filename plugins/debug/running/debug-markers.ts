import { IMarkers, injectable, IStatus } from 'mullion';
import type { JsonFileError, JsonFile } from '../files/json-file';
import type { ProblemFinder } from '../files/problem-finder';

const FILE_MARKER = 'mullion.debug.file';
const SEVERITIES = { error: IStatus.ERROR, warning: IStatus.WARNING, info: IStatus.INFO };

/**
 * Sets all of the plugin's markers. Markers end with whoever set them, and these must outlast the page that ran the task,
 * because another page may show the same folder. That is why this is a singleton.
 */
@injectable({ singleton: true })
export class DebugMarkers {
  constructor(private readonly markers: IMarkers) {}

  /** Returns the messages that the file did not have before. */
  setRemarks({ path, remarks }: JsonFile): string[] {
    const known = this.markers.getMarkers(path).map(({ message }) => message);
    const warnings = remarks.map((remark) => ({ ...remark, severity: IStatus.WARNING }));
    this.markers.setMarkers(FILE_MARKER, path, warnings);
    const messages = new Set(remarks.map(({ message }) => message));
    return [...messages].filter((message) => !known.includes(message));
  }

  setFault({ file, remark }: JsonFileError): void {
    this.markers.setMarkers(FILE_MARKER, file, [{ ...remark, severity: IStatus.ERROR }]);
  }

  /** Replaces all problems that this task has reported before. */
  setTaskProblems(folder: string, label: string, problems: ProblemFinder['problems']): void {
    const type = `mullion.debug.task ${folder} ${label}`;
    const earlier = this.markers.getMarkers().filter((each) => each.type === type);
    for (const path of new Set([...earlier, ...problems].map((each) => each.path))) {
      const markers = problems
        .filter((each) => each.path === path)
        .map((each) => ({ ...each, severity: SEVERITIES[each.severity] }));
      this.markers.setMarkers(type, path, markers);
    }
  }
}
