import type * as Lsp from 'vscode-languageserver-protocol';
import { pathOf } from './uris';

export interface FileLocation {
  path: string;
  range: Lsp.Range;
}

export function locationsOf(
  answer: Lsp.Location | (Lsp.Location | Lsp.LocationLink)[] | undefined,
): FileLocation[] {
  return [answer ?? []].flat().flatMap((each) => {
    const [uri, range] =
      'targetUri' in each ? [each.targetUri, each.targetSelectionRange] : [each.uri, each.range];
    const path = pathOf(uri);
    return path === undefined || !range ? [] : { path, range };
  });
}
