// Makes a plugin with no code from what a VS Code extension declares.
import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import { messageOf } from '../../../shared/base/unexpected-error';
import { isJsonObject } from '../../../shared/forms/json-values';
import { describeLeftOut, oneLine } from '../../../shared/ipc/install-wording';
import type { ConversionReport } from '../../../shared/ipc/plugins';
import { t } from '../../../shared/l10n/translate';
import { MANIFEST_FILE } from '../../manifests/plugin-folder';
import { version } from '../../manifests/schema-basics';
import { checked, Conversion, optionalText, withoutFullStop } from './conversion';
import { convertJsonValidation } from './json-validation';
import { convertGrammars, convertLanguages, convertSnippets } from './languages';
import { convertThemes } from './themes';
import { VsixArchive } from './vsix-archive';

const PACKAGE_FILE = 'package.json';
const MESSAGES_FILE = 'package.nls.json';
const MAX_NOTES = 1000;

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

const COUNTS = {
  language: (count) => t('{count, plural, one {# language} other {# languages}}', { count }),
  grammar: (count) => t('{count, plural, one {# grammar} other {# grammars}}', { count }),
  theme: (count) => t('{count, plural, one {# theme} other {# themes}}', { count }),
  snippets: (count) =>
    t('{count, plural, one {# snippet file} other {# snippet files}}', { count }),
  schema: (count) => t('{count, plural, one {# JSON schema} other {# JSON schemas}}', { count }),
} satisfies Record<string, (count: number) => string>;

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
    const [first = '', ...details] = messageOf(error).split('\n');
    const refusal = t('{origin} is refused: {cause}.', { origin, cause: withoutFullStop(first) });
    throw new Error([refusal, ...details].join('\n'), { cause: error });
  }
}

async function readManifest(conversion: Conversion): Promise<ExtensionManifest> {
  if (!conversion.has(PACKAGE_FILE))
    throw new Error(
      t('it is no VS Code extension, since it has no extension/{file}', { file: PACKAGE_FILE }),
    );
  const written = await conversion.readData(PACKAGE_FILE);
  const messages = conversion.has(MESSAGES_FILE)
    ? await conversion.attempt(
        (cause) => t('Its texts: {cause}', { cause }),
        () => conversion.readData(MESSAGES_FILE),
      )
    : undefined;
  try {
    return checked(extensionManifest, withMessages(written, messages ?? {}));
  } catch (error) {
    throw new Error(t('in its {file}, {cause}', { file: PACKAGE_FILE, cause: messageOf(error) }), {
      cause: error,
    });
  }
}

/** Replaces each text of the form `%key%`. */
function withMessages(value: unknown, messages: Record<string, unknown>): unknown {
  if (Array.isArray(value)) return value.map((each) => withMessages(each, messages));
  if (isJsonObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, withMessages(each, messages)]),
    );
  const key = typeof value === 'string' ? /^%(.+)%$/.exec(value)?.[1] : undefined;
  const entry = key === undefined ? undefined : messages[key];
  const message = isJsonObject(entry) ? entry.message : entry;
  return typeof message === 'string' ? message : value;
}

/** Gives what is used, such as "2 grammars". */
async function convert(conversion: Conversion, extension: ExtensionManifest): Promise<string[]> {
  const id = `${extension.publisher}.${extension.name}`;
  if (/^mullion\./i.test(id))
    throw new Error(t('the id {id} is reserved for the bundled plugins', { id }));
  const { languages, grammars, themes, snippets, jsonValidation, ...unused } =
    extension.contributes ?? {};
  noteUnused(conversion, extension, Object.keys(unused));
  const converted = {
    language: await convertLanguages(conversion, languages),
    grammar: await convertGrammars(conversion, grammars),
    theme: await convertThemes(conversion, themes, id),
    snippets: await convertSnippets(conversion, snippets),
    schema: await convertJsonValidation(conversion, jsonValidation),
  };
  const used = (Object.keys(COUNTS) as (keyof typeof COUNTS)[]).flatMap((kind) => {
    const { length } = converted[kind];
    return length === 0 ? [] : COUNTS[kind](length);
  });
  if (used.length === 0)
    throw new Error(
      [
        t('it has no language, grammar, colour theme, snippets or JSON schema that can be used.'),
        ...describeLeftOut(conversion.leftOut),
      ].join('\n'),
    );

  const points = {
    'mullion.text.languages': converted.language,
    'mullion.text.grammars': converted.grammar,
    'mullion.text.tokenColors': converted.theme.map(({ tokenColors }) => tokenColors),
    'mullion.text.snippets': converted.snippets,
    'mullion.languages.schemas': converted.schema,
  };
  const manifest = {
    id,
    name: extension.displayName?.trim() ? oneLine(extension.displayName) : extension.name,
    version: extension.version,
    description: extension.description,
    themes: converted.theme.length > 0 ? converted.theme.map(({ theme }) => theme) : undefined,
    extensions: Object.fromEntries(Object.entries(points).filter(([, { length }]) => length > 0)),
  };
  const header = headerOf(conversion.leftOutInEnglish);
  conversion.files.set(MANIFEST_FILE, `${header}${JSON.stringify(manifest, undefined, 2)}\n`);
  return used;
}

// Not translated: it is stored in the plugin's manifest.
function headerOf(leftOut: readonly string[]): string {
  const lines = ['Made from a VS Code extension.'];
  if (leftOut.length > 0) lines.push('Left out:');
  lines.push(...leftOut.slice(0, MAX_NOTES).map((each) => `- ${oneLine(each)}.`));
  if (leftOut.length > MAX_NOTES) lines.push(`- And ${leftOut.length - MAX_NOTES} more.`);
  return lines.map((line) => `// ${line}\n`).join('');
}

function noteUnused(conversion: Conversion, extension: ExtensionManifest, keys: string[]): void {
  const others = [...extension.extensionDependencies, ...extension.extensionPack];
  if (extension.main ?? extension.browser)
    conversion.leaveOut(t('Its code, and all that the code does'));
  if (keys.length > 0)
    conversion.leaveOut(t('Its contributions of {keys}', { keys: keys.join(', ') }));
  if (others.length > 0)
    conversion.leaveOut(t('The other extensions that it names: {ids}', { ids: others.join(', ') }));
}
