// Which page a composite belongs to. Parts know a page only by its public face.
import { DisposableStore, type Disposable } from '../../shared/disposable';
import { ancestry, type Composite } from '../components/composite';
import type { IWorkbenchPage } from '../contracts/workbench';

const pages = new WeakMap<Composite, IWorkbenchPage>();
const composites = new WeakMap<IWorkbenchPage, Set<Composite>>();
const dependants = new WeakMap<IWorkbenchPage, DisposableStore>();
let pageNear: (composite: Composite) => IWorkbenchPage | undefined = () => undefined;

/** Sets who chooses the page for a part that lies in none, such as one in a dialog. */
export function setPageChooser(choose: typeof pageNear): void {
  pageNear = choose;
}

/** Makes the composite, and all in it, the page's. It is disposed with the page at the latest. */
export function bindToPage(composite: Composite, page: IWorkbenchPage): void {
  pages.set(composite, page);
  const bound = composites.get(page) ?? new Set();
  composites.set(page, bound.add(composite));
  let watching: Disposable | undefined = undefined;
  const tracked = dependantsOf(page).track({
    dispose() {
      bound.delete(composite);
      watching?.dispose();
      composite.dispose();
    },
  });
  watching = composite.onDispose(() => tracked.dispose());
}

/** The page that the composite is already bound to. */
export function boundPage(composite: Composite | undefined): IWorkbenchPage | undefined {
  return ancestry(composite)
    .map((each) => pages.get(each))
    .find(Boolean);
}

/** The composite's page. If it has none yet, it gets one, if there is any. */
export function pageOf(composite: Composite): IWorkbenchPage | undefined {
  const bound = boundPage(composite);
  const page = bound ?? pageNear(composite);
  if (page && !bound) bindToPage(composite, page);
  return page;
}

export function dependantsOf(page: IWorkbenchPage): DisposableStore {
  const store = dependants.get(page) ?? new DisposableStore();
  dependants.set(page, store);
  return store;
}

/** The outermost composites that belong to the page. */
export function compositesOf(page: IWorkbenchPage): Composite[] {
  const bound = composites.get(page) ?? new Set();
  return [...bound].filter(
    (composite) =>
      !ancestry(composite)
        .slice(1)
        .some((outer) => bound.has(outer)),
  );
}
