import { t } from '../../shared/l10n/translate';
import type { EditorContribution, ViewContribution } from '../../shared/manifests/manifest';
import type { IMemento } from '../../shared/base/memento';
import type { Composite } from '../components/composite';
import { ContainerContext, contentOf } from '../components/container';
import { IEditorInput } from '../contracts/editor-input';
import {
  IPartDescriptor,
  ISavedState,
  type IPartFactory,
  type ISite,
} from '../contracts/site-interfaces';
import type { IWorkbenchPage } from '../contracts/workbench';
import { failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { Plugin } from '../plugins/plugin';
import type { PageBindings } from './page-bindings';
import { OwningPage, Site } from './site';

export type PartEntry = (ViewContribution | EditorContribution) & { plugin: Plugin };

const descriptors = new WeakMap<PartEntry, IPartDescriptor>();

export function descriptorOf(entry: PartEntry): IPartDescriptor {
  const descriptor = descriptors.get(entry) ?? {
    getId: () => entry.id,
    getLabel: () => entry.name,
    getImage: () => entry.plugin.image(entry.icon),
  };
  descriptors.set(entry, descriptor);
  return descriptor;
}

/** Makes the registered views and editors of one page. */
export class PartFactory implements IPartFactory {
  readonly #page: IWorkbenchPage;
  readonly #catalogue: Catalogue;
  #closed = false;

  constructor(page: IWorkbenchPage, catalogue: Catalogue, bindings: PageBindings) {
    this.#catalogue = catalogue;
    this.#page = page;
    bindings.dependantsOf(page).add({ dispose: () => (this.#closed = true) });
  }

  async createView(
    viewId: string,
    parent: Composite,
    context?: ContainerContext,
    savedState?: IMemento,
  ): Promise<ISite> {
    return this.#create(
      this.#catalogue.require('views', viewId, 'view'),
      parent,
      context,
      savedState,
    );
  }

  async createEditor(
    editorId: string,
    parent: Composite,
    context: ContainerContext | undefined,
    input: IEditorInput,
    savedState?: IMemento,
  ): Promise<ISite> {
    // Not translated: it is for the plugin's author.
    if (typeof input?.getName !== 'function')
      throw failure(`The editor ${editorId} needs an IEditorInput.`);
    return this.#create(
      this.#catalogue.require('editors', editorId, 'editor'),
      parent,
      context,
      savedState,
      input,
    );
  }

  async createPreferencePage(
    pageId: string,
    parent: Composite,
    context?: ContainerContext,
  ): Promise<ISite> {
    // Not translated: it is for the plugin's author.
    const entry = this.#catalogue.require('preferencePages', pageId, 'preference page');
    return this.#create(entry, parent, context);
  }

  async #create(
    entry: PartEntry,
    parent: Composite,
    given?: ContainerContext,
    state?: IMemento,
    input?: IEditorInput,
  ): Promise<ISite> {
    const { plugin, className } = this.#implementationOf(entry);
    const partClass = await plugin.loadClass(className);
    if (this.#closed)
      throw failure(
        t('{id} cannot be created, because its page is closed.', { id: entry.id }),
        entry.plugin.id,
      );

    // The caller may use its context again, so the part's own values go into a copy.
    const { fallback, values, prepare } = contentOf(given ?? new ContainerContext());
    const context = new ContainerContext(fallback).set(IPartDescriptor, descriptorOf(entry));
    for (const [token, value] of values) context.set(token, value);
    contentOf(context).prepare = prepare;
    if (state) context.set(ISavedState, { getState: () => state });
    if (input) context.set(IEditorInput, input);
    context.set(OwningPage, { page: this.#page });
    return new Site(parent, context, plugin.bundle, partClass);
  }

  /** An editor with a `schema` is made from the class of the editor that has the role `model`. */
  #implementationOf(entry: PartEntry): { plugin: Plugin; className: string } {
    const catalogue = this.#catalogue;
    const source = entry.class ? entry : catalogue.find('editors', catalogue.editorFor('model'));
    if (source?.class) return { plugin: source.plugin, className: source.class };
    throw failure(
      t(
        '{name} needs the plugin that makes forms from schemas, which is turned off or not installed.',
        { name: entry.name },
      ),
      entry.plugin.id,
    );
  }
}
