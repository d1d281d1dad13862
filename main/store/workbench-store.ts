import path from 'node:path';
import type { OpenRequest } from '../../shared/ipc/app';
import { Paths } from '../../shared/base/paths';
import { FOLDER_FORMAT, FORMATS } from '../../shared/stored/stored-formats';
import {
  homeOf,
  type PageState,
  type StoredData,
  type WindowState,
} from '../../shared/stored/stored-state';
import { StoredFile } from './stored-file';
import { digestOf } from '../files/digest';

type StoredFiles = { [Name in keyof StoredData]: StoredFile<StoredData[Name]> };

/** The workbench's stored files, and one more for each folder or workspace file that is not open. */
export class WorkbenchStore {
  private readonly files: StoredFiles;
  private readonly folders = new Map<string, StoredFile<{ page: PageState }>>();

  constructor(
    private readonly userData: string,
    private readonly notifyUser: (notice: string) => void,
  ) {
    const file = <Name extends keyof StoredData>(name: Name) =>
      new StoredFile(path.join(userData, `${name}.json`), FORMATS[name], notifyUser);
    this.files = {
      workbench: file('workbench'),
      perspectives: file('perspectives'),
      'working-sets': file('working-sets'),
      'editor-choices': file('editor-choices'),
    };
  }

  /** All that is stored, with only the windows that this start should bring back. */
  async load(request: OpenRequest): Promise<StoredData> {
    const [workbench, rest] = await Promise.all([
      this.files.workbench.read(),
      this.loadWithoutWindows(),
    ]);
    return {
      ...rest,
      workbench: { windows: await this.windowsFor(request, workbench?.windows ?? []) },
    };
  }

  async loadWithoutWindows(): Promise<StoredData> {
    const [perspectives, workingSets, choices] = await Promise.all([
      this.files.perspectives.read(),
      this.files['working-sets'].read(),
      this.files['editor-choices'].read(),
    ]);
    return {
      workbench: { windows: [] },
      perspectives: perspectives ?? { perspectives: [] },
      'working-sets': workingSets ?? { workingSets: [] },
      'editor-choices': choices ?? { choices: {} },
    };
  }

  write<Name extends keyof StoredData>(name: Name, data: unknown): Promise<void> {
    return this.files[name].write(FORMATS[name].schema.parse(data));
  }

  async readFolder(folder: string): Promise<PageState | undefined> {
    return (await this.folderFile(folder).read())?.page;
  }

  async writeFolder(folder: string, page: PageState): Promise<void> {
    const file = this.folderFile(folder);
    await file.read();
    await file.write({ page });
  }

  async idle(): Promise<void> {
    await Promise.all(
      [...Object.values(this.files), ...this.folders.values()].map((file) => file.idle()),
    );
  }

  /**
   * A start on a folder that was not open leaves the other folders for when they are opened again.
   * Pages with unsaved changes always come back, and so do editors outside any folder.
   */
  private async windowsFor(
    { folders }: OpenRequest,
    windows: WindowState[],
  ): Promise<WindowState[]> {
    const pages = windows.flatMap((window) => window.pages);
    if (folders.length === 0 || pages.some((page) => folders.includes(homeOf(page) ?? '')))
      return windows;
    try {
      for (const page of [...pages].reverse()) {
        const home = homeOf(page);
        if (home) await this.writeFolder(home, page);
      }
    } catch {
      return windows;
    }
    const mustShow = (page: PageState): boolean =>
      page.parts.some((part) => part.unsaved ?? (!homeOf(page) && part.input));
    return windows
      .map((window) => ({ ...window, pages: window.pages.filter(mustShow), activePage: 0 }))
      .filter((window, index) => index === 0 || window.pages.length > 0);
  }

  private folderFile(folder: string): StoredFile<{ page: PageState }> {
    const file =
      this.folders.get(folder) ??
      new StoredFile(
        path.join(this.userData, 'folders', `${digestOf(Paths.toBytes(folder))}.json`),
        FOLDER_FORMAT,
        this.notifyUser,
      );
    this.folders.set(folder, file);
    return file;
  }
}
