// What the renderer can fetch:
//   /<file>                     the workbench
//   /plugins/<id>/<file>        a plugin's folder
//   /code/<id>/<load>/<file>    a plugin's compiled code
import fs from 'node:fs/promises';
import path from 'node:path';
import { readRegularFile } from './files/workspace-files';
import { REQUIRES_FOLDER } from './plugins/compilation';
import type { PluginHost } from './plugins/plugin-host';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  // Plugins may use the network. The workbench itself does not.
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
};

type Plugins = Pick<PluginHost, 'folderOf' | 'codeOf'>;

export async function serve(
  url: string,
  appFolder: string,
  plugins: Promise<Plugins>,
): Promise<Response> {
  try {
    const { host, pathname } = new URL(url);
    const names = pathname.split('/').slice(1).map(decodeURIComponent);
    const [area, id = '', ...rest] = names;
    if (host !== 'app') return notFound();
    if (area === 'plugins') return await fileUnder((await plugins).folderOf(id), rest);
    if (area !== 'code') return await fileUnder(appFolder, names);
    const [, ...file] = rest;
    if (file[0] === REQUIRES_FOLDER)
      return exportsOf(path.basename(file[1] ?? '', '.js'), await plugins);
    return await fileUnder((await plugins).codeOf(id)?.folder, file);
  } catch {
    return notFound();
  }
}

function exportsOf(id: string, plugins: Plugins): Response {
  const code = plugins.codeOf(id);
  if (!code) return notFound();
  const from = `from ${JSON.stringify(code.moduleUrl)};`;
  const byDefault = code.exports.includes('default') ? `export { default } ${from}` : '';
  return respond(`export * ${from}${byDefault}`, '.js');
}

/** Real paths are compared, so neither `..` nor a symbolic link leads out of the folder. */
async function fileUnder(folder: string | undefined, names: string[]): Promise<Response> {
  if (folder === undefined) return notFound();
  const [root, file] = await Promise.all([
    fs.realpath(folder),
    fs.realpath(path.join(folder, ...names)),
  ]);
  if (!file.startsWith(root + path.sep)) return notFound();
  return respond(new Uint8Array(await readRegularFile(file)), path.extname(file).toLowerCase());
}

function respond(body: BodyInit, extension: string): Response {
  const headers = {
    'Content-Type': MEDIA_TYPES[extension] ?? 'application/octet-stream',
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
  };
  return new Response(body, { headers });
}

const notFound = (): Response => new Response('Not found', { status: 404 });
