import path from 'node:path';
import { APP_ORIGIN, type PluginCode } from '../../shared/ipc';
import type { CodeCache, CompiledPlugin } from './code-cache';
import { BACKEND_FILE, MODULE_FILE, STYLE_FILE } from './compilation';
import type { PluginFolder } from './plugin-folder';

export interface ServedCode {
  folder: string;
  moduleUrl: string;
  exports: readonly string[];
}

/** The plugins that can run, and the code of those that the renderer has asked for. */
export class PluginHost {
  private readonly byId: ReadonlyMap<string, PluginFolder>;
  private readonly served = new Map<string, ServedCode>();
  private loads = 0;

  constructor(
    plugins: readonly PluginFolder[],
    private readonly cache: Pick<CodeCache, 'get'>,
  ) {
    this.byId = new Map(plugins.map((plugin) => [plugin.manifest.id, plugin]));
  }

  folderOf(id: string): string | undefined {
    return this.byId.get(id)?.folder;
  }

  codeOf(id: string): ServedCode | undefined {
    return this.served.get(id);
  }

  /** The compiled backend of a plugin that the renderer has loaded, and the folder that it runs in. */
  async backendOf(id: string): Promise<{ file: string; folder: string }> {
    const [plugin, code] = [this.byId.get(id), this.served.get(id)];
    if (!plugin?.manifest.backend || !code)
      throw new Error(`The plugin ${id} names no "backend" in its plugin.json.`);
    return { file: path.join(code.folder, BACKEND_FILE), folder: plugin.folder };
  }

  /** Each load has a URL of its own, because a browser never fetches a module again, even a failed one. */
  async load(id: string): Promise<PluginCode> {
    const plugin = this.byId.get(id);
    if (!plugin) throw new Error(`There is no plugin ${id}.`);
    const { code, problems }: CompiledPlugin = await this.cache.get(plugin);
    if (!code) return { problems };
    const base = `${APP_ORIGIN}/code/${id}/${++this.loads}`;
    const moduleUrl = `${base}/${MODULE_FILE}`;
    this.served.set(id, { folder: code.folder, moduleUrl, exports: code.exports });
    return { moduleUrl, styleUrl: code.hasStyle ? `${base}/${STYLE_FILE}` : undefined, problems };
  }
}
