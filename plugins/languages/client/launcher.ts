import {
  Errors,
  IBackend,
  IFolderTrust,
  injectable,
  INotifications,
  IPluginRegistry,
  IPreferenceStore,
  IProduct,
  IStatus,
  IStorage,
  t,
} from 'mullion';
import type { ServerExit, Launch, Located } from '../backend/protocol';
import {
  launchOf,
  preferenceOf,
  settingsOf,
  withPython,
  type Settings,
  type Source,
} from './entry';
import { connectToHost } from './hosted-server';

type Backend = typeof import('../backend');

/** Where a server runs. */
export interface ServerFolders {
  root: string;
  /** The folder to ask the user's trust for. It holds the root. */
  trusted: string;
  /** False for the folder of a lone file, which may be a whole home. */
  isProject: boolean;
  /** It serves texts that are not on the disk. The root is its plugin's folder, and it is told of none. */
  isDetached?: boolean;
}

const trustReasonOf = ({ data }: Source): string =>
  t('The language server {name} may run programs that the folder’s files name.', {
    name: data.name,
  });

const adviceOf = (source: Source, fault: string): string =>
  [
    fault,
    source.data.install,
    t('If it is elsewhere, name it in the preference {id}.', {
      id: preferenceOf(source, 'command'),
    }),
  ]
    .filter(Boolean)
    .join(' ');

/** Finds a server's program, and gets the user's permission to run it. */
@injectable()
export class Launcher {
  /** The folders that the user has been asked about. Once in a run is enough. */
  private readonly asked = new Set<string>();

  constructor(
    private readonly backend: IBackend,
    private readonly preferences: IPreferenceStore,
    private readonly plugins: IPluginRegistry,
    private readonly trust: IFolderTrust,
    private readonly storage: IStorage,
    private readonly notifications: INotifications,
    private readonly product: IProduct,
  ) {}

  get clientName(): string {
    return this.product.name;
  }

  settingsOf(source: Source, { root }: ServerFolders, { python }: Located): Settings {
    return withPython(settingsOf(source, root, this.preferences), python);
  }

  /** Returns the server's preferences as they hold for its root, as a text to compare. */
  preferencesOf(source: Source, { root }: ServerFolders): string {
    const ids = [preferenceOf(source, 'command'), preferenceOf(source, 'settings')];
    return JSON.stringify(ids.map((id) => this.preferences.getString(id, { folder: root })));
  }

  mayRun(source: Source, folders: ServerFolders): boolean {
    return !this.needsTrust(source, folders) || this.trust.isTrusted(folders.root);
  }

  /** A user who names a command wants the server, and is told if it is missing. */
  isOptional(source: Source, { root }: ServerFolders): boolean {
    return source.data.optional === true && !this.hasOwnCommand(source, root);
  }

  /** Finds the server's program. If the server cannot run, this calls `onBlocked` with the reason and returns undefined. */
  async prepare(
    source: Source,
    folders: ServerFolders,
    onBlocked: (state: 'not installed' | 'not trusted', reason: string) => unknown,
  ): Promise<Located | undefined> {
    const { preferences, plugins } = this;
    const folder = plugins.getPlugins().find(({ id }) => id === source.pluginId)?.folder ?? '';
    const wanted = await launchOf(source, folders.root, folder, preferences);
    const launch = wanted.isHosted ? wanted : await this.locate(source, folders, wanted);
    if (!launch) {
      const reason = adviceOf(
        source,
        t('The language server {name} needs the program {command}, which was not found.', {
          name: source.data.name,
          command: wanted.command,
        }),
      );
      // Not translated: it is the id of a state.
      onBlocked('not installed', reason);
      if (!this.isOptional(source, folders)) await this.warnOnce(wanted.command, reason);
      return undefined;
    }
    if (this.mayRun(source, folders)) return launch;
    // Not translated: it is the id of a state.
    onBlocked('not trusted', trustReasonOf(source));
    if (!this.asked.has(folders.trusted)) this.askForTrust(source, folders);
    return undefined;
  }

  /**
   * rustup, pyenv and their like put a shim on the PATH whether or not the program is installed. Which program that
   * means depends on the folder's files, so only the real start, in the trusted root, can tell.
   */
  async explainShim(
    source: Source,
    folders: ServerFolders,
    { command }: Launch,
    { how, startupError }: ServerExit,
  ): Promise<string> {
    const { name } = source.data;
    const fault = startupError
      ? t(
          'The language server {name} does not seem to be installed: {command} {how}, saying “{output}”.',
          { name, command, how, output: startupError },
        )
      : t('The language server {name} does not seem to be installed: {command} {how}.', {
          name,
          command,
          how,
        });
    const reason = adviceOf(source, fault);
    // Not translated: it is a part of a stored key.
    const what = `${command} in ${folders.root}`;
    if (!this.isOptional(source, folders)) await this.warnOnce(what, reason);
    return reason;
  }

  /** The answer restarts whatever waits for it. */
  askForTrust(source: Source, { trusted }: ServerFolders): void {
    this.asked.add(trusted);
    void this.trust.request(trusted, trustReasonOf(source)).catch((error: unknown) => {
      // Without a window, the server's state tells the caller why it does not run.
      if (!Errors.hasCode(error, 'NO_USER')) throw error;
    });
  }

  start(source: Source, { root, isDetached }: ServerFolders, launch: Launch, signal: AbortSignal) {
    if (launch.isHosted) return connectToHost(source, root, signal);
    return this.backend
      .connectStreams<Backend>()
      .serve(
        { launch, root },
        { signal, trustedFolder: this.needsTrust(source, { root, isDetached }) ? root : undefined },
      );
  }

  /** The project's own programs count only as far up as the trust goes, or would go. */
  private locate(source: Source, folders: ServerFolders, launch: Launch) {
    const { backend, trust } = this;
    const { root, trusted } = folders;
    if (!this.needsTrust(source, folders)) return backend.connect<Backend>().locate({ launch });
    const trustedFolder = [trusted, root].find((each) => trust.isTrusted(each));
    const project = { folder: root, upTo: trustedFolder ?? trusted };
    return backend.connect<Backend>().locate({ launch, project }, { trustedFolder });
  }

  /** An entry's `needsTrust: false` covers its own program, and not one that a preference names. */
  private needsTrust(
    source: Source,
    { root, isDetached }: Pick<ServerFolders, 'root' | 'isDetached'>,
  ): boolean {
    if (isDetached) return false;
    return source.data.needsTrust !== false || this.hasOwnCommand(source, root);
  }

  private hasOwnCommand(source: Source, root: string): boolean {
    return (
      this.preferences.getString(preferenceOf(source, 'command'), { folder: root }).trim() !== ''
    );
  }

  private async warnOnce(what: string, message: string): Promise<void> {
    const { storage, notifications } = this;
    // Not translated: it is a stored key.
    const key = `missing ${what}`;
    if (await storage.get(key)) return;
    notifications.show(IStatus.WARNING, message);
    await storage.set(key, true);
  }
}
