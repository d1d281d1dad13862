import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import type { IMemento } from '../../shared/base/memento';
import { ancestry, Composite, rootScopeOf } from '../components/composite';
import type { IContainer, Token } from '../components/container';
import { Lifetime } from '../components/site-basics';
import { IOutlineSource, type OutlineItem } from '../contracts/adapters';
import { IEditorInput } from '../contracts/editor-input';
import {
  ICloseGuard,
  IPositionSource,
  IRevealable,
  ISaveable,
  ISizeConstraints,
  ISizeProvider,
  type TextPosition,
} from '../contracts/part-interfaces';
import { INameable, ISavedState, type ISite } from '../contracts/site-interfaces';
import { hasFocusWithin } from '../platform/dom';
import { failure } from '../platform/status';
import { copyMemento, EditorPage, type EditorPageOptions, type PageOwner } from './editor-page';
import { Multiplexer } from './multiplexer';
import { PageBindings } from './page-bindings';
import { PageTabs } from './page-tabs';

/** The active page does not answer for these. The workbench saves and asks every page, and the size is the whole editor's. */
const NOT_FROM_A_PAGE: readonly Token<unknown>[] = [
  ISaveable,
  ICloseGuard,
  ISizeProvider,
  ISizeConstraints,
];

const PAGE_STEPS: Readonly<Record<string, number>> = { PageUp: -1, PageDown: 1 };

/**
 * A base class for an editor whose pages are parts, with a tab for each. The editor is dirty while any page is,
 * and Save saves every dirty page. If the pages edit a model of yours, give the subclass a `doSave` method instead.
 * The active page supplies the editor's actions, selection, outline and other adapters.
 *
 * @example
 * export class DeckEditor extends MultiPageEditor {
 *   constructor(site: IContainer) {
 *     super(site);
 *     this.addPage({ id: 'cards', name: 'Cards', class: CardsPage });
 *     this.addPage({ id: 'source', name: 'Source', editor: 'mullion.text' });
 *   }
 * }
 */
export abstract class MultiPageEditor {
  readonly #pages = new Map<string, EditorPage>();
  readonly #tabs = new PageTabs((id, entersPage) => this.#choose(id, entersPage));
  readonly #pageChanged = new Emitter<[string]>();
  readonly #outlineChanged = new Emitter();
  readonly #moved = new Emitter();
  /** The listeners on the active page. */
  readonly #following = new DisposableStore();
  readonly #site: IContainer;
  readonly #control: Composite;
  readonly #saved: IMemento | undefined;
  readonly #multiplexer: Multiplexer;
  readonly #owner: PageOwner;
  #active: EditorPage | undefined;
  /** The page that was active in the earlier run, until it has been added or another has been asked for. */
  #pageToRestore: string | undefined;
  #description = '';

