import { t, type IExtensionRegistry, type IPreferenceStore, type TextEdit } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { SERVERS, type ServerEntry } from './entry';
import { editsOf } from './positions';
import type { Served } from './served';
import type { ServedText } from './served-text';

const FORMATTER = 'mullion.languages.formatter';

export interface Indentation {
  tabSize: number;
  insertSpaces: boolean;
}

/**
 * Those of a text's servers that may format it: the one that the preference names, or else all.
 * @throws if the preference names a server that does not exist
 */
export function formattersAmong(
  all: readonly Served[],
  preferences: IPreferenceStore,
  registry: IExtensionRegistry,
): readonly Served[] {
  const text = all[0]?.text;
  const id = preferences
    .getString(FORMATTER, { folder: text?.path, language: text?.languageId })
    .trim();
  const chosen = all.filter(({ server }) => server.source.data.id === id);
  if (chosen.length > 0) return chosen;
  if (id === '' || registry.getExtensions<ServerEntry>(SERVERS).some(({ data }) => data.id === id))
    return all;
  const ids = all.map(({ server }) => server.source.data.id).join(', ');
  throw new Error(
    t(
      'The preference {preference} names “{id}”, which is no language server’s id. This text has: {ids}.',
      { preference: FORMATTER, id, ids },
    ),
  );
}

/** They are for the text as it is when this is called. */
export async function formatEdits(
  served: ServedText,
  options: Indentation,
  signal: AbortSignal,
): Promise<TextEdit[]> {
  const { text, capabilities } = served;
  if (!capabilities.documentFormattingProvider) return [];
  return editsOf(text, (await served.ask<Lsp.TextEdit[]>('formatting', { options }, signal)) ?? []);
}
