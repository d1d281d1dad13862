// Gives a command line to the app that is already running, through its socket. Plain Node does that in a fraction of
// the time that Chromium needs to start. Whatever is in doubt is left to a normal start.
import { setTimeout as pause } from 'node:timers/promises';
import type { Greeting } from '../../shared/ipc/remote';
import { parseCommandLine, runsWithoutWindow, type CommandLine } from '../arguments/command-line';
import { NEEDS_ELECTRON } from '../arguments/handed-over';
import { printHandedOver, reportFailure } from '../arguments/output';
import { distFolder, ownProduct, portableFolder, usualUserData } from '../installation';
import type { WorkbenchClient } from '../remote/wire';
import { connectToApp } from './app-launch';

/** For the answer to the greeting, and for an outdated app to end. */
const PATIENCE_MS = 2000;
const POLL_MS = 10;

const onlyOpens = (line: CommandLine): boolean =>
  !(line.help || line.version || line.task || line.mcp || line.product || runsWithoutWindow(line));

/** A Wayland compositor gives the focus only for this token, and only Chromium's own hand-over can pass it on. */
const needsToken = ({ XDG_ACTIVATION_TOKEN, WAYLAND_DISPLAY }: NodeJS.ProcessEnv): boolean =>
  Boolean(XDG_ACTIVATION_TOKEN && WAYLAND_DISPLAY);

/** Gives the exit code, which is NEEDS_ELECTRON if nothing has been handed over. */
export async function handOver(args: readonly string[]): Promise<number> {
  process.noAsar = true;
  const product = ownProduct();
  let line: CommandLine;
  try {
    line = parseCommandLine(args, process.cwd(), product);
  } catch {
    return NEEDS_ELECTRON;
  }
  if (!onlyOpens(line) || (needsToken(process.env) && !line.wait)) return NEEDS_ELECTRON;
  const app = await connectToApp(line.userDataFolder ?? portableFolder() ?? usualUserData(product));
  if (!app) return NEEDS_ELECTRON;
  try {
    if (!(await takesRequests(app))) return NEEDS_ELECTRON;
    await app.request({ kind: 'open', request: line.request, waits: line.wait ?? false });
    if (!line.wait) printHandedOver(product);
    return 0;
  } catch (error) {
    // The app has ended meanwhile, so a new one can open the files. Those of --wait may have been edited already.
    return line.wait ? reportFailure(error, product) : NEEDS_ELECTRON;
  } finally {
    app.destroy();
  }
}

/** Not if something else listens there, if the app is frozen, or if it makes way for this version. */
async function takesRequests(app: WorkbenchClient): Promise<boolean> {
  const silence = pause(PATIENCE_MS, undefined, { ref: false });
  const answering = app.request({ kind: 'greet', installation: distFolder }).catch(() => undefined);
  const greeting = (await Promise.race([answering, silence])) as Greeting | undefined;
  if (!greeting?.isEnding) return typeof greeting?.pid === 'number';
  for (let waited = 0; waited < PATIENCE_MS && isRunning(greeting.pid); waited += POLL_MS)
    await pause(POLL_MS);
  return false;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

// The npm command calls it in its own process. A package's launcher runs this file.
if (require.main === module)
  handOver(process.argv.slice(2)).then(
    (code) => process.exit(code),
    () => process.exit(NEEDS_ELECTRON),
  );
