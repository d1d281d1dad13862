import { TaskQueue } from '../../shared/base/task-queue';
import type { IOperation } from '../contracts/actions';
import type { Direction } from '../workspace/text-history';
import { oppositeOf } from '../workspace/text-history';

const KEPT = 200;

export interface Operation extends IOperation {
  /** For one that can also be undone from elsewhere: whether it can go this way next. */
  holds?(direction: Direction): boolean;
}

interface HistoryEntry {
  operation: Operation;
  at: number;
}

/** One consumer's operations. */
export class OperationHistory {
  /** It has had an operation that is not the workbench's own. */
  isInUse = false;
  private readonly stacks: Record<Direction, HistoryEntry[]> = { undo: [], redo: [] };
  private readonly queue = new TaskQueue();

  /** @param now orders the steps of all histories */
  constructor(private readonly now: () => number) {}

  add(operation: Operation): void {
    const { undo, redo } = this.stacks;
    this.isInUse ||= !operation.holds;
    undo.push({ operation, at: this.now() });
    undo.splice(0, undo.length - KEPT);
    redo.length = 0;
  }

  /** When the next operation this way was last done or undone. */
  timeOfNext(direction: Direction): number | undefined {
    return this.next(direction)?.at;
  }

  step(direction: Direction): Promise<void> {
    return this.queue.enqueue(async () => {
      const entry = this.next(direction);
      if (!entry) return;
      await entry.operation[direction]();
      // One that has added an operation meanwhile has begun another line of history.
      const stack = this.stacks[direction];
      if (stack.at(-1) === entry) this.pass(direction);
      else this.stacks[direction] = stack.filter((each) => each !== entry);
    });
  }

  private next(direction: Direction): HistoryEntry | undefined {
    for (const each of ['undo', 'redo'] as const) {
      const other = oppositeOf(each);
      let top = this.stacks[each].at(-1)?.operation;
      while (top?.holds?.(each) === false) {
        if (top.holds(other)) this.pass(each);
        else this.stacks[each].pop();
        top = this.stacks[each].at(-1)?.operation;
      }
    }
    return this.stacks[direction].at(-1);
  }

  private pass(direction: Direction): void {
    const entry = this.stacks[direction].pop();
    if (entry) this.stacks[oppositeOf(direction)].push({ ...entry, at: this.now() });
  }
}