  /** @param site the container of the editor, which the subclass asks for in its constructor */
  constructor(site: IContainer) {
    // Not translated: it is for the plugin's author.
    if (typeof site?.get !== 'function')
      throw failure('A MultiPageEditor needs its IContainer: ask for it, and pass it to super().');
    this.#site = site;
    this.#control = site.get(Composite);
    this.#saved = site.get(ISavedState).getState();
    this.#pageToRestore = this.#saved?.getString('activePage');
    this.#multiplexer = new Multiplexer(site);
    site.get(Lifetime).add(this.#following);
    this.#control.element.classList.add('m-multi-page');
    this.#control.element.append(this.#tabs.element);
    this.#control.element.addEventListener('keydown', (event) => this.#onKey(event));
    this.#owner = {
      site,
      pages: new Composite(this.#control),
      currentInput: () => currentInputOf(site),
      createContext: () => this.#multiplexer.createContext(),
    };
  }

  /** Adds a page after the others. Its part is created when the page first shows. */
  protected addPage(options: EditorPageOptions): void {
    const { id, name } = options;
    // Not translated: it is for the plugin's author.
    if (typeof id !== 'string' || typeof name !== 'string')
      throw failure('A page needs an "id" and a "name".');
    // Not translated: it is for the plugin's author.
    if (this.#pages.has(id)) throw failure(`The editor already has a page "${id}".`);
    // Not translated: it is for the plugin's author.
    if ([options.class, options.editor, options.view].filter(Boolean).length !== 1)
      throw failure(`The page "${id}" needs exactly one of "class", "editor" and "view".`);
    const saved = this.#saved?.getChildren('page').find((each) => each.getString('id') === id);
    const page = new EditorPage(options, this.#owner, saved);
    this.#pages.set(id, page);
    this.#tabs.add(id, name, page.panel);
    page.changed.add(() => page === this.#active && this.#follow(page));
    if (!this.#active || id === this.#pageToRestore) this.#activate(page);
    // The page that is active now may give way to one that the constructor adds next.
    queueMicrotask(() => {
      if (page === this.#active || page.wasDirty) void page.create();
    });
  }

  /** Returns the id of the page that shows, or undefined if no page has been added. */
  getActivePage(): string | undefined {
    return this.#active?.options.id;
  }

  /**
   * Shows a page, and moves the focus into it if the focus was in the previous page. The promise gives the page's
   * site, or undefined if its part could not be created, in which case the page shows the cause.
   */
  showPage(id: string): Promise<ISite | undefined> {
    const page = this.#pages.get(id);
    // Not translated: it is for the plugin's author.
    if (!page) return Promise.reject(failure(`The editor has no page "${id}".`));
    this.#pageToRestore = undefined;
    this.#activate(page);
    return page.create();
  }

  /** Calls the listener with the id of the new page whenever another page shows. */
  onDidChangeActivePage(listener: (id: string) => void): Disposable {
    return this.#pageChanged.add(listener);
  }

  /** Gives the focus to the active page. */
  setFocus(): void {
    this.#active?.setFocus();
  }

  /** Stores the active page and the state of each page. A subclass that overrides it must call it. */
  saveState(memento: IMemento): void {
    const active = this.#pageToRestore ?? this.getActivePage();
    if (active !== undefined) memento.putString('activePage', active);
    for (const page of this.#pages.values()) page.saveState(memento.createChild('page'));
    // The subclass may have yet to add these.
    for (const saved of this.#saved?.getChildren('page') ?? [])
      if (!this.#pages.has(saved.getString('id') ?? ''))
        copyMemento(saved, memento.createChild('page'));
  }

  /** Reveals the position in the active page if that is `IRevealable`, and otherwise shows a page that is. */
  async revealPosition(line: number, column: number, end?: TextPosition): Promise<void> {
    const pages = [...this.#pages.values()];
    // Only its part can tell, so the likely pages come first, and the others need not be created.
    const likely = pages.filter(({ site, options }) => site ?? options.editor);
    for (const page of new Set([this.#active, ...likely, ...pages])) {
      await page?.create();
      const revealable = page?.getAdapter(IRevealable);
      if (!page || !revealable) continue;
      await this.showPage(page.options.id);
      return revealable.revealPosition(line, column, end);
    }
  }

  /** Returns the position of the cursor in the active page, if that page has one. */
  getPosition(): TextPosition | undefined {
    return this.#active?.getAdapter(IPositionSource)?.getPosition();
  }

  /** Calls the listener when the cursor moves in the active page, or another page shows. */
  onDidChangePosition(listener: () => void): Disposable {
    return this.#moved.add(listener);
  }

  /** Returns the outline of the active page, which is empty if that page has none. */
  async getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]> {
    return this.#active?.getAdapter(IOutlineSource)?.getOutline(signal) ?? [];
  }

  /** Calls the listener when the outline of the active page changes, or another page shows. */
  onDidChangeOutline(listener: () => void): Disposable {
    return this.#outlineChanged.add(listener);
  }

  /** Returns what the part of the active page offers for the token. */
  getAdapter<T>(token: Token<T>): T | undefined {
    return NOT_FROM_A_PAGE.includes(token) ? undefined : this.#active?.getAdapter(token);
  }

  /** A page may take the Tab key for itself, as the text editor does, so these keys work from inside any page. */
  #onKey(event: KeyboardEvent): void {
    const step = PAGE_STEPS[event.key];
    const isAltAlone = event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (!step || !isAltAlone || event.defaultPrevented || !this.#active) return;
    const ids = [...this.#pages.keys()];
    const next = ids.at((ids.indexOf(this.#active.options.id) + step) % ids.length);
    event.preventDefault();
    if (next !== undefined) this.#choose(next, true);
  }

  #choose(id: string, entersPage: boolean): void {
    void this.showPage(id);
    if (entersPage) this.setFocus();
  }

  #activate(page: EditorPage): void {
    const previous = this.#active;
    if (page === previous) return;
    const hadFocus = previous !== undefined && hasFocusWithin(previous.panel);
    this.#active = page;
    if (previous) previous.panel.hidden = true;
    page.panel.hidden = false;
    this.#tabs.select(page.options.id);
    this.#multiplexer.setActive(page.context);
    if (hadFocus) page.setFocus();
    this.#follow(page);
    this.#pageChanged.fire(page.options.id);
  }

  #follow(page: EditorPage): void {
    const outline = page.getAdapter(IOutlineSource);
    const position = page.getAdapter(IPositionSource);
    this.#following.clear();
    if (outline) this.#following.add(outline.onDidChangeOutline(() => this.#outlineChanged.fire()));
    if (position) this.#following.add(position.onDidChangePosition(() => this.#moved.fire()));
    // A description that the subclass has set stays, unless a page has one to show.
    if (page.description !== this.#description) {
      this.#description = page.description;
      this.#site.get(INameable).setContentDescription(page.description);
    }
    this.#outlineChanged.fire();
    this.#moved.fire();
  }
}

/** After Save As or a move of its file, an editor's tab has another input than the editor was created with. */
function currentInputOf(site: IContainer): IEditorInput {
  const control = site.get(Composite);
  const original = site.get(IEditorInput);
  const around = ancestry(control);
  const references = rootScopeOf(control).get(PageBindings).pageOf(control)?.getEditorReferences();
  const tab = references?.find((reference) => {
    const partSite = reference.getPart()?.getSite();
    const isAround = around.some((each) => each === partSite?.getAdapter(Composite));
    return isAround && partSite?.getAdapter(IEditorInput) === original;
  });
  return tab?.getEditorInput() ?? original;
}
