import fs from 'node:fs/promises';
import path from 'node:path';
import { readPluginFolder, MANIFEST_FILE, type Reading } from './plugin-folder';
import { Emitter } from '../../shared/listeners';
import { PluginHost } from './plugin-host';
import { type Catalogue, type PluginSource, findPlugins, runnable } from './discovery';
import { Turns } from '../../shared/turns';
import { CodeCache } from './code-cache';
import type { PluginData, PluginInfo, PreferenceValues } from '../../shared/ipc';
import { PLUGIN_PREFIX } from '../../shared/preference-ids';
import { watchFolder } from '../files/watching';
import { codeOf } from '../files/file-error';
import { ManifestCache } from './manifest-cache';

/** The installed plugins as they are on disk now, and which of them are turned off. */
export class PluginSet {
  /** `stale` are the ids of those whose code has changed since the renderer asked for it. */
  readonly changed = new Emitter<[stale: string[]]>();
  readonly host: PluginHost;
  catalogue: Catalogue = { plugins: [], disabled: [], problems: [], notes: [] };
  private readonly readings = new Map<string, Reading>();
  private readonly touched = new Set<string>();
  private readonly watched = new Set<string>();
  private readonly turns = new Turns();
  private disabled = new Set<string>();

  constructor(
    private sources: readonly PluginSource[],
    cache: CodeCache,
    private readonly manifests: ManifestCache,
  ) {
    this.host = new PluginHost(cache);
  }

  get safeMode(): boolean {
    return this.sources.every((source) => source.bundled);
  }

  toData(): PluginData {
    const { plugins, disabled, problems } = this.catalogue;
    const infoOf = ({ manifest, folder, bundled }: PluginInfo): PluginInfo => ({
      manifest,
      folder,
      bundled,
    });
    return { plugins: plugins.map(infoOf), disabled: disabled.map(infoOf), problems };
  }

  /** The manifests are read while the preferences, which say what is turned off, are on their way. */
  load(preferences: Promise<PreferenceValues>): Promise<void> {
    return this.turns.take(async () => {
      const found = await this.find();
      const off = Object.entries(await preferences).filter(
        ([id, value]) => id.startsWith(PLUGIN_PREFIX) && value === false,
      );
      this.disabled = new Set(off.map(([id]) => id.slice(PLUGIN_PREFIX.length)));
      this.adopt(found);
    });
  }

  setEnabled(id: string, enabled: boolean): Promise<void> {
    if (enabled) this.disabled.delete(id);
    else this.disabled.add(id);
    return this.refresh([]);
  }

  enterSafeMode(): Promise<void> {
    this.sources = this.sources.filter((source) => source.bundled);
    return this.refresh([]);
  }

  /** Reads the plugins at or around these paths again, and looks for new ones. */
  refresh(paths: readonly string[], forced?: string): Promise<void> {
    for (const each of paths) this.touched.add(each);
    return this.turns.take(async () => {
      const touched = [...this.touched];
      this.touched.clear();
      const isTouched = (folder: string): boolean =>
        touched.some((each) => isUnder(each, folder) || isUnder(folder, each));
      const before = JSON.stringify(this.toData());
      this.adopt(await this.find(isTouched));
      const stale = forced === undefined ? [] : [forced];
      for (const { manifest, folder } of this.catalogue.plugins) {
        if (isTouched(folder) && (await this.host.isStale(manifest.id))) stale.push(manifest.id);
      }
      if (stale.length > 0 || JSON.stringify(this.toData()) !== before) this.changed.fire(stale);
    });
  }

  /** What can wait until the first window is drawn. Never rejects. */
  async settle(failed: (error: unknown) => void): Promise<void> {
    await Promise.all([this.manifests.save(), this.watch(failed)]);
  }

  /** Watches the sources, and the plugin folders that are links to elsewhere. Never rejects. */
  private async watch(failed: (error: unknown) => void): Promise<void> {
    const sources = this.sources.filter((source) => !source.bundled);
    const linked = await Promise.all(sources.map(({ folder }) => linksIn(folder)));
    const fresh = [...sources.map(({ folder }) => folder), ...linked.flat()].filter(
      (folder) => !this.watched.has(folder),
    );
    const refresh = (paths: string[]): Promise<void> =>
      this.refresh(paths).then(() => this.watch(failed), failed);
    for (const folder of fresh) this.watched.add(folder);
    for (const folder of fresh) {
      if (sources.some((source) => source.folder === folder && !source.named))
        await fs.mkdir(folder, { recursive: true }).catch(failed);
      await watchFolder(
        folder,
        (changes) => void refresh(changes.map((change) => change.path)),
      ).catch((error: unknown) => codeOf(error) === 'ENOENT' || failed(error));
    }
    // What came or changed before the watching began.
    if (fresh.length > 0) await refresh(this.host.askedFolders());
  }

  private find(isTouched?: (folder: string) => boolean): Promise<Catalogue> {
    return findPlugins(this.sources, async (folder, bundled) => {
      const earlier = this.readings.get(folder);
      if (earlier && !isTouched?.(folder)) return earlier;
      const reading = await (isTouched
        ? readPluginFolder(folder, bundled)
        : this.manifests.read(folder, bundled));
      // A manifest that is broken in the middle of an edit leaves the plugin running as it was.
      const kept = { problems: reading.problems, plugin: reading.plugin ?? earlier?.plugin };
      this.readings.set(folder, kept);
      return kept;
    });
  }

  private adopt(found: Catalogue): void {
    this.catalogue = runnable(found, this.disabled);
    this.host.setPlugins(this.catalogue.plugins);
  }
}

const isUnder = (file: string, folder: string): boolean =>
  `${file}${path.sep}`.startsWith(`${folder}${path.sep}`);

async function linksIn(folder: string): Promise<string[]> {
  const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => []);
  if (entries.some(({ name }) => name === MANIFEST_FILE)) return [];
  return entries.flatMap((entry) => (entry.isSymbolicLink() ? path.join(folder, entry.name) : []));
}
