import type { Disposable } from '../../shared/disposable';
import { Emitter } from '../../shared/listeners';
import { guarded } from '../../shared/unexpected-error';
import type {
  Decoration,
  IDecorator,
  IDecoratorManager,
  IPreferenceStore,
} from '../contracts/registries';
import { logError } from '../platform/log';
import { contributions, type Contribution, catalogueChanged } from '../plugins/catalogue';
import { serviceOf } from './plugin-services';
import { DECORATOR_PREFIX } from '../../shared/preference-ids';
import { drawn } from '../platform/settling';

export class DecoratorManager implements IDecoratorManager {
  readonly #preferences: IPreferenceStore;
  readonly #changed = new Emitter();
  /** Undefined for one that is loading, or has failed. */
  readonly #decorators = new WeakMap<Contribution<'decorators'>, IDecorator | undefined>();
  #enabled: Contribution<'decorators'>[] | undefined;

  constructor(preferences: IPreferenceStore) {
    this.#preferences = preferences;
    const reset = (): void => {
      this.#enabled = undefined;
      this.#changed.fire();
    };
    preferences.onDidChange((id) => id.startsWith(DECORATOR_PREFIX) && reset());
    catalogueChanged.add(reset);
  }

  decorate(element: unknown): Decoration {
    this.#enabled ??= contributions('decorators').filter(({ id }) => this.getEnabled(id));
    const all = this.#enabled.flatMap((entry) => this.#ask(entry, element) ?? []);
    const joined = (key: 'prefix' | 'suffix' | 'description'): string | undefined =>
      all.flatMap((each) => each[key] ?? []).join(' ') || undefined;
    const overlay = all.find((each) => each.overlay)?.overlay;
    return {
      prefix: joined('prefix'),
      suffix: joined('suffix'),
      description: joined('description'),
      overlay,
    };
  }

  getEnabled(decoratorId: string): boolean {
    return this.#preferences.getBoolean(DECORATOR_PREFIX + decoratorId);
  }

  setEnabled(decoratorId: string, enabled: boolean): Promise<void> {
    return this.#preferences.setValue(DECORATOR_PREFIX + decoratorId, enabled);
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }

  #ask(entry: Contribution<'decorators'>, element: unknown): Decoration | undefined {
    if (!this.#decorators.has(entry)) void guarded(() => this.#load(entry), entry.plugin.id);
    try {
      return this.#decorators.get(entry)?.decorate(element);
    } catch (error) {
      // It would throw again for every row of every tree.
      this.#decorators.set(entry, undefined);
      logError(error, entry.plugin.id);
      return undefined;
    }
  }

  async #load(entry: Contribution<'decorators'>): Promise<void> {
    this.#decorators.set(entry, undefined);
    await drawn;
    const decorator = await serviceOf<IDecorator>(entry, entry.class);
    decorator.onDidChange?.(() => this.#changed.fire());
    this.#decorators.set(entry, decorator);
    this.#changed.fire();
  }
}
