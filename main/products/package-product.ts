import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { formatProblem, hasError, type Problem } from '../../shared/manifests/manifest';
import { printError } from '../arguments/output';
import { distFolder } from '../installation';
import { RESVG_FILE } from './contents';
import { drawIcons } from './icons';
import type { PackagingJob } from './packaging-job';
import { CATEGORIES } from './product-schema';
import type { ProductFolder } from './read-product';
import { stageApp } from './stage-app';

const MAKER = path.join(distFolder, '../build/make-app.mjs');
const SIZES = [256, 32, 48, 64, 128, 512];

/** Says what is wrong, and whether the work can go on. */
function report(problems: readonly Problem[]): boolean {
  for (const problem of problems) printError(formatProblem(problem));
  return !hasError(problems);
}

/** Gives the exit code. */
export async function packageProduct(
  folder: ProductFolder,
  output: string,
  isUnpacked: boolean,
): Promise<number> {
  if (!report(folder.problems)) return 1;
  if (!fs.existsSync(MAKER))
    throw new Error('Packaging needs the mullion command that npm installs.');
  const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-package-')));
  try {
    const job = jobFor(folder, work, output, isUnpacked);
    const icons = await drawIcons(folder, SIZES, path.join(distFolder, RESVG_FILE));
    fs.mkdirSync(job.icons);
    icons.forEach((png, index) =>
      fs.writeFileSync(path.join(job.icons, `${SIZES[index]}x${SIZES[index]}.png`), png),
    );
    if (!report(await stageApp(folder, job, icons[0] ?? Buffer.alloc(0)))) return 1;

    const file = path.join(work, 'job.json');
    fs.writeFileSync(file, JSON.stringify(job));
    const { status, error } = spawnSync(process.execPath, [MAKER, file], { stdio: 'inherit' });
    if (error) throw error;
    return status ?? 1;
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

function jobFor(
  { file, product, written }: ProductFolder,
  work: string,
  output: string,
  isUnpacked: boolean,
): PackagingJob {
  const { category = 'Utility', fileTypes = [] } = written;
  const licenceName = fs
    .readdirSync(path.dirname(file))
    .find((name) => /^licen[sc]e(\.\w+)?$/i.test(name));
  return {
    product,
    output,
    isUnpacked,
    app: path.join(work, 'app'),
    icons: path.join(work, 'icons'),
    licenceFile: licenceName && path.join(path.dirname(file), licenceName),
    category: { linux: category, mac: `public.app-category.${CATEGORIES[category]}` },
    fileTypes: fileTypes.map(({ name, extensions = [], mimeTypes = [] }) => {
      const bare = extensions.map((each) => each.replace(/^\*?\./, '').toLowerCase());
      const own = `application/x-${product.executable}-${bare[0]}`;
      return {
        name,
        extensions: bare,
        mimeTypes: mimeTypes.length > 0 ? mimeTypes : [own],
        isOwn: bare.length > 0,
      };
    }),
  };
}
