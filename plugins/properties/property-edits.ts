import { injectable, IOperationHistory, type Property } from 'mullion';

/** A property of one item, with the value that it is to get and the one that it had. */
export interface PropertyChange {
  readonly target: Property;
  readonly before: unknown;
  readonly after: unknown;
}

/** Sets properties, one edit after the other. An edit changes all its items or none, and is one step of Undo. */
@injectable()
export class PropertyEdits {
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly history: IOperationHistory) {}

  /** @param onSettled is called after the edit, and after each Undo and Redo of it, whether they succeed or not */
  async apply(
    label: string,
    changes: readonly PropertyChange[],
    onSettled: () => void,
  ): Promise<void> {
    const reversed = changes
      .map(({ target, before, after }) => ({ target, before: after, after: before }))
      .reverse();
    const run = (steps: readonly PropertyChange[]): Promise<void> => {
      const done = this.last.then(() => setAll(steps)).finally(onSettled);
      this.last = done.catch(() => undefined);
      return done;
    };
    await run(changes);
    this.history.add({ label, undo: () => run(reversed), redo: () => run(changes) });
  }

  /** Resolves when no edit is under way. */
  async idle(): Promise<void> {
    await this.last;
  }
}

async function setAll(changes: readonly PropertyChange[]): Promise<void> {
  const done: PropertyChange[] = [];
  try {
    for (const change of changes) {
      await change.target.set?.(structuredClone(change.after));
      done.push(change);
    }
  } catch (error) {
    for (const { target, before } of done.reverse()) await target.set?.(structuredClone(before));
    throw error;
  }
}
