import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '../../shared/manifests/manifest';
import { Paths } from '../../shared/base/paths';
import { distFolder } from '../installation';
import { findPackage } from '../packages/package-folders';

const LONGEST_WAIT_MS = 60_000;
const ERROR = /^(.+?)\((\d+),(\d+)\): error (TS\d+: .*(?:\r?\n .*)*)/gm;

/**
 * What TypeScript finds in a plugin by its own tsconfig.json, or else by its product's, as warnings.
 * None in an app that leaves TypeScript out.
 */
export function typeErrorsIn(plugin: string, product = plugin): Problem[] {
  const folder = [plugin, product].find((each) => fs.existsSync(path.join(each, 'tsconfig.json')));
  const typescript = findPackage('typescript-7', distFolder);
  const native =
    typescript &&
    findPackage(`@typescript/typescript-${process.platform}-${process.arch}`, typescript);
  if (!native || folder === undefined) return [];
  const program = path.join(native, 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
  const args = [
    '--project',
    '.',
    '--noEmit',
    '--pretty',
    'false',
    '--incremental',
    'false',
    '--composite',
    'false',
  ];
  const { stdout } = spawnSync(program, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: LONGEST_WAIT_MS,
    windowsHide: true,
  });
  const all = [...(stdout ?? '').matchAll(ERROR)].map(
    ([, file = '', line, column, message = '']): Problem => ({
      severity: 'warning',
      message: `warning ${message}`,
      file: path.resolve(folder, file),
      line: Number(line),
      column: Number(column),
    }),
  );
  return folder === plugin ? all : all.filter(({ file }) => Paths.contains(plugin, file));
}
