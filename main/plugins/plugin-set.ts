import {
  readPluginFolder,
  type PluginFolder,
  type PluginReadResult,
} from '../manifests/plugin-folder';
import { Emitter } from '../../shared/base/listeners';
import { PluginHost } from './plugin-host';
import {
  type DiscoveredPlugins,
  type PluginSource,
  findPlugins,
  runnable,
  turnedOffIn,
} from '../manifests/discovery';
import { Paths } from '../../shared/base/paths';
import { TaskQueue } from '../../shared/base/task-queue';
import { CodeCache } from '../compiler/code-cache';
import type { PluginData, PluginInfo } from '../../shared/ipc/plugins';
import type { PreferenceValues } from '../../shared/preferences/preference-set';
import { ManifestCache } from '../manifests/manifest-cache';
import { PluginWatcher } from './plugin-watcher';
import { clashingKeys, lackOfModelEditor, unknownIds } from '../manifests/references';
import type { JsonPath, Problem } from '../../shared/manifests/manifest';
import type { Product } from '../../shared/manifests/product';
import type { Watcher } from '../watching/watcher';
import { NamedFiles } from './named-files';
import path from 'node:path';
import { currentLanguage, WORKBENCH } from '../../shared/l10n/language';
import { translatedFilesOf } from '../l10n/catalogue-files';
import type { Translations } from '../l10n/translations';

/** The installed plugins as they are on disk now, and which of them are turned off. */
export class PluginSet {
  /** `stale` are the ids of those whose code or named files have changed since the renderer asked for it. */
  readonly changed = new Emitter<[stale: string[]]>();
  readonly host: PluginHost;
  catalogue: DiscoveredPlugins = { plugins: [], disabled: [], problems: [], notes: [] };
  private readonly readings = new Map<string, PluginReadResult>();
  private readonly touched = new Set<string>();
  // Not by `performance`, whose first use loads a module.
  private readonly namedFiles = new NamedFiles(Date.now() - process.uptime() * 1000);
  private watcher: PluginWatcher | undefined;
  private readonly queue = new TaskQueue();
  private disabled = new Set<string>();
  private advice: Problem[] = [];

  constructor(
    private readonly product: Product,
    private sources: readonly PluginSource[],
    public safeMode: boolean,
    cache: CodeCache,
    private readonly manifests: ManifestCache,
    private readonly translations: Translations,
  ) {
    this.host = new PluginHost(cache, translations);
  }

  /** Its texts are in the user's language. Those of `catalogue` are as the files have them. */
  toData(): PluginData {
    const { translations } = this;
    const { plugins, disabled, problems } = this.catalogue;
    const infoOf = ({ manifest, folder, bundled }: PluginInfo): PluginInfo => ({
      manifest: translations.manifestOf(manifest),
      folder,
      bundled,
    });
    return {
      plugins: plugins.map(infoOf),
      disabled: disabled.map(infoOf),
      problems,
      advice: [...this.advice, ...translations.problems],
      wording: currentLanguage().wordings.get(WORKBENCH),
      locales: translations.offered,
    };
  }

  /** The manifests are read while the preferences, which say what is turned off, are on their way. */
  load(preferences: Promise<PreferenceValues>): Promise<void> {
    return this.queue.enqueue(async () => {
      const found = await this.find();
      this.disabled = turnedOffIn(await preferences);
      await this.adopt(found);
    });
  }

  setEnabled(id: string, enabled: boolean): Promise<void> {
    if (enabled) this.disabled.delete(id);
    else this.disabled.add(id);
    return this.refresh([]);
  }

  /** A problem that points into a running plugin's manifest. */
  problemAt(id: string, at: JsonPath, message: string): Problem | undefined {
    return this.catalogue.plugins.find(({ manifest }) => manifest.id === id)?.problem(at, message);
  }

  enterSafeMode(): Promise<void> {
    this.safeMode = true;
    this.sources = this.sources.filter((source) => !source.isUsers);
    return this.refresh([]);
  }

