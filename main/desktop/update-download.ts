// Downloads a release's file with electron-updater, which checks its SHA-512 and keeps it for a later run.
import {
  AppUpdater,
  CancellationToken,
  MacUpdater,
  NsisUpdater,
  Provider,
  type ResolvedUpdateFileInfo,
  type UpdateInfo,
} from 'electron-updater';
import type { DownloadUpdateOptions } from 'electron-updater/out/AppUpdater';
import { DownloadedUpdateHelper } from 'electron-updater/out/DownloadedUpdateHelper';
import type { ProviderRuntimeOptions } from 'electron-updater/out/providers/Provider';
import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { t } from '../../shared/l10n/translate';
import { causeOf } from '../files/file-error';
import type { ReleaseFile } from '../updates/feed';
import type { InstallationKind } from '../updates/update-way';

const LOOK_EVERY_MS = 200;
const STALL_SECONDS = 60;

/** A file of a release whose signature has been checked. */
export interface WantedFile extends ReleaseFile {
  version: string;
  address: string;
}

/** Gives the library that one file, in place of the unsigned feed that it would fetch. */
const providerOf = ({ version, address, sha512, size }: WantedFile) =>
  class extends Provider<UpdateInfo> {
    constructor(_options: unknown, _updater: unknown, runtime: ProviderRuntimeOptions) {
      super(runtime);
    }

    getLatestVersion(): Promise<UpdateInfo> {
      const files = [{ url: address, sha512, size }];
      return Promise.resolve({ version, files, path: address, sha512, releaseDate: '' });
    }

    resolveFiles({ files }: UpdateInfo): ResolvedUpdateFileInfo[] {
      return files.map((info) => ({ url: new URL(info.url), info }));
    }
  };

/** The library has nothing for a .tar.gz, and installs a .deb while the app stands still. On Linux it therefore only downloads. */
class LinuxDownloader extends AppUpdater {
  constructor() {
    super(undefined);
  }

  quitAndInstall(): void {
    // Not translated: nothing calls it, and only the library's type demands it.
    throw new Error('On Linux, the app installs an update itself.');
  }

  protected doDownloadUpdate(downloadUpdateOptions: DownloadUpdateOptions) {
    const { info, provider } = downloadUpdateOptions.updateInfoAndProvider;
    const [fileInfo] = provider.resolveFiles(info) as [ResolvedUpdateFileInfo];
    return this.executeDownload({
      fileExtension: path.extname(fileInfo.url.pathname).slice(1),
      fileInfo,
      downloadUpdateOptions,
      task: (file, options) =>
        (this as unknown as HasExecutor).httpExecutor.download(fileInfo.url, file, options),
      done: () => Promise.resolve(),
    });
  }
}

/** The library's declarations leave out this member, which its own updaters use. */
interface HasExecutor {
  httpExecutor: { download(address: URL, file: string, options: object): Promise<string> };
}

const UPDATERS = {
  deb: LinuxDownloader,
  archive: LinuxDownloader,
  windows: NsisUpdater,
  mac: MacUpdater,
};

export class UpdateDownload {
  readonly updater: AppUpdater;

  /** @param cache a folder of the user's for the download */
  constructor(
    kind: InstallationKind,
    readonly wanted: WantedFile,
    private readonly cache: string,
  ) {
    this.updater = Object.assign(new UPDATERS[kind](), {
      logger: null,
      autoDownload: false,
      autoInstallOnAppQuit: false,
      disableWebInstaller: true,
      // The maps of blocks that it would need are not signed.
      disableDifferentialDownload: true,
      forceDevUpdateConfig: true,
      downloadedUpdateHelper: new DownloadedUpdateHelper(cache),
      // It would otherwise store an id of this user, for staged rollouts.
      stagingUserIdPromise: { value: Promise.resolve('') },
    });
    this.updater.setFeedURL({ provider: 'custom', updateProvider: providerOf(wanted) });
  }

  /** Gives the path of the file, whose hash is right. */
  async run(signal: AbortSignal, onProgress: (received: number) => void): Promise<string> {
    const token = new CancellationToken();
    let refusal: string | undefined;
    const watching = this.watch(onProgress, (cause) => {
      refusal = cause;
      token.cancel();
    });
    signal.addEventListener('abort', () => token.cancel());
    try {
      await this.updater.checkForUpdates();
      const [file] = await this.updater.downloadUpdate(token);
      return file ?? '';
    } catch (cause) {
      // The library leaves the request open.
      await this.updater.netSession.closeAllConnections();
      throw new Error(refusal ?? this.explain(cause), { cause });
    } finally {
      clearInterval(watching);
    }
  }

  /** The library has no limit on the size or on a silence, and reports progress only if the server names a length. */
  private watch(onProgress: (received: number) => void, giveUp: (cause: string) => void) {
    let last = { received: 0, time: performance.now() };
    return setInterval(() => {
      const received = this.received();
      if (received > this.wanted.size)
        giveUp(t('The server has sent more than its makers have signed.'));
      else if (received !== last.received) {
        last = { received, time: performance.now() };
        onProgress(received);
      } else if (performance.now() - last.time > STALL_SECONDS * 1000)
        giveUp(
          t('The server has sent nothing for {seconds, number} seconds.', {
            seconds: STALL_SECONDS,
          }),
        );
    }, LOOK_EVERY_MS);
  }

  private received(): number {
    const partial = path.join(this.cache, 'pending', `temp-${this.wanted.name}`);
    return fs.statSync(partial, { throwIfNoEntry: false })?.size ?? 0;
  }

  private explain(error: unknown): string {
    if (hasCode(error, 'ERR_CHECKSUM_MISMATCH'))
      return t(
        'The downloaded file is refused, because its hash is not the one that its makers have signed.',
      );
    if (hasCode(error, 'ENOSPC', 'EDQUOT'))
      return t('There is no space left on the disk of {folder}.', { folder: this.cache });
    const cause = causeOf(error);
    return /ERR_(CONTENT_LENGTH|INCOMPLETE_CHUNKED|CONNECTION_(RESET|CLOSED))/.test(cause)
      ? t('The connection was cut before the download was complete.')
      : t('{address} could not be downloaded: {cause}', { address: this.wanted.address, cause });
  }
}
