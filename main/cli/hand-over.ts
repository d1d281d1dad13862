// Gives a command line to the app that is already running, through its socket. Plain Node does that in a fraction of the
// time that Chromium needs to start. Whatever is in doubt is left to a normal start. build/hand-over.pl does the same.
import { setTimeout as pause } from 'node:timers/promises';
import type { Greeting, HandedOver } from '../../shared/ipc/remote';
import { parseCommandLine } from '../arguments/command-line';
import { HEADLESS_FLAGS, NEEDS_ELECTRON } from '../arguments/handed-over';
import { write } from '../arguments/output';
import { distFolder, ownProduct, portableFolder, usualUserData } from '../installation';
import { fromHex, toHex } from '../remote/hex';
import type { WorkbenchClient } from '../remote/wire';
import { connectToApp } from './app-launch';

// For the npm command.
export { HEADLESS_FLAGS, NEEDS_ELECTRON };

/** For the answer to the greeting, and for an outdated app to end. */
const PATIENCE_MS = 2000;

/** Gives the exit code, which is NEEDS_ELECTRON if nothing has been handed over. */
export async function handOver(args: readonly string[]): Promise<number> {
  // A Wayland compositor gives the focus only for this token, and only Chromium's own hand-over can pass it on.
  if (process.env.XDG_ACTIVATION_TOKEN && process.env.WAYLAND_DISPLAY) return NEEDS_ELECTRON;
  const app = await connect(args).catch(() => undefined);
  if (!app) return NEEDS_ELECTRON;
  try {
    if (!(await takesRequests(app))) return NEEDS_ELECTRON;
    const line = { workingFolder: toHex(process.cwd()), args: args.map(toHex) };
    const { code, said } = (await app.request({ kind: 'commandLine', ...line })) as HandedOver;
    write(2, fromHex(said));
    return code;
  } catch {
    // A new start would open again what --wait has already shown.
    write(2, 'The app has ended before it answered.\n');
    return 1;
  } finally {
    app.destroy();
  }
}

async function connect(args: readonly string[]): Promise<WorkbenchClient | undefined> {
  const product = ownProduct();
  const { userDataFolder, task, mcp, run } = parseCommandLine(args, process.cwd(), product);
  if (task ?? mcp ?? run) return undefined;
  return connectToApp(userDataFolder ?? portableFolder() ?? usualUserData(product));
}

/** Not if something else listens there, if the app is frozen, or if it makes way for this version. */
async function takesRequests(app: WorkbenchClient): Promise<boolean> {
  const silence = () => pause(PATIENCE_MS, undefined, { ref: false });
  const answering = app.request({ kind: 'greet', installation: toHex(distFolder) });
  const greeting = (await Promise.race([answering.catch(() => undefined), silence()])) as
    Greeting | undefined;
  if (greeting?.isEnding) await Promise.race([app.closed, silence()]);
  return greeting?.isEnding === false;
}

// The npm command calls it in its own process. A package's launcher runs this file where there is no Perl.
if (require.main === module)
  void handOver(process.argv.slice(2)).then((code) => process.exit(code));
