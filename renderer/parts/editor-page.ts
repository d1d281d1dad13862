import { Emitter } from '../../shared/base/listeners';
import { Memento, type IMemento } from '../../shared/base/memento';
import { messageOf, reportUnexpectedError } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { Composite, rootScopeOf } from '../components/composite';
import {
  contentOf,
  type Component,
  type ContainerContext,
  type IContainer,
  type Token,
} from '../components/container';
import { Bundle } from '../components/site-basics';
import { IEditorInput } from '../contracts/editor-input';
import { IFocusable, IPersistable } from '../contracts/part-interfaces';
import {
  IDirtyHandler,
  INameable,
  IPartFactory,
  ISavedState,
  type ISite,
} from '../contracts/site-interfaces';
import { DEFERS_KEYS, element } from '../platform/dom';
import { WorkspaceServices } from '../workspace/workspace';
import { DirtyState, PartChanges } from './dirty-state';
import { unsavedIn } from './part-saver';
import { recordOf, Site } from './site';

/** Describes one page of a `MultiPageEditor`. It must have exactly one of `class`, `editor` and `view`. */
export interface EditorPageOptions {
  /** Identifies the page within its editor. The page's state is stored under it. */
  readonly id: string;
  /** The text of the page's tab. */
  readonly name: string;
  /** A part class of your plugin. It needs no entry in the manifest. */
  readonly class?: Component;
  /** The id of an editor, which is opened on the input of the multi-page editor. */
  readonly editor?: string;
  /** The id of a view. */
  readonly view?: string;
  /** Runs before the part is created. Use it to give the part a shared model, or another `IEditorInput`. */
  configure?(context: ContainerContext): void;
}

/** What a page needs from its editor. */
export interface PageOwner {
  readonly site: IContainer;
  readonly pages: Composite;
  currentInput(): IEditorInput;
  createContext(): ContainerContext;
}

/** One page of a multi-page editor. It has its panel and its saved state from the start, and its part once that is needed. */
export class EditorPage {
  /** The part has been created, or has set another content description. */
  readonly changed = new Emitter();
  readonly panel: HTMLElement;
  readonly context: ContainerContext;
  site: ISite | undefined;
  description = '';
  private readonly holder: Composite;
  private creating: Promise<ISite | undefined> | undefined;
  /** Keeps the editor dirty until the part has taken over the unsaved changes that its saved state holds. */
  private readonly restoredChanges: DirtyState | undefined;

  /** @param saved what `saveState` wrote for this page in an earlier run */
  constructor(
    readonly options: EditorPageOptions,
    private readonly owner: PageOwner,
    private readonly saved: IMemento | undefined,
  ) {
    const panel = new Composite(owner.pages);
    this.panel = panel.element;
    this.panel.hidden = true;
    // A part directly inside a tab panel takes itself for a whole tab, and shows breadcrumbs for instance.
    this.holder = new Composite(panel);
    this.holder.element.tabIndex = -1;
    this.context = owner.createContext().set(INameable, this.createNameable());
    if (saved?.getBoolean('ownChanges')) {
      this.restoredChanges = new DirtyState(this.holder, rootScopeOf(panel).get(PartChanges));
      this.restoredChanges.reportTo(owner.site.get(IDirtyHandler), false).setDirty(true);
    }
  }

  /** Whether the page had unsaved changes when its state was stored. */
  get wasDirty(): boolean {
    return this.saved?.getBoolean('dirty') ?? false;
  }

  /** Creates the part unless it exists. After a failure, the page shows the cause, and the next call tries again. */
  create(): Promise<ISite | undefined> {
    this.creating ??= this.createOrExplain();
    return this.creating;
  }

  /** Until the part exists, the page holds the focus for it, and the keys that are typed wait. */
  setFocus(): void {
    if (this.site) this.site.getAdapter(IFocusable)?.setFocus();
    else (this.holder.element.querySelector('button') ?? this.holder.element).focus();
  }

