import { t } from 'mullion';
import { parseDocument, visit, type Document, type ErrorCode } from 'yaml';

/** A mistake in a text. Its cause is a few words, to follow a colon. */
interface Mistake {
  offset: number;
  cause: string;
}

const syntaxErrors = (): Partial<Record<ErrorCode, string>> => ({
  BAD_DQ_ESCAPE: t('a backslash must be written twice'),
  BAD_INDENT: t('the indentation is wrong, or a bracket is not closed'),
  BAD_SCALAR_START: t('text that begins with this character needs quotes'),
  BLOCK_AS_IMPLICIT_KEY: t('the indentation is wrong, or text with a colon needs quotes'),
  DUPLICATE_KEY: t('a key is repeated'),
  MISSING_CHAR: t('a quote, a bracket or a separator is missing'),
  MULTILINE_IMPLICIT_KEY: t('a key must be on one line with its colon'),
  MULTIPLE_DOCS: t('a schema must be one document'),
  RESOURCE_EXHAUSTION: t('it is nested too deeply'),
  TAB_AS_INDENT: t('a tab cannot indent a line'),
});

function syntaxMistakeIn({ errors: [error] }: Document): Mistake | undefined {
  if (!error) return undefined;
  const cause = syntaxErrors()[error.code] ?? t('this cannot be understood');
  return { offset: error.pos[0], cause };
}

/** Says why a document without a syntax error gives no value. */
function aliasMistakeIn(document: Document): Mistake {
  let mistake = { offset: 0, cause: t('its aliases repeat too much') };
  visit(document, {
    Alias(_key, alias, ancestors) {
      const target = alias.resolve(document);
      if (target && !ancestors.includes(target)) return undefined;
      const cause = target
        ? t('the alias is part of its own value')
        : t('the alias has no anchor before it');
      mistake = { offset: alias.range?.[0] ?? 0, cause };
      return visit.BREAK;
    },
  });
  return mistake;
}

/** Returns the value of a YAML text, or else its first mistake. */
export function yamlValueOf(text: string): { value?: unknown; mistake?: Mistake } {
  const document = parseDocument(text, { logLevel: 'error' });
  const mistake = syntaxMistakeIn(document);
  if (mistake) return { mistake };
  try {
    // Aliases can make a value that contains itself, which this refuses.
    return { value: JSON.parse(JSON.stringify(document.toJS())) };
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return { mistake: aliasMistakeIn(document) };
  }
}
