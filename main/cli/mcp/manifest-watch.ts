import fs from 'node:fs';
import { MANIFEST_FILE } from '../../manifests/plugin-folder';
import { ADDRESS_FILE } from '../../remote/app-address';
import { readInstalled, type Installation } from '../installed-commands';

const IN_USER_DATA = [ADDRESS_FILE, 'preferences.json', 'plugins'];

/** Notices on disk what may change the list of tools: an edited manifest, an installed plugin, a preference, or the app's start. */
export class ManifestWatch {
  private watchers: fs.FSWatcher[] = [];

  constructor(
    private readonly installation: Installation,
    private readonly changed: () => void,
  ) {}

  /** Call it at first and after each change, since a change may bring new folders. */
  async renew(): Promise<void> {
    const { userData, sources } = this.installation;
    const { folders } = await readInstalled(this.installation);
    const holders = sources.flatMap(({ folder, bundled }) =>
      bundled || folders.includes(folder) ? [] : folder,
    );
    const earlier = this.watchers;
    this.watchers = [
      ...this.watch(userData, IN_USER_DATA),
      ...holders.flatMap((folder) => this.watch(folder)),
      ...folders.flatMap((folder) => this.watch(folder, [MANIFEST_FILE])),
    ];
    for (const watcher of earlier) watcher.close();
  }

  /** A folder that cannot be watched costs only the notification: each listing reads the disk anew. */
  private watch(folder: string, names?: readonly string[]): fs.FSWatcher[] {
    try {
      const watcher = fs.watch(folder, { persistent: false }, (_event, name) => {
        if (!names || name === null || names.includes(name)) this.changed();
      });
      return [watcher.on('error', () => watcher.close())];
    } catch {
      return [];
    }
  }
}
