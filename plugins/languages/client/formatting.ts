import type { TextEdit } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { editsOf } from './positions';
import type { ServedText } from './served-text';

export interface Indentation {
  tabSize: number;
  insertSpaces: boolean;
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
