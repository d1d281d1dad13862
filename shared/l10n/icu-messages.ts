// ICU MessageFormat. It is loaded with the first message that needs more than its placeholders filled in.
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import type { Language } from './language';
import { accented } from './pseudo';

/** `<b>` is text like any other. */
const parsed = (message: string): MessageFormatElement[] => parse(message, { ignoreTag: true });

function allElementsOf(elements: readonly MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => [
    element,
    ...Object.values('options' in element ? element.options : {}).flatMap(({ value }) =>
      allElementsOf(value),
    ),
  ]);
}

/** @param grammar the language that the message is written in, whose plural rules apply */
export function compile(message: string, language: Language, grammar: string, isPseudo: boolean) {
  const elements = parsed(message);
  for (const element of isPseudo ? allElementsOf(elements) : [])
    if (element.type === TYPE.literal) element.value = accented(element.value);
  const { locale } = language;
  const once = <T>(kind: string, options: object | undefined, make: () => T): T =>
    language.once(kind + JSON.stringify(options ?? {}), make);
  return new IntlMessageFormat(elements, locale, undefined, {
    formatters: {
      getNumberFormat: (_, options) =>
        once('number', options, () => new Intl.NumberFormat(locale, options as object)),
      getDateTimeFormat: (_, options) =>
        once('date', options, () => new Intl.DateTimeFormat(locale, options)),
      getPluralRules: (_, options) =>
        once(`plural:${grammar}`, options, () => new Intl.PluralRules(grammar, options)),
    },
  });
}

export interface Placeholders {
  all: Set<string>;
  /** Those whose value shows in the text. The others only choose among its forms. */
  shown: Set<string>;
}

/** @throws Error with the kind of the mistake, in words */
export function placeholdersOf(message: string): Placeholders {
  const found: Placeholders = { all: new Set(), shown: new Set() };
  for (const element of allElementsOf(parsedInWords(message))) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    found.all.add(element.value);
    const forms = 'options' in element ? Object.values(element.options) : undefined;
    if (forms?.some(({ value }) => value.some(({ type }) => type === TYPE.pound)) ?? true)
      found.shown.add(element.value);
  }
  return found;
}

function parsedInWords(message: string): MessageFormatElement[] {
  try {
    return parsed(message);
  } catch (cause) {
    // The parser's messages are codes such as MISSING_OTHER_CLAUSE.
    throw new Error((cause as Error).message.toLowerCase().replaceAll('_', ' '), { cause });
  }
}
