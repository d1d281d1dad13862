import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { ancestry, type Composite } from '../components/composite';
import type { IWorkbenchPage } from '../contracts/workbench';

/** Chooses the page for a part that lies in none, such as one in a dialog. */
export interface PageChooser {
  pageNear(composite: Composite): IWorkbenchPage | undefined;
}

interface PageResources {
  composites: Set<Composite>;
  dependants: DisposableStore;
}

/** Which page a composite belongs to. Parts know a page only by its public face. */
export class PageBindings {
  private readonly pages = new WeakMap<Composite, IWorkbenchPage>();
  private readonly resources = new WeakMap<IWorkbenchPage, PageResources>();

  constructor(private readonly chooser: PageChooser) {}

  /** Makes the composite, and all in it, the page's. It is disposed with the page at the latest. */
  bind(composite: Composite, page: IWorkbenchPage): void {
    const { composites, dependants } = this.resourcesOf(page);
    this.pages.set(composite, page);
    composites.add(composite);
    let watching: Disposable | undefined = undefined;
    const tracked = dependants.track({
      dispose() {
        composites.delete(composite);
        watching?.dispose();
        composite.dispose();
      },
    });
    watching = composite.onDispose(() => tracked.dispose());
  }

  /** The page that the composite is already bound to. */
  boundPage(composite: Composite | undefined): IWorkbenchPage | undefined {
    return ancestry(composite)
      .map((each) => this.pages.get(each))
      .find(Boolean);
  }

  /** The composite's page. If it has none yet, it gets one, if there is any. */
  pageOf(composite: Composite): IWorkbenchPage | undefined {
    const bound = this.boundPage(composite);
    const page = bound ?? this.chooser.pageNear(composite);
    if (page && !bound) this.bind(composite, page);
    return page;
  }

  /** What ends with the page. */
  dependantsOf(page: IWorkbenchPage): DisposableStore {
    return this.resourcesOf(page).dependants;
  }

  /** The outermost composites that belong to the page. */
  compositesOf(page: IWorkbenchPage): Composite[] {
    const { composites } = this.resourcesOf(page);
    return [...composites].filter(
      (composite) =>
        !ancestry(composite)
          .slice(1)
          .some((outer) => composites.has(outer)),
    );
  }

  private resourcesOf(page: IWorkbenchPage): PageResources {
    const known = this.resources.get(page) ?? {
      composites: new Set(),
      dependants: new DisposableStore(),
    };
    this.resources.set(page, known);
    return known;
  }
}
