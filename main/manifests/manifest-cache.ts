import fs from 'node:fs';
import path from 'node:path';
import type { Manifest } from '../../shared/manifests/manifest';
import {
  type PluginReadResult,
  MANIFEST_FILE,
  type PluginFolder,
  readPluginFolder,
} from './plugin-folder';
import { JsonDocument } from '../files/json-document';
import { metadataStampOf } from '../files/metadata-stamp';
import { safeWrite } from '../files/safe-write';

interface CachedManifest {
  stamp: string;
  text: string;
  manifest: Manifest;
}

/** The manifests that had no fault at the last start, so that a start costs each plugin one look at a file's times. */
export class ManifestCache {
  private readonly file: string;
  private readonly earlier: Map<string, CachedManifest>;
  private readonly used = new Map<string, CachedManifest>();
  private hasNew = false;
  /** The last set of plugins whose entries had no fault together. */
  private sound: string | undefined;

  /** @param build changes whenever the same manifest could be judged otherwise */
  constructor(
    folder: string,
    private readonly build: string,
  ) {
    this.file = path.join(folder, '.manifests.json');
    try {
      const stored = JSON.parse(fs.readFileSync(this.file, 'utf8')) as {
        build: string;
        entries: [string, CachedManifest][];
        sound?: string;
      };
      this.earlier = new Map(stored.build === build ? stored.entries : []);
      if (stored.build === build) this.sound = stored.sound;
    } catch {
      this.earlier = new Map();
    }
  }

  async read(folder: string, bundled: boolean): Promise<PluginReadResult> {
    const file = `${folder}${path.sep}${MANIFEST_FILE}`;
    const stamp = metadataStampOf(file);
    const known = this.used.get(folder) ?? this.earlier.get(folder);
    if (stamp && known?.stamp === stamp) {
      this.used.set(folder, known);
      const { manifest, text } = known;
      const problem: PluginFolder['problem'] = (...args) => ({
        ...new JsonDocument(file, text).problem(...args),
        pluginId: manifest.id,
      });
      return { plugin: { manifest, folder, bundled, problem }, problems: [] };
    }
    const reading = await readPluginFolder(folder, bundled);
    if (stamp && reading.plugin && reading.text && reading.problems.length === 0) {
      this.used.set(folder, { stamp, text: reading.text, manifest: reading.plugin.manifest });
      this.hasNew = true;
    }
    return reading;
  }

  /** Whether the entries of these very manifests have been checked against each other, without a fault. */
  haveBeenChecked(plugins: readonly PluginFolder[]): boolean {
    return this.sound !== undefined && this.sound === this.keyOf(plugins);
  }

  markChecked(plugins: readonly PluginFolder[]): void {
    const key = this.keyOf(plugins);
    this.hasNew ||= key !== this.sound;
    this.sound = key;
  }

  /** Never rejects: without the file, the next start is only slower. */
  async save(): Promise<void> {
    if (this.hasNew || this.used.size !== this.earlier.size) {
      const text = JSON.stringify({
        build: this.build,
        entries: [...this.used],
        sound: this.sound,
      });
      await safeWrite(this.file, Buffer.from(text)).catch(() => undefined);
    }
    this.earlier.clear();
    this.hasNew = false;
  }

  /** Undefined unless each manifest is the one that is kept here. */
  private keyOf(plugins: readonly PluginFolder[]): string | undefined {
    const stamps = plugins.map(({ folder, manifest }) => {
      const known = this.used.get(folder);
      return known?.manifest === manifest ? `${manifest.id} ${known.stamp}` : undefined;
    });
    return stamps.includes(undefined) ? undefined : stamps.join();
  }
}
