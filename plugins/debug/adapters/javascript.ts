import { IBackend, injectable, IPreferenceStore } from 'mullion';
import { PORT } from '../backend/protocol';
import type { Configuration } from '../protocol/session';
import { withShellArguments } from './arguments';
import { pidOf } from './attaching';
import type { AdapterSetup, Setup, SetupContext } from './entry';
import { JsDebugInstaller } from './js-debug-installer';

const USUAL_INSPECTOR_PORT = 9229;
/** Without this, js-debug prints an error for each library that has left out its source maps, among them npm. */
const OWN_CODE = { resolveSourceMapLocations: ['**', '!**/node_modules/**'] };

/** Runs the copy of js-debug that a preference names, or else the installed one. */
@injectable()
export class JavaScriptSetup implements AdapterSetup {
  constructor(
    private readonly preferences: IPreferenceStore,
    private readonly backend: IBackend,
    private readonly installer: JsDebugInstaller,
  ) {}

  async prepare(given: Configuration, { folder, platform, signal }: SetupContext): Promise<Setup> {
    const named = this.preferences.getString('mullion.debug.jsDebug', { folder }).trim();
    const server = named || (await this.installer.require(signal));
    const type = given.type.startsWith('pwa-') ? given.type : `pwa-${given.type}`;
    const own =
      given.request === 'attach'
        ? await this.attaching(given)
        : withShellArguments(given, platform, 'internalConsole');
    const usual = type === 'pwa-node' && given.outFiles === undefined && OWN_CODE;
    return {
      configuration: { cwd: folder, __workspaceFolder: folder, ...usual, ...own, type },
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
