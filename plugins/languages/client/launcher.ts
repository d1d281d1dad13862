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
import type { Ending, Launch, Located } from '../backend/protocol';
import {
  launchOf,
  preferenceOf,
  settingsOf,
  withPython,
  type Settings,
  type Source,
} from './entry';
import type { Findings } from './findings';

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

const riskOf = ({ data }: Source): string =>
  `The language server ${data.name} may run programs that the folder’s files name.`;

const adviceOf = (source: Source, fault: string): string =>
  [
    `The language server ${source.data.name} ${fault}`,
    source.data.install,
    `If it is elsewhere, name it in the preference ${preferenceOf(source, 'command')}.`,
  ]
    .filter(Boolean)
    .join(' ');

/** Finds a server's program, and gets the user's leave to run it. */
export class Launcher {
  /** The folders that the user has been asked about. Once in a run is enough. */
  private readonly asked = new Set<string>();

  constructor(private readonly needs: LauncherNeeds) {}

  get clientName(): string {
    return this.needs.product.name;
  }

  settingsOf(source: Source, { python }: Located): Settings {
    return withPython(settingsOf(source, this.needs.preferences), python);
  }

  mayRun(source: Source, { root }: Place): boolean {
    return !this.needsTrust(source) || this.needs.trust.isTrusted(root);
  }

  /** Undefined if it cannot run, and `held` has then been told why. */
  async prepare(
    source: Source,
    place: Place,
    held: (state: 'not installed' | 'not trusted', reason: string) => unknown,
  ): Promise<Located | undefined> {
    const { preferences, plugins } = this.needs;
    const folder = plugins.getPlugins().find(({ id }) => id === source.pluginId)?.folder ?? '';
    const wanted = await launchOf(source, place.root, folder, preferences);
    const launch = await this.locate(source, place, wanted);
    if (!launch) {
      const reason = adviceOf(source, `needs the program ${wanted.command}, which was not found.`);
      held('not installed', reason);
      return void (await this.tellOnce(wanted.command, reason));
    }
    if (this.mayRun(source, place)) return launch;
    held('not trusted', riskOf(source));
    if (!this.asked.has(place.trusted)) this.askForTrust(source, place);
    return undefined;
  }

  /**
   * rustup, pyenv and their like put a stand-in on the PATH whether or not the program is installed. Which program that
   * means depends on the folder's files, so only the real start, in the trusted root, can tell.
   */
  async explainStandIn(
    source: Source,
    { root }: Place,
    { command }: Launch,
    { how, excuse }: Ending,
  ): Promise<string> {
    const said = excuse ? `, saying “${excuse}”` : '';
    const reason = adviceOf(source, `does not seem to be installed: ${command} ${how}${said}.`);
    await this.tellOnce(`${command} in ${root}`, reason);
    return reason;
  }

  /** The answer restarts whatever waits for it. */
  askForTrust(source: Source, { trusted }: Place): void {
    this.asked.add(trusted);
    void this.needs.trust.request(trusted, riskOf(source));
  }

  start(source: Source, { root }: Place, launch: Launch, signal: AbortSignal) {
    return this.needs.backend
      .connectStreams<Backend>()
      .serve(
        { launch, root },
        { signal, trustedFolder: this.needsTrust(source) ? root : undefined },
      );
  }

  /** The project's own programs count only as far up as the trust goes, or would go. */
  private locate(source: Source, { root, trusted }: Place, launch: Launch) {
    const { backend, trust } = this.needs;
    if (!this.needsTrust(source)) return backend.connect<Backend>().locate({ launch });
    const trustedFolder = [trusted, root].find((each) => trust.isTrusted(each));
    const project = { folder: root, upTo: trustedFolder ?? trusted };
    return backend.connect<Backend>().locate({ launch, project }, { trustedFolder });
  }

  /** The entry speaks only for its own program. */
  private needsTrust(source: Source): boolean {
    return (
      source.data.needsTrust !== false ||
      this.needs.preferences.getString(preferenceOf(source, 'command')).trim() !== ''
    );
  }

  private async tellOnce(what: string, message: string): Promise<void> {
    const { storage, notifications } = this.needs;
    const key = `missing ${what}`;
    if (await storage.get(key)) return;
    notifications.show(IStatus.WARNING, message);
    await storage.set(key, true);
  }
}
