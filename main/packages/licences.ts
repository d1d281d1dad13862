import fs from 'node:fs';
import path from 'node:path';
import { nameOfFolder, packageFolderOf, packageJsonIn } from './package-folders';

export const LICENCES_FILE = 'third-party-licences.txt';

export function licenceOf(folder: string): string {
  const {
    name = nameOfFolder(folder),
    version = '',
    license = 'no licence is named',
  } = packageJsonIn(folder);
  const files = fs.readdirSync(folder, { withFileTypes: true }).filter((each) => each.isFile());
  // The notices are for the code of others that the package has built in.
  const text = [/^(licen[sc]e|copying)/i, /^third-?party-?notices/i]
    .flatMap((pattern) => files.find((each) => pattern.test(each.name)) ?? [])
    .map((file) => fs.readFileSync(path.join(folder, file.name), 'utf8').trim())
    .join('\n\n');
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** Of every package that has one of these files. */
export const licencesOfFiles = (files: readonly string[]): string[] =>
  [...new Set(files.flatMap((file) => packageFolderOf(file) ?? []))]
    .filter((folder) => fs.existsSync(folder))
    .map(licenceOf);

export const licenceList = (licences: readonly string[]): string =>
  [...new Set(licences)].sort().join(`\n${'-'.repeat(72)}\n\n`);
