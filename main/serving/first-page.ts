// The workbench's page. It names the code that will be needed at once, so that the browser fetches and
// compiles all of it side by side, and not one file after the other. The same plugins' styles are in it,
// since each sheet that came later would have the whole page styled again.
import fs from 'node:fs';
import path from 'node:path';
import { bundledCodeOf } from './bundled-code';
import {
  BUNDLED_LOAD,
  MODULE_FILE,
  RECORD_FILE,
  STYLE_FILE,
  type Compilation,
} from '../compiler/compilation';
import type { Product } from '../../shared/manifests/product';

/** @param visiblePlugins the plugins of the stored tabs that will show, if any state is stored */
export function firstPage(
  product: Product,
  visiblePlugins: readonly string[] | undefined,
  showsText: boolean,
): string {
  let inEditorArea: string | undefined;
  if (showsText) inEditorArea = product.textPlugin;
  else if (!visiblePlugins) inEditorArea = product.firstWelcome;
  const wanted = new Set([inEditorArea, ...(visiblePlugins ?? product.firstViews)]);
  const ids = product.bundled.filter((id) => wanted.has(id));
  const title = product.name.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return [
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>`,
    '<link rel="stylesheet" href="/mullion.css"><script type="module" src="/mullion.js"></script>',
    ...ids.flatMap(hintsFor),
    '</head><body></body></html>',
  ].join('');
}

/** None for a plugin that has no code. */
function hintsFor(id: string): string[] {
  try {
    const { chunks, hasStyle, runsEarly } = JSON.parse(
      fs.readFileSync(path.join(bundledCodeOf(id), RECORD_FILE), 'utf8'),
    ) as Compilation;
    const base = `/code/${id}/${BUNDLED_LOAD}`;
    const scripts = [MODULE_FILE, ...chunks].map((name) =>
      name === MODULE_FILE && runsEarly
        ? `<script type="module" src="${base}/${name}"></script>`
        : `<link rel="modulepreload" href="${base}/${name}">`,
    );
    return hasStyle
      ? [...scripts, `<link rel="stylesheet" data-early href="${base}/${STYLE_FILE}">`]
      : scripts;
  } catch {
    return [];
  }
}
