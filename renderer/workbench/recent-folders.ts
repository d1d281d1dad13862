import type { Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import type { IRecentFolders } from '../contracts/registries';
import type { MainProcess } from '../platform/main-process';

export class RecentFolders implements IRecentFolders {
  readonly #changed = new Emitter();
  readonly #main: MainProcess;
  #folders: readonly string[];

  constructor(stored: readonly string[], main: MainProcess) {
    this.#folders = stored;
    this.#main = main;
  }

  getFolders(): readonly string[] {
    return this.#folders;
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }

  async add(folder: string): Promise<void> {
    this.#folders = await this.#main.call('addRecentFolder', folder);
    this.#changed.fire();
  }
}
