// `--wait`: has the app open files, and returns when their editors have closed. The app itself goes on running.
import { setTimeout as pause } from 'node:timers/promises';
import type { Product } from '../../shared/manifests/product';
import { settingFlagsOf, type CommandLine } from '../arguments/command-line';
import type { WorkbenchClient } from '../remote/wire';
import { connectToApp, startApp } from './app-launch';

const LONGEST_START_MS = 60_000;
const POLL_MS = 50;
/** Git sets these for its editor. In the app they would turn every terminal and every repository to this one commit. */
const OF_ONE_GIT_COMMAND =
  /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|CONFIG_PARAMETERS|REFLOG_ACTION|CHERRY_PICK_HELP|EXTERNAL_DIFF|PAGER_IN_USE|AUTHOR_\w+|DIFF_PATH_\w+|DIFFTOOL_\w+)$/;

export const withoutGitCommand = (env: NodeJS.ProcessEnv): NodeJS.ProcessEnv =>
  Object.fromEntries(Object.entries(env).filter(([name]) => !OF_ONE_GIT_COMMAND.test(name)));

export async function openAndWait(
  line: CommandLine,
  product: Product,
  userData: string,
): Promise<void> {
  const app = (await connectToApp(userData)) ?? (await startAndConnect(line, product, userData));
  try {
    await app.request({ kind: 'open', request: line.request, waits: true });
  } finally {
    app.close();
  }
}

async function startAndConnect(
  line: CommandLine,
  { name }: Product,
  userData: string,
): Promise<WorkbenchClient> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY)
    throw new Error(`${name} is not running, and there is no display to open a window on.`);
  const env = withoutGitCommand(process.env);
  // The files are named here too, so that they are in the first paint.
  const files = line.request.files.map(({ path }) => path);
  const args = [...settingFlagsOf(line), '--', ...line.request.folders, ...files];
  const child = startApp(args, { env, detached: true, stdio: 'ignore' });
  let failure: string | undefined;
  child.on('error', ({ message }) => (failure = message));
  // With code 0, it has handed over to an app that is just starting.
  child.on('exit', (code, signal) => {
    if (code !== 0) failure = `it ended with ${signal ?? `code ${code}`}`;
  });
  child.unref();
  for (
    const began = Date.now();
    Date.now() - began < LONGEST_START_MS && !failure;
    await pause(POLL_MS)
  ) {
    const app = await connectToApp(userData);
    if (app) return app;
  }
  throw new Error(
    `${name} did not start: ${failure ?? 'it has not answered for a minute'}. Start it without --wait to see why.`,
  );
}
