import { injectable, IPreferenceStore } from 'mullion';
import { PORT } from '../backend/protocol';
import type { Configuration } from '../protocol/session';
import type { AdapterSetup, Setup, SetupContext } from './entry';

/** Runs the user's own copy of js-debug. */
@injectable()
export class JavaScriptSetup implements AdapterSetup {
  constructor(private readonly preferences: IPreferenceStore) {}

  prepare(given: Configuration, { folder }: SetupContext): Setup {
    const server = this.preferences.getString('mullion.debug.jsDebug').trim();
    if (server === '')
      throw new Error(
        'Debugging JavaScript needs js-debug. Unpack js-debug-dap from the releases of github.com/microsoft/vscode-js-debug, and give the path of its src/dapDebugServer.js in Preferences, under Run and Debug.',
      );
    const type = given.type.startsWith('pwa-') ? given.type : `pwa-${given.type}`;
    return {
      configuration: { cwd: folder, __workspaceFolder: folder, ...given, type },
      args: [server, PORT, '127.0.0.1'],
    };
  }
}
