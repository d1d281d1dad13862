import type { Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import type { WorkingSetState } from '../../shared/stored/stored-state';
import type { IWorkingSet, IWorkingSetManager } from '../contracts/registries';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';

export class WorkingSetManager implements IWorkingSetManager {
  readonly #sets: Map<string, WorkingSetState>;
  readonly #changed = new Emitter();
  readonly #main: MainProcess;

  constructor(stored: readonly WorkingSetState[], main: MainProcess) {
    this.#main = main;
    this.#sets = new Map(stored.map((set) => [set.name, set]));
  }

  getWorkingSets(): readonly IWorkingSet[] {
    return [...this.#sets.values()].sort((a, b) => Locale.compare(a.name, b.name));
  }

  getWorkingSet(name: string): IWorkingSet | undefined {
    return this.#sets.get(name);
  }

  async addWorkingSet({ name, paths }: IWorkingSet): Promise<void> {
    if (typeof name !== 'string' || name.trim() === '')
      throw failure(t('A working set needs a name.'));
    const relative = paths.find((path) => !Paths.isAbsolute(path));
    // Not translated: it is for the plugin's author.
    if (relative !== undefined)
      throw failure(`The working set ${name} needs absolute paths, not "${relative}".`);
    this.#sets.set(name, { name, paths: [...new Set(paths.map((path) => Paths.join(path)))] });
    await this.#store();
  }

  async removeWorkingSet(name: string): Promise<void> {
    if (this.#sets.delete(name)) await this.#store();
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }

  #store(): Promise<void> {
    this.#changed.fire();
    return this.#main.store('working-sets', { workingSets: [...this.#sets.values()] });
  }
}
