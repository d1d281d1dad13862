import { Emitter, type Disposable } from 'mullion';
import type { Repository } from './model/repository';

export type LookupResult =
  | { state: 'looking' | 'none' | 'untrusted' }
  | { state: 'failed'; message: string }
  | { state: 'ready'; repository: Repository };

function isSame(a: LookupResult, b: LookupResult): boolean {
  if (a.state === 'ready' && b.state === 'ready') return a.repository === b.repository;
  if (a.state === 'failed' && b.state === 'failed') return a.message === b.message;
  return a.state === b.state;
}

/** Finds the repository that a folder lies in, and follows it. All that hold the folder share one lookup. */
export class RepositoryLookup implements Disposable {
  /** Fires when the result is different, or its repository has changed. */
  readonly changed = new Emitter();
  readonly holders = new Set<AbortSignal>();
  finding: LookupResult = { state: 'looking' };
  /** Settles when the latest call of `look` has its result. */
  looked: Promise<void> = Promise.resolve();
  private following: Disposable | undefined;

  constructor(
    readonly folder: string,
    private readonly find: (folder: string) => Promise<LookupResult>,
    private readonly found: () => void,
  ) {}

  get repository(): Repository | undefined {
    return this.finding.state === 'ready' ? this.finding.repository : undefined;
  }

  look(): Promise<void> {
    const take = async (): Promise<void> => {
      const now = await this.find(this.folder);
      const before = this.finding;
      this.finding = now;
      this.following?.dispose();
      if (this.holders.size > 0)
        this.following = this.repository?.changed.add(() => this.changed.fire());
      if (!isSame(before, now)) this.changed.fire();
    };
    this.looked = this.looked.then(take).finally(this.found);
    return this.looked;
  }

  dispose(): void {
    this.following?.dispose();
  }
}
