import { Paths, t, type BackendCall } from 'mullion';
import { readRecords, startProgram } from 'mullion/backend';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

const MAX_FILES = 500_000;

export interface FileList {
  /** From the folder, with forward slashes. */
  paths: string[];
  /** False if there are more than a list takes. */
  isComplete: boolean;
}

/** Hidden files too, but nothing that is ignored or in `.git`. What cannot be read is left out. */
export async function listFiles(
  folder: string,
  call: Pick<BackendCall, 'aliasOf' | 'signal'>,
): Promise<FileList> {
  if (!exists(folder)) throw new Error(t('The folder {folder} is no longer there.', { folder }));
  const { rgPath } = await import('@vscode/ripgrep');
  const flags = [
    '--no-config',
    '--files',
    '--null',
    '--hidden',
    '--path-separator=/',
    '--glob=!.git',
    // In a repository, this flag would also bring in the .gitignore files above its root.
    ...(isInRepository(folder) ? [] : ['--no-require-git']),
  ];
  const child = startProgram(rgPath, flags, { cwd: call.aliasOf(folder), signal: call.signal });
  child.stdin.end();
  child.stderr.resume();
  const paths: string[] = [];
  const read = async (): Promise<void> => {
    for await (const records of readRecords(child.stdout, '\0')) {
      for (const record of records) paths.push(record);
      if (paths.length > MAX_FILES) child.kill();
    }
  };
  await Promise.all([once(child, 'close'), read()]);
  return { paths: paths.slice(0, MAX_FILES), isComplete: paths.length <= MAX_FILES };
}

const exists = (file: string): boolean => fs.existsSync(Buffer.from(Paths.toBytes(file)));

function isInRepository(folder: string): boolean {
  const parent = path.dirname(folder);
  return exists(path.join(folder, '.git')) || (parent !== folder && isInRepository(parent));
}
