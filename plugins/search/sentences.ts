/** Joins whole sentences, and leaves out those that do not apply. */
export const sentences = (...all: readonly (string | false)[]): string =>
  all.filter(Boolean).join(' ');
