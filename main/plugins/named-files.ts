import fs from 'node:fs';
import path from 'node:path';
import { namedFiles } from '../manifests/named-in-manifest';
import type { PluginFolder } from '../manifests/plugin-folder';

/** Tells when a file that a plugin's entries name, such as a grammar, is another than it was. */
export class NamedFiles {
  private readonly seen = new Map<string, Map<string, number | undefined>>();

  /** @param since a file that has not been looked at yet counts as changed if it is newer than this */
  constructor(private readonly since: number) {}

  haveChanged({ manifest, folder }: PluginFolder): boolean {
    const before = this.seen.get(folder);
    const now = new Map(namedFiles(manifest).map((name) => [name, timeOf(folder, name)]));
    this.seen.set(folder, now);
    return [...now].some(([name, time]) =>
      before ? before.has(name) && before.get(name) !== time : (time ?? 0) > this.since,
    );
  }
}

function timeOf(folder: string, name: string): number | undefined {
  try {
    return fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.ctimeMs;
  } catch {
    return undefined;
  }
}
