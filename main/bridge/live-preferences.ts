import { LOCALE, PLUGIN_PREFIX, THEME } from '../../shared/preferences/preference-ids';
import type { PreferenceChange } from '../../shared/preferences/preference-set';
import type { PluginSet } from '../plugins/plugin-set';
import type { PreferenceFile } from '../store/preference-file';
import type { Watcher } from '../watching/watcher';
import type { Theme } from '../windows/theme';
import type { Windows } from '../windows/windows';

/** Puts a changed preference into effect in the main process, whether the window or the file has it first. */
export class LivePreferences {
  /** The user has chosen a language since the start, which a restart must follow in spite of `--locale`. */
  hasNewLocale = false;
  private isFollowing = false;

  constructor(
    private readonly file: PreferenceFile,
    private readonly theme: Theme,
    private readonly plugins: PluginSet,
    private readonly windows: Windows,
  ) {}

  async set(...change: PreferenceChange): Promise<void> {
    await this.apply(change);
    await this.file.set(...change);
  }

  followFile(watcher: Watcher, notifyUser: (notice: string) => void): void {
    if (this.isFollowing) return;
    this.isFollowing = true;
    const follow = async (): Promise<void> => {
      const changes = await this.file.readChanges(notifyUser);
      if (changes.length > 0) this.windows.send('preferencesEdited', changes);
      for (const change of changes) await this.apply(change);
    };
    watcher.watch(this.file.file, 'entry', () => {
      follow().catch((error: Error) => notifyUser(error.message));
    });
  }

  private async apply([id, value, language]: PreferenceChange): Promise<void> {
    if (language !== undefined) return;
    if (id === LOCALE) this.hasNewLocale = true;
    if (id === THEME) this.theme.choose(value);
    if (id.startsWith(PLUGIN_PREFIX))
      await this.plugins.setEnabled(id.slice(PLUGIN_PREFIX.length), value !== false);
  }
}
