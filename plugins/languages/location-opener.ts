import {
  IDocuments,
  injectable,
  ISharedImages,
  IWorkbenchPage,
  Paths,
  t,
  type OpenEditorOptions,
} from 'mullion';
import type { FileLocation } from './client/locations';
import { selectionOf } from './client/positions';
import { documentAt, isUntitled } from './client/text-paths';

/** Offers locations to the user, and opens them. */
@injectable()
export class LocationOpener {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly images: ISharedImages,
    private readonly documents: IDocuments,
  ) {}

  labelOf(path: string): string {
    return isUntitled(path) ? Paths.basename(path) : this.page.getPathLabel(path);
  }

  /** The label of the folder that holds the file. */
  folderLabelOf(path: string): string {
    return isUntitled(path) ? '' : this.page.getPathLabel(Paths.dirname(path));
  }

  /** The location as an item of a quick pick. */
  choiceOf({ path, range }: FileLocation) {
    return {
      path,
      range,
      label: Paths.basename(path),
      detail: `${this.labelOf(path)}:${range.start.line + 1}`,
      image: this.images.getFileImage(path),
    };
  }

  /** Puts the cursor at the location's start. */
  open({ path, range }: FileLocation): Promise<void> {
    const { line, column } = selectionOf(range);
    return this.openPath(path, { preview: true, selection: { line, column } });
  }

  async openPath(path: string, options: OpenEditorOptions): Promise<void> {
    const input = isUntitled(path) ? documentAt(path, this.documents)?.getInput() : path;
    if (input === undefined)
      throw new Error(t('{name} has been closed.', { name: Paths.basename(path) }));
    await this.page.openEditor(input, options);
  }
}
