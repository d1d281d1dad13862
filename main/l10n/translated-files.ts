// The files that a plugin serves in the user's language: help topics, pictures, and its editors' schemas.
import fs from 'node:fs';
import path from 'node:path';
import { currentLanguage, PSEUDO_LOCALE } from '../../shared/l10n/language';
import { translateLabel } from '../../shared/l10n/translate';
import { JsonDocument } from '../files/json-document';
import { editorSchemas } from '../manifests/named-in-manifest';
import type { PluginFolder } from '../manifests/plugin-folder';
import { translatedFilesOf, type CatalogueFile } from './catalogue-files';
import { withSchemaTexts } from './schema-texts';

/** Another file, by its path from a folder that it may not leave, or the content itself. */
export type TranslatedFile = { root: string; names: string[] } | { json: string };

/** @returns undefined if the plugin's own file is to be served as it is */
export async function translatedFile(
  { manifest, folder }: PluginFolder,
  catalogues: readonly CatalogueFile[],
  names: readonly string[],
): Promise<TranslatedFile | undefined> {
  const beside = catalogues
    .map((each) => ({ root: each.root, names: [translatedFilesOf(each), ...names] }))
    .find((each) => fs.existsSync(path.join(each.root, ...each.names)));
  if (beside) return beside;

  const { locale, wordings } = currentLanguage();
  if (!wordings.has(manifest.id) && locale !== PSEUDO_LOCALE) return undefined;
  const file = path.join(folder, ...names);
  const isIt = (name: string): boolean => path.join(folder, name.replaceAll('\\', '/')) === file;
  if (!editorSchemas(manifest).some(isIt)) return undefined;
  try {
    if (!fs.realpathSync(file).startsWith(fs.realpathSync(folder) + path.sep)) return undefined;
    const { value } = await JsonDocument.read(file);
    return {
      json: JSON.stringify(withSchemaTexts(value, (text) => translateLabel(manifest.id, text))),
    };
  } catch {
    // The editor says what is wrong with it.
    return undefined;
  }
}
