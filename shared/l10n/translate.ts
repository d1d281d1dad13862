import type * as Icu from './icu-messages';
import { currentLanguage, keyOf, lookUp, PSEUDO_LOCALE, WORKBENCH } from './language';
import type { GroupKind, Language } from './language';
import { accented, pseudoOf } from './pseudo';

declare const require: (name: string) => unknown;

/** The values for the placeholders of a message, by their names. */
export type MessageValues = Readonly<Record<string, string | number | boolean | Date | undefined>>;

/** A message with nothing of ICU's syntax but placeholders such as `{name}`. */
const SIMPLE = /^(?:[^{}']|'(?![{}'])|\{\w+\})*$/;
/** Anything shorter than this could also be the name of a file. */
const SENTENCE = /[.?!:]$|(\S+ ){2}/;

// A call cannot wait for an import().
const icu = () => require('./icu-messages') as typeof Icu;

/**
 * Returns a text in the user's language, with its placeholders filled in. The English text is the
 * key in the plugin's catalogues, and is used where they have no translation. The result is always
 * plain text.
 * @param message an English text in ICU MessageFormat. Write it as a literal, so that
 *   `--extract-messages` finds it.
 * @param context tells two meanings of one English text apart. The key is then `message::context`.
 * @example
 * ```ts
 * t('Export {name}', { name });
 * t('{count, plural, one {# row} other {# rows}}', { count });
 * t('Open', {}, 'state of a ticket');
 * ```
 */
export function t(
  this: unknown,
  message: string,
  values: MessageValues = {},
  context?: string,
): string {
  // The compiler gives each plugin a `t` that is bound to its id. A backend is not in strict mode, and boxes it.
  const owner = typeof this === 'string' || this instanceof String ? String(this) : WORKBENCH;
  const language = currentLanguage();
  const { translated, reworded } = language.wordings.get(owner) ?? {};
  const isPseudo = language.locale === PSEUDO_LOCALE;
  const keys = [keyOf(message, context)];
  const own = lookUp(translated, keys);
  const chosen = own ?? lookUp(reworded, keys) ?? message;
  const english = (): string => format(message, values, language, 'en') ?? fill(message, values);
  if (chosen === message && !isPseudo) return english();
  const text = format(chosen, values, language, own ? language.locale : 'en', isPseudo);
  if (text === undefined) return english();
  const result = isPseudo ? `[${text}]` : text;
  if (SENTENCE.test(message)) language.recent.add(result, english);
  return result;
}

/**
 * Translates a text that is data and has no placeholders, such as a label in a manifest.
 * @param context the id of what it labels. A catalogue needs to name it only where the text has two meanings.
 */
export function translateLabel(owner: string, label: string, context?: string): string {
  return labelFor(owner, label, [keyOf(label, context), label]);
}

/** Translates one name in the path of a menu or a category. All plugins share these names, and so their translations. */
export const translateGroup = (name: string, kind: GroupKind): string =>
  labelFor(WORKBENCH, name, [keyOf(name, kind)]);

function labelFor(owner: string, label: string, keys: readonly string[]): string {
  const { locale, wordings } = currentLanguage();
  const { translated, reworded } = wordings.get(owner) ?? {};
  const text = lookUp(translated, keys) ?? lookUp(reworded, keys) ?? label;
  return locale === PSEUDO_LOCALE ? pseudoOf(text) : text;
}

/** Marks a text in one of the workbench's tables for the catalogues. It is given to `translateLabel` where it is shown. */
export const english = (label: string, _context?: string): string => label;

/** Puts the English back in place of the sentences in a text that this process has just translated. */
export const inEnglish = (text: string): string => currentLanguage().recent.inEnglish(text);

function fill(message: string, values: MessageValues, literal = (text: string) => text): string {
  const valueOf = (name: string): string =>
    Object.hasOwn(values, name) ? String(values[name] ?? '') : `{${name}}`;
  return message
    .split(/\{(\w+)\}/)
    .map((piece, index) => (index % 2 === 0 ? literal(piece) : valueOf(piece)))
    .join('');
}

/** Undefined if the message is malformed, or the values do not suit it. */
function format(
  message: string,
  values: MessageValues,
  language: Language,
  grammar: string,
  isPseudo = false,
): string | undefined {
  if (SIMPLE.test(message)) return fill(message, values, isPseudo ? accented : undefined);
  try {
    const compiled = language.once(['message', grammar, isPseudo, message].join(), () =>
      icu().compile(message, language, grammar, isPseudo),
    );
    const parts = compiled.format(values);
    return Array.isArray(parts) ? parts.join('') : String(parts);
  } catch {
    return undefined;
  }
}
