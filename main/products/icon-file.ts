import fs from 'node:fs';
import { causeOf } from '../files/file-error';

const MAX_BYTES = 10 * 2 ** 20;

export const isPng = (bytes: Buffer): boolean => bytes.toString('latin1', 1, 4) === 'PNG';

/** @param name as the product.json has it */
export function faultOfIcon(file: string, name: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) return `the file ${name} does not exist.`;
    if (stats.size > MAX_BYTES) return `${name} is larger than ${MAX_BYTES / 2 ** 20} MB.`;
    const bytes = fs.readFileSync(file);
    return isPng(bytes) || bytes.includes('<svg')
      ? undefined
      : `${name} is neither an SVG nor a PNG.`;
  } catch (error) {
    return `${name} cannot be read: ${causeOf(error)}.`;
  }
}
