import { app } from 'electron';
import fs from 'node:fs';
import path from 'node:path';
import type { Product } from '../shared/manifests/product';
import {
  hiddenFromChromium,
  ownArguments,
  type CommandLine,
  parseCommandLine,
  productFolderIn,
  runsWithoutWindow,
} from './arguments/command-line';
import { APP_VARIABLE, HEADLESS_FLAGS } from './arguments/handed-over';
import { handedOverNotice, printError, reportFailure } from './arguments/output';
import { loadBuiltIn } from './files/built-in-modules';
import {
  distFolder,
  ownProduct,
  portableFolder,
  startingProgram,
  type SourceProduct,
} from './installation';
import { canRunWithoutWindow } from './windows/window-rules';
import { claimUserData } from './start/instance-lock';
import { restoreUsersCache } from './start/portable-use';
import { start } from './start/start';

/** Electron opens the display as soon as this script yields, so another process is waited for without yielding. */
function runToEnd(args: readonly string[], env: NodeJS.ProcessEnv, output: 'inherit' | 'pipe') {
  const { spawnSync } = loadBuiltIn('node:child_process');
  const { status, error, stdout } = spawnSync(process.execPath, args, {
    env,
    stdio: ['inherit', output, 'inherit'],
  });
  if (error) throw error;
  return { code: status ?? 1, stdout };
}

/** Where Node can, the new program takes this process's place, and so gets its signals and frees its memory. */
function continueAs(args: readonly string[], env: NodeJS.ProcessEnv): void {
  const { execve } = process as {
    execve?(file: string, args: string[], env: NodeJS.ProcessEnv): never;
  };
  if (execve && process.platform !== 'win32')
    execve(process.execPath, [process.execPath, ...args], env);
  // The terminal sends Ctrl+C to both processes, and this one must stay to pass on the exit code.
  process.on('SIGINT', () => undefined);
  app.exit(runToEnd(args, env, 'inherit').code);
}

const appArguments = (): string[] => (process.defaultApp ? [app.getAppPath()] : []);

/** The arguments and the environment with which this executable runs the flags that need only Node. */
function asNode(own: readonly string[]): [args: string[], env: NodeJS.ProcessEnv] {
  const command = [startingProgram(ownProduct()), ...appArguments()];
  const env = {
    ...process.env,
    ELECTRON_RUN_AS_NODE: '1',
    [APP_VARIABLE]: JSON.stringify(command),
  };
  return [[path.join(distFolder, 'windowless.js'), ...own], env];
}

function main(): void {
  // Electron would take a user's .asar file for a folder. The app itself is in no archive.
  process.noAsar = true;
  restoreUsersCache();
  const args = ownArguments(process.argv, Boolean(process.defaultApp));
  const place = productFolderIn(args, process.cwd());
  const described = place && runToEnd(...asNode(['--describe-product', place]), 'pipe');
  if (described && described.code !== 0) return app.exit(described.code);
  const source = described ? (JSON.parse(described.stdout.toString()) as SourceProduct) : undefined;
  const product = source?.product ?? ownProduct();
  try {
    runProduct(args, product, source);
  } catch (error) {
    app.exit(reportFailure(error, product));
  }
}

/** Chromium has read the command line before this script runs, so only a new start can give it other flags. */
function needsOtherFlags({ run }: CommandLine): boolean {
  const { argv, platform } = process;
  const seen = argv.slice(0, argv.includes('--') ? argv.indexOf('--') : undefined);
  const seesParameters = run?.subcommand !== undefined && seen.includes(run.subcommand);
  return (
    seesParameters || (platform === 'linux' && !HEADLESS_FLAGS.every((flag) => seen.includes(flag)))
  );
}

/** Chromium would crash. */
function requireDisplay(): void {
  const platform = app.commandLine.getSwitchValue('ozone-platform') || 'x11';
  const isNamed = process.env.DISPLAY || app.commandLine.hasSwitch('display');
  if (process.platform === 'linux' && platform === 'x11' && !isNamed)
    throw new Error(
      'There is no display to open a window on. Start it from a desktop session, or set DISPLAY.',
    );
}

function runProduct(args: string[], product: Product, source: SourceProduct | undefined): void {
  const line = parseCommandLine(args, process.cwd(), product);
  if (line.help || line.version || line.task || line.mcp || line.wait)
    return continueAs(...asNode(args));
  const isWindowless = runsWithoutWindow(line);
  const { electron } = process.versions;
  if (isWindowless && !canRunWithoutWindow(process.platform, electron))
    throw new Error(
      `Running a command without a window needs Electron 41 or later, and this is ${electron}.`,
    );
  if (isWindowless && needsOtherFlags(line)) {
    const flags = [...HEADLESS_FLAGS, ...line.otherFlags];
    return continueAs([...appArguments(), ...flags, ...hiddenFromChromium(args)], process.env);
  }
  if (isWindowless) app.disableHardwareAcceleration();

  app.setName(product.name);
  // Linux finds a window's desktop entry, and so its icon, by this. Only newer Electrons list the method.
  (app as { setDesktopName?(name: string): void }).setDesktopName?.(
    `${product.executable}.desktop`,
  );
  const portable = line.userDataFolder === undefined ? portableFolder() : undefined;
  const userData =
    line.userDataFolder ?? portable ?? path.join(app.getPath('appData'), product.userDataFolder);
  fs.mkdirSync(userData, { recursive: true });
  app.setPath('userData', userData);
  if (!product.userPlugins && line.pluginFolders.length > 0)
    printError(
      `${product.name} does not take other plugins than its own, so --plugins is ignored.`,
    );

  if (isWindowless || claimUserData(userData, line.request, portable !== undefined)) {
    if (!isWindowless) requireDisplay();
    start(line, product, source, portable).catch((error: unknown) =>
      app.exit(reportFailure(error, product)),
    );
    return;
  }
  printError(handedOverNotice(product));
  app.exit(0);
}

try {
  main();
} catch (error) {
  app.exit(reportFailure(error, ownProduct()));
}
