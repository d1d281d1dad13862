import path from 'node:path';
import type { Product } from '../../shared/manifests/product';
import { distFolder, packagedPlace } from '../installation';
import { packageFolderOf } from '../packages/package-folders';
import { findNewerRelease } from '../updates/newer-release';
import { updateWayOf } from '../updates/update-way';

/**
 * Gives what `--check-for-updates` prints.
 * @param source the folder of `--product`
 */
export async function checkForUpdates(
  product: Product,
  source: string | undefined,
): Promise<string> {
  const { name } = product;
  const folder = source ?? path.dirname(distFolder);
  if (!product.updates && packageFolderOf(folder))
    throw new Error(
      `${name} has no update server to ask. npm has installed it, so update it as you installed it: npm install --global <the new package>`,
    );
  const release = await findNewerRelease(product, fetch);
  if (!release) return `There is no newer version of ${name}. It is up to date.`;
  const place = source ? undefined : packagedPlace();
  const way = updateWayOf(product, release, { place, folder, platform: process.platform });
  const next = 'advice' in way ? way.advice : 'Help > Check for Updates installs it.';
  return `${name} ${release.version} is available. ${next}`;
}
