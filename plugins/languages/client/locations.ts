import type * as Lsp from 'vscode-languageserver-protocol';
import { distinct } from './distinct';

export interface FileLocation {
  path: string;
  range: Lsp.Range;
}

export type LocationAnswer = Lsp.Location | (Lsp.Location | Lsp.LocationLink)[] | undefined;

export const keyOfLocation = ({ path, range: { start } }: FileLocation): string =>
  `${start.line}:${start.character}:${path}`;

/** Scripts get this order, so it depends on no locale. */
export const byPlace = ({ path, range: { start } }: FileLocation, other: FileLocation): number =>
  Number(path > other.path) - Number(path < other.path) ||
  start.line - other.range.start.line ||
  start.character - other.range.start.character;

/** Each place once, and without those that cannot be opened. */
export function locationsOf(
  answer: LocationAnswer,
  server: { pathOf(uri: string): string | undefined },
): FileLocation[] {
  const all = [answer ?? []].flat().flatMap((each) => {
    const [uri, range] =
      'targetUri' in each ? [each.targetUri, each.targetSelectionRange] : [each.uri, each.range];
    const path = server.pathOf(uri);
    return path === undefined || !range ? [] : { path, range };
  });
  return distinct(all, keyOfLocation);
}
