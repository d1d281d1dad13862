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
  const file = fs
    .readdirSync(folder, { withFileTypes: true })
    .find((each) => each.isFile() && /^(licen[sc]e|copying)/i.test(each.name));
  const text = file ? fs.readFileSync(path.join(folder, file.name), 'utf8').trim() : '';
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** Of every package that has one of these files. */
export const licencesOfFiles = (files: readonly string[]): string[] =>
  [...new Set(files.flatMap((file) => packageFolderOf(file) ?? []))]
    .filter((folder) => fs.existsSync(folder))
    .map(licenceOf);

export const licenceList = (licences: readonly string[]): string =>
  [...new Set(licences)].sort().join(`\n${'-'.repeat(72)}\n\n`);
