import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/**
 * The plugins or the product that a test starts. Relative paths count from the folder of
 * Playwright's configuration file.
 */
export interface Target {
  /** The plugins to load. Each path is a plugin's folder, or a folder of plugins. */
  plugins?: readonly string[];
  /** The folder of a product to run from its source. */
  product?: string;
  /** The executable of a packaged product. */
  executable?: string;
}

/** This file runs as dist/testing/index.js. */
const MULLION = path.resolve(__dirname, '../..');

/** The product or plugin that the folder lies in. */
export function targetAround(folder: string): Target {
  if (fs.existsSync(path.join(folder, 'product.json'))) return { product: folder };
  const outer = path.dirname(folder) === folder ? {} : targetAround(path.dirname(folder));
  return !outer.product && fs.existsSync(path.join(folder, 'plugin.json'))
    ? { plugins: [folder] }
    : outer;
}

/** The first time, this fetches Electron. */
export function commandFor({ plugins = [], product, executable }: Target, base: string): string[] {
  const script = path.join(MULLION, 'build/electron-path.mjs');
  const electron = (): string =>
    (process.env.MULLION_TEST_ELECTRON ??= execFileSync(process.execPath, [script], {
      encoding: 'utf8',
    }).trim());
  return [
    ...(executable ? [path.resolve(base, executable)] : [electron(), MULLION]),
    ...(product ? ['--product', path.resolve(base, product)] : []),
    ...plugins.flatMap((folder) => ['--plugins', path.resolve(base, folder)]),
  ];
}
