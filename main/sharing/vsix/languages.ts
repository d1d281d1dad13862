// An extension's languages, grammars and snippets, as entries of the text editor's points.
import * as z from 'zod/mini';
import { isJsonObject } from '../../../shared/forms/json-values';
import { t } from '../../../shared/l10n/translate';
import { list, text } from '../../manifests/schema-basics';
import { parseJson, type Conversion } from './conversion';

const texts = list(z.string());
const language = z.object({
  id: text,
  aliases: z.nullish(z.array(z.nullable(z.string()))),
  extensions: texts,
  filenames: texts,
  filenamePatterns: texts,
  firstLine: z.optional(z.string()),
  configuration: z.optional(z.string()),
});
const grammar = z.object({
  path: text,
  scopeName: text,
  language: z.optional(z.string()),
  injectTo: texts,
  embeddedLanguages: z.optional(z.record(z.string(), z.string())),
});
const snippets = z.object({
  path: text,
  language: z.optional(z.union([z.string(), z.array(z.string())])),
});
const comments = z.object({
  lineComment: z.catch(z.optional(z.union([text, z.object({ comment: text })])), undefined),
  blockComment: z.catch(z.optional(z.tuple([text, text])), undefined),
});

const filled = (values: readonly string[] | undefined) => values?.filter(Boolean);

export function convertLanguages(conversion: Conversion, entries: unknown) {
  return conversion.each('languages', entries, language, async (entry) => {
    const { id, aliases, firstLine, configuration } = entry;
    return {
      id,
      name: aliases?.find(Boolean) ?? id,
      extensions: filled(entry.extensions),
      filenames: filled(entry.filenames),
      filenamePatterns: filled(entry.filenamePatterns),
      firstLine: await conversion.attempt(
        (cause) => t('The first line of {id}: {cause}', { id, cause }),
        () => (firstLine ? new RegExp(firstLine).source : undefined),
      ),
      ...(await conversion.attempt(
        (cause) => t('The configuration of {id}: {cause}', { id, cause }),
        () => (configuration ? convertConfiguration(conversion, id, configuration) : undefined),
      )),
    };
  });
}

/** The comments go into the entry too, where a language that embeds this one finds them. */
async function convertConfiguration(conversion: Conversion, id: string, written: string) {
  const data = await conversion.readData(conversion.resolve(written));
  const { lineComment, blockComment } = comments.safeParse(data.comments).data ?? {};
  return {
    lineComment: typeof lineComment === 'object' ? lineComment.comment : lineComment,
    blockComment,
    configuration: conversion.addFile('languages', id, JSON.stringify(data, undefined, 2)),
  };
}

export function convertGrammars(conversion: Conversion, entries: unknown) {
  return conversion.each('grammars', entries, grammar, async (entry) => {
    const source = conversion.resolve(entry.path);
    const data = await conversion.readData(source);
    if (!Array.isArray(data.patterns))
      throw new Error(t('{file} needs a list of "patterns"', { file: source }));
    const { scopeName, injectTo, embeddedLanguages } = entry;
    const file = conversion.addFile('grammars', scopeName, JSON.stringify(data));
    const language = entry.language === '' ? undefined : entry.language;
    return { scopeName, file, language, injectTo: filled(injectTo), embeddedLanguages };
  });
}

export function convertSnippets(conversion: Conversion, entries: unknown) {
  // Extensions often name one file once for each of several languages.
  const copies = new Map<string, string>();
  return conversion.each('snippets', entries, snippets, async (entry) => {
    const source = conversion.resolve(entry.path);
    const languages = filled([entry.language ?? []].flat()) ?? [];
    let file = copies.get(source);
    if (file === undefined) {
      const content = await conversion.readText(source);
      if (!isJsonObject(parseJson(source, content)))
        throw new Error(t('{file} must hold an object', { file: source }));
      file = conversion.addFile('snippets', languages[0] ?? 'global', content);
      copies.set(source, file);
    }
    return { languages: languages.length > 0 ? languages : undefined, file };
  });
}
