// An extension's `jsonValidation`, as entries of the point mullion.languages.schemas.
import * as z from 'zod/mini';
import { isJsonObject } from '../../../shared/forms/json-values';
import { t } from '../../../shared/l10n/translate';
import { text } from '../../manifests/schema-basics';
import type { Conversion } from './conversion';

const validation = z.object({ url: text, fileMatch: z.union([text, z.array(text)]) });
const HAS_SCHEME = /^[a-z][\w+.-]*:/i;

export function convertJsonValidation(conversion: Conversion, entries: unknown) {
  return conversion.each('jsonValidation', entries, validation, async ({ url, fileMatch }) => {
    const patterns = [fileMatch].flat();
    if (HAS_SCHEME.test(url))
      throw new Error(
        t('the schema for {patterns} is not fetched from {url}', {
          patterns: patterns.join(', '),
          url,
        }),
      );
    // The others name VS Code's own files, such as %APP_SETTINGS_HOME%/settings.json.
    const files = patterns.filter((each) => !/^%|:\/\//.test(each));
    if (files.length === 0) throw new Error(t('"fileMatch" names no ordinary files'));
    return { files, schema: await copySchema(conversion, conversion.resolve(url)) };
  });
}

/** The schemas that it refers to come along, and keep their places beside it. */
async function copySchema(conversion: Conversion, source: string): Promise<string> {
  const file = `schemas/${source}`;
  if (conversion.files.has(file)) return file;
  const schema = await conversion.readData(source);
  conversion.files.set(file, JSON.stringify(schema));
  for (const reference of new Set(referencesIn(schema)))
    await conversion.attempt(
      (cause) => t('A part of {file}: {cause}', { file: source, cause }),
      () => {
        if (HAS_SCHEME.test(reference))
          throw new Error(t('it is not fetched from {url}', { url: reference }));
        return copySchema(conversion, conversion.resolve(decodeURI(reference), source));
      },
    );
  return file;
}

/** The other documents that a schema names. */
function referencesIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const own = isJsonObject(value) && typeof value.$ref === 'string' && value.$ref.split('#')[0];
  return [...(own ? [own] : []), ...Object.values(value).flatMap(referencesIn)];
}
