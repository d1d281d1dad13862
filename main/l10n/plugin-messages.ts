// All the texts of one plugin: those of its code, its manifest and its editors' schemas.
import fs from 'node:fs';
import path from 'node:path';
import { keyOf, type Messages } from '../../shared/l10n/language';
import type { Manifest, Problem } from '../../shared/manifests/manifest';
import { MenuId } from '../../shared/menus/menu-items';
import { isDevelopmentFile } from '../compiler/shipped-files';
import { isScript } from '../compiler/steps/syntax';
import { JsonDocument, JsonError } from '../files/json-document';
import { decodeText } from '../files/text-codec';
import { editorSchemas } from '../manifests/named-in-manifest';
import type { PluginFolder } from '../manifests/plugin-folder';
import { groupNamesOf, pointSchemasOf, withManifestTexts } from './manifest-texts';
import { withSchemaTexts } from './schema-texts';
import { messagesInSource } from './source-messages';

/** Nothing, or a name from code such as `$ref` or `--m-accent`. */
const NO_WORDS = /^\s*$|^(\$|--)[\w-]+$/;

/** One use of a text, as the keys that a catalogue may have for it. The last one is the usual one. */
export type Wanted = readonly string[];

export interface FoundMessages {
  wanted: Wanted[];
  /** The English of the keys in code, some of which end in a context. */
  texts: Map<string, string>;
  problems: Problem[];
}

export const usualKeys = (wanted: readonly Wanted[]): string[] => [
  ...new Set(wanted.flatMap((keys) => keys.slice(-1))),
];

/** What a catalogue lacks, and the keys in it that nothing looks up. */
export function compareCatalogue(wanted: readonly Wanted[], messages: Messages) {
  const used = new Set(wanted.flat());
  return {
    lacking: usualKeys(wanted.filter((keys) => !keys.some((key) => Object.hasOwn(messages, key)))),
    unused: Object.keys(messages).filter((key) => !used.has(key)),
  };
}

function scriptsIn(folder: string, inside = ''): string[] {
  const entries = fs.readdirSync(path.join(folder, inside), { withFileTypes: true });
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const name = path.posix.join(inside, entry.name);
      if (isDevelopmentFile(name)) return [];
      if (entry.isDirectory()) return scriptsIn(folder, name);
      return isScript(name) && !/\.(d|min|test|spec)\.\w+$/.test(name)
        ? path.join(folder, name)
        : [];
    });
}

/** The texts of the scripts in a folder and below it. */
export async function messagesInFolder(folder: string): Promise<FoundMessages> {
  const texts = new Map<string, string>();
  const problems: Problem[] = [];
  for (const file of scriptsIn(folder)) {
    const found = messagesInSource(file, (await decodeText(fs.readFileSync(file))).text);
    for (const [key, text] of found.texts) texts.set(key, text);
    problems.push(...found.problems);
  }
  return { wanted: [...texts.keys()].map((key): Wanted => [key]), texts, problems };
}

/** @param others the manifests that may declare the points to which it contributes */
export async function messagesOfPlugin(
  { manifest, folder }: Pick<PluginFolder, 'manifest' | 'folder'>,
  others: readonly Manifest[],
): Promise<FoundMessages> {
  const labels: Wanted[] = [];
  const note = (text: string, context?: string): string => {
    if (!NO_WORDS.test(text)) labels.push([keyOf(text, context), text]);
    return text;
  };
  withManifestTexts(manifest, pointSchemasOf([...others, manifest]), note);
  const ownMenus: string[] = Object.values(MenuId).flatMap((id) => id.split('/'));
  for (const [name, kind] of groupNamesOf(manifest))
    if (kind !== 'menu' || !ownMenus.includes(name)) note(name, kind);
  const { wanted, texts, problems } = await messagesInFolder(folder);
  for (const name of editorSchemas(manifest)) {
    try {
      const { value } = await JsonDocument.read(path.join(folder, name.replaceAll('\\', '/')));
      withSchemaTexts(value, (text) => note(text));
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      problems.push(error.problem);
    }
  }
  return { wanted: [...labels, ...wanted], texts, problems };
}
