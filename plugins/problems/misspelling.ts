/** What a message about a manifest says is misspelt. */
export interface Misspelling {
  /** Such as `views[0].class`. */
  field: string;
  /** The value as the message quotes it. Undefined when it is the field's key that is misspelt. */
  value: string | undefined;
  correction: string;
}

const SUGGESTION = /^(?<field>.+?): (?<fault>.+) Did you mean "(?<correction>.+)"\?$/;
const MISSING_FILE = /^the file (.+) does not exist\.$/;
const QUOTED = /"(.*)"/;

/** Undefined for a message that suggests nothing, or does not say what the suggestion replaces. */
export function misspellingIn(message: string): Misspelling | undefined {
  const { field, fault, correction } = SUGGESTION.exec(message)?.groups ?? {};
  if (!field || !fault || !correction) return undefined;
  if (fault === 'is not a known key.' || field.startsWith('requires.'))
    return { field, value: undefined, correction };
  // This quotes the values that are allowed, and not the one that is there.
  if (fault.startsWith('must be ')) return undefined;
  const value = (MISSING_FILE.exec(fault) ?? QUOTED.exec(fault))?.[1];
  return value === undefined ? undefined : { field, value, correction };
}
