// Reads what ripgrep writes to stderr.
import { t } from 'mullion';
import { expandGlob, splitGlobs } from './globs';
import type { Query, QueryFault } from './protocol';

export function countUnreadable(errors: string): number {
  return errors.match(/\(os error \d+\)\r?$/gm)?.length ?? 0;
}

/** It has limits of its own on an expression's size and depth. */
export const refusesExpression = (errors: string): boolean =>
  /^rg: (?:regex parse error|compiled regex exceeds size limit)/.test(errors);

/** ripgrep's own words quote the glob as it was rewritten. */
export function globFault(errors: string, query: Query): QueryFault | undefined {
  const [, refused, reason] = /error parsing glob '!?(.*)': ([^;\r\n]*)/.exec(errors) ?? [];
  if (refused === undefined) return undefined;
  for (const field of ['include', 'exclude'] as const) {
    const glob = splitGlobs(query[field]).find((typed) => expandGlob(typed).includes(refused));
    if (glob)
      return {
        field,
        glob,
        message: t('"{glob}" is not a valid glob: {reason}.', { glob, reason }),
      };
  }
  return undefined;
}
