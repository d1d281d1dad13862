import fs from 'node:fs/promises';
import path from 'node:path';
import { type FolderWatch, watchFile, watchFolder } from '../files/watching';
import { Turns } from '../../shared/turns';
import type { PluginSource } from './discovery';
import type { FileChange } from '../../shared/ipc';
import { MANIFEST_FILE } from './plugin-folder';

/** Watches the plugin sources, and the plugin folders that are links to elsewhere. */
export class PluginWatcher {
  /** By folder. `identity` tells when another folder has taken the place of the one that is watched. */
  private readonly watched = new Map<string, { identity?: string; content?: FolderWatch }>();
  private readonly turns = new Turns();

  constructor(
    private readonly sources: readonly PluginSource[],
    private readonly changed: (paths: string[]) => void,
    private readonly failed: (error: unknown) => void,
  ) {}

  /** Never rejects. */
  async start(): Promise<void> {
    for (const { folder, named } of this.sources)
      if (!named) await fs.mkdir(folder, { recursive: true }).catch(this.failed);
    await this.update(false);
  }

  private update(announce = true): Promise<void> {
    return this.turns.take(async () => {
      const linked = await Promise.all(this.sources.map(({ folder }) => linksIn(folder)));
      for (const folder of new Set([
        ...this.sources.map((source) => source.folder),
        ...linked.flat(),
      ])) {
        if ((await this.follow(folder)) && announce) this.changed([folder]);
      }
    });
  }

  /** Says whether the folder is another than the last time. */
  private async follow(folder: string): Promise<boolean> {
    const entry = this.watched.get(folder) ?? {};
    if (!this.watched.has(folder)) watchFile(folder, () => void this.update());
    this.watched.set(folder, entry);
    const identity = await fs.stat(folder).then(
      ({ ino, birthtimeMs }) => `${ino} ${birthtimeMs}`,
      () => undefined,
    );
    if (identity === entry.identity) return false;
    entry.identity = identity;
    await entry.content?.dispose();
    entry.content = undefined;
    const report = (changes: FileChange[]): void => {
      this.changed(changes.map((change) => change.path));
      // Of any kind: an entry that is removed and at once made again, perhaps as a link, has only "changed".
      if (changes.some((change) => path.dirname(change.path) === folder)) void this.update();
    };
    try {
      if (identity) entry.content = await watchFolder(folder, report);
    } catch (error) {
      this.failed(error);
    }
    return true;
  }
}

async function linksIn(folder: string): Promise<string[]> {
  const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => []);
  if (entries.some(({ name }) => name === MANIFEST_FILE)) return [];
  return entries.flatMap((entry) => (entry.isSymbolicLink() ? path.join(folder, entry.name) : []));
}
