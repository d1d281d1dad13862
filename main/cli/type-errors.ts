import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '../../shared/manifest';
import { distFolder } from '../installation';
import { findPackage } from '../packages/package-folders';

const LONGEST_WAIT_MS = 60_000;
const ERROR = /^(.+?)\((\d+),(\d+)\): error (TS\d+: .*(?:\r?\n .*)*)/gm;

/** What TypeScript finds by the folder's own tsconfig.json, as warnings. None in a product that leaves TypeScript out. */
export function typeErrorsIn(folder: string): Problem[] {
  const typescript = findPackage('typescript-7', distFolder);
  const native =
    typescript &&
    findPackage(`@typescript/typescript-${process.platform}-${process.arch}`, typescript);
  if (!native || !fs.existsSync(path.join(folder, 'tsconfig.json'))) return [];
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
  return [...(stdout ?? '').matchAll(ERROR)].map(([, file = '', line, column, message = '']) => ({
    severity: 'warning',
    message: `warning ${message}`,
    file: path.resolve(folder, file),
    line: Number(line),
    column: Number(column),
  }));
}
