// Reads a product.json and its plugins' manifests, and checks them against each other.
import fs from 'node:fs';
import path from 'node:path';
import {
  formatProblem,
  hasError,
  type LayoutDeclaration,
  type Problem,
} from '../../shared/manifests/manifest';
import { dataOf } from '../../shared/manifests/points';
import { DEFAULT_PERSPECTIVE, STAY_READY } from '../../shared/preferences/preference-ids';
import { isMullion, type Product } from '../../shared/manifests/product';
import { commandFor, editorFor } from '../../shared/manifests/roles';
import { canonicalTag } from '../../shared/l10n/tags';
import { suggestion } from '../../shared/base/suggestion';
import { JsonDocument, JsonError } from '../files/json-document';
import { findPlugins, runnable } from '../manifests/discovery';
import { editorSchemas } from '../manifests/named-in-manifest';
import type { PluginFolder } from '../manifests/plugin-folder';
import { problemsOf } from '../manifests/schema-problems';
import { faultOfIcon } from './icon-file';
import { untranslatedLocales } from './product-languages';
import { wrongReferences, type ProductFault } from './product-references';
import { productSchema, type WrittenProduct } from './product-schema';

const PRODUCT_FILE = 'product.json';

export interface ProductFolder {
  file: string;
  written: WrittenProduct;
  product: Product;
  icon: string | undefined;
  /** Mullion's tools that it keeps, and its own plugins. */
  bundled: PluginFolder[];
  own: PluginFolder[];
  /** What is wrong with its plugins' manifests, and what is only odd about its own. */
  problems: Problem[];
}

class ProductError extends Error {
  constructor(problems: readonly Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }
}

/**
 * @param place the product's folder, or its file
 * @param tools the folder of Mullion's bundled plugins
 * @throws ProductError if the product.json is wrong
 */
export async function readProduct(place: string, tools: string): Promise<ProductFolder> {
  const file = path.basename(place) === PRODUCT_FILE ? place : path.join(place, PRODUCT_FILE);
  const document = await JsonDocument.read(file).catch((error: unknown) => {
    throw error instanceof JsonError ? new ProductError([error.problem]) : error;
  });
  const problems = problemsOf(productSchema, document.value, (...args) =>
    document.problem(...args),
  );
  if (hasError(problems)) throw new ProductError(problems);
  const written = document.value as WrittenProduct;
  const beside = (name: string): string =>
    path.resolve(path.dirname(file), name.replaceAll('\\', '/'));
  const icon = written.icon && beside(written.icon);
  const sources = (written.plugins ?? []).map(beside);

  const available = (await findPlugins([{ folder: tools, bundled: true }])).plugins;
  const found = await findPlugins(sources.map((folder) => ({ folder })));
  const kept = keptOf(available, written.bundled, found.plugins);
  const running = runnable({ ...found, plugins: [...kept, ...found.plugins] });
  const manifests = running.plugins.map(({ manifest }) => manifest);
  const leftOut = available.filter((each) => !kept.includes(each)).map(({ manifest }) => manifest);
  const iconFault = icon && faultOfIcon(icon, written.icon ?? '');
  const faults: ProductFault[] = [
    ...(iconFault ? [[['icon'], iconFault] satisfies ProductFault] : []),
    ...wrongPlaces(written, sources, available),
    ...missingNotes(written, beside),
    ...wrongReferences(written, manifests, leftOut),
  ];
  const errors = faults.map(([at, message]) => document.problem(at, message));
  // A plugin that does not load may be why its perspective is missing.
  if (errors.length > 0) throw new ProductError([...errors, ...problems, ...running.problems]);

  const bundled = running.plugins.filter((each) => each.bundled);
  const own = running.plugins.filter((each) => !each.bundled);
  const product = {
    ...productOf(written),
    bundled: kept.map(({ manifest }) => manifest.id),
    sources,
    ...firstPluginsOf(written, running.plugins),
  };
  return {
    file,
    written,
    product,
    icon,
    bundled,
    own,
    problems: [
      ...problems,
      ...untranslatedLocales(product, [path.dirname(tools), path.dirname(file)], own).map(
        ([at, message]) => document.problem(at, message, 'warning'),
      ),
      ...running.problems,
    ],
  };
}

