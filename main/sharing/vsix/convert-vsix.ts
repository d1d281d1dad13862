// Makes a plugin with no code from what a VS Code extension declares.
import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import { messageOf } from '../../../shared/base/unexpected-error';
import { describeLeftOut, oneLine } from '../../../shared/ipc/install-wording';
import type { ConversionReport } from '../../../shared/ipc/plugins';
import { isObject } from '../../files/is-object';
import { MANIFEST_FILE } from '../../manifests/plugin-folder';
import { version } from '../../manifests/schema-basics';
import { checked, Conversion, optionalText } from './conversion';
import { convertJsonValidation } from './json-validation';
import { convertGrammars, convertLanguages, convertSnippets } from './languages';
import { convertThemes } from './themes';
import { VsixArchive } from './vsix-archive';

const PACKAGE_FILE = 'package.json';
const MESSAGES_FILE = 'package.nls.json';

const idPart = z.string().check(z.regex(/^\w[\w.-]{0,62}$/));
const otherExtensions = z.catch(z.array(z.string()), []);
const extensionManifest = z.object({
  publisher: idPart,
  name: idPart,
  version,
  displayName: optionalText,
  description: optionalText,
  main: optionalText,
  browser: optionalText,
  extensionDependencies: otherExtensions,
  extensionPack: otherExtensions,
  contributes: z.optional(z.record(z.string(), z.unknown())),
});
type ExtensionManifest = z.infer<typeof extensionManifest>;

/**
 * Writes the plugin into `target`, which is made only if all goes well.
 * @param origin names the archive in errors
 */
export async function convertVsix(
  bytes: Buffer,
  target: string,
  origin: string,
): Promise<ConversionReport> {
  try {
    const conversion = new Conversion(await VsixArchive.open(bytes));
    const used = await convert(conversion, await readManifest(conversion));
    for (const [file, content] of conversion.files) {
      fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true });
      fs.writeFileSync(path.join(target, file), content);
    }
    return { used, leftOut: conversion.leftOut };
  } catch (error) {
    const cause = messageOf(error);
    const end = /\n|\.$/.test(cause) ? '' : '.';
    throw new Error(`${origin} is refused: ${cause}${end}`, { cause: error });
  }
}

async function readManifest(conversion: Conversion): Promise<ExtensionManifest> {
  if (!conversion.has(PACKAGE_FILE))
    throw new Error(`it is no VS Code extension, since it has no extension/${PACKAGE_FILE}`);
  const written = await conversion.readData(PACKAGE_FILE);
  const messages = conversion.has(MESSAGES_FILE)
    ? await conversion.attempt('Its texts', () => conversion.readData(MESSAGES_FILE))
    : undefined;
  try {
    return checked(extensionManifest, withMessages(written, messages ?? {}));
  } catch (error) {
    throw new Error(`in its ${PACKAGE_FILE}, ${messageOf(error)}`, { cause: error });
  }
}

/** Replaces each text of the form `%key%`. */
function withMessages(value: unknown, messages: Record<string, unknown>): unknown {
  if (Array.isArray(value)) return value.map((each) => withMessages(each, messages));
  if (isObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, withMessages(each, messages)]),
    );
  const key = typeof value === 'string' ? /^%(.+)%$/.exec(value)?.[1] : undefined;
  const entry = key === undefined ? undefined : messages[key];
  const message = isObject(entry) ? entry.message : entry;
  return typeof message === 'string' ? message : value;
}

/** Gives what is used, such as "2 grammars". */
async function convert(conversion: Conversion, extension: ExtensionManifest): Promise<string[]> {
  const id = `${extension.publisher}.${extension.name}`;
  if (/^mullion\./i.test(id)) throw new Error(`the id ${id} is reserved for the bundled plugins`);
  const { languages, grammars, themes, snippets, jsonValidation, ...unused } =
    extension.contributes ?? {};
  noteUnused(conversion, extension, Object.keys(unused));
  const converted = {
    language: await convertLanguages(conversion, languages),
    grammar: await convertGrammars(conversion, grammars),
    theme: await convertThemes(conversion, themes, id),
    'snippet file': await convertSnippets(conversion, snippets),
    'JSON schema': await convertJsonValidation(conversion, jsonValidation),
  };
  const used = Object.entries(converted).flatMap(([noun, { length }]) =>
    length === 0 ? [] : `${length} ${noun}${length === 1 ? '' : 's'}`,
  );
  if (used.length === 0)
    throw new Error(
      [
        'it has no language, grammar, colour theme, snippets or JSON schema that can be used.',
        ...describeLeftOut(conversion.leftOut),
      ].join('\n'),
    );

  const points = {
    'mullion.text.languages': converted.language,
    'mullion.text.grammars': converted.grammar,
    'mullion.text.tokenColors': converted.theme.map(({ tokenColors }) => tokenColors),
    'mullion.text.snippets': converted['snippet file'],
    'mullion.languages.schemas': converted['JSON schema'],
  };
  const manifest = {
    id,
    name: extension.displayName?.trim() ? oneLine(extension.displayName) : extension.name,
    version: extension.version,
    description: extension.description,
    themes: converted.theme.length > 0 ? converted.theme.map(({ theme }) => theme) : undefined,
    extensions: Object.fromEntries(Object.entries(points).filter(([, { length }]) => length > 0)),
  };
  const notes = ['Made from a VS Code extension.', ...describeLeftOut(conversion.leftOut, 1000)];
  const header = notes.map((line) => `// ${line}\n`).join('');
  conversion.files.set(MANIFEST_FILE, `${header}${JSON.stringify(manifest, undefined, 2)}\n`);
  return used;
}

function noteUnused({ leftOut }: Conversion, extension: ExtensionManifest, keys: string[]): void {
  const others = [...extension.extensionDependencies, ...extension.extensionPack];
  if (extension.main ?? extension.browser) leftOut.push('Its code, and all that the code does');
  if (keys.length > 0) leftOut.push(`Its contributions of ${keys.join(', ')}`);
  if (others.length > 0) leftOut.push(`The other extensions that it names: ${others.join(', ')}`);
}
