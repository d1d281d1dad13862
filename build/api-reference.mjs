// Makes the pages of docs/reference from the declaration files in dist/.
import fs from 'node:fs';
import path from 'node:path';
import { readDeclarations, readOrigins } from './api-declarations.mjs';
import { indexText, PageWriter } from './api-markdown.mjs';
import { PAGES } from './api-pages.mjs';
import { root, SetupError } from './script.mjs';

/** @typedef {import('./api-markdown.mjs').ApiSymbol} ApiSymbol */

/** @param {string} file relative to the project */
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

/**
 * The bundler drops the comment of a type that is not exported. Tags alone describe nothing.
 * @param {import('./api-declarations.mjs').Declaration} declaration
 */
const lacksDescription = ({ isExported, comment }) => isExported && !/^[^@]/.test(comment);

/** Returns the text of each page by its file name, and the exports that have no doc comment. */
export async function makeReference() {
  const plugins = PAGES.filter(({ module }) => module.startsWith('plugin:'));
  const found = await Promise.all([
    symbolsOfMullion(),
    symbolsOfModule('mullion/backend', read('dist/mullion-backend.d.ts')),
    symbolsOfModule('mullion/testing', testingDeclarations()),
    ...plugins.map(symbolsOfPlugin),
  ]);
  const symbols = found.flat().sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const files = new Map([['README.md', indexText(PAGES, symbols)]]);
  for (const page of PAGES) files.set(page.file, new PageWriter(page, symbols).text());
  const undocumented = symbols
    .filter(({ declarations }) => declarations.some(lacksDescription))
    .map(({ name }) => name);
  return { files, undocumented };
}

async function symbolsOfMullion() {
  const declarations = await readDeclarations(read('dist/mullion.d.ts'));
  const pages = PAGES.filter(({ module }) => module === 'mullion');
  return [...readOrigins(read('renderer/index.ts'))].map(([name, origin]) => {
    const page =
      pages.find(({ names }) => names?.includes(name)) ??
      pages.find(({ sources }) => sources?.some((source) => origin.includes(source)));
    if (page) return symbolOf(name, page, declarations);
    throw new SetupError(`${name} is on no page of the reference. Add it to build/api-pages.mjs.`);
  });
}

/**
 * Returns all exports of a module that has a single page.
 * @param {string} module
 * @param {string} text its declaration file
 */
async function symbolsOfModule(module, text) {
  const declarations = await readDeclarations(text);
  const names = new Set(declarations.filter((each) => each.isExported).map(({ name }) => name));
  return PAGES.filter((page) => page.module === module).flatMap((page) =>
    [...names].map((name) => symbolOf(name, page, declarations)),
  );
}

/** Joins the declaration files of `mullion/testing` into one, which exports only what the index does. */
function testingDeclarations() {
  const folder = 'dist/testing-types';
  const others = fs
    .readdirSync(path.join(root, folder))
    .filter((file) => file !== 'index.d.ts')
    .map((file) => read(`${folder}/${file}`).replace(/^export (?!\{)/gm, ''));
  return [read(`${folder}/index.d.ts`), ...others].join('\n');
}

/** @param {import('./api-pages.mjs').Page} page */
async function symbolsOfPlugin(page) {
  const id = page.module.slice('plugin:'.length);
  const declarations = await readDeclarations(read(`dist/plugin-types/plugins/${id}.d.ts`));
  return (page.names ?? []).map((name) => symbolOf(name, page, declarations));
}

/**
 * @param {string} name
 * @param {import('./api-pages.mjs').Page} page
 * @param {import('./api-declarations.mjs').Declaration[]} all the declarations of the page's module
 * @returns {ApiSymbol}
 */
function symbolOf(name, page, all) {
  const declarations = all.filter((each) => each.name === name);
  if (declarations.length > 0) return { name, page, declarations };
  throw new SetupError(`${page.module} has no ${name}. Remove it from build/api-pages.mjs.`);
}
