// What the command line does with products. It is a file of its own, which a packaged product lacks.
import path from 'node:path';
import { formatProblem } from '../../shared/manifests/manifest';
import { printError } from '../arguments/output';
import { distFolder, type SourceProduct } from '../installation';
import { RESVG_FILE } from './contents';
import { drawIcons } from './icons';
import { packageProduct, type PackagingOptions } from './package-product';
import { readProduct } from './read-product';

export { createUpdateKey } from '../updates/keys';
export { findEnclosingProduct } from './enclosing-product';
export { createProduct } from './new-product';

const read = (place: string) => readProduct(place, path.join(distFolder, 'plugins'));

/** The faults of its plugins are for the running app to tell. */
export async function describeProduct(place: string): Promise<SourceProduct> {
  const folder = await read(place);
  const { product, file, problems } = folder;
  for (const problem of problems) if (problem.file === file) printError(formatProblem(problem));
  const [icon] = await drawIcons(folder, [256], path.join(distFolder, RESVG_FILE));
  return { product, file, icon: icon?.toString('base64') ?? '' };
}

export const packageAt = async (place: string, options: PackagingOptions): Promise<number> =>
  packageProduct(await read(place), options);
