// What this copy of Mullion is, and where it lies.
import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { version } from '../package.json';
import type { Product } from '../shared/manifests/product';

export const VERSION = version;
export const distFolder = __dirname;

/** Whether this is one of the Electrons that the build falls back on. The build leaves a note beside it. */
export const isFallbackRuntime = (): boolean =>
  fs.existsSync(path.join(path.dirname(process.execPath), 'FALLBACK-RUNTIME'));

/** The product that this copy was built or packaged as. */
export const ownProduct = (): Product =>
  JSON.parse(fs.readFileSync(path.join(distFolder, 'product.json'), 'utf8')) as Product;

/** In the packages of a product that updates itself, each version has a folder of this name to itself. */
export const VERSION_FOLDER_PREFIX = 'app-';

/** Where a packaged product lies. */
export interface PackagedPlace {
  /** The folder that the user has installed or unpacked. On macOS, the one that holds the app's bundle. */
  top: string;
  /** Only where each version has a folder of its own: that of the running one. */
  versionFolder?: string;
}

/** Undefined for a clone, and for a copy that npm has installed. */
export function packagedPlace(dist = distFolder): PackagedPlace | undefined {
  const [, folder] =
    /^(.*)\/[^/]+\.app\/Contents\/Resources\/app\/dist$/s.exec(dist) ??
    /^(.*)[\\/]resources[\\/]app[\\/]dist$/s.exec(dist) ??
    [];
  if (folder === undefined) return undefined;
  const isOneOfSeveral =
    path.basename(folder).startsWith(VERSION_FOLDER_PREFIX) &&
    fs.existsSync(path.join(dist, '../../package-type'));
  return isOneOfSeveral ? { top: path.dirname(folder), versionFolder: folder } : { top: folder };
}

/** The user data folder where Electron would put it. */
export function usualUserData({ userDataFolder }: Product): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'darwin')
    return path.join(homedir(), 'Library/Application Support', userDataFolder);
  const parent = process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME;
  return path.join(parent || path.join(homedir(), '.config'), userDataFolder);
}

/** The folder `data` beside the executable, if there is one. It is then the user data folder. */
export function portableFolder(place = packagedPlace()): string | undefined {
  const folder = place && path.join(place.top, 'data');
  return folder && fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? folder
    : undefined;
}

/** Where there is a folder for each version, this one may be gone after an update, and the command starts the newest. */
export function startingProgram({ executable }: Product, place = packagedPlace()): string {
  const commands = place?.versionFolder
    ? [path.join(place.top, executable), path.join(place.top, '../../bin', executable)]
    : [];
  return commands.find((each) => fs.existsSync(each)) ?? process.execPath;
}

/** What `--product` runs: the product, its file, and its icon as a PNG in base64. */
export interface SourceProduct {
  product: Product;
  file: string;
  icon: string;
}
