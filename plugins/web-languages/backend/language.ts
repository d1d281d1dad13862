import { t } from 'mullion';
import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Notice } from './protocol';

export const WARNING = 2;

type Answer<T> = T | null | undefined | PromiseLike<T | null | undefined>;

/** What a server can do for its texts. It announces only the optional methods that it has. */
export interface Language {
  readonly triggerCharacters: string[];
  /** Takes the server's settings, before any text. */
  configure?(settings: object): void;
  /** Takes news from the window, after which all texts are checked again. */
  notice?(notice: Notice): void;
  close?(uri: string): void;
  validate(text: TextDocument): Answer<Lsp.Diagnostic[]>;
  complete(text: TextDocument, position: Lsp.Position): Answer<Lsp.CompletionList>;
  hover(text: TextDocument, position: Lsp.Position): Answer<Lsp.Hover>;
  format(text: TextDocument, options: Lsp.FormattingOptions): Answer<Lsp.TextEdit[]>;
  selectionRanges(text: TextDocument, positions: Lsp.Position[]): Lsp.SelectionRange[];
  symbols?(text: TextDocument): Lsp.DocumentSymbol[];
  definition?(
    text: TextDocument,
    position: Lsp.Position,
  ): Answer<Lsp.Location | Lsp.LocationLink[]>;
  references?(text: TextDocument, position: Lsp.Position): Lsp.Location[];
  highlights?(text: TextDocument, position: Lsp.Position): Lsp.DocumentHighlight[];
  rename?(text: TextDocument, position: Lsp.Position, name: string): Answer<Lsp.WorkspaceEdit>;
  fixes?(text: TextDocument, range: Lsp.Range, context: Lsp.CodeActionContext): Lsp.CodeAction[];
}

/** The libraries write plain text for a client that does not say this. */
export const CLIENT: Lsp.ClientCapabilities = {
  textDocument: {
    completion: { completionItem: { documentationFormat: ['markdown', 'plaintext'] } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
  },
};

/** Wraps a parser so that it reads each version of a text once. */
export function cached<Tree>(parse: (text: TextDocument) => Tree): (text: TextDocument) => Tree {
  const trees = new WeakMap<TextDocument, { version: number; tree: Tree }>();
  return (text) => {
    const known = trees.get(text);
    if (known?.version === text.version) return known.tree;
    const tree = parse(text);
    trees.set(text, { version: text.version, tree });
    return tree;
  };
}

export const causeOf = (error: unknown): string =>
  error instanceof RangeError ? t('it is nested too deeply') : (error as Error).message;

/** A library may fail on a text, for example one that is nested too deeply. */
export const failureOf = (error: unknown): Lsp.Diagnostic => ({
  message: t('The text cannot be checked: {cause}.', { cause: causeOf(error) }),
  range: { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } },
  severity: WARNING,
});
