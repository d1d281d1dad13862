// --extract-messages: writes a plugin's English catalogue, and says how far each translation is.
import fs from 'node:fs';
import path from 'node:path';
import { WORKBENCH } from '../../shared/l10n/language';
import { print } from '../arguments/output';
import { reportProblems } from '../arguments/report-problems';
import { JsonDocument } from '../files/json-document';
import { safeWrite } from '../files/safe-write';
import { distFolder } from '../installation';
import { checkCatalogue } from '../l10n/catalogue-check';
import {
  CATALOGUE_FOLDER,
  cataloguesIn,
  cataloguesListedBy,
  pathOf,
  type CatalogueFile,
} from '../l10n/catalogue-files';
import { englishCatalogue } from '../l10n/english-catalogue';
import {
  compareCatalogue,
  messagesOfPlugin,
  usualKeys,
  type FoundMessages,
  type Wanted,
} from '../l10n/plugin-messages';
import { findPlugins, type PluginSource } from '../manifests/discovery';
import { readPluginFolder, type PluginFolder } from '../manifests/plugin-folder';

const count = ({ length }: readonly unknown[]): string =>
  length === 1 ? '1 text' : `${length} texts`;

/** Gives the exit code. A catalogue that only lacks texts is no failure. */
export async function extractMessages(
  folder: string,
  sources: readonly PluginSource[],
): Promise<number> {
  const { plugin, problems } = await readPluginFolder(folder, false);
  if (!reportProblems(problems) || !plugin) return 1;
  const { plugins } = await findPlugins([...sources, { folder: path.dirname(folder) }]);
  const manifests = plugins.map(({ manifest }) => manifest);
  const found = await messagesOfPlugin(plugin, manifests);
  if (!reportProblems(found.problems) || !(await writeEnglish(folder, found))) return 1;

  let isSound = true;
  const listed = cataloguesListedBy(plugin);
  // A language pack may keep the texts of others in its own l10n folder.
  const own = cataloguesIn(folder).filter(({ name }) => !listed.some((each) => each.name === name));
  for (const catalogue of own.filter(({ tag }) => tag !== 'en'))
    isSound = (await compare(catalogue, found.wanted)) && isSound;
  for (const catalogue of listed.filter(({ tag }) => tag !== 'en')) {
    const theirs = await textsOf(catalogue.owner, plugins);
    if (theirs) isSound = (await compare(catalogue, theirs)) && isSound;
    else
      print(
        `${catalogue.name} was not compared, since the plugin ${catalogue.owner} was not found.`,
      );
  }
  return isSound ? 0 : 1;
}

/** What the author has reworded stays, so a file with a fault is not written over. */
async function writeEnglish(folder: string, { wanted, texts }: FoundMessages): Promise<boolean> {
  const file = path.join(folder, CATALOGUE_FOLDER, 'en.json');
  const reading = fs.existsSync(file) ? await checkCatalogue(file) : undefined;
  if (!reportProblems(reading?.problems ?? [])) return false;
  const earlier = reading && { ...reading, text: (await JsonDocument.read(file)).text };
  const keys = usualKeys(wanted);
  const english = new Map(keys.map((key) => [key, texts.get(key) ?? key]));
  await safeWrite(file, Buffer.from(englishCatalogue(english, earlier)));
  print(`Wrote ${count(keys)} to ${file}`);
  return true;
}

async function compare(catalogue: CatalogueFile, wanted: readonly Wanted[]): Promise<boolean> {
  const isNew = !fs.existsSync(pathOf(catalogue));
  const { messages, problems } = isNew
    ? { messages: {}, problems: [] }
    : await checkCatalogue(pathOf(catalogue));
  // A file that does not parse would seem to lack every text.
  if (problems.length > 0 && Object.keys(messages).length === 0) return reportProblems(problems);
  const { lacking, unused } = compareCatalogue(wanted, messages);
  const list = (keys: readonly string[]): string =>
    keys.map((key) => `\n  ${JSON.stringify(key)}`).join('');
  const { name } = catalogue;
  print(
    lacking.length > 0
      ? `${name} lacks ${count(lacking)}:${list(lacking)}`
      : `${name} is complete.`,
  );
  if (unused.length > 0) print(`${name} has ${count(unused)} that nothing uses:${list(unused)}`);
  return reportProblems(problems);
}

/** The workbench and the bundled plugins come without their source, but their catalogues are complete. */
async function textsOf(
  id: string,
  plugins: readonly PluginFolder[],
): Promise<Wanted[] | undefined> {
  const plugin = plugins.find(({ manifest }) => manifest.id === id);
  if (plugin && !plugin.bundled) {
    const manifests = plugins.map(({ manifest }) => manifest);
    return (await messagesOfPlugin(plugin, manifests)).wanted;
  }
  const root = id === WORKBENCH ? distFolder : plugin?.folder;
  if (root === undefined) return undefined;
  const readings = await Promise.all(
    cataloguesIn(root).map((each) => checkCatalogue(pathOf(each))),
  );
  return readings.flatMap(({ messages }) => Object.keys(messages).map((key) => [key]));
}
