import { t } from '../../../shared/l10n/translate';
import { failure } from '../../platform/status';
import { withProgress } from '../progress';
import type { TableContent } from './content';

/** One action of the user's fetches no more rows than this. */
const MOST_FETCHED_ROWS = 100_000;

/** What the rows are needed for. */
type Action = 'copy' | 'check';

/**
 * Gets all the selected items of a table for an action such as Copy, and fetches those that are not
 * in memory.
 */
export class SelectionReader<T> {
  private readonly readings = new Map<Action, AbortController>();

  constructor(
    private readonly content: TableContent<T>,
    private readonly list: HTMLElement,
  ) {}

  /** The number of selected rows, whether they are loaded or not. */
  count(): number {
    return this.content.rows.selectedRanges().reduce((sum, { count }) => sum + count, 0);
  }

  /** Undefined if some of them would have to be fetched. */
  inMemory(): T[] | undefined {
    const items = this.content.rows.selection();
    return !this.content.fetcher || items.length === this.count() ? items : undefined;
  }

  refuseTooMany(action: Action): void {
    const count = this.count();
    if (!this.content.fetcher || count <= MOST_FETCHED_ROWS) return;
    const values = { count, limit: MOST_FETCHED_ROWS };
    throw failure(
      action === 'copy'
        ? t('{count, number} rows are too many to copy. The limit is {limit, number}.', values)
        : t('{count, number} rows are too many to check. The limit is {limit, number}.', values),
    );
  }

  /**
   * Shows progress, which the user can cancel. It cancels an earlier reading for the same action.
   */
  async read(action: Action): Promise<T[]> {
    const { rows, fetcher } = this.content;
    if (!fetcher) return rows.selection();
    this.refuseTooMany(action);
    this.cancel(action);
    const reading = new AbortController();
    this.readings.set(action, reading);
    const [ranges, count] = [rows.selectedRanges(), this.count()];
    const label = action === 'copy' ? t('Fetching rows to copy') : t('Fetching rows to check');
    return withProgress(this.list.ownerDocument, label, reading.signal, (monitor) =>
      fetcher.read(ranges, monitor.signal, (done) => monitor.report('', done / count)),
    );
  }

  cancel(action: Action): void {
    this.readings.get(action)?.abort();
  }
}
