import fs from 'node:fs';
import path from 'node:path';
import gt from 'semver/functions/gt';
import type { IncomingPlugin } from '../../shared/ipc/plugins';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import { formatProblem } from '../../shared/manifests/manifest';
import { translatedSuggestion } from '../../shared/base/translated-suggestion';
import { findPlugins, runnable, type PluginSource } from '../manifests/discovery';
import { MANIFEST_FILE, type PluginFolder } from '../manifests/plugin-folder';
import { supportsThisVersion } from '../manifests/versions';
import { PluginFetcher, type FetchedPlugin } from './plugin-fetcher';
import { recordIn } from './install-record';
import type { RegistryOptions } from './npm-config';
import { Registry } from './registry';
import { finishInterrupted, Staging } from './staging';

/** An install that is fetched and checked. Nothing has changed until `commit`. */
export interface Installation {
  incoming: IncomingPlugin[];
  /** Gives the folders that are new. */
  commit(): string[];
  /** Call it in any case. */
  discard(): Promise<void>;
}

/** Changes the user's plugins, whole or not at all. */
export class Installer {
  /** @param npmOptions gives the user's npm configuration */
  constructor(
    private readonly sources: readonly PluginSource[],
    private readonly folder: string,
    private readonly npmOptions: () => Promise<RegistryOptions>,
  ) {}

  /** @param spec an absolute path or a package's name. Without it, the updates of all that came from a registry. */
  async prepare(spec: string | undefined, signal?: AbortSignal): Promise<Installation> {
    const present = await this.present();
    const registry = new Registry(await this.npmOptions(), signal);
    const staging = new Staging(this.folder);
    try {
      const fetcher = new PluginFetcher(staging, registry, present, this.folder);
      if (spec === undefined) await this.gatherUpdates(fetcher, registry, present);
      else await fetcher.add(spec);
      const fetched = [...fetcher.fetched.values()];
      checkTogether(present, fetched);
      const earlier = (id: string) => present.find(({ manifest }) => manifest.id === id);
      return {
        incoming: fetched.map(({ plugin: { manifest }, origin, requiredBy, conversion }) => {
          const { id, name, version, description } = manifest;
          return {
            id,
            name,
            version,
            description,
            origin,
            requiredBy,
            conversion,
            replaces: earlier(id)?.manifest.version,
          };
        }),
        commit: () => this.commit(staging, fetched, present),
        discard: () => staging.discard(),
      };
    } catch (error) {
      await staging.discard();
      throw error;
    }
  }

  /** Gives where the folder is kept, if it may be someone's own work. */
  async uninstall(id: string): Promise<string | undefined> {
    const present = await this.present();
    const plugin = present.find(({ manifest }) => manifest.id === id);
    const ids = present.filter((each) => this.isUsers(each)).map(({ manifest }) => manifest.id);
    if (!plugin)
      throw new Error(
        t('The plugin {id} is not installed.', { id }) + translatedSuggestion(id, ids),
      );
    if (!this.isUsers(plugin))
      throw new Error(
        t('The plugin {id} is not one of those that you have installed. It can be disabled.', {
          id,
        }),
      );
    const others = present.filter(({ manifest }) => Object.hasOwn(manifest.requires ?? {}, id));
    const underneath = (
      await findPlugins(this.sources.filter(({ folder }) => folder !== this.folder))
    ).plugins;
    if (others.length > 0 && !underneath.some(({ manifest }) => manifest.id === id))
      throw new Error(
        t('The plugin {id} is required by {others}. Uninstall that first.', {
          id,
          others: Locale.list(others.map(({ manifest }) => manifest.id)),
        }),
      );
    const staging = new Staging(this.folder);
    try {
      const aside = this.asideFor(plugin.folder, staging, 'removed');
      staging.commit([[plugin.folder, aside]]);
      return aside.startsWith(staging.folder) ? undefined : aside;
    } finally {
      await staging.discard();
    }
  }

  private async present(): Promise<PluginFolder[]> {
    finishInterrupted(this.folder);
    return (await findPlugins(this.sources)).plugins;
  }

  private isUsers({ folder }: PluginFolder): boolean {
    return path.dirname(folder) === this.folder;
  }

  private async gatherUpdates(
    fetcher: PluginFetcher,
    registry: Registry,
    present: PluginFolder[],
  ): Promise<void> {
    for (const { manifest, folder } of present.filter((each) => this.isUsers(each))) {
      const name = recordIn(folder)?.package;
      if (!name || fetcher.fetched.has(manifest.id)) continue;
      const release = await registry.find(name);
      if (supportsThisVersion(release) && gt(release.version, manifest.version))
        await fetcher.addRelease(release, { id: manifest.id });
    }
  }

  private commit(
    staging: Staging,
    fetched: readonly FetchedPlugin[],
    present: readonly PluginFolder[],
  ): string[] {
    const targets = fetched.map(({ plugin }) => path.join(this.folder, plugin.manifest.id));
    const replaced = present.filter(
      (each) =>
        this.isUsers(each) && fetched.some(({ plugin }) => plugin.manifest.id === each.manifest.id),
    );
    const stranger = present.find(
      (each) => targets.includes(each.folder) && !replaced.includes(each),
    );
    if (stranger)
      throw new Error(
        t('{folder} holds another plugin, {id}. Rename that folder first.', {
          folder: stranger.folder,
          id: stranger.manifest.id,
        }),
      );
    const leaving = new Set([
      ...replaced.map(({ folder }) => folder),
      ...targets.filter((each) => fs.lstatSync(each, { throwIfNoEntry: false })),
    ]);
    staging.commit([
      ...[...leaving].map((folder): [string, string] => [
        folder,
        this.asideFor(folder, staging, 'replaced'),
      ]),
      ...fetched.map(({ plugin }, index): [string, string] => [
        plugin.folder,
        targets[index] ?? '',
      ]),
    ]);
    return [...new Set([...targets, ...leaving])];
  }

  /** What came from an archive can be had again, and a link is only a link. Anything else is kept, in a hidden folder. */
  private asideFor(folder: string, staging: Staging, purpose: string): string {
    return recordIn(folder) || fs.lstatSync(folder).isSymbolicLink()
      ? staging.newPlace()
      : path.join(this.folder, `.${path.basename(folder)}-${purpose}-${Date.now()}`);
  }
}

/** Checks that the incoming plugins can run, and that they stop no plugin that runs now. */
function checkTogether(present: readonly PluginFolder[], fetched: readonly FetchedPlugin[]): void {
  const coming = fetched.map(({ plugin }) => plugin);
  const staying = present.filter(
    ({ manifest }) => !coming.some((each) => each.manifest.id === manifest.id),
  );
  const resolve = (plugins: PluginFolder[]) =>
    runnable({ plugins, disabled: [], problems: [], notes: [] });
  const before = resolve([...present]);
  const after = resolve([...staying, ...coming]);
  const runs = ({ plugins }: typeof after, id: string): boolean =>
    plugins.some(({ manifest }) => manifest.id === id);
  const stopped = [...coming, ...staying.filter(({ manifest }) => runs(before, manifest.id))]
    .map(({ manifest }) => manifest.id)
    .filter((id) => !runs(after, id));
  const lines = after.problems
    .filter(({ pluginId = '' }) => stopped.includes(pluginId))
    .map((each) => formatProblem({ ...each, file: `${each.pluginId}/${MANIFEST_FILE}` }));
  if (stopped.length === 0) return;
  const refusal = t('Nothing was installed, since {plugins} could not run.', {
    plugins: Locale.list(stopped),
  });
  throw new Error(`${refusal}\n${lines.join('\n')}`);
}
