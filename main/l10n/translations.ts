import path from 'node:path';
import {
  currentLanguage,
  keyOf,
  lookUp,
  PSEUDO_LOCALE,
  useLanguage,
  WORKBENCH,
  type Messages,
  type Wording,
} from '../../shared/l10n/language';
import { isEnglish } from '../../shared/l10n/tags';
import { translateLabel } from '../../shared/l10n/translate';
import type { PluginInfo } from '../../shared/ipc/plugins';
import type { Manifest, Problem } from '../../shared/manifests/manifest';
import type { Product } from '../../shared/manifests/product';
import { CatalogueCache } from './catalogue-cache';
import {
  cataloguesIn,
  cataloguesListedBy,
  isShipped,
  pathOf,
  thoseServing,
  type CatalogueFile,
} from './catalogue-files';
import { groupNamesOf, pointSchemasOf, withManifestTexts } from './manifest-texts';

/** A catalogue, and whether the build or the packaging has checked it. */
type Source = CatalogueFile & { isBuilt: boolean };

/** The folders whose `l10n` holds the workbench's catalogues, and the product's own. */
export interface CatalogueRoots {
  workbench: string;
  product: string;
}

const merged = (strongestFirst: readonly Messages[]): Messages =>
  strongestFirst.length === 1
    ? (strongestFirst[0] as Messages)
    : Object.fromEntries(strongestFirst.toReversed().flatMap((each) => Object.entries(each)));

/**
 * Fills the language of the main process from the catalogues. For each plugin, and for the workbench, the product's
 * catalogues come first, then those that other plugins list for it, and then its own.
 */
export class Translations {
  /** What is wrong with the catalogues that are in use. */
  problems: Problem[] = [];
  /** The tags of the languages that the workbench can speak. */
  offered: string[] = [];
  private readonly cache = new CatalogueCache();
  private sources = new Map<string, Source[]>();
  private manifests = new Map<Manifest, Manifest>();

  constructor(
    private readonly product: Pick<Product, 'locales' | 'sources'>,
    private readonly roots: CatalogueRoots,
  ) {}

  /** Starts over in this locale. From now on `t` has the workbench's own catalogue, before any plugin is known. */
  use(locale: string): void {
    const own = thoseServing(locale, this.shippedIn(this.roots.workbench, true));
    const translated = merged(own.map((each) => this.cache.readBuilt(pathOf(each)).messages));
    useLanguage(locale).wordings.set(WORKBENCH, { translated, reworded: {} });
  }

  /**
   * Reads the catalogues of these plugins, and translates their manifests.
   * @returns the ids of the plugins whose texts are others than before
   */
  async follow(
    running: readonly PluginInfo[],
    disabled: readonly PluginInfo[],
    isTouched: (file: string) => boolean = () => false,
  ): Promise<string[]> {
    const { locale, wordings } = currentLanguage();
    const plugins = [...running, ...disabled];
    this.cache.forget(isTouched);
    const found = this.find(running, plugins);
    const problems = new Map<string, Problem[]>();
    const next = new Map<string, Wording>();
    const sources = new Map<string, Source[]>();
    for (const [id, groups] of found) {
      sources.set(id, []);
      if (id !== WORKBENCH && groups.every(({ length }) => length === 0)) continue;
      sources.set(
        id,
        groups.flatMap((each) => thoseServing(locale, each)),
      );
      const read = (tag: string) => this.read(groups, tag, problems);
      const wording = {
        translated: await read(locale),
        reworded: isEnglish(locale) ? {} : await read('en'),
      };
      if (id === WORKBENCH || hasAny(wording)) next.set(id, wording);
    }
    next.set(WORKBENCH, withGroupNames(next, running));

    const isOther = (id: string): boolean =>
      this.sources.has(id) && JSON.stringify(wordings.get(id)) !== JSON.stringify(next.get(id));
    const changed = running.map(({ manifest }) => manifest.id).filter(isOther);
    wordings.clear();
    for (const [id, wording] of next) wordings.set(id, wording);
    this.sources = sources;
    this.problems = [...problems.values()].flat().map((each) => ({ ...each, severity: 'warning' }));
    const tags = (found.get(WORKBENCH) ?? []).flat().map(({ tag }) => tag);
    const hasEnglish = this.product.locales?.some(isEnglish) ?? true;
    this.offered = [...new Set(['en', ...tags])].filter((tag) => hasEnglish || !isEnglish(tag));
    this.translateManifests(plugins.map(({ manifest }) => manifest));
    return changed;
  }

