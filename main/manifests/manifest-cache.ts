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
  manifest: Manifest;
  /** Only a problem needs the text, to find its line. */
  text: () => string;
}

/** The first line of the file. The second has the manifests' texts in the same order, and is parsed only if one is needed. */
interface Index {
  build: string;
  entries: [folder: string, stamp: string, manifest: Manifest][];
  sound?: string;
}

/** The manifests that had no fault at the last start, so that a start costs each plugin one look at a file's times. */
export class ManifestCache {
  private readonly file: string;
  private readonly earlier = new Map<string, CachedManifest>();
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
      this.load(fs.readFileSync(this.file));
    } catch {
      this.earlier.clear();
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
        ...new JsonDocument(file, text()).problem(...args),
        pluginId: manifest.id,
      });
      return { plugin: { manifest, folder, bundled, problem }, problems: [] };
    }
    const reading = await readPluginFolder(folder, bundled);
    const { plugin, text, problems } = reading;
    if (stamp && plugin && text && problems.length === 0) {
      this.used.set(folder, { stamp, manifest: plugin.manifest, text: () => text });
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
      const used = [...this.used];
      const index: Index = {
        build: this.build,
        entries: used.map(([folder, { stamp, manifest }]) => [folder, stamp, manifest]),
        sound: this.sound,
      };
      const lines = [index, used.map(([, { text }]) => text())].map((each) => JSON.stringify(each));
      await safeWrite(this.file, Buffer.from(lines.join('\n'))).catch(() => undefined);
    }
    this.earlier.clear();
    this.hasNew = false;
  }

  private load(bytes: Buffer): void {
    const end = bytes.indexOf('\n');
    const { build, entries, sound } = JSON.parse(bytes.toString('utf8', 0, end)) as Index;
    if (build !== this.build) return;
    let texts: string[] | undefined;
    const textAt = (index: number): string => {
      texts ??= textsIn(bytes.subarray(end));
      return texts[index] ?? '{}';
    };
    entries.forEach(([folder, stamp, manifest], index) =>
      this.earlier.set(folder, { stamp, manifest, text: () => textAt(index) }),
    );
    this.sound = sound;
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

/** If the line is damaged, problems point to the start of their manifests. */
function textsIn(line: Buffer): string[] {
  try {
    return JSON.parse(line.toString()) as string[];
  } catch {
    return [];
  }
}
