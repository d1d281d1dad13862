import fs from 'node:fs/promises';
import path from 'node:path';
import type { Disposable } from '../../shared/base/disposable';
import type { FileChange } from '../../shared/ipc/files';
import { TaskQueue } from '../../shared/base/task-queue';
import type { Watcher } from '../watching/watcher';
import type { PluginSource } from '../manifests/discovery';
import { MANIFEST_FILE } from '../manifests/plugin-folder';

/** Watches the plugin sources, and the plugin folders that are links to elsewhere. */
export class PluginWatcher {
  private readonly folders = new Map<string, Disposable>();
  private readonly packages = new Map<string, Disposable>();
  private readonly queue = new TaskQueue();

  constructor(
    private readonly sources: readonly PluginSource[],
    private readonly watcher: Pick<Watcher, 'watch'>,
    private readonly changed: (paths: string[]) => void,
  ) {}

  /** Never rejects. */
  async start(): Promise<void> {
    for (const { folder, named } of this.sources)
      if (!named) await fs.mkdir(folder, { recursive: true }).catch(() => undefined);
    await this.update();
  }

  /** These plugins do not compile, and may only be waiting for their packages to arrive. */
  awaitPackagesOf(folders: readonly string[]): void {
    const wanted = folders.map((folder) => path.join(folder, 'node_modules'));
    keepInStep(this.packages, wanted, (folder) =>
      this.watcher.watch(folder, { inside: ['node_modules'] }, () => this.changed([folder])),
    );
  }

  private update(): Promise<void> {
    return this.queue.enqueue(async () => {
      const sources = this.sources.map(({ folder }) => folder);
      const links = await Promise.all(sources.map(linksIn));
      keepInStep(this.folders, [...sources, ...links.flat()], (folder) =>
        this.watcher.watch(folder, { inside: [] }, (changes) => this.report(folder, changes)),
      );
    });
  }

  private report(folder: string, changes: readonly FileChange[]): void {
    const paths = changes.map((change) => change.path);
    this.changed(paths);
    if (paths.some((each) => each === folder || path.dirname(each) === folder)) void this.update();
  }
}

function keepInStep(
  running: Map<string, Disposable>,
  wanted: readonly string[],
  start: (folder: string) => Disposable,
): void {
  for (const [folder, watch] of running) {
    if (wanted.includes(folder)) continue;
    running.delete(folder);
    watch.dispose();
  }
  for (const folder of wanted) if (!running.has(folder)) running.set(folder, start(folder));
}

async function linksIn(folder: string): Promise<string[]> {
  const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => []);
  if (entries.some(({ name }) => name === MANIFEST_FILE)) return [];
  return entries.flatMap((entry) => (entry.isSymbolicLink() ? path.join(folder, entry.name) : []));
}
