import path from 'node:path';
import { BUNDLED_CODE_FOLDER } from '../compiler/compilation';
import { distFolder } from '../installation';

/** The build names each bundled plugin's folder by its id. */
export function bundledCodeOf(id: string): string {
  if (!/^\w[\w.-]*$/.test(id)) throw new Error(`"${id}" is not a plugin's id.`);
  return path.join(distFolder, 'plugins', id, BUNDLED_CODE_FOLDER);
}
