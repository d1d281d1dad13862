import { Emitter, type Disposable } from 'mullion';
import type { Repository } from './model/repository';

export type Finding =
  | { state: 'looking' | 'none' | 'untrusted' }
  | { state: 'failed'; message: string }
  | { state: 'ready'; repository: Repository };

/** The repository that a folder lies in, for all that hold the folder. */
export class Place implements Disposable {
  /** The finding is another, or its repository has changed. */
  readonly changed = new Emitter();
  readonly holders = new Set<AbortSignal>();
  finding: Finding = { state: 'looking' };
  /** The latest look. */
  looked: Promise<void> = Promise.resolve();
  /** The folder's own repository, also while the user has chosen one inside it. */
  own: Repository | undefined;
  private chosen: string | undefined;
  private following: Disposable | undefined;

  constructor(
    readonly folder: string,
    private readonly find: (folder: string) => Promise<Finding>,
    private readonly found: () => void,
  ) {}

  get repository(): Repository | undefined {
    return this.finding.state === 'ready' ? this.finding.repository : undefined;
  }

  /** Shows a submodule, or another repository under the folder. Undefined goes back. */
  choose(folder: string | undefined): Promise<void> {
    this.chosen = folder;
    return this.look();
  }

  look(): Promise<void> {
    const take = async (): Promise<void> => {
      const own = await this.find(this.folder);
      const inner = this.chosen === undefined ? undefined : await this.find(this.chosen);
      const [before, now] = [this.finding, inner && inner.state !== 'none' ? inner : own];
      this.own = own.state === 'ready' ? own.repository : undefined;
      this.finding = now;
      this.following?.dispose();
      if (this.holders.size > 0)
        this.following = this.repository?.changed.add(() => this.changed.fire());
      const [was, is] = [before, now].map((each): unknown[] => Object.values(each));
      if (is?.some((value, index) => value !== was?.[index])) this.changed.fire();
    };
    return (this.looked = this.looked.then(take).finally(this.found));
  }

  dispose(): void {
    this.following?.dispose();
  }
}
