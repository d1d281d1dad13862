// Reads what ripgrep writes to stderr.
import { expandGlob, splitGlobs } from './globs';
import type { Query, QueryFault } from './protocol';

export function countUnreadable(errors: string): number {
  return errors.match(/\(os error \d+\)\r?$/gm)?.length ?? 0;
}

/** ripgrep's own words quote the pattern as it was rewritten, and advise flags that the view lacks. */
export function faultIn(errors: string, query: Query): QueryFault | undefined {
  return globFault(errors, query) ?? termFault(errors);
}

function globFault(errors: string, query: Query): QueryFault | undefined {
  const [, refused, reason] = /error parsing glob '!?(.*)': ([^;\r\n]*)/.exec(errors) ?? [];
  if (refused === undefined) return undefined;
  for (const field of ['include', 'exclude'] as const) {
    const glob = splitGlobs(query[field]).find((typed) => expandGlob(typed).includes(refused));
    if (glob) return { field, glob, message: `"${glob}" is not a valid glob: ${reason}.` };
  }
  return undefined;
}

function termFault(errors: string): QueryFault | undefined {
  const fault = (message: string): QueryFault => ({ field: 'term', message });
  if (/the literal .*\\[nr].* is not allowed/.test(errors))
    return fault('A match cannot span lines. Use $ for the end of a line.');
  if (errors.includes('exceeds size limit')) return fault('The regular expression is too large.');
  const reason = /regex parse error:[^]*^error: (.*)/m.exec(errors)?.[1];
  return reason ? fault(`Not a valid regular expression: ${reason}.`) : undefined;
}
