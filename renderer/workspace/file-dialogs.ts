import { FIRST_WINDOW, type PickOptions } from '../../shared/ipc/windows';
import { Composite } from '../components/composite';
import type { IFileDialogs } from '../contracts/site-interfaces';
import { HostWindows } from '../native-windows/host-windows';
import { MainProcess } from '../platform/main-process';
import { requireUser } from '../platform/unattended';

export class FileDialogs implements IFileDialogs {
  static readonly inject = [Composite, MainProcess, HostWindows];

  constructor(
    private readonly control: Composite,
    private readonly main: MainProcess,
    private readonly windows: HostWindows,
  ) {}

  openFiles(title: string, defaultPath?: string): Promise<string[]> {
    return this.pick({ kind: 'files', title, defaultPath });
  }

  async openFolder(title: string, defaultPath?: string): Promise<string | undefined> {
    return (await this.pick({ kind: 'folder', title, defaultPath }))[0];
  }

  async saveFile(title: string, defaultPath?: string): Promise<string | undefined> {
    return (await this.pick({ kind: 'save', title, defaultPath }))[0];
  }

  private async pick(options: PickOptions): Promise<string[]> {
    requireUser(this.windows.activeDocument(), options.title);
    return this.main.call(
      'pick',
      this.windows.of(this.control.element)?.name ?? FIRST_WINDOW,
      options,
    );
  }
}
