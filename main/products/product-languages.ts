// What packaging must know of a product's languages.
import fs from 'node:fs';
import { lookUp } from '../../shared/l10n/language';
import { isEnglish, tagsServing } from '../../shared/l10n/tags';
import type { Problem } from '../../shared/manifests/manifest';
import type { Product } from '../../shared/manifests/product';
import { checkCatalogue } from '../l10n/catalogue-check';
import {
  cataloguesIn,
  cataloguesListedBy,
  isShipped,
  pathOf,
  type CatalogueFile,
} from '../l10n/catalogue-files';
import { catalogueProblems, problemsOfCatalogues } from '../l10n/catalogue-problems';
import type { PluginFolder } from '../manifests/plugin-folder';
import type { ProductFault } from './product-references';

type Shipping = Pick<Product, 'locales'>;

/** @param roots the folders of the workbench's catalogues and of the product's */
export function untranslatedLocales(
  { locales = [] }: Shipping,
  roots: readonly string[],
  own: readonly PluginFolder[],
): ProductFault[] {
  const files = [...roots, ...own.map(({ folder }) => folder)].flatMap(cataloguesIn);
  const tags = [...new Set([...files, ...own.flatMap(cataloguesListedBy)].map(({ tag }) => tag))];
  return locales.flatMap((locale, index): ProductFault[] =>
    isEnglish(locale) || tagsServing(locale, tags).length > 0
      ? []
      : [
          [
            ['locales', index],
            `no catalogue has this language, so it would show in English. There are ${tags.join(', ')}.`,
          ],
        ],
  );
}

/** The app trusts the catalogues that it is packaged with. */
export async function problemsOfOwnCatalogues(
  folder: string,
  own: readonly PluginFolder[],
): Promise<Problem[]> {
  const ofPlugins = await Promise.all(own.map((plugin) => catalogueProblems(plugin, [])));
  return [...(await problemsOfCatalogues(folder)), ...ofPlugins.flat()];
}

/** Rewrites copies of catalogues as strict JSON without untranslated entries, which is all that the app then expects. */
export async function makePlain(files: readonly CatalogueFile[]): Promise<void> {
  for (const file of new Set(files.map(pathOf)))
    fs.writeFileSync(file, JSON.stringify((await checkCatalogue(file)).messages));
}

/** What the product's own catalogues make of the texts that an installer gives to the system, by text and language. */
export async function translationsOf(
  texts: readonly string[],
  folder: string,
  product: Shipping,
): Promise<Record<string, Record<string, string>>> {
  const files = cataloguesIn(folder).filter(({ tag }) => isShipped(tag, product));
  const readings = await Promise.all(files.map((each) => checkCatalogue(pathOf(each))));
  const allOf = (text: string): [string, string][] =>
    files.flatMap(({ tag }, index): [string, string][] => {
      const translated = lookUp(readings[index]?.messages, [text]) ?? text;
      // Another line would be another key of a desktop entry.
      return translated === text ? [] : [[tag, translated.replace(/\p{Cc}+/gu, ' ')]];
    });
  return Object.fromEntries(texts.map((text) => [text, Object.fromEntries(allOf(text))]));
}
