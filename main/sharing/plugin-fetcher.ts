// Brings plugins into a staging folder, from wherever they are, with the plugins that they require.
import fs from 'node:fs';
import path from 'node:path';
import type { ConversionReport } from '../../shared/ipc/plugins';
import { t } from '../../shared/l10n/translate';
import { formatProblem, hasError } from '../../shared/manifests/manifest';
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import { copyTree } from '../files/copy-tree';
import { withFileErrors } from '../files/file-error';
import { readRegularFile } from '../files/reading';
import { MANIFEST_FILE, readPluginFolder, type PluginFolder } from '../manifests/plugin-folder';
import { satisfiesRange } from '../manifests/versions';
import { UnpackQuota, MAX_PACKED_BYTES, unpack } from './archive';
import { recordIn, setRecord, type InstallRecord } from './install-record';
import { addLibraries } from './libraries';
import type { Registry, Release } from './registry';
import type { Staging } from './staging';

export interface FetchedPlugin {
  plugin: PluginFolder;
  origin: string;
  requiredBy?: string;
  conversion?: ConversionReport;
}

export class PluginFetcher {
  readonly fetched = new Map<string, FetchedPlugin>();
  private readonly quota = new UnpackQuota();

  constructor(
    private readonly staging: Staging,
    private readonly registry: Registry,
    private readonly present: readonly PluginFolder[],
    private readonly pluginsFolder: string,
  ) {}

  /** @param spec an absolute path, or a package's name */
  async add(spec: string): Promise<void> {
    if (!path.isAbsolute(spec)) return this.addRelease(await this.registry.find(spec));
    const place = this.staging.newPlace();
    if (!fs.statSync(spec, { throwIfNoEntry: false })?.isDirectory()) {
      const bytes = await withFileErrors('install', spec, () =>
        readRegularFile(spec, MAX_PACKED_BYTES),
      );
      if (isVsix(spec, bytes)) return this.addVsix(bytes, place, spec);
      await unpack(bytes, place, spec, this.quota);
      return this.admit(place, spec, {});
    }
    const source = fs.realpathSync(spec);
    await readWhole(source, spec);
    const own = fs.realpathSync(this.pluginsFolder);
    if (Paths.contains(own, source) || Paths.contains(source, own))
      throw new Error(
        t('Cannot install {path}: it is in the plugins folder already, or holds that.', {
          path: spec,
        }),
      );
    await withFileErrors('install', spec, () => copyTree(source, place));
    return this.admit(place, spec, undefined);
  }

  async addRelease(release: Release, wanted?: { id: string; by?: string }): Promise<void> {
    const place = this.staging.newPlace();
    await unpack(await this.registry.download(release), place, this.originOf(release), this.quota);
    await this.admit(place, this.originOf(release), { package: release.name }, wanted);
  }

  private async addVsix(bytes: Buffer, place: string, origin: string): Promise<void> {
    const { convertVsix } = await import('./vsix/convert-vsix');
    const conversion = await convertVsix(bytes, place, origin);
    const plugin = await readWhole(place, origin);
    this.fetched.set(plugin.manifest.id, { plugin, origin, conversion });
    setRecord(place, {});
  }

  private originOf({ name, version }: Release): string {
    return t('{name}@{version} at {address}', {
      name,
      version,
      address: this.registry.addressFor(name),
    });
  }

  /** @param record undefined for a copy of a folder, which has its packages with it */
  private async admit(
    place: string,
    origin: string,
    record: InstallRecord | undefined,
    wanted?: { id: string; by?: string },
  ): Promise<void> {
    const plugin = await readWhole(place, origin);
    const { id, requires = {} } = plugin.manifest;
    if (wanted && id !== wanted.id)
      throw new Error(
        t('{origin} holds the plugin {id}, and not {wanted}.', { origin, id, wanted: wanted.id }),
      );
    this.fetched.set(id, { plugin, origin, requiredBy: wanted?.by });
    setRecord(place, record);
    const isNeeded = (other: string): boolean => {
      const there = this.present.find(({ manifest }) => manifest.id === other);
      // One that cannot be replaced is for the last check to tell of.
      const stays =
        there &&
        (satisfiesRange(there.manifest.version, requires[other] ?? '*') ||
          !Paths.contains(this.pluginsFolder, there.folder));
      return Object.hasOwn(requires, other) && !this.fetched.has(other) && !stays;
    };

    for (const { folder, release } of record
      ? await addLibraries(place, this.registry, this.quota)
      : []) {
      const other =
        fs.existsSync(path.join(folder, MANIFEST_FILE)) &&
        (await readPluginFolder(folder, false)).plugin?.manifest.id;
      if (!other || !isNeeded(other)) continue;
      const own = this.staging.newPlace();
      fs.renameSync(folder, own);
      await this.admit(
        own,
        release ? this.originOf(release) : origin,
        { package: release?.name },
        { id: other, by: id },
      );
    }
    for (const [other, range] of Object.entries(requires)) {
      if (!isNeeded(other)) continue;
      const there = this.present.find(({ manifest }) => manifest.id === other);
      // These names are Mullion's, whoever has them in a registry.
      if (!there && other.startsWith('mullion.'))
        throw new Error(t('{id} requires {other}, which this app does not have.', { id, other }));
      const name = (there && recordIn(there.folder)?.package) ?? other.toLowerCase();
      const release = await this.registry.find(`${name}@${range}`).catch((error: unknown) => {
        throw new Error(
          t('{id} requires {other} {range}, but {cause}', {
            id,
            other,
            range,
            cause: messageOf(error),
          }),
          {
            cause: error,
          },
        );
      });
      await this.addRelease(release, { id: other, by: id });
    }
  }
}

/** A download may have lost its name, but a zip archive always begins with these two letters. */
const isVsix = (file: string, bytes: Buffer): boolean =>
  /\.vsix$/i.test(file) || bytes.toString('latin1', 0, 2) === 'PK';

async function readWhole(folder: string, origin: string): Promise<PluginFolder> {
  const { plugin, problems } = await readPluginFolder(folder, false);
  const main = plugin?.manifest.main;
  if (plugin && main && !fs.existsSync(path.join(folder, main)))
    problems.push(plugin.problem(['main'], t('the file {file} does not exist.', { file: main })));
  if (plugin && !hasError(problems)) return plugin;
  const lines = problems.map((each) => formatProblem({ ...each, file: MANIFEST_FILE }));
  const refusal = t('{origin} is not a plugin that can be installed.', { origin });
  throw new Error(`${refusal}\n${lines.join('\n')}`);
}
