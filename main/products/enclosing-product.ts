import path from 'node:path';
import { JsonDocument } from '../files/json-document';

/** The folder of the nearest product above a plugin that lists it, or its parent, under `plugins`. */
export async function findEnclosingProduct(plugin: string): Promise<string | undefined> {
  const places = [plugin, path.dirname(plugin)];
  for (let folder = plugin; ; folder = path.dirname(folder)) {
    const document = await JsonDocument.read(path.join(folder, 'product.json')).catch(
      () => undefined,
    );
    const { plugins } = (document?.value ?? {}) as { plugins?: unknown };
    const isListed = (name: unknown): boolean =>
      typeof name === 'string' && places.includes(path.resolve(folder, name.replaceAll('\\', '/')));
    if (Array.isArray(plugins) && plugins.some(isListed)) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}
