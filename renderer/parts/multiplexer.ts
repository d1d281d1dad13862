import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { Composite } from '../components/composite';
import {
  ContainerContext,
  contentOf,
  factoryOf,
  type IContainer,
  type Token,
} from '../components/container';
import { Lifetime } from '../components/site-basics';
import { IActionBars } from '../contracts/actions';
import { IEditorInput } from '../contracts/editor-input';
import {
  IDirtyHandler,
  ILayoutHandler,
  IMultiplexer,
  INameable,
  IPartDescriptor,
  ISelectionHandler,
} from '../contracts/site-interfaces';
import { failure } from '../platform/status';
import { SiteActionBars } from './action-bars';
import { DirtyState, PartChanges } from './dirty-state';
import { SelectionState } from './selection-state';
import { applyTitle, defaultTitle, TitleState, type Title } from './title-state';

interface Child {
  readonly activeChanged: Emitter<[boolean]>;
  /** Present while the context has a part. */
  container?: IContainer;
}

/**
 * Lets several nested parts share their parent's tab. The parent shows the name, the actions and
 * the selection of whichever child is active, and is dirty while any child is.
 * @example
 * ```ts
 * const multiplexer = new Multiplexer(container);
 * const context = multiplexer.createContext();
 * await factory.createView('acme.preview', parent, context);
 * multiplexer.setActive(context);
 * ```
 */
export class Multiplexer {
  readonly #parent: IContainer;
  readonly #children = new WeakMap<ContainerContext, Child>();
  readonly #showing = new DisposableStore();
  #active: Child | undefined;
  /** The parent's own title, while a child's stands in its place. */
  #ownTitle: Title | undefined;

  /** @param parent the parent part's container. The multiplexer is disposed with that part. */
  constructor(parent: IContainer) {
    this.#parent = parent;
    parent.get(Lifetime).add(this.#showing);
  }

  /**
   * Returns a context for creating one child. You can `set` further dependencies on it. A context
   * serves one part at a time.
   */
  createContext(): ContainerContext {
    const parent = this.#parent;
    const child: Child = { activeChanged: new Emitter() };
    const dirtyState = (container: IContainer) =>
      new DirtyState(container.get(Composite), container.get(PartChanges)).reportTo(
        parent.get(IDirtyHandler),
        false,
      );
    const context = new ContainerContext()
      .set(
        IMultiplexer,
        factoryOf(
          () => new ChildMultiplexer(() => this.#active === child, child.activeChanged, parent),
        ),
      )
      .set(IDirtyHandler, factoryOf(dirtyState))
      .set(ILayoutHandler, parent.get(ILayoutHandler));
    contentOf(context).prepare = (container) => {
      // Not translated: it is for the plugin's author.
      if (child.container) throw failure("A Multiplexer's context serves one part at a time.");
      child.container = container;
      container.get(Composite).onDispose(() => {
        child.container = undefined;
        if (this.#active === child) this.#show();
      });
      if (this.#active === child) this.#show();
    };
    this.#children.set(context, child);
    return context;
  }

  /**
   * Makes the child with this context the active one, even if its part has not been created yet.
   * Passing `undefined` shows the parent's own title again.
   * @throws A {@link CoreException} if the context does not come from this multiplexer.
   */
  setActive(context: ContainerContext | undefined): void {
    const child = context && this.#children.get(context);
    // Not translated: it is for the plugin's author.
    if (context && !child) throw failure('The context does not come from this Multiplexer.');
    const previous = this.#active;
    if (child === previous) return;
    this.#active = child;
    previous?.activeChanged.fire(false);
    this.#show();
    if (this.#active === child) child?.activeChanged.fire(true);
  }

  #show(): void {
    const parent = this.#parent;
    this.#showing.clear();
    if (parent.get(Composite).isDisposed()) return;
    const container = this.#active?.container;
    this.#showTitle(container?.get(INameable));

    const bars = container?.get(IActionBars);
    if (bars instanceof SiteActionBars) {
      bars.connect(parent.get(IActionBars));
      this.#showing.add(toDisposable(() => bars.connect(undefined)));
    }
    const state = container?.get(ISelectionHandler);
    const showSelection = (): void =>
      parent
        .get(ISelectionHandler)
        .setSelection((state instanceof SelectionState && state.selection) || []);
    if (state instanceof SelectionState) this.#showing.add(state.changed.add(showSelection));
    showSelection();
  }

  #showTitle(state: INameable | undefined): void {
    const parent = this.#parent;
    const nameable = parent.get(INameable);
    if (state instanceof TitleState) {
      this.#ownTitle ??=
        nameable instanceof TitleState
          ? nameable.title
          : defaultTitle(parent.get(IPartDescriptor), parent.get(IEditorInput));
      const own = this.#ownTitle;
      const show = (): void =>
        applyTitle(nameable, { ...state.title, image: state.title.image ?? own.image });
      this.#showing.add(state.changed.add(show));
      show();
    } else if (this.#ownTitle) {
      applyTitle(nameable, this.#ownTitle);
      this.#ownTitle = undefined;
    }
  }
}

/** What one part sees of its multiplexer. Its listeners end with it. */
export class ChildMultiplexer implements IMultiplexer, Disposable {
  private readonly owned = new DisposableStore();

  constructor(
    readonly isActive: () => boolean,
    private readonly activeChanged: { add(listener: (active: boolean) => void): Disposable },
    private readonly shared: IContainer,
  ) {}

  onActiveChanged(listener: (active: boolean) => void): Disposable {
    return this.owned.track(this.activeChanged.add(listener));
  }

  getShared<T>(token: Token<T>): T {
    return this.shared.get(token);
  }

  dispose(): void {
    this.owned.dispose();
  }
}
