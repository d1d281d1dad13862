import { app } from 'electron';
import { createRequire } from 'node:module';
import fs from 'node:fs';
import path from 'node:path';
import { ownArguments, parseCommandLine } from './arguments/command-line';
import { printError, reportFailure } from './arguments/output';
import { distFolder, ownProduct, type SourceProduct } from './installation';
import { start } from './start/start';

/** Electron opens the display as soon as this script yields, so the work is waited for without yielding. */
function runWindowless(own: readonly string[], output: 'inherit' | 'pipe') {
  // Any other start does without this module.
  const { spawnSync } = createRequire(__filename)(
    'node:child_process',
  ) as typeof import('node:child_process');
  const args = [path.join(distFolder, 'windowless.js'), ...own];
  const { status, error, stdout } = spawnSync(process.execPath, args, {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    stdio: ['inherit', output, 'inherit'],
  });
  if (error) throw error;
  return { code: status ?? 1, stdout };
}

function main(): void {
  // Electron would take a user's .asar file for a folder. The app itself is in no archive.
  process.noAsar = true;
  const args = ownArguments(process.argv, Boolean(process.defaultApp));
  const line = parseCommandLine(args, process.cwd());
  if (line.help || line.version || line.task) return app.exit(runWindowless(args, 'inherit').code);
  const described = line.product && runWindowless(['--describe-product', line.product], 'pipe');
  if (described && described.code !== 0) return app.exit(described.code);
  const source = described ? (JSON.parse(described.stdout.toString()) as SourceProduct) : undefined;
  const product = source?.product ?? ownProduct();

  app.setName(product.name);
  // Linux finds a window's desktop entry, and so its icon, by this. Only newer Electrons list the method.
  (app as { setDesktopName?(name: string): void }).setDesktopName?.(
    `${product.executable}.desktop`,
  );
  const userData = line.userDataFolder ?? path.join(app.getPath('appData'), product.userDataFolder);
  fs.mkdirSync(userData, { recursive: true });
  app.setPath('userData', userData);
  if (!product.userPlugins && line.pluginFolders.length > 0)
    printError(
      `${product.name} does not take other plugins than its own, so --plugins is ignored.`,
    );

  if (app.requestSingleInstanceLock({ request: JSON.stringify(line.request) })) {
    void start(line, product, source).catch(fail);
    return;
  }
  printError(
    `${product.name} is already running with this user data folder, and takes over from here.`,
  );
  app.exit(0);
}

function fail(error: unknown): void {
  app.exit(reportFailure(error, ownProduct()));
}

try {
  main();
} catch (error) {
  fail(error);
}
