// Serves one language over the Language Server Protocol.
import * as Lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Completions } from './completions';
import { cached, failureOf, type Language } from './language';
import { smallEdits } from './small-edits';
import type { WindowPort } from './window-port';

type Texts = Lsp.TextDocuments<TextDocument>;

const capabilitiesOf = (language: Language): Lsp.ServerCapabilities => ({
  textDocumentSync: Lsp.TextDocumentSyncKind.Incremental,
  diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false },
  completionProvider: { triggerCharacters: language.triggerCharacters, resolveProvider: true },
  hoverProvider: true,
  documentFormattingProvider: true,
  selectionRangeProvider: true,
  documentSymbolProvider: 'symbols' in language,
  definitionProvider: 'definition' in language,
  referencesProvider: 'references' in language,
  documentHighlightProvider: 'highlights' in language,
  renameProvider: 'rename' in language,
  codeActionProvider: 'fixes' in language,
});

async function diagnosticsOf(text: TextDocument, language: Language): Promise<Lsp.Diagnostic[]> {
  try {
    return (await language.validate(text)) ?? [];
  } catch (error) {
    return [failureOf(error)];
  }
}

function answerQuestions(connection: Lsp.Connection, texts: Texts, language: Language): void {
  const completions = new Completions();
  const about =
    <Params extends { textDocument: { uri: string } }, Result>(
      answer: (text: TextDocument, params: Params) => Result,
    ) =>
    async (params: Params): Promise<Awaited<Result> | null> => {
      const text = texts.get(params.textDocument.uri);
      return text ? await answer(text, params) : null;
    };
  connection.onCompletion(
    about(async (text, { position }) =>
      completions.listOf(await language.complete(text, position), text, position),
    ),
  );
  connection.onCompletionResolve((item) => completions.resolve(item));
  connection.onHover(about((text, { position }) => language.hover(text, position)));
  connection.onDocumentFormatting(
    about(async (text, { options }) => {
      const before = TextDocument.create(text.uri, text.languageId, text.version, text.getText());
      return smallEdits(before, (await language.format(text, options)) ?? []);
    }),
  );
  connection.onSelectionRanges(
    about((text, { positions }) => language.selectionRanges(text, positions)),
  );
  connection.onDocumentSymbol(about((text) => language.symbols?.(text)));
  connection.onDefinition(about((text, { position }) => language.definition?.(text, position)));
  connection.onReferences(about((text, { position }) => language.references?.(text, position)));
  connection.onDocumentHighlight(
    about((text, { position }) => language.highlights?.(text, position)),
  );
  connection.onRenameRequest(
    about((text, { position, newName }) => language.rename?.(text, position, newName)),
  );
  connection.onCodeAction(
    about((text, { range, context }) => language.fixes?.(text, range, context)),
  );
}

export function serveLanguage(language: Language, port: WindowPort): void {
  const connection = Lsp.createConnection(port.reader, port.writer);
  const texts = new Lsp.TextDocuments(TextDocument);
  // After each edit, the client asks about all texts.
  const newChecker = () => cached((text) => diagnosticsOf(text, language));
  let check = newChecker();
  let isInitialized = false;

  connection.onInitialize(() => ({ capabilities: capabilitiesOf(language) }));
  connection.onInitialized(() => (isInitialized = true));
  connection.onDidChangeConfiguration(({ settings }) => language.configure?.(settings as object));
  connection.languages.diagnostics.on(async ({ textDocument }) => {
    const text = texts.get(textDocument.uri);
    return { kind: 'full', items: text ? await check(text) : [] };
  });
  port.onNotice((notice) => {
    if (notice.kind === 'content') return;
    language.notice?.(notice);
    check = newChecker();
    if (isInitialized) connection.sendRequest(Lsp.DiagnosticRefreshRequest.type).catch(() => null);
  });
  texts.onDidClose(({ document }) => language.close?.(document.uri));
  answerQuestions(connection, texts, language);
  texts.listen(connection);
  connection.listen();
}
