// What the renderer can fetch:
//   /<file>                     the workbench
//   /plugins/<id>/<file>        a plugin's folder, with its files in the user's language
//   /code/<id>/<load>/<file>    a plugin's compiled code
import type { ProtocolResponse } from 'electron';
import fs from 'node:fs';
import path from 'node:path';
import { ICON_PATH } from '../../shared/manifests/product';
import { REQUIRES_FOLDER, BUNDLED_LOAD } from '../compiler/compilation';
import type { PluginHost } from '../plugins/plugin-host';
import { distFolder } from '../installation';
import { bundledCodeOf } from './bundled-code';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  // Plugins may use the network. The workbench itself does not.
  "style-src 'self' 'unsafe-inline' https:",
  "font-src 'self' data: https:",
  "img-src 'self' data: blob: https: http:",
  "media-src 'self' data: blob: https: http:",
  "connect-src 'self' data: blob: https: http: wss: ws:",
  "frame-src 'self' data: blob: https: http:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.cjs': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.pdf': 'application/pdf',
  '.vtt': 'text/vtt; charset=utf-8',
};

const SMALL_FILE_BYTES = 1024 * 1024;

type Plugins = Pick<PluginHost, 'folderOf' | 'codeOf' | 'translatedFile'>;

/** Never rejects. Even the app's own files may be gone, once a newer version has been installed. */
export async function serve(url: string, loading: Promise<Plugins>): Promise<ProtocolResponse> {
  try {
    const { host, pathname } = new URL(url);
    const names = pathname.split('/').slice(1).map(decodeURIComponent);
    const [area, id = '', ...rest] = names;
    if (host !== 'app') return notFound();
    if (pathname === ICON_PATH) return await fileUnder(distFolder, names);
    if (area !== 'plugins' && area !== 'code')
      return await fileUnder(path.join(distFolder, 'renderer'), names);
    const [load, ...file] = rest;
    if (area === 'code' && load === BUNDLED_LOAD && file[0] !== REQUIRES_FOLDER)
      return await fileUnder(bundledCodeOf(id), file);
    const plugins = await loading;
    if (area === 'plugins') return await pluginFile(id, rest, plugins);
    if (file[0] === REQUIRES_FOLDER) return exportsOf(file.slice(1), plugins);
    return await fileUnder(plugins.codeOf(id)?.folder, file);
  } catch {
    return notFound();
  }
}

async function pluginFile(
  id: string,
  names: string[],
  plugins: Plugins,
): Promise<ProtocolResponse> {
  const translated = await plugins.translatedFile(id, names);
  if (!translated) return fileUnder(plugins.folderOf(id), names);
  return 'json' in translated
    ? respond(translated.json, '.json')
    : fileUnder(translated.root, translated.names);
}

/** `<id>.js` stands for that plugin's module, and `<id>/<file>` for a package that it shares. */
function exportsOf([first = '', shared]: string[], plugins: Plugins): ProtocolResponse {
  const code = plugins.codeOf(shared ? first : path.basename(first, '.js'));
  if (!code) return notFound();
  const url = shared ? code.moduleUrl.replace(/[^/]*$/, () => shared) : code.moduleUrl;
  const from = `from ${JSON.stringify(url)};`;
  const hasDefault = shared
    ? code.sharedDefaults.includes(shared)
    : code.exports.includes('default');
  const byDefault = hasDefault ? `export { default } ${from}` : '';
  return respond(`export * ${from}${byDefault}`, '.js');
}

/** Real paths are compared, so neither `..` nor a symbolic link leads out of the folder. */
async function fileUnder(folder: string | undefined, names: string[]): Promise<ProtocolResponse> {
  if (folder === undefined) return notFound();
  const file = fs.realpathSync.native(path.join(folder, ...names));
  if (!file.startsWith(fs.realpathSync.native(folder) + path.sep)) return notFound();
  const stats = fs.statSync(file);
  if (!stats.isFile()) return notFound();
  // Each turn of the event loop costs more than reading a small file does.
  const content =
    stats.size < SMALL_FILE_BYTES ? fs.readFileSync(file) : await fs.promises.readFile(file);
  return respond(content, path.extname(file).toLowerCase());
}

export function respond(body: Buffer | string, extension: string): ProtocolResponse {
  const mediaType = MEDIA_TYPES[extension] ?? 'application/octet-stream';
  const headers = {
    'Content-Type': mediaType,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
  };
  return {
    data: typeof body === 'string' ? Buffer.from(body) : body,
    mimeType: mediaType.split(';')[0],
    charset: 'utf-8',
    headers,
  };
}

const notFound = (): ProtocolResponse => ({ ...respond('Not found', '.txt'), statusCode: 404 });
