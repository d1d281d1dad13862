const NAMES: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

/** A type of JSON's, in the words of a message. */
export const typeName = (type: string): string => NAMES[type] ?? type;