  /** Returns what the part itself offers, and never the default that its site has for a part interface. */
  getAdapter<T>(token: Token<T>): T | undefined {
    const adapter = this.site?.getAdapter(token);
    const scope = this.site && recordOf(this.site.getControl())?.scope;
    return adapter && scope?.has(token) && adapter === scope.get(token) ? undefined : adapter;
  }

  /** A page whose part does not exist keeps the state that it had. */
  saveState(memento: IMemento): void {
    if (!this.site && this.saved) return copyMemento(this.saved, memento);
    memento.putString('id', this.options.id);
    if (!this.site) return;
    this.site.getAdapter(IPersistable)?.saveState(memento.createChild('state'));
    if (unsavedIn(this.holder).length === 0) return;
    const { texts } = rootScopeOf(this.holder).get(WorkspaceServices);
    memento.putBoolean('dirty', true);
    // A shared text has a recovery copy. Any other changes are only in the state.
    memento.putBoolean('ownChanges', texts.dirtyIn(this.holder).length === 0);
  }

  private async createOrExplain(): Promise<ISite | undefined> {
    const { element: holder } = this.holder;
    const hasFocus = (): boolean => holder.contains(holder.ownerDocument.activeElement);
    if (hasFocus()) holder.focus();
    holder.replaceChildren();
    holder.toggleAttribute(DEFERS_KEYS, true);
    try {
      this.site = await this.createSite();
      if (this.restoredChanges) this.site.getAdapter(IDirtyHandler)?.setDirty(true);
      this.restoredChanges?.dispose();
    } catch (error) {
      if (this.holder.isDisposed()) return undefined;
      this.creating = undefined;
      this.showFailure(error);
    } finally {
      holder.removeAttribute(DEFERS_KEYS);
    }
    if (holder.ownerDocument.activeElement === holder) this.setFocus();
    this.changed.fire();
    return this.site;
  }

  private async createSite(): Promise<ISite> {
    const { holder, context, options, owner } = this;
    // The editor's constructor may still be running, and `configure` may need the editor's fields.
    await Promise.resolve();
    const state = this.saved?.getChild('state');
    context.set(IEditorInput, owner.currentInput()).set(ISavedState, { getState: () => state });
    options.configure?.(context);
    if (options.class) return new Site(holder, context, owner.site.get(Bundle), options.class);
    const parts = owner.site.get(IPartFactory);
    if (options.view) return parts.createView(options.view, holder, context, state);
    const input = contentOf(context).values.get(IEditorInput) as IEditorInput;
    return parts.createEditor(options.editor ?? '', holder, context, input, state);
  }

  private showFailure(error: unknown): void {
    reportUnexpectedError(error, this.owner.site.get(Bundle).id);
    const retry = element('button', {}, t('Retry'));
    retry.addEventListener('click', () => void this.create());
    const message = t('The page {name} cannot be shown. {cause}', {
      name: this.options.name,
      cause: messageOf(error),
    });
    this.holder.element.replaceChildren(
      element('div', { class: 'm-empty', role: 'alert' }, element('p', {}, message), retry),
    );
  }

  /** The editor's tab keeps its own name and icon, whichever page shows. */
  private createNameable(): INameable {
    const ignore = (): void => undefined;
    return {
      setName: ignore,
      setImage: ignore,
      setTooltip: ignore,
      setContentDescription: (text) => {
        if (this.description === String(text)) return;
        this.description = String(text);
        this.changed.fire();
      },
    };
  }
}

export function copyMemento(source: IMemento, target: IMemento): void {
  const { values = {}, children = [] } = source.toJSON();
  for (const [key, value] of Object.entries(values)) {
    if (typeof value === 'string') target.putString(key, value);
    else if (typeof value === 'number') target.putNumber(key, value);
    else target.putBoolean(key, value);
  }
  for (const { type, data } of children)
    copyMemento(Memento.fromJSON(data), target.createChild(type));
}
