import { toDisposable } from '../../shared/base/disposable';
import type { Composite } from '../components/composite';
import type { Consumer } from '../components/type-registry';
import type { IOperationHistory } from '../contracts/actions';
import type { IWorkbenchPage } from '../contracts/workbench';
import { failure } from '../platform/status';
import { controlOf, pageOf } from './consumer-location';
import { OperationHistory } from './operation-history';

interface LocatedHistory {
  history: OperationHistory;
  control: Composite | undefined;
  page: IWorkbenchPage | undefined;
}

/** Whose operations are where. */
export class OperationHistories {
  /** By the consumer's store, which all that ask in one site share. */
  private readonly all = new Map<object, LocatedHistory>();

  constructor(private readonly now: () => number) {}

  of(consumer: Consumer): OperationHistory {
    const known = this.all.get(consumer.owned);
    if (known) return known.history;
    const history = new OperationHistory(this.now);
    this.all.set(consumer.owned, { history, control: controlOf(consumer), page: pageOf(consumer) });
    consumer.owned.add(toDisposable(() => this.all.delete(consumer.owned)));
    return history;
  }

  serviceFor(consumer: Consumer): IOperationHistory {
    return {
      add: (operation) => {
        // Not translated: it is for the plugin's author.
        if (typeof operation?.undo !== 'function' || typeof operation.redo !== 'function')
          throw failure('An operation needs "undo" and "redo" functions.', consumer.pluginId);
        const { label } = operation;
        this.of(consumer).add({
          label,
          undo: () => operation.undo(),
          redo: () => operation.redo(),
        });
      },
    };
  }

  /** Those of the part and of the parts in it. */
  in({ element }: Composite): OperationHistory[] {
    return [...this.all.values()].flatMap(({ history, control }) =>
      control && element.contains(control.element) ? history : [],
    );
  }

  /** Those of what serves the page out of sight, such as commands, and of singletons. */
  behind(page: IWorkbenchPage | undefined): OperationHistory[] {
    const isOutOfSight = (control: Composite | undefined): boolean =>
      !control?.element.isConnected || control.element.dataset.partId === undefined;
    return [...this.all.values()].flatMap((each) =>
      isOutOfSight(each.control) && (!each.page || each.page === page) ? each.history : [],
    );
  }
}
