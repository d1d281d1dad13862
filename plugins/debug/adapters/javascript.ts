import { IBackend, injectable, IPreferenceStore } from 'mullion';
import { PORT } from '../backend/protocol';
import type { Configuration } from '../protocol/session';
import { withShellArguments } from './arguments';
import { pidOf } from './attaching';
import type { AdapterSetup, Setup, SetupContext } from './entry';

const USUAL_INSPECTOR_PORT = 9229;

/** Runs the user's own copy of js-debug. */
@injectable()
export class JavaScriptSetup implements AdapterSetup {
  constructor(
    private readonly preferences: IPreferenceStore,
    private readonly backend: IBackend,
  ) {}

  async prepare(given: Configuration, { folder, platform }: SetupContext): Promise<Setup> {
    const server = this.preferences.getString('mullion.debug.jsDebug', { folder }).trim();
    if (server === '')
      throw new Error(
        'Debugging JavaScript needs js-debug. Unpack js-debug-dap from the releases of github.com/microsoft/vscode-js-debug, and give the path of its src/dapDebugServer.js in Preferences, under Run and Debug.',
      );
    const type = given.type.startsWith('pwa-') ? given.type : `pwa-${given.type}`;
    const own =
      given.request === 'attach'
        ? await this.attaching(given)
        : withShellArguments(given, platform, 'internalConsole');
    return {
      configuration: { cwd: folder, __workspaceFolder: folder, ...own, type },
      args: [server, PORT, '127.0.0.1'],
    };
  }

  /** js-debug attaches only to a port. In VS Code, its extension has the process open one. */
  private async attaching({ processId, ...rest }: Configuration): Promise<Configuration> {
    if (processId === undefined) return rest;
    const port = await this.backend
      .connect<typeof import('../backend')>()
      .openInspector(pidOf(processId));
    return { ...rest, port: port ?? rest.port ?? USUAL_INSPECTOR_PORT };
  }
}
