import type { Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { DECORATOR_PREFIX } from '../../shared/preferences/preference-ids';
import { guarded, reportUnexpectedError } from '../../shared/base/unexpected-error';
import type {
  Decoration,
  IDecorator,
  IDecoratorManager,
  IPreferenceStore,
} from '../contracts/registries';
import type { FirstPaint } from '../platform/first-paint';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import type { PluginServices } from './plugin-services';

export class DecoratorManager implements IDecoratorManager {
  readonly #preferences: IPreferenceStore;
  readonly #catalogue: Catalogue;
  readonly #services: PluginServices;
  readonly #firstPaint: FirstPaint;
  readonly #changed = new Emitter();
  /** Undefined for one that is loading, or has failed. */
  readonly #decorators = new WeakMap<Contribution<'decorators'>, IDecorator | undefined>();
  #enabled: Contribution<'decorators'>[] | undefined;

  constructor(
    preferences: IPreferenceStore,
    catalogue: Catalogue,
    services: PluginServices,
    firstPaint: FirstPaint,
  ) {
    this.#catalogue = catalogue;
    this.#services = services;
    this.#firstPaint = firstPaint;
    this.#preferences = preferences;
    const reset = (): void => {
      this.#enabled = undefined;
      this.#changed.fire();
    };
    preferences.onDidChange((id) => {
      if (id.startsWith(DECORATOR_PREFIX)) reset();
    });
    this.#catalogue.changed.add(reset);
  }

  decorate(element: unknown): Decoration {
    this.#enabled ??= this.#catalogue.all('decorators').filter(({ id }) => this.getEnabled(id));
    const all = this.#enabled.flatMap((entry) => this.#ask(entry, element) ?? []);
    const joined = (key: 'prefix' | 'suffix' | 'description'): string | undefined =>
      all.flatMap((each) => each[key] ?? []).join(' ') || undefined;
    const first = <Key extends keyof Decoration>(key: Key) => all.find((each) => each[key])?.[key];
    return {
      prefix: joined('prefix'),
      suffix: joined('suffix'),
      description: joined('description'),
      overlay: first('overlay'),
      tone: first('tone'),
      badge: first('badge'),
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
      reportUnexpectedError(error, entry.plugin.id);
      return undefined;
    }
  }

  async #load(entry: Contribution<'decorators'>): Promise<void> {
    this.#decorators.set(entry, undefined);
    await this.#firstPaint.drawn;
    const decorator = await this.#services.get<IDecorator>(entry, entry.class);
    decorator.onDidChange?.(() => this.#changed.fire());
    this.#decorators.set(entry, decorator);
    this.#changed.fire();
  }
}
