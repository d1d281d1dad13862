import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** What is under test. Paths count from the folder of Playwright's configuration. */
export interface Target {
  /** Plugin folders, or folders of them. */
  plugins?: readonly string[];
  /** A product's folder, to run from source. */
  product?: string;
  /** A packaged product's. */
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
