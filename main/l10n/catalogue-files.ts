// Where the catalogues are.
import fs from 'node:fs';
import path from 'node:path';
import { canonicalTag, isEnglish, tagsServing } from '../../shared/l10n/tags';
import type { Manifest } from '../../shared/manifests/manifest';
import { dataOf } from '../../shared/manifests/points';
import type { Product } from '../../shared/manifests/product';

/** In a plugin, in a product, and in dist/ for the workbench. */
export const CATALOGUE_FOLDER = 'l10n';
/** In a packaged product's dist/, the folder that holds its own `l10n`. */
export const PRODUCT_FOLDER = 'product';

export interface CatalogueFile {
  tag: string;
  /** The folder of the plugin or the product that has it. */
  root: string;
  /** Its path from there. Without `.json`, this is the folder of the translated files. */
  name: string;
}

export const pathOf = ({ root, name }: CatalogueFile): string => path.join(root, name);

export const translatedFilesOf = ({ name }: CatalogueFile): string => name.replace(/\.json$/i, '');

export function cataloguesIn(root: string): CatalogueFile[] {
  const folder = root + path.sep + CATALOGUE_FOLDER;
  try {
    // A failure costs far more than the question, and most plugins have no such folder.
    return (fs.existsSync(folder) ? fs.readdirSync(folder) : []).flatMap((name) => {
      const tag = /^[\w-]+\.json$/i.test(name) ? canonicalTag(name) : undefined;
      return tag ? { tag, root, name: `${CATALOGUE_FOLDER}/${name}` } : [];
    });
  } catch {
    return [];
  }
}

/** The catalogues that a manifest lists for other plugins, each with the id of that plugin. */
export function cataloguesListedBy(plugin: {
  manifest: Manifest;
  folder: string;
}): (CatalogueFile & { owner: string })[] {
  return dataOf(plugin.manifest, 'translations').map(({ plugin: owner, locale, file }) => ({
    owner,
    tag: canonicalTag(locale) ?? locale,
    root: plugin.folder,
    name: path.posix.normalize(file.replaceAll('\\', '/')),
  }));
}

/** English is in the code, so every product has it to fall back on. */
export const isShipped = (tag: string, { locales }: Pick<Product, 'locales'>): boolean =>
  !locales || isEnglish(tag) || locales.some((each) => tagsServing(each, [tag]).length > 0);

/** Those that serve the locale, the best first. */
export function thoseServing<File extends CatalogueFile>(
  locale: string,
  files: readonly File[],
): File[] {
  const tags = tagsServing(locale, [...new Set(files.map(({ tag }) => tag))]);
  return tags.flatMap((tag) => files.filter((file) => file.tag === tag));
}

/** The catalogue and the files in the folder beside it, by their paths from its root. */
export function filesOf(catalogue: CatalogueFile): string[] {
  const inside = translatedFilesOf(catalogue);
  const folder = path.join(catalogue.root, inside);
  const isFolder = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const names = isFolder ? fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return [catalogue.name, ...names.map((name) => path.join(inside, name))];
}

/** Removes the languages that a product does not ship from a copy of a plugin, or of the workbench. */
export function dropUnshipped(
  files: readonly CatalogueFile[],
  product: Pick<Product, 'locales'>,
): void {
  // One file may be listed for several languages, and a listed `l10n/git.json` also looks like one of its own.
  const kept = new Set(files.filter(({ tag }) => isShipped(tag, product)).map(pathOf));
  for (const each of files.filter((file) => !kept.has(pathOf(file))))
    for (const name of [each.name, translatedFilesOf(each)])
      fs.rmSync(path.join(each.root, name), { recursive: true, force: true });
}
