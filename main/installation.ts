// What this copy of Mullion is, and where it lies.
import fs from 'node:fs';
import path from 'node:path';
import { BUNDLED_CODE_FOLDER } from './plugins/compilation';

/** Set by the build, from package.json. */
declare const MULLION_VERSION: string;

export const VERSION = MULLION_VERSION;
export const distFolder = __dirname;

/** Whether this is the old Electron that the build falls back on. The build leaves a note beside it. */
export const isFallbackRuntime = (): boolean =>
  fs.existsSync(path.join(path.dirname(process.execPath), 'FALLBACK-RUNTIME'));

/** The build names each bundled plugin's folder by its id. */
export function bundledCodeOf(id: string): string {
  if (!/^\w[\w.-]*$/.test(id)) throw new Error(`"${id}" is not a plugin's id.`);
  return path.join(distFolder, 'plugins', id, BUNDLED_CODE_FOLDER);
}
