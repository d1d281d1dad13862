import { guarded, messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { AdapterManager, implementsInterface } from '../components/adapter-manager';
import { afterDispose, Composite, rootScopeOf } from '../components/composite';
import {
  contentOf,
  type Component,
  type ContainerContext,
  type IAdaptable,
  type Token,
} from '../components/container';
import type { Scope } from '../components/scope';
import { Bundle } from '../components/site-basics';
import { IPartDescriptor, type ISite } from '../contracts/site-interfaces';
import type { IWorkbenchPage } from '../contracts/workbench';
import { CoreException, failure } from '../platform/status';
import { isClassic, startClassicPart } from './classic-bridge';
import { PageBindings } from './page-bindings';

/** What the workbench knows about a site, and plugins do not. */
export interface SiteRecord {
  site: Site;
  scope: Scope;
  instance: object | undefined;
}

const records = new WeakMap<Composite, SiteRecord>();

export const recordOf = (control: Composite): SiteRecord | undefined => records.get(control);

/** In a context, it makes the site belong to that page. Without one, the site gets a page only if it needs one. */
export abstract class OwningPage {
  abstract readonly page: IWorkbenchPage | undefined;
}

/**
 * A part together with the container that supplies its dependencies. Construct a `Site` to nest a
 * class that has no manifest entry. For a declared view or editor, use {@link IPartFactory}.
 * @example
 * ```ts
 * class Greeting {
 *   static inject = [Composite];
 *   constructor(parent: Composite) {
 *     parent.element.textContent = 'Hello';
 *   }
 * }
 * const site = new Site(parent, new ContainerContext(), bundle, Greeting);
 * ```
 */
export class Site implements ISite {
  readonly #control: Composite;
  readonly #record: SiteRecord;

  /**
   * Creates a composite in `parent`, and an instance of `partClass` in that composite.
   * @param context decides which services the part shares with its creator
   * @param bundle the plugin that holds the class
   * @throws A {@link CoreException} if the part cannot be created. Nothing is then left in the
   *   parent.
   */
  constructor(parent: Composite, context: ContainerContext, bundle: Bundle, partClass: Component) {
    // Not translated: it is for the plugin's author.
    if (typeof bundle?.id !== 'string')
      throw failure('A Site needs the Bundle of the plugin that holds the part.');
    // Not translated: it is for the plugin's author.
    if (typeof partClass !== 'function')
      throw failure(`${bundle.id}: a Site needs the part's class.`, bundle.id);
    const { values, prepare } = contentOf(context);
    const control = new Composite(parent);
    this.#control = control;
    const given = new Map<Token<unknown>, unknown>([
      [Composite, control],
      [Bundle, bundle],
    ]);
    if (!values.has(IPartDescriptor)) given.set(IPartDescriptor, describeClass(partClass, bundle));
    const scope = rootScopeOf(control).forSite(bundle.id, context, given);
    const record: SiteRecord = { site: this, scope, instance: undefined };
    this.#record = record;
    records.set(control, record);
    afterDispose(control, () => {
      guarded(
        () => (record.instance as { dispose?(): unknown } | undefined)?.dispose?.(),
        bundle.id,
      );
      scope.dispose();
    });

    try {
      const bindings = scope.root.get(PageBindings);
      const owning = values.has(OwningPage) ? scope.get(OwningPage) : undefined;
      if (owning?.page) bindings.bind(control, owning.page);
      else if (!owning) bindings.pageOf(control);
      control.element.dataset.partId = scope.get(IPartDescriptor).getId();
      prepare?.(scope.container);
      const instance = scope.construct(partClass);
      record.instance = instance;
      if (isClassic(instance)) startClassicPart(instance, scope);
      // Not translated: it is for the plugin's author.
      if (control.isDisposed()) throw new Error('it was disposed while it was being made');
    } catch (error) {
      control.dispose();
      if (error instanceof CoreException) throw error;
      throw failure(
        t('{plugin}: {part} could not be created: {cause}', {
          plugin: bundle.id,
          part: partClass.name,
          cause: messageOf(error),
        }),
        bundle.id,
        error,
      );
    }
  }

  getControl(): Composite {
    return this.#control;
  }

  /**
   * Returns one of the part's services, one of its interfaces, or the part itself if `token` is its
   * class. For a registered part interface that the part does not implement, it returns the default
   * implementation. After the part is disposed, it returns `undefined`.
   */
  getAdapter<T>(token: Token<T>): T | undefined {
    const { instance, scope } = this.#record;
    if (typeof token !== 'function' || this.#control.isDisposed()) return undefined;
    const type = scope.types.find(token);
    if (type?.initializer !== 'part' && scope.has(token)) return scope.get(token);
    if (implementsInterface(instance, token)) return instance;
    return this.#adapterOfInstance(token) ?? (type ? scope.get(token) : undefined);
  }

  #adapting = false;

  /** A part's own `getAdapter` may well ask its site in turn. */
  #adapterOfInstance<T>(token: Token<T>): T | undefined {
    const { instance, scope } = this.#record;
    if (this.#adapting) return undefined;
    this.#adapting = true;
    const own = guarded(
      () => (instance as Partial<IAdaptable> | undefined)?.getAdapter?.(token),
      scope.pluginId,
    );
    this.#adapting = false;
    return own ?? scope.root.get(AdapterManager).registered(instance, token);
  }
}

function describeClass({ name }: Component, bundle: Bundle): IPartDescriptor {
  return { getId: () => `${bundle.id}.${name}`, getLabel: () => name, getImage: () => undefined };
}

/** For a site whose class is no part, so that nothing which looks for parts in the document finds it. */
export function dropPartId(control: Composite): void {
  delete control.element.dataset.partId;
}
