// Updates a folder that was unpacked from a .tar.gz. It holds a launcher, a folder for each version, and perhaps `data`.
// The new version is unpacked beside the old one, and tried. Then one rename replaces the launcher, which names its
// version's folder. Until that rename the old version is untouched, and after it the new one is complete.
import fs from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { unlessMissing } from '../files/file-error';
import { VERSION_FOLDER_PREFIX } from '../installation';
import { quoted, runAsRoot, runProgram } from './system-programs';

const STAGING = '.updating';
const SANDBOX_HELPER = 'chrome-sandbox';
const SET_USER_ID = 0o4000;

const remove = (place: string): Promise<void> => fs.rm(place, { recursive: true, force: true });

export class ArchiveFolder {
  /**
   * @param running the folder of the version that runs
   * @param env the variables that the app was started with
   */
  constructor(
    private readonly running: string,
    private readonly executable: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  private get top(): string {
    return path.dirname(this.running);
  }

  /** @param flags those of Chromium's without which the app would not start here */
  async install(archive: string, version: string, flags: readonly string[]): Promise<void> {
    const { top, executable, env } = this;
    const name = VERSION_FOLDER_PREFIX + version;
    // Another instance has done it.
    if ((await this.launchedName()) === name) return;
    await this.tidy();
    await fs.mkdir(path.join(top, STAGING), { recursive: true });
    const staging = await fs.mkdtemp(path.join(top, STAGING, `${process.pid}-`));
    try {
      const options = ['--strip-components=1', '--no-same-owner', '-C', staging];
      await runProgram('tar', ['-xzf', archive, ...options], { ...env, LC_ALL: 'C' });
      await remove(path.join(top, name));
      await fs.rename(path.join(staging, name), path.join(top, name));
      await this.carryOverSandbox(path.join(top, name), archive);
      await this.tryStart(path.join(top, name), flags);
      // Otherwise a power cut could leave the new launcher with files that were never written.
      await runProgram('sync', ['--file-system', top], env);
      await fs.rename(path.join(staging, executable), path.join(top, executable));
    } finally {
      await remove(staging).catch(() => undefined);
      await this.tidy();
    }
  }

  /** Removes what an update that was cut off has left, and the versions that are neither launched nor running. Never rejects. */
  async tidy(): Promise<void> {
    const { top } = this;
    try {
      const staging = path.join(top, STAGING);
      for (const name of (await unlessMissing(fs.readdir(staging))) ?? []) {
        // Another instance is at work here.
        if (await unlessMissing(fs.stat(`/proc/${parseInt(name, 10)}`))) return;
        await remove(path.join(staging, name));
      }
      await fs.rmdir(staging).catch(() => undefined);
      const launched = await this.launchedName();
      // If the launcher is not understood, any version may be the one that it starts.
      if (launched === undefined || !(await fs.readdir(top)).includes(launched)) return;
      const kept = [launched, path.basename(this.running)];
      for (const name of await fs.readdir(top))
        if (!kept.includes(name) && (await this.isUnusedVersion(name)))
          await remove(path.join(top, name));
    } catch {
      // The next start tries again.
    }
  }

  private async launchedName(): Promise<string | undefined> {
    const launcher = await fs.readFile(path.join(this.top, this.executable), 'utf8');
    return /^folder='([^']+)'$/m.exec(launcher)?.[1];
  }

  /** A user's own folder may have such a name too, but would not hold the app. */
  private async isUnusedVersion(name: string): Promise<boolean> {
    const folder = path.join(this.top, name);
    if (!name.startsWith(VERSION_FOLDER_PREFIX)) return false;
    if (!(await unlessMissing(fs.stat(path.join(folder, 'resources/package-type'))))) return false;
    const processes = (await fs.readdir('/proc')).filter((each) => /^\d+$/.test(each));
    const programs = await Promise.all(
      processes.map((id) => fs.readlink(`/proc/${id}/exe`).catch(() => '')),
    );
    return !programs.some((program) => program.startsWith(folder + path.sep));
  }

  /** Where the system denies user namespaces, the user has made the sandbox's helper root's, and the new one must be so too. */
  private async carryOverSandbox(folder: string, archive: string): Promise<void> {
    const old = await unlessMissing(fs.stat(path.join(this.running, SANDBOX_HELPER)));
    if (old?.uid !== 0 || (old.mode & SET_USER_ID) === 0) return;
    const helper = path.join(folder, SANDBOX_HELPER);
    // Not translated: it is a command for a shell.
    const script = 'chown root:root "$0" && chmod 4755 "$0"';
    const unpack = `tar -xzf ${quoted(archive)} --strip-components=1 -C ${quoted(this.top)}`;
    // Not translated: it is a command for a shell.
    const byHand = `${unpack} && sudo sh -c ${quoted(script)} ${quoted(helper)}`;
    await runAsRoot(['/bin/sh', '-c', script, helper], this.env, byHand);
  }

  private async tryStart(folder: string, flags: readonly string[]): Promise<void> {
    try {
      await runProgram(
        path.join(folder, `${this.executable}-bin`),
        [...flags, '--version'],
        this.env,
      );
    } catch (cause) {
      throw new Error(
        t('The new version does not start on this system: {cause}', { cause: messageOf(cause) }),
        {
          cause,
        },
      );
    }
  }
}
