// What this copy of Mullion is, and where it lies.
import fs from 'node:fs';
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

/** What `--product` runs: the product, its file, and its icon as a PNG in base64. */
export interface SourceProduct {
  product: Product;
  file: string;
  icon: string;
}
