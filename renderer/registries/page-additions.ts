import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import type { Consumer } from '../components/type-registry';
import type { IWorkbenchPage } from '../contracts/workbench';
import { pageOf } from '../parts/consumer-location';

/** What consumers add for their own page, or singletons for every page, until they end. */
export class PageAdditions<T> {
  readonly changed = new Emitter();
  private readonly added = new Set<{ page: IWorkbenchPage | undefined; value: T }>();

  add(consumer: Consumer, value: T, removed?: () => void): Disposable {
    return consumer.owned.track(this.addTo(pageOf(consumer), value, removed));
  }

  addTo(page: IWorkbenchPage | undefined, value: T, removed?: () => void): Disposable {
    const addition = { page, value };
    this.added.add(addition);
    this.changed.fire();
    return toDisposable(() => {
      this.added.delete(addition);
      removed?.();
      this.changed.fire();
    });
  }

  /** The oldest first. */
  in(page: IWorkbenchPage | undefined): T[] {
    return [...this.added].flatMap((each) =>
      !each.page || each.page === page ? [each.value] : [],
    );
  }
}
