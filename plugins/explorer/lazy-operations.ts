import { IContainer, injectable, Lifetime } from 'mullion';
import type { Operations } from './operations';

/** Loads the code of the file operations on first use, since the first paint waits for the Explorer. */
@injectable()
export class LazyOperations {
  constructor(
    private readonly container: IContainer,
    private readonly lifetime: Lifetime,
  ) {}

  /** Returns undefined if the view has been closed in the meantime. */
  async load(): Promise<Operations | undefined> {
    const { Operations } = await import('./operations');
    if (this.lifetime.signal.aborted) return undefined;
    // eslint-disable-next-line no-restricted-syntax -- A constructor cannot name a class that has not been loaded.
    return this.container.get(Operations);
  }
}