const folderNameOf = ({ userDataFolder, name, id }: WrittenProduct): string =>
  userDataFolder ??
  (name
    .replace(/[\\/:*?"<>|]+/g, ' ')
    .replace(/^[ .]+|[ .]+$/g, '')
    .replace(/ +/g, ' ') ||
    id);

function productOf(written: WrittenProduct) {
  const {
    id,
    name,
    version,
    description,
    author,
    homepage,
    licence,
    perspective,
    welcome,
    updates,
  } = written;
  const slugOf = (text: string): string =>
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 64) ?? '';
  const slug = [name, id].map(slugOf).find((each) => each.length > 1) ?? 'app';
  return {
    id,
    name,
    version,
    description,
    author,
    homepage,
    licence,
    welcome,
    executable: written.executable ?? slug,
    userDataFolder: folderNameOf(written),
    preferences: {
      ...written.preferences,
      ...(perspective && { [DEFAULT_PERSPECTIVE]: perspective }),
      ...(written.stayReady !== undefined && { [STAY_READY]: written.stayReady }),
    },
    hiddenCommands: written.hiddenCommands ?? [],
    lockLayout: written.lockLayout ?? false,
    userPlugins: written.userPlugins ?? true,
    agents: written.agents ?? true,
    subcommands: written.subcommands ?? {},
    urlScheme: written.urlScheme,
    locales: written.locales?.map((each) => canonicalTag(each) ?? each),
    updates: updates && {
      url: new URL(updates.url).href.replace(/[?#]*$/, '').replace(/\/?$/, '/'),
      publicKeys: [updates.publicKey, ...(updates.earlierKeys ?? [])].map((key) => key.trim()),
    },
  };
}

/** Those that are listed, and those that they or the product's own require. One of its own replaces a tool with its id. */
function keptOf(
  available: PluginFolder[],
  listed: string[] | undefined,
  own: PluginFolder[],
): PluginFolder[] {
  const requiredBy = ({ manifest }: PluginFolder): string[] => Object.keys(manifest.requires ?? {});
  const others = available.filter(
    ({ manifest }) => !own.some((each) => each.manifest.id === manifest.id),
  );
  const wanted = new Set([
    ...(listed ?? others.map(({ manifest }) => manifest.id)),
    ...own.flatMap(requiredBy),
    ...unnamedNeedsOf(own, others),
  ]);
  // A set's iterator also visits what is added on the way.
  for (const id of wanted)
    for (const required of others.filter(({ manifest }) => manifest.id === id).flatMap(requiredBy))
      wanted.add(required);
  return others.filter(({ manifest }) => wanted.has(manifest.id));
}

/** An editor with a `schema` needs the plugin that has the role `model`, and a help topic the one with the role `help`. */
function unnamedNeedsOf(own: PluginFolder[], bundled: PluginFolder[]): string[] {
  const manifests = [...bundled, ...own].map(({ manifest }) => manifest);
  const hasForms = own.some(({ manifest }) => editorSchemas(manifest).length > 0);
  const hasTopics = own.some(({ manifest }) => dataOf(manifest, 'help').length > 0);
  return [
    hasForms ? editorFor(manifests, 'model') : undefined,
    hasTopics ? commandFor(manifests, 'help') : undefined,
  ].flatMap((holder) => holder?.pluginId ?? []);
}

function missingNotes(
  { updates }: WrittenProduct,
  beside: (name: string) => string,
): ProductFault[] {
  const name = updates?.notes;
  return name === undefined || fs.statSync(beside(name), { throwIfNoEntry: false })?.isFile()
    ? []
    : [[['updates', 'notes'], `the file ${name} does not exist.`]];
}

function wrongPlaces(
  written: WrittenProduct,
  sources: string[],
  available: PluginFolder[],
): ProductFault[] {
  const tools = available.map(({ manifest }) => manifest.id);
  const faults: ProductFault[] = [];
  sources.forEach((folder, index) => {
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      faults.push([['plugins', index], `the folder ${written.plugins?.[index]} does not exist.`]);
  });
  written.bundled?.forEach((id, index) => {
    const advice = suggestion(id, tools) || ` There are ${tools.join(', ')}.`;
    if (!tools.includes(id))
      faults.push([['bundled', index], `there is no bundled tool "${id}".${advice}`]);
  });
  if (!isMullion(written) && folderNameOf(written).toLowerCase() === 'mullion')
    faults.push([
      [written.userDataFolder ? 'userDataFolder' : 'name'],
      'would share Mullion’s user data. Choose another.',
    ]);
  return faults;
}

/** Those of the views in front in the first perspective, and of the welcome page if that has room. */
function firstPluginsOf(
  { perspective, welcome }: WrittenProduct,
  plugins: readonly PluginFolder[],
) {
  const perspectives = plugins.flatMap(({ manifest }) => dataOf(manifest, 'perspectives'));
  const nodesIn = (node: LayoutDeclaration): LayoutDeclaration[] => [
    node,
    ...(node.row ?? node.column ?? []).flatMap(nodesIn),
  ];
  const nodes = nodesIn(
    (perspectives.find(({ id }) => id === perspective) ?? perspectives[0])?.layout ?? {
      editorArea: true,
    },
  );
  const withViews = plugins.filter(({ manifest }) =>
    dataOf(manifest, 'views').some(({ id }) => nodes.some(({ views }) => views?.[0] === id)),
  );
  const welcoming = plugins.findLast(({ manifest }) =>
    dataOf(manifest, 'welcome').some(({ id }) => id === (welcome ?? id)),
  );
  const hasRoom = nodes.some(({ editorArea }) => editorArea);
  return {
    firstViews: withViews.map(({ manifest }) => manifest.id),
    textPlugin: editorFor(
      plugins.map(({ manifest }) => manifest),
      'text',
    )?.pluginId,
    firstWelcome: hasRoom ? welcoming?.manifest.id : undefined,
  };
}