  /** Reads the plugins at or around these paths again, and looks for new ones. */
  refresh(paths: readonly string[], forced?: string): Promise<void> {
    for (const each of paths) this.touched.add(each);
    return this.queue.enqueue(async () => {
      const touched = [...this.touched];
      this.touched.clear();
      const isTouched = (folder: string): boolean =>
        touched.some((each) => Paths.contains(folder, each) || Paths.contains(each, folder));
      const before = JSON.stringify(this.toData());
      const found = await this.find(touched);
      const reworded = await this.adopt(found, isTouched);
      this.advice = adviceFor(this.catalogue.plugins, found.plugins, this.product);
      const stale = forced === undefined ? [] : [forced];
      for (const plugin of this.catalogue.plugins) {
        const { id } = plugin.manifest;
        if (reworded.includes(id) || this.hasTranslatedFileAmong(id, touched)) stale.push(id);
        if (!isTouched(plugin.folder)) continue;
        const hasOtherFiles = this.namedFiles.haveChanged(plugin);
        if ((await this.host.becameStale(id)) || hasOtherFiles) stale.push(id);
      }
      if (stale.length > 0 || JSON.stringify(this.toData()) !== before) this.changed.fire(stale);
    });
  }

  /** Never rejects. */
  saveCache(): Promise<void> {
    return this.manifests.save();
  }

  /** What can wait until the first window is drawn. Never rejects. */
  async settle(watches: Watcher, failed: (error: unknown) => void): Promise<void> {
    if (this.watcher) return;
    const watcher = new PluginWatcher(
      this.sources.filter((source) => !source.bundled),
      watches,
      (paths) => void this.refresh(paths).catch(failed),
    );
    this.watcher = watcher;
    const awaitPackages = (): void => watcher.awaitPackagesOf(this.host.faultyFolders());
    this.host.compiled.add(awaitPackages);
    awaitPackages();
    await this.saveCache();
    await watcher.start();
  }

  private find(touched: readonly string[] = []): Promise<DiscoveredPlugins> {
    return findPlugins(this.sources, async (folder, bundled) => {
      const earlier = this.readings.get(folder);
      const isEdited = touched.some((each) => Paths.contains(folder, each));
      if (earlier && !isEdited && !touched.some((each) => Paths.contains(each, folder)))
        return earlier;
      // Two quick edits can leave a file with the same times, so those serve only where none is known of.
      const reading = await (isEdited
        ? readPluginFolder(folder, bundled)
        : this.manifests.read(folder, bundled));
      // A manifest that is broken in the middle of an edit leaves the plugin running as it was.
      const kept = { problems: reading.problems, plugin: reading.plugin ?? earlier?.plugin };
      this.readings.set(folder, kept);
      return kept;
    });
  }

  /** Gives the ids of the plugins whose catalogues now say something else. */
  private async adopt(
    found: DiscoveredPlugins,
    isTouched?: (file: string) => boolean,
  ): Promise<string[]> {
    const next = runnable(found, this.disabled, this.manifests);
    const reworded = await this.translations.follow(next.plugins, next.disabled, isTouched);
    this.catalogue = next;
    this.host.setPlugins(next.plugins);
    return reworded;
  }

  private hasTranslatedFileAmong(id: string, paths: readonly string[]): boolean {
    return this.translations.cataloguesOf(id).some((catalogue) => {
      const folder = path.join(catalogue.root, translatedFilesOf(catalogue));
      return paths.some((each) => Paths.contains(folder, each));
    });
  }
}

/** It is left out of the start, which it would only hold up. */
function adviceFor(
  running: PluginFolder[],
  installed: PluginFolder[],
  product: Product,
): Problem[] {
  const users = running.filter(({ bundled }) => !bundled);
  return users.length === 0
    ? []
    : [
        ...unknownIds(users, installed),
        ...clashingKeys(running, product),
        ...lackOfModelEditor(users, running),
      ];
}
