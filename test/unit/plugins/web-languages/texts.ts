import { TextDocument } from 'vscode-languageserver-textdocument';

let lastVersion = 0;

/** A text and the position that its `|` marks. */
export function textOf(path, languageId, marked) {
  lastVersion++;
  const text = TextDocument.create(
    `file://${path}`,
    languageId,
    lastVersion,
    marked.replace('|', ''),
  );
  return [text, text.positionAt(marked.indexOf('|'))];
}

export const labelsOf = (list) => list.items.map(({ label }) => label);
export const messagesOf = (diagnostics) => diagnostics.map(({ message }) => message);
