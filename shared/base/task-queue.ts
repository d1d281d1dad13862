/** Runs tasks one after another, in the order of asking. A failure does not stop the next. */
export class TaskQueue {
  private last: Promise<unknown> = Promise.resolve();

  enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.last.then(task);
    this.last = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  /** Settles when every task that has been asked for is over. */
  idle(): Promise<void> {
    return this.enqueue(() => Promise.resolve());
  }
}
