import path from 'node:path';
import {
  type Compilation,
  BACKEND_FILE,
  MODULE_FILE,
  STYLE_FILE,
  BUNDLED_LOAD,
} from '../compiler/compilation';
import type { PluginFolder } from '../manifests/plugin-folder';
import { CodeCache, isCurrent, type CompiledPlugin } from '../compiler/code-cache';
import { Emitter } from '../../shared/base/listeners';
import type { PluginCode } from '../../shared/ipc/plugins';
import { APP_ORIGIN } from '../../shared/ipc/app';
import { currentLanguage } from '../../shared/l10n/language';
import { translatedFile, type TranslatedFile } from '../l10n/translated-files';
import type { Translations } from '../l10n/translations';

export interface ServedCode extends Compilation {
  folder: string;
  moduleUrl: string;
}

/** The plugins that can run, and the code of those that the renderer has asked for. */
export class PluginHost {
  private byId = new Map<string, PluginFolder>();
  private readonly served = new Map<string, ServedCode>();
  /** Those whose last compilation failed. */
  private readonly failed = new Set<string>();
  /** Those that were found stale, and have not been asked for since. */
  private readonly awaited = new Set<string>();
  private readonly loading = new Map<string, Promise<unknown>>();
  private loads = 0;
  /** A compilation has ended. */
  readonly compiled = new Emitter();

  constructor(
    private readonly cache: Pick<CodeCache, 'get'>,
    private readonly translations?: Pick<Translations, 'cataloguesOf'>,
  ) {}

  setPlugins(plugins: readonly PluginFolder[]): void {
    this.byId = new Map(plugins.map((plugin) => [plugin.manifest.id, plugin]));
  }

  /** A new page has none of the code, and has been told to fetch the bundled plugins' by their first addresses. */
  forgetServed(): void {
    this.served.clear();
    this.awaited.clear();
  }

  folderOf(id: string): string | undefined {
    return this.byId.get(id)?.folder;
  }

  /** What is served in place of one of a plugin's files, if anything. */
  async translatedFile(id: string, names: readonly string[]): Promise<TranslatedFile | undefined> {
    const plugin = this.byId.get(id);
    return plugin && translatedFile(plugin, this.translations?.cataloguesOf(id) ?? [], names);
  }

  codeOf(id: string): ServedCode | undefined {
    return this.served.get(id);
  }

  /** The folders of the plugins that did not compile, or did so with problems. */
  faultyFolders(): string[] {
    const faulty = [...this.served].flatMap(([id, code]) => (code.problems.length > 0 ? id : []));
    return [...faulty, ...this.failed].flatMap((id) => this.folderOf(id) ?? []);
  }

  /**
   * Whether the renderer must be told to load the plugin again. One save is several events, so a load
   * that is on its way, or still to come, counts as made.
   */
  async becameStale(id: string): Promise<boolean> {
    if (this.awaited.has(id)) return false;
    await this.loading.get(id);
    const code = this.served.get(id);
    const isStale = this.failed.has(id) || (code !== undefined && !(await isCurrent(code)));
    if (isStale) this.awaited.add(id);
    return isStale;
  }

  /** The compiled backend of a plugin that the renderer has loaded. */
  backendOf(id: string): string {
    const plugin = this.byId.get(id);
    const code = this.served.get(id);
    // Not translated: it is for the plugin's author.
    if (!plugin?.manifest.backend || !code)
      throw new Error(`The plugin ${id} names no "backend" in its plugin.json.`);
    return path.join(code.folder, BACKEND_FILE);
  }

  async load(id: string): Promise<PluginCode> {
    const plugin = this.byId.get(id);
    // It has been deleted since the window heard of it.
    if (!plugin) return { problems: [] };
    this.awaited.delete(id);
    const loading = this.cache.get(plugin).then((compiled) => this.serve(plugin, compiled));
    this.loading.set(id, loading);
    return loading.finally(() => this.compiled.fire());
  }

  /** Each load has a URL of its own, because a browser never fetches a module again, even a failed one. */
  private serve(plugin: PluginFolder, { code, problems }: CompiledPlugin): PluginCode {
    const { id } = plugin.manifest;
    if (!code) {
      this.failed.add(id);
      return { problems };
    }
    this.failed.delete(id);
    const load = plugin.bundled && !this.served.has(id) ? BUNDLED_LOAD : ++this.loads;
    const base = `${APP_ORIGIN}/code/${id}/${load}`;
    const moduleUrl = `${base}/${MODULE_FILE}`;
    this.served.set(id, { ...code, moduleUrl });
    const styleUrl = code.hasStyle ? `${base}/${STYLE_FILE}` : undefined;
    return { moduleUrl, styleUrl, problems, wording: currentLanguage().wordings.get(id) };
  }
}
