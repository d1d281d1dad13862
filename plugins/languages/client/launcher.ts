import {
  IStatus,
  type IBackend,
  type IDocuments,
  type IFolderTrust,
  type INotifications,
  type IPluginRegistry,
  type IPreferenceStore,
  type IProduct,
  type IStorage,
  type IWorkspace,
} from 'mullion';
import type { Launch } from '../backend/protocol';
import type { Findings } from './diagnostics';
import { launchOf, preferenceOf, settingsOf, type Settings, type Source } from './entry';

type Backend = typeof import('../backend');

export interface Place {
  root: string;
  /** The folder to ask the user's trust for. It holds the root. */
  trusted: string;
  /** False for the folder of a lone file, which may be a whole home. */
  isProject: boolean;
}

export interface Services {
  documents: IDocuments;
  workspace: IWorkspace;
  notifications: INotifications;
  findings: Findings;
}

export interface LauncherNeeds {
  backend: IBackend;
  preferences: IPreferenceStore;
  plugins: IPluginRegistry;
  trust: IFolderTrust;
  storage: IStorage;
  notifications: INotifications;
  product: IProduct;
}

/** Finds a server's program, and gets the user's leave to run it. */
export class Launcher {
  constructor(private readonly needs: LauncherNeeds) {}

  get clientName(): string {
    return this.needs.product.name;
  }

  settingsOf(source: Source): Settings {
    return settingsOf(source, this.needs.preferences);
  }

  mayRun(source: Source, { root }: Place): boolean {
    return !this.needsTrust(source) || this.needs.trust.isTrusted(root);
  }

  /** Undefined if it cannot run, and `held` has then been told why. */
  async prepare(
    source: Source,
    place: Place,
    held: (state: 'not installed' | 'not trusted', reason: string) => unknown,
  ): Promise<Launch | undefined> {
    const { backend, preferences, plugins, trust } = this.needs;
    const { name, install } = source.data;
    const folder = plugins.getPlugins().find(({ id }) => id === source.pluginId)?.folder ?? '';
    const wanted = await launchOf(source, place.root, folder, preferences);
    const launch = await backend.connect<Backend>().locate(wanted);
    if (!launch) {
      const advice = [
        `The language server ${name} needs the program ${wanted.command}, which was not found.`,
        install,
        `If it is elsewhere, name it in the preference ${preferenceOf(source, 'command')}.`,
      ];
      const reason = advice.filter(Boolean).join(' ');
      held('not installed', reason);
      return void (await this.tellOnce(wanted.command, reason));
    }
    if (this.mayRun(source, place)) return launch;
    const reason = `The language server ${name} may run programs that the folder’s files name.`;
    held('not trusted', reason);
    // The answer restarts whatever waits for it.
    void trust.request(place.trusted, reason);
    return undefined;
  }

  start(source: Source, { root }: Place, launch: Launch) {
    return this.needs.backend
      .connectStreams<Backend>()
      .serve({ launch, root }, { trustedFolder: this.needsTrust(source) ? root : undefined });
  }

  /** The entry speaks only for its own program. */
  private needsTrust(source: Source): boolean {
    return (
      source.data.needsTrust !== false ||
      this.needs.preferences.getString(preferenceOf(source, 'command')).trim() !== ''
    );
  }

  private async tellOnce(command: string, message: string): Promise<void> {
    const { storage, notifications } = this.needs;
    const key = `missing ${command}`;
    if (await storage.get(key)) return;
    notifications.show(IStatus.WARNING, message);
    await storage.set(key, true);
  }
}
