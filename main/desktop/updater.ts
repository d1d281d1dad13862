// The entry of a file of its own, which only a product with `updates` has, and loads after its first paint.
import { autoUpdater, session } from 'electron';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { AvailableUpdate } from '../../shared/ipc/updates';
import { t } from '../../shared/l10n/translate';
import type { Product } from '../../shared/manifests/product';
import { distFolder, packagedPlace } from '../installation';
import { ArchiveFolder } from '../updates/archive-folder';
import { findNewerRelease } from '../updates/newer-release';
import { quoted, runAsRoot } from '../updates/system-programs';
import { addressOf, updateWayOf, type InstallationKind } from '../updates/update-way';
import { UpdateDownload } from './update-download';

export interface UpdaterSetting {
  product: Product;
  /** While the product runs from its source. */
  productFile: string | undefined;
  userData: string;
  /** The variables and Chromium's flags that the app was started with. */
  env: NodeJS.ProcessEnv;
  flags: readonly string[];
}

interface FoundUpdate {
  kind: InstallationKind;
  download: UpdateDownload;
  /** Once it is downloaded. */
  file?: string;
}

/** Takes the product to its newest version, one step for each call. */
export class Updater {
  private readonly cache: string;
  private readonly place = packagedPlace();
  private found: FoundUpdate | undefined;
  private installed: FoundUpdate | undefined;
  private downloading: AbortController | undefined;

  constructor(private readonly setting: UpdaterSetting) {
    this.cache = path.join(setting.userData, 'updates');
  }

  async check(): Promise<AvailableUpdate | undefined> {
    const { product, productFile } = this.setting;
    // This session has no cookies and no cache, and writes nothing.
    const network = session.fromPartition('electron-updater', { cache: false });
    const release = await findNewerRelease(product, (...request) => network.fetch(...request));
    if (!release) return undefined;
    const { version, notes } = release;
    const way = updateWayOf(product, release, {
      place: productFile ? undefined : this.place,
      folder: path.dirname(productFile ?? distFolder),
      platform: process.platform,
    });
    if ('advice' in way) return { version, notes, way };
    const wanted = { ...way.file, version, address: addressOf(product, way.file) };
    if (this.found?.download.wanted.sha512 !== wanted.sha512)
      this.found = { kind: way.kind, download: new UpdateDownload(way.kind, wanted, this.cache) };
    return { version, notes, way: { size: wanted.size } };
  }

  async download(onProgress: (received: number) => void): Promise<void> {
    const { found } = this;
    if (!found) throw new Error(t('No update has been found.'));
    this.downloading = new AbortController();
    found.file = await found.download.run(this.downloading.signal, onProgress);
  }

  cancelDownload(): void {
    this.downloading?.abort();
  }

  /** On Windows the installer can only run once the app has ended. */
  async install(): Promise<void> {
    const { found } = this;
    if (found?.file === undefined) throw new Error(t('No update has been downloaded.'));
    if (found === this.installed) return;
    const { kind, file, download } = found;
    if (kind === 'deb') await this.installDeb(file, download.wanted.sha512);
    else if (kind === 'archive')
      await this.archiveFolder()?.install(file, download.wanted.version, this.sandboxFlags());
    else if (kind === 'mac') await handToSquirrel();
    this.installed = found;
    if (kind === 'deb' || kind === 'archive') await this.clearCache();
  }

  /** On Windows and macOS, once an update is installed: has the system's installer end the app and start the new version. */
  get restartByInstaller(): (() => void) | undefined {
    const { kind, download } = this.installed ?? {};
    const hasInstaller = kind === 'windows' || kind === 'mac';
    return hasInstaller ? () => download?.updater.quitAndInstall(true, true) : undefined;
  }

  /** Removes the version that an update has replaced, and a download that is this version's own. Never rejects. */
  async tidy(): Promise<void> {
    await this.archiveFolder()?.tidy();
    const names = await fs.readdir(path.join(this.cache, 'pending')).catch(() => []);
    const { version } = this.setting.product;
    const isOwn = (name: string): boolean => wordsOf(name).includes(wordsOf(version));
    if (!this.found && names.some(isOwn)) await this.clearCache();
  }

  private archiveFolder(): ArchiveFolder | undefined {
    const { product, env } = this.setting;
    const running = this.place?.versionFolder;
    return running === undefined ? undefined : new ArchiveFolder(running, product.executable, env);
  }

  private sandboxFlags(): string[] {
    return this.setting.flags.filter((flag) => /^--(no|disable-[\w-]+)-sandbox$/.test(flag));
  }

  private installDeb(file: string, sha512: string): Promise<void> {
    const script = path.join(distFolder, '../../install-update');
    const hash = Buffer.from(sha512, 'base64').toString('hex');
    return runAsRoot(
      [script, file, hash],
      this.setting.env,
      `sudo apt-get install ${quoted(file)}`,
    );
  }

  private clearCache(): Promise<void> {
    return fs.rm(this.cache, { recursive: true, force: true }).catch(() => undefined);
  }
}

/** The words of a file's name or of a version, each between spaces. A version such as 2.0.0-beta.1 has several. */
const wordsOf = (name: string): string => ` ${name.replace(/\.exe$/, '').replace(/[_-]/g, ' ')} `;

/** It unpacks the download and checks its code signature. A failure is heard of while the app still runs. */
async function handToSquirrel(): Promise<void> {
  const unpacked = once(autoUpdater, 'update-downloaded');
  autoUpdater.checkForUpdates();
  await unpacked;
}
