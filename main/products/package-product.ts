import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { print, printError } from '../arguments/output';
import { reportProblems } from '../arguments/report-problems';
import { distFolder } from '../installation';
import { RESVG_FILE } from './contents';
import { FeedWriter } from './feed-writer';
import { drawIcons } from './icons';
import type { PackagingJob } from './packaging-job';
import { problemsOfOwnCatalogues, translationsOf } from './product-languages';
import { CATEGORIES } from './product-schema';
import type { ProductFolder } from './read-product';
import { stageApp } from './stage-app';

const MAKER = path.join(distFolder, '../build/make-app.mjs');
const SIGNING_FILE = /^(entitlements\w*|provisioningProfile|\w*[cC]ertificateFile|sign)$/;
const SIZES = [256, 32, 48, 64, 128, 512];

export interface PackagingOptions {
  output: string;
  isUnpacked: boolean;
  /** The private key that signs the feed. Without it there is no feed. */
  keyFile?: string;
}

/** Gives the exit code. */
export async function packageProduct(
  folder: ProductFolder,
  options: PackagingOptions,
): Promise<number> {
  const { output, isUnpacked, keyFile } = options;
  const home = path.dirname(folder.file);
  if (!reportProblems([...folder.problems, ...(await problemsOfOwnCatalogues(home, folder.own))]))
    return 1;
  if (!fs.existsSync(MAKER))
    throw new Error('Packaging needs the mullion command that npm installs.');
  const feed =
    keyFile === undefined ? undefined : await FeedWriter.prepare(folder, keyFile, output);
  if (folder.product.updates && !feed && !isUnpacked)
    printError(
      'Without --update-key there is no feed, so installed copies will not learn of this version.',
    );
  const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-package-')));
  try {
    const job = await jobFor(folder, work, options);
    const icons = await drawIcons(folder, SIZES, path.join(distFolder, RESVG_FILE));
    fs.mkdirSync(job.icons);
    icons.forEach((png, index) =>
      fs.writeFileSync(path.join(job.icons, `${SIZES[index]}x${SIZES[index]}.png`), png),
    );
    if (!reportProblems(await stageApp(folder, job, icons[0] ?? Buffer.alloc(0)))) return 1;

    const file = path.join(work, 'job.json');
    fs.writeFileSync(file, JSON.stringify(job));
    const { status, error } = spawnSync(process.execPath, [MAKER, file], { stdio: 'inherit' });
    if (error) throw error;
    if (status !== 0) return status ?? 1;
    const made = JSON.parse(fs.readFileSync(job.resultFile, 'utf8')) as string[];
    if (feed) print(await feed.write(output, made));
    for (const each of made) print(each);
    return 0;
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

async function jobFor(
  { file, product, written }: ProductFolder,
  work: string,
  { output, isUnpacked }: PackagingOptions,
): Promise<PackagingJob> {
  const { category = 'Utility', fileTypes = [] } = written;
  const licenceName = fs
    .readdirSync(path.dirname(file))
    .find((name) => /^licen[sc]e(\.\w+)?$/i.test(name));
  const shown = [product.name, product.description ?? '', ...fileTypes.map(({ name }) => name)];
  return {
    product,
    translations: await translationsOf(shown, path.dirname(file), product),
    output,
    isUnpacked,
    app: path.join(work, 'app'),
    icons: path.join(work, 'icons'),
    resultFile: path.join(work, 'result.json'),
    signing: withAbsolutePaths(written.signing ?? {}, path.dirname(file)),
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

/** electron-builder would look for the files in the app's folder. */
function withAbsolutePaths<T>(signing: T, folder: string): T {
  return JSON.parse(JSON.stringify(signing), (key, value: unknown) =>
    SIGNING_FILE.test(key) ? path.resolve(folder, String(value).replaceAll('\\', '/')) : value,
  ) as T;
}
