// What the address of a link or an image says, before any file is looked at.
import { Paths } from 'mullion';

export interface Reference {
  /** With `/` between the names. Empty for the text itself. */
  path: string;
  /** What follows `#`. */
  fragment: string;
}

const LINES = /^L(\d+)(?:C(\d+))?(?:-L?(\d+)(?:C(\d+))?)?$/;

export const isUrl = (address: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);

/** A `%` that begins no escape stays, and a byte that is not UTF-8 becomes what it is in a path. */
function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Paths.fromBytes(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16))),
  );
}

/**
 * The ways to read an address. The first is that of a URL. The others take `#`, `?` and `%` as part
 * of a name, for an author who has not escaped them.
 */
export function interpretationsOf(address: string): [Reference, ...Reference[]] {
  const cutAt = (hash: number): Reference =>
    hash < 0
      ? { path: address, fragment: '' }
      : { path: address.slice(0, hash), fragment: decode(address.slice(hash + 1)) };
  const { path, fragment } = cutAt(address.indexOf('#'));
  const interpretations: [Reference, ...Reference[]] = [
    { path: decode(path.replace(/\?.*/s, '')), fragment },
  ];
  if (interpretations[0].path === '') return interpretations;
  for (const cut of [cutAt(-1), cutAt(address.lastIndexOf('#'))])
    for (const each of [decode(cut.path), cut.path])
      if (!interpretations.some((known) => known.path === each))
        interpretations.push({ ...cut, path: each });
  return interpretations;
}

/** Where `L12`, `L12C3` or `L12-L20` begins. */
export function positionOf(fragment: string): { line: number; column: number } | undefined {
  const [, line, column = 1, lastLine = line, lastColumn = 1] = LINES.exec(fragment) ?? [];
  if (line === undefined) return undefined;
  return Number(lastLine) < Number(line)
    ? { line: Number(lastLine), column: Number(lastColumn) }
    : { line: Number(line), column: Number(column) };
}

/** The candidates of a `srcset`, each with its descriptor, such as `2x`. */
export function candidatesOf(srcset: string): { address: string; descriptor: string }[] {
  return [...srcset.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,|\s+([^,]*)|$)/g)].map(
    ([, address = '', descriptor = '']) => ({ address, descriptor: descriptor.trim() }),
  );
}