  /** The manifest as the user reads it. */
  manifestOf(manifest: Manifest): Manifest {
    return this.manifests.get(manifest) ?? manifest;
  }

  /** The catalogues that serve a plugin, the strongest first. Beside each may lie translated files. */
  cataloguesOf(id: string): readonly CatalogueFile[] {
    return this.sources.get(id) ?? [];
  }

  private shippedIn(root: string, isBuilt: boolean): Source[] {
    return cataloguesIn(root)
      .filter(({ tag }) => isShipped(tag, this.product))
      .map((each) => ({ ...each, isBuilt }));
  }

  /** The catalogues in all languages, by whose texts they have, in groups of equal strength. */
  private find(
    running: readonly PluginInfo[],
    all: readonly PluginInfo[],
  ): Map<string, Source[][]> {
    const { product, roots } = this;
    const keptOf = <File extends CatalogueFile>({ bundled, folder }: PluginInfo, files: File[]) => {
      const isProducts = bundled || product.sources.some((each) => isInside(folder, each));
      return files
        .filter(({ tag }) => !isProducts || isShipped(tag, product))
        .map((each) => ({ ...each, isBuilt: bundled }));
    };
    // The English of Mullion's own tools is that of their code.
    const ownOf = ({ bundled, manifest, folder }: PluginInfo): CatalogueFile[] =>
      bundled && manifest.id.startsWith('mullion.') && isEnglish(currentLanguage().locale)
        ? []
        : cataloguesIn(folder);
    const ofProduct = this.shippedIn(roots.product, false);
    const listed = running.toReversed().flatMap((each) => keptOf(each, cataloguesListedBy(each)));
    const groupsOf = (id: string, own: Source[]): [string, Source[][]] => [
      id,
      [ofProduct, listed.filter(({ owner }) => owner === id), own],
    ];
    return new Map([
      ...all.map((each) => groupsOf(each.manifest.id, keptOf(each, ownOf(each)))),
      groupsOf(WORKBENCH, this.shippedIn(roots.workbench, true)),
    ]);
  }

  private async read(
    groups: readonly Source[][],
    locale: string,
    problems: Map<string, Problem[]>,
  ): Promise<Messages> {
    const all: Messages[] = [];
    for (const source of groups.flatMap((each) => thoseServing(locale, each))) {
      const file = pathOf(source);
      const reading = source.isBuilt ? this.cache.readBuilt(file) : await this.cache.read(file);
      problems.set(file, reading.problems);
      all.push(reading.messages);
    }
    return merged(all);
  }

  private translateManifests(manifests: readonly Manifest[]): void {
    const { locale, wordings } = currentLanguage();
    const affected = manifests.filter(({ id }) => wordings.has(id) || locale === PSEUDO_LOCALE);
    const points = pointSchemasOf(affected.length > 0 ? manifests : []);
    this.manifests = new Map(
      affected.map((manifest) => [
        manifest,
        withManifestTexts(manifest, points, (text, id) => translateLabel(manifest.id, text, id)),
      ]),
    );
  }
}

const isInside = (folder: string, parent: string): boolean =>
  folder === parent || path.dirname(folder) === parent;

function hasAny({ translated, reworded }: Wording): boolean {
  return [translated, reworded].some((each) => Object.keys(each).length > 0);
}

/** Plugins share menus and categories, so the workbench's wording has their names. The first translation of each counts. */
function withGroupNames(
  wordings: ReadonlyMap<string, Wording>,
  plugins: readonly PluginInfo[],
): Wording {
  const addedTo = (part: keyof Wording): Messages => {
    const names: Messages = {};
    for (const { manifest } of plugins) {
      const messages = wordings.get(manifest.id)?.[part];
      for (const [name, kind] of messages ? groupNamesOf(manifest) : []) {
        const text = lookUp(messages, [keyOf(name, kind), name]);
        if (text !== undefined) names[keyOf(name, kind)] ??= text;
      }
    }
    return { ...names, ...wordings.get(WORKBENCH)?.[part] };
  };
  return { translated: addedTo('translated'), reworded: addedTo('reworded') };
}
