import { guarded } from '../../shared/base/unexpected-error';

interface PoolEntry {
  count: number;
  resource: Promise<unknown>;
  /** Present once the resource is there. */
  free?: () => void;
}

/** Shares one resource among all who ask with one key, and frees it when the last lets go. */
export class CountedPool {
  private readonly entries = new Map<string, PoolEntry>();

  /** Each call needs one `release`, also when it is rejected. */
  acquire<T>(key: string, create: () => Promise<T>, destroy: (resource: T) => void): Promise<T> {
    const known = this.entries.get(key);
    if (known) {
      known.count++;
      return known.resource as Promise<T>;
    }
    const resource = (async () => create())().then((made) => {
      entry.free = () => guarded(() => destroy(made));
      if (entry.count === 0) entry.free();
      return made;
    });
    const entry: PoolEntry = { count: 1, resource };
    this.entries.set(key, entry);
    return resource;
  }

  release(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    entry.count--;
    if (entry.count > 0) return;
    this.entries.delete(key);
    entry.free?.();
  }
}
